package org.fleetlens.drawing;

import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.Answer;
import org.fleetlens.simulation.Detail;
import org.fleetlens.simulation.Frame;

/** Everything that lies over the roads, in order. */
public final class MapPainter {
    private static final int MOST_RINGS = 2_000;

    private MapPainter() {}

    public static void draw(Surface surface, Shot shot, String credit) {
        Look look = shot.look();
        Frame frame = shot.frame();
        Sheet sheet = new Sheet(surface, shot.view(), look.palette());
        if (look.shows(Layer.STANDS)) {
            frame.stands().forEach(stand -> sheet.fill(stand.box(), standFill(look.palette())));
        }
        Frame.IndexView index = shot.index();
        Annotation annotation = shot.annotation();
        if (annotation != null) {
            annotation.draw(sheet);
        } else {
            if (index != null) {
                IndexLayer.draw(sheet, index, look);
            }
            if (look.shows(Layer.PAIRS)) {
                PairLayer.draw(sheet, shot);
            }
        }
        Answer answer = frame.answer();
        if (answer != null && look.shows(Layer.QUERY)) {
            query(sheet, answer);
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
        if (detail != null) {
            SelectionLayer.drawAbove(sheet, shot, detail);
        }
        Margins.draw(sheet, credit);
    }

    private static void query(Sheet sheet, Answer answer) {
        Palette palette = sheet.palette;
        Box box = answer.box();
        if (answer.nearest()) {
            answer.found().forEach(found -> sheet.segment(box.centre(), found, Pen.solid(palette.blue(), 1.2)));
            sheet.mark(box.centre(), new Marker(Marker.Form.CIRCLE, 3, palette.blue(), palette.ground(), 1));
        } else {
            sheet.fill(box, Palette.faded(palette.blue(), 0.07));
            sheet.outline(box, queryPen(palette));
        }
        if (answer.found().size() <= MOST_RINGS) {
            answer.found().forEach(found -> sheet.mark(found, SelectionLayer.ring(6, palette.blue())));
        }
        sheet.label(
                Words.count(answer.ids().size(), "vehicle", "vehicles") + " at " + Words.clock(answer.seconds()),
                new Point(box.centre().x(), box.maxY()),
                12,
                palette.lettering(12, true, palette.blue()));
    }

    static int standFill(Palette palette) {
        return Palette.faded(palette.green(), 0.22);
    }

    static Pen queryPen(Palette palette) {
        return Pen.solid(palette.blue(), 2);
    }
}
