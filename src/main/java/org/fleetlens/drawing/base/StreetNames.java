package org.fleetlens.drawing.base;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadClass;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.Street;
import org.jspecify.annotations.Nullable;

/** Sets street names along straight stretches, main roads first, and never over one another. */
public final class StreetNames {
    /** In metres a pixel. */
    private static final double MAIN_ROADS_WITHIN = 7;

    private static final double ALL_WITHIN = 3.2;
    /** The rest are in pixels. */
    private static final double STEP = 14;

    private static final double CLEARANCE = 17;
    private static final double REPEAT = 380;

    private record Named(String label, boolean main, FloatList line, Box box) {}

    private final RoadNetwork network;
    private @Nullable List<Named> streets;

    public StreetNames(RoadNetwork network) {
        this.network = network;
    }

    /** It keeps clear of the boxes of other labels. */
    public void draw(MapSurface map, List<Box> labels) {
        if (map.view().scale() > MAIN_ROADS_WITHIN) {
            return;
        }
        TextStyle textStyle = map.palette().lettering(11, false, map.palette().quietInk());
        List<Point> taken = new ArrayList<>();
        for (Box label : labels) {
            for (double x = label.minX(); x < label.maxX() + STEP; x += STEP) {
                taken.add(new Point(Math.min(x, label.maxX()), label.centre().y()));
            }
        }
        Map<String, List<Point>> placed = new HashMap<>();
        for (Named street : streets()) {
            if (street.box.meets(map.visible()) && (street.main || map.view().scale() <= ALL_WITHIN)) {
                place(street, map, textStyle, taken, placed.computeIfAbsent(street.label, label -> new ArrayList<>()));
            }
        }
    }

    private static void place(
            Named street, MapSurface map, TextStyle textStyle, List<Point> taken, List<Point> namesakes) {
        List<Point> beads = beads(street.line, map.view());
        int span = (int) Math.ceil(map.surface().widthOf(street.label, textStyle) / STEP);
        int starts = beads.size() - span;
        for (int i = 0; i < starts; i++) {
            // From the middle outwards.
            int start = starts / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            List<Point> under = beads.subList(start, start + span + 1);
            Point first = under.get(0);
            Point last = under.get(span);
            Point middle = new Point((first.x() + last.x()) / 2, (first.y() + last.y()) / 2);
            if (Math.abs(first.distanceTo(last) / (span * STEP) - 1) < 0.015
                    && isClear(middle, namesakes, REPEAT)
                    && under.stream().allMatch(bead -> isClear(bead, taken, CLEARANCE))) {
                map.surface()
                        .text(
                                street.label,
                                middle.x(),
                                middle.y(),
                                Math.atan((last.y() - first.y()) / (last.x() - first.x())),
                                textStyle);
                taken.addAll(under);
                namesakes.add(middle);
            }
        }
    }

    /** Screen points at even steps along the parts of a line that are in view. */
    private static List<Point> beads(FloatList line, Viewport view) {
        List<Point> beads = new ArrayList<>();
        Box screen = new Box(0, 0, view.width(), view.height());
        double next = 0;
        for (int i = 2; i < line.size(); i += 2) {
            Point from = new Point(view.screenX(line.getFloat(i - 2)), view.screenY(line.getFloat(i - 1)));
            Point to = new Point(view.screenX(line.getFloat(i)), view.screenY(line.getFloat(i + 1)));
            double length = from.distanceTo(to);
            for (; next < length; next += STEP) {
                Point bead = new Point(
                        from.x() + (to.x() - from.x()) * next / length, from.y() + (to.y() - from.y()) * next / length);
                if (screen.contains(bead.x(), bead.y())) {
                    beads.add(bead);
                }
            }
            next -= length;
        }
        return beads;
    }

    private static boolean isClear(Point point, List<Point> others, double distance) {
        for (Point other : others) {
            if (Math.abs(other.x() - point.x()) < distance && other.distanceTo(point) < distance) {
                return false;
            }
        }
        return true;
    }

    /** Made on first need: the opening view shows no names. */
    private synchronized List<Named> streets() {
        if (streets == null) {
            streets = Street.of(network).stream()
                    .filter(street -> !street.label().isEmpty())
                    .map(this::named)
                    .sorted(Comparator.comparing((Named street) -> !street.main)
                            .thenComparingDouble(street -> -street.box.margin()))
                    .toList();
        }
        return streets;
    }

    private Named named(Street street) {
        int[] roads = street.arcs().intStream().map(RoadNetwork::roadOf).toArray();
        return new Named(
                street.label(),
                Arrays.stream(roads)
                        .anyMatch(road -> network.traits(road).roadClass().compareTo(RoadClass.TERTIARY) <= 0),
                street.line(network),
                Arrays.stream(roads)
                        .mapToObj(network.shapes()::box)
                        .reduce(Box::union)
                        .orElseThrow());
    }
}
