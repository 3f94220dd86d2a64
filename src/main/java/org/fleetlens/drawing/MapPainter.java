package org.fleetlens.drawing;

import org.fleetlens.index.BoxRole;
import org.fleetlens.simulation.Answer;
import org.fleetlens.simulation.Detail;
import org.fleetlens.simulation.Frame;
import org.fleetlens.simulation.Recollection;
import org.fleetlens.simulation.TimeOfDay;

/** Everything that lies over the roads, in order. */
public final class MapPainter {

    private MapPainter() {}

    public static void draw(Surface surface, Shot shot, String credit) {
        drawStill(surface, shot);
        drawMoving(surface, shot, credit);
    }

    /** What does not depend on the glide. */
    static void drawStill(Surface surface, Shot shot) {
        Look look = shot.look();
        Frame frame = shot.frame();
        Sheet sheet = new Sheet(Lens.over(surface, look.weight()), shot.view(), look.palette());
        ThemeLayer.draw(sheet, frame.city(), look);
        if (look.shows(Layer.STANDS)) {
            frame.stands().forEach(stand -> sheet.fill(stand.box(), standFill(look.palette())));
        }
        Frame.IndexView index = shot.index();
        Annotation annotation = shot.annotation();
        if (annotation != null) {
            annotation.draw(sheet);
        } else {
            if (index != null && look.shows(Layer.HEAT)) {
                ActivityLayer.heat(sheet, index.heat(), frame);
            }
            if (index != null) {
                IndexLayer.draw(
                        sheet,
                        index.nodes(),
                        index.choice().provider(),
                        look,
                        frame.recollection() != null
                                && index.choice().provider().isHistory()
                                && look.shows(Layer.HISTORY));
            }
        }
    }

    static void drawMoving(Surface surface, Shot shot, String credit) {
        Look look = shot.look();
        Frame frame = shot.frame();
        Frame.IndexView index = shot.index();
        Annotation annotation = shot.annotation();
        Sheet sheet = new Sheet(Lens.over(surface, look.weight()), shot.view(), look.palette());
        if (annotation == null && look.shows(Layer.PAIRS)) {
            PairLayer.draw(sheet, shot);
        }
        if (look.shows(Layer.WATCHES)) {
            WatchLayer.draw(sheet, frame.watches());
        }
        if (look.shows(Layer.CHANGES)) {
            CityLayer.draw(sheet, frame.city());
        }
        Answer answer = frame.answer();
        if (answer != null && look.shows(Layer.QUERY)) {
            QueryLayer.draw(sheet, answer, index);
        }
        Recollection past = frame.recollection();
        if (past != null) {
            HistoryLayer.draw(sheet, past, index, look);
        }
        Detail detail = frame.detail();
        if (detail != null) {
            SelectionLayer.drawBelow(sheet, shot, detail);
        }
        double radius = DotLayer.radius(sheet, frame);
        if (look.shows(Layer.VEHICLES)) {
            DotLayer.draw(sheet, frame.vehicles(), shot.glide(), radius);
        }
        if (look.shows(Layer.PEOPLE)) {
            DotLayer.draw(sheet, frame.people(), shot.glide(), radius);
        }
        if (index != null && index.preprocessors() > 0 && look.shows(Layer.PREPROCESSORS)) {
            ActivityLayer.preprocessors(sheet, shot, index.preprocessors());
        }
        if (index != null && look.shows(Layer.MESSAGES)) {
            ActivityLayer.flashes(sheet, index.flashes());
        }
        String note = index != null
                        && index.monitor() != null
                        && !index.monitor().group().isEmpty()
                        && look.shows(BoxRole.PARTITION)
                ? "Partition of " + index.monitor().group()
                : "";
        if (index != null && index.monitor() != null && annotation == null && look.shows(BoxRole.DOMAIN)) {
            IndexLayer.domainCounts(sheet, index, Margins.covered(sheet, credit, note));
        }
        if (look.shows(Layer.WATCHES)) {
            WatchLayer.counts(sheet, frame.watches());
        }
        if (answer != null && look.shows(Layer.QUERY)) {
            QueryLayer.caption(sheet, answer, frame.settings());
        }
        if (detail != null) {
            SelectionLayer.drawAbove(sheet, shot, detail);
        }
        if (!note.isEmpty()) {
            sheet.note(0, note);
        }
        if (past != null && look.shows(Layer.HISTORY)) {
            HistoryLayer.key(sheet, past, TimeOfDay.start(frame.settings()));
        }
        Sheet plain = new Sheet(surface, shot.view(), look.palette());
        ThemeLayer.keys(plain, frame.city().themes(), look);
        Margins.draw(plain, credit);
    }

    static int standFill(Palette palette) {
        return Palette.faded(palette.green(), 0.22);
    }
}
