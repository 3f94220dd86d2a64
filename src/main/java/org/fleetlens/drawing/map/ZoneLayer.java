package org.fleetlens.drawing.map;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.analysis.District;
import org.fleetlens.simulation.analysis.Ranking;
import org.fleetlens.simulation.analysis.Themes;
import org.fleetlens.simulation.analysis.ZoneResult;
import org.fleetlens.simulation.demand.Zone;
import org.fleetlens.simulation.results.Metric;

/** The zones' outlines, and their results as colours. */
public final class ZoneLayer {
    public static final MapLayer ZONES = new MapLayer.Overlay(
            "zones",
            "Zones",
            "The zones' outlines, with their names where there is room.",
            true,
            Swatch.line(ZoneLayer::pen),
            Pass.STILL,
            state -> !themes(state).zones().isEmpty(),
            (map, state) -> themes(state).zones().all().forEach(zone -> outline(map, zone)));
    public static final MapLayer WAITS = new MapLayer.Overlay(
            "zone-waits",
            "Waiting time by zone",
            "The mean wait of those who asked for a ride in each zone, since the warm-up. The best and the worst are outlined.",
            false,
            Swatch.ramp(2, (step, palette) -> ThemeLayer.waitFill(2 * step, palette)),
            Pass.STILL,
            state -> false,
            (map, state) -> waits(map, themes(state)));
    public static final MapLayer REQUESTS = new MapLayer.Overlay(
            "zone-requests",
            "Requests by zone",
            "How many asked for a ride in each zone, since the warm-up.",
            false,
            Swatch.ramp(2, (step, palette) -> requestFill(2 * step + 1, palette)),
            Pass.STILL,
            state -> false,
            (map, state) -> requests(map, themes(state)));

    /** In pixels. */
    private static final double POINT_RADIUS = 7;

    private static final double NAMED_FROM = 90;
    private static final double PLATE = 15;

    private ZoneLayer() {}

    private static Themes themes(RenderState state) {
        return state.frame().city().themes();
    }

    private static Pen pen(Palette palette) {
        return Pen.solid(Palette.mixed(palette.ink(), palette.ground(), 0.45), 1.1);
    }

    static int requestFill(int rank, Palette palette) {
        return Palette.faded(palette.purple(), 0.1 + 0.11 * rank);
    }

    /** A point is drawn as a diamond of a fixed size. */
    private static List<FloatList> rings(MapSurface map, Zone zone) {
        if (!zone.isPoint()) {
            return zone.box().meets(map.visible()) ? zone.rings() : List.of();
        }
        float x = (float) zone.box().minX();
        float y = (float) zone.box().minY();
        float radius = (float) (POINT_RADIUS * map.view().scale());
        return List.of(FloatList.of(x - radius, y, x, y + radius, x + radius, y, x, y - radius, x - radius, y));
    }

    private static void outline(MapSurface map, Zone zone) {
        rings(map, zone).forEach(ring -> map.line(ring, pen(map.palette())));
        TextStyle lettering = map.palette().lettering(10.5, false, map.palette().ink());
        String name =
                zone.outline().name().isEmpty() ? zone.id() : zone.outline().name();
        double room =
                Math.min(zone.box().width(), zone.box().height()) / map.view().scale();
        if (room > NAMED_FROM && room > map.surface().widthOf(name, lettering)) {
            map.label(name, zone.middle(), 11, lettering);
        }
    }

    private static void waits(MapSurface map, Themes themes) {
        for (ZoneResult result : themes.byZone()) {
            if (!Double.isNaN(result.meanWait())) {
                map.area(
                        rings(map, result.zone()),
                        ThemeLayer.waitFill(ThemeLayer.waitRank(result.meanWait(), themes), map.palette()));
            }
            if (result.requests() > 0 && result.unserved() >= ThemeLayer.UNSERVED * result.requests()) {
                Point middle = result.zone().middle();
                ThemeLayer.cross(
                        map, Box.around(middle.x(), middle.y(), 4 * map.view().scale()));
            }
        }
    }

    /** Outlines and names the districts that are served best and worst. */
    static void extremes(MapSurface map, Ranking ranking) {
        Map<District, List<String>> notes = new LinkedHashMap<>();
        BiConsumer<District, String> note = (district, text) ->
                notes.computeIfAbsent(district, any -> new ArrayList<>()).add(text);
        if (ranking.waitGap() > 0) {
            District best = ranking.byWait().get(0);
            District worst = Ranking.worst(ranking.byWait());
            note.accept(best, "Shortest wait: " + Metric.Unit.SECONDS.spell(best.meanWait()));
            note.accept(worst, "Longest wait: " + Metric.Unit.SECONDS.spell(worst.meanWait()));
        }
        if (ranking.unservedGap() > 0) {
            District worst = Ranking.worst(ranking.byUnserved());
            note.accept(worst, "Most unserved: " + Metric.Unit.PERCENT.spell(worst.unservedPercent()));
        }
        Pen pen = Pen.solid(map.palette().ink(), 1.8);
        for (District district : notes.keySet()) {
            Zone zone = district.zone();
            if (zone == null) {
                map.outline(district.box(), pen);
            } else {
                rings(map, zone).forEach(ring -> map.line(ring, pen));
            }
        }
        List<Box> taken = new ArrayList<>();
        notes.forEach((district, lines) -> lines.forEach(line -> plate(map, district, line, taken)));
    }

    /** In the district, or just above a small one; inside the view, and below any plate that it would cover. */
    private static void plate(MapSurface map, District district, String text, List<Box> taken) {
        Viewport view = map.view();
        if (!district.box().meets(view.visible(0))) {
            return;
        }
        TextStyle style = new TextStyle(10.5, true, map.palette().ink(), 0);
        double half = map.surface().widthOf(text, style) / 2 + 4;
        double x = Math.max(
                half,
                Math.min(view.width() - half, view.screenX(district.middle().x())));
        boolean roomy = district.box().height() / view.scale() > NAMED_FROM;
        double top = Math.max(
                0,
                roomy
                        ? view.screenY(district.middle().y()) + 8
                        : view.screenY(district.box().maxY()) - PLATE - 2);
        Box plate = new Box(x - half, top, x + half, top + PLATE);
        while (taken.stream().anyMatch(plate::meets)) {
            plate = new Box(plate.minX(), plate.minY() + PLATE + 1, plate.maxX(), plate.maxY() + PLATE + 1);
        }
        taken.add(plate);
        map.surface()
                .fill(
                        plate.minX(),
                        plate.minY(),
                        plate.maxX(),
                        plate.maxY(),
                        Palette.faded(map.palette().ground(), 0.93));
        map.surface().text(text, x, plate.centre().y(), 0, style);
    }

    private static void requests(MapSurface map, Themes themes) {
        for (ZoneResult result : themes.byZone()) {
            int rank = (int) ThemeLayer.USES.stream()
                            .filter(from -> result.requests() >= from)
                            .count()
                    - 1;
            if (rank >= 0) {
                map.area(rings(map, result.zone()), requestFill(rank, map.palette()));
            }
        }
    }
}
