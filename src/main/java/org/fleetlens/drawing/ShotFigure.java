package org.fleetlens.drawing;

import java.util.List;
import org.fleetlens.formats.Backdrop;
import org.fleetlens.network.RoadMap;

/** The map just as a pane shows it. */
public record ShotFigure(RoadMap map, List<Backdrop> backdrops, Shot shot) implements Figure {
    /** With its legend. */
    public static Figure of(RoadMap map, List<Backdrop> backdrops, Shot shot) {
        return new Captioned(
                new ShotFigure(map, backdrops, shot), Captioned.keysOf(shot.frame(), shot.index(), shot.look()), "");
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
