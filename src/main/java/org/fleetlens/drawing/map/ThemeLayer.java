package org.fleetlens.drawing.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.simulation.analysis.Themes;
import org.fleetlens.simulation.frame.Frame;

/** Waiting time by area, road use, and the streets within reach, each with its key. */
public final class ThemeLayer {
    public static final MapLayer WAITS = new MapLayer.Overlay(
            "waits",
            "Waiting time by area",
            "The mean wait of those who asked for a ride in each square, since the warm-up.",
            false,
            Swatch.ramp(2, (step, palette) -> waitFill(2 * step, palette)),
            Pass.STILL,
            state -> false,
            (map, state) -> waits(map, state.frame().city().themes()));

    public static final MapLayer ROAD_USE = new MapLayer.Overlay(
            "road-use",
            "Road use",
            "How often the fleet has driven each road since the warm-up.",
            false,
            Swatch.line(palette -> usePen(4, palette)),
            Pass.STILL,
            state -> false,
            (map, state) -> roadUse(map, state.frame().city()));

    public static final MapLayer REACH = new MapLayer.Overlay(
            "reach",
            "Within reach",
            "The streets that a free vehicle could reach in the minutes that the Results tab sets.",
            false,
            Swatch.line(ThemeLayer::reachPen),
            Pass.STILL,
            state -> false,
            (map, state) -> reach(map, state.frame().city()));

    /** The classes of waiting time, as shares of the target. They are fixed, so that two maps can be compared. */
    private static final List<Double> WAIT_CLASSES = List.of(0.25, 0.5, 1.0, 2.0);
    /** An area is crossed out if this share of its requests were refused, gave up or could not be reached. */
    static final double UNSERVED = 0.1;

    static final List<Integer> USES = List.of(1, 10, 30, 100, 300, 1_000, 3_000);

    private record Key(String title, List<String> labels, IntUnaryOperator colour) {}

    private ThemeLayer() {}

    private static void waits(MapSurface map, Themes themes) {
        for (Themes.Area area : themes.waits()) {
            if (!Double.isNaN(area.meanWait())) {
                map.fill(area.box(), waitFill(waitRank(area.meanWait(), themes), map.palette()));
            }
            if (area.unserved() >= UNSERVED * area.requests()) {
                cross(map, area.box().grownBy(-area.box().width() / 3));
            }
        }
    }

    static int waitRank(double meanWait, Themes themes) {
        return (int) WAIT_CLASSES.stream()
                .filter(share -> meanWait > share * themes.targetSeconds())
                .count();
    }

    static void cross(MapSurface map, Box box) {
        List<Point> corners = box.corners();
        map.segment(corners.get(0), corners.get(2), Pen.solid(map.palette().ink(), 1.3));
        map.segment(corners.get(1), corners.get(3), Pen.solid(map.palette().ink(), 1.3));
    }

    private static void reach(MapSurface map, Frame.City city) {
        Themes themes = city.themes();
        RoadNetwork network = city.works().network();
        if (!themes.reach().isEmpty()) {
            IntStream.range(0, network.arcCount())
                    .filter(arc -> themes.reach().getFloat(arc) <= themes.reachSeconds())
                    .map(RoadNetwork::roadOf)
                    .distinct()
                    .forEach(road -> map.road(network, road, reachPen(map.palette())));
        }
    }

    private static void roadUse(MapSurface map, Frame.City city) {
        Themes themes = city.themes();
        RoadNetwork network = city.works().network();
        for (int rank = 0; rank < USES.size(); rank++) {
            for (int road = 0; road < themes.passes().size(); road++) {
                int passes = themes.passes().getInt(road);
                if (passes >= USES.get(rank) && (rank + 1 == USES.size() || passes < USES.get(rank + 1))) {
                    map.road(network, road, usePen(rank, map.palette()));
                }
            }
        }
    }

    static int waitFill(int rank, Palette palette) {
        return List.of(
                        Palette.faded(palette.sky(), 0.42),
                        Palette.faded(palette.sky(), 0.2),
                        Palette.faded(palette.orange(), 0.2),
                        Palette.faded(palette.vermilion(), 0.4),
                        Palette.faded(palette.vermilion(), 0.72))
                .get(rank);
    }

    static Pen usePen(int rank, Palette palette) {
        return Pen.solid(
                Palette.mixed(palette.blue(), palette.ground(), Math.max(0, 0.75 - 0.17 * rank)), 0.8 + 0.55 * rank);
    }

    static Pen reachPen(Palette palette) {
        return Pen.solid(Palette.mixed(palette.green(), palette.ground(), 0.45), 2.2);
    }

    /** Over everything else, above the map's credit. */
    static void keys(MapSurface map, Themes themes, MapStyle style) {
        if (style.shows(themes.zones().isEmpty() ? WAITS : ZoneLayer.WAITS)) {
            ZoneLayer.extremes(map, themes.ranking());
        }
        List<Key> keys = new ArrayList<>();
        List<String> counts = USES.stream()
                .map(from -> from < 1_000 ? from + "+" : from / 1_000 + "k+")
                .toList();
        boolean zoned = !themes.byZone().isEmpty();
        if (zoned && style.shows(ZoneLayer.REQUESTS)) {
            keys.add(new Key("Requests", counts, rank -> ZoneLayer.requestFill(rank, map.palette())));
        }
        if ((style.shows(WAITS) && themes.targetSeconds() > 0) || (zoned && style.shows(ZoneLayer.WAITS))) {
            keys.add(new Key(
                    "Mean wait, min; × 10% or more unserved",
                    Stream.concat(
                                    Stream.of("0"),
                                    WAIT_CLASSES.stream()
                                            .map(share ->
                                                    Words.plain(Math.rint(share * themes.targetSeconds() / 0.6) / 100)))
                            .map(from -> from + "+")
                            .toList(),
                    rank -> waitFill(rank, map.palette())));
        }
        if (style.shows(ROAD_USE) && !themes.passes().isEmpty()) {
            keys.add(new Key(
                    "Times driven", counts, rank -> usePen(rank, map.palette()).colour()));
        }
        if (style.shows(REACH) && !themes.reach().isEmpty()) {
            keys.add(new Key(
                    "A free vehicle could be there within",
                    List.of(Words.duration(themes.reachSeconds())),
                    rank -> reachPen(map.palette()).colour()));
        }
        TextStyle textStyle = new TextStyle(10.5, false, map.palette().ink(), 0);
        double width = keys.stream()
                .mapToDouble(key -> Math.max(map.surface().widthOf(key.title, textStyle), 34.0 * key.labels.size()))
                .max()
                .orElse(0);
        double left = map.view().width() - width - 12;
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            double top = map.view().height() - 20 - 46.0 * (i + 1);
            double cell = width / key.labels.size();
            map.surface()
                    .fill(
                            left - 6,
                            top,
                            left + width + 6,
                            top + 44,
                            Palette.faded(map.palette().ground(), 0.93));
            map.surface()
                    .text(key.title, left + map.surface().widthOf(key.title, textStyle) / 2, top + 9, 0, textStyle);
            for (int rank = 0; rank < key.labels.size(); rank++) {
                map.surface()
                        .fill(
                                left + cell * rank,
                                top + 19,
                                left + cell * (rank + 1) - 1,
                                top + 27,
                                key.colour.applyAsInt(rank));
                map.surface().text(key.labels.get(rank), left + cell * (rank + 0.5), top + 35, 0, textStyle);
            }
        }
    }
}
