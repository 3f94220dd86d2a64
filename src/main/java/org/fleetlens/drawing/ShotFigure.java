package org.fleetlens.drawing;

import java.util.List;
import org.fleetlens.formats.Backdrop;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.Frame;
import org.fleetlens.simulation.TimeOfDay;

/** The map just as a pane shows it. */
public record ShotFigure(RoadMap map, List<Backdrop> backdrops, Shot shot) implements Figure {
    /** With its legend, under a line that names the index and the moment. */
    public static Figure of(RoadMap map, List<Backdrop> backdrops, Shot shot) {
        Frame.IndexView index = shot.index();
        String moment = TimeOfDay.at(shot.frame().settings(), shot.frame().seconds());
        boolean overlaid = index != null
                && Captioned.keysOf(index.choice().provider(), shot.look()::shows)
                        .findAny()
                        .isPresent();
        return new Captioned(
                new ShotFigure(map, backdrops, shot),
                Captioned.keysOf(shot.frame(), index, shot.look()),
                List.of((index != null && overlaid ? index.choice().title() + ", " : "") + moment + " into the run"),
                0);
    }

    @Override
    public int heightFor(int width) {
        return shot.view().height();
    }

    @Override
    public void draw(Surface surface, int width, int height, Palette palette) {
        new RoadLayer(map.network(), backdrops).draw(surface, shot.view(), shot.look());
        MapPainter.draw(surface, shot, map.credit());
    }
}
