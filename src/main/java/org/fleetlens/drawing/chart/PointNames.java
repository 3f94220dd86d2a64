package org.fleetlens.drawing.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;

/** Writes names beside a chart's points, and leaves out those that would cover a point or another name. */
final class PointNames {
    private static final double RADIUS = 4.5;
    private static final double HALF_HEIGHT = 6;

    private final Surface surface;
    private final Box room;
    private final List<Box> taken = new ArrayList<>();

    PointNames(Surface surface, Box room) {
        this.surface = surface;
        this.room = room;
    }

    void avoid(double x, double y) {
        taken.add(Box.around(x, y, RADIUS));
    }

    void write(String name, double x, double y, TextStyle style) {
        double half = surface.widthOf(name, style) / 2;
        double across = half + RADIUS + 2;
        double up = HALF_HEIGHT + RADIUS - 1;
        Stream.of(new Point(across, -up), new Point(-across, up), new Point(across, up), new Point(-across, -up))
                .map(by -> new Box(
                        x + by.x() - half, y + by.y() - HALF_HEIGHT, x + by.x() + half, y + by.y() + HALF_HEIGHT))
                .filter(box -> room.contains(box) && taken.stream().noneMatch(box::meets))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    surface.text(name, box.centre().x(), box.centre().y(), 0, style);
                });
    }
}
