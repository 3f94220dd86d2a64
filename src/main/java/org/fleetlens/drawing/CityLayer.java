package org.fleetlens.drawing;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.Flow;
import org.fleetlens.simulation.Frame;
import org.fleetlens.simulation.Roadworks;

/** What a planner has done: closed and slowed roads, and the zones of demand. */
final class CityLayer {
    /** With more closed roads than this in view, they get no signs. */
    private static final int MOST_SIGNS = 400;

    private CityLayer() {}

    static void draw(Sheet sheet, Frame.City city) {
        Roadworks works = city.works();
        RoadNetwork network = works.network();
        Palette palette = sheet.palette;
        int[] arcs = works.arcs()
                .filter(arc -> network.shapes().box(RoadNetwork.roadOf(arc)).meets(sheet.visible))
                .toArray();
        IntStream.of(arcs)
                .filter(arc -> works.share(arc) > 0)
                .forEach(arc -> sheet.road(network, RoadNetwork.roadOf(arc), slowPen(palette)));
        List<Point> signs = new ArrayList<>();
        for (int arc : IntStream.of(arcs).filter(arc -> works.share(arc) == 0).toArray()) {
            int road = RoadNetwork.roadOf(arc);
            int back = RoadNetwork.reverse(arc);
            sheet.road(
                    network,
                    road,
                    new Pen(palette.ink(), 3.5, network.metresPerSecond(back) > 0 && works.share(back) > 0));
            Point middle = network.pointAt(new RoadPosition(road, network.length(road) / 2));
            if (arcs.length <= MOST_SIGNS
                    && signs.stream().allMatch(other -> other.distanceTo(middle) > 60 * sheet.view.scale())) {
                signs.add(middle);
            }
        }
        signs.forEach(at -> sign(sheet.surface, sheet.view.screenX(at.x()), sheet.view.screenY(at.y()), palette));
        city.flows().forEach(flow -> draw(sheet, flow));
    }

    static Pen slowPen(Palette palette) {
        return Pen.solid(Palette.mixed(palette.purple(), palette.ground(), 0.25), 2.6);
    }

    /** "No entry". */
    static void sign(Surface surface, double x, double y, Palette palette) {
        surface.stamp(new Marker(Marker.Form.CIRCLE, 6.5, palette.vermilion(), palette.ground(), 1.2))
                .at(x, y, 1, 0);
        surface.fill(x - 4, y - 1.2, x + 4, y + 1.2, 0xFFFFFFFF);
    }

    private static void draw(Sheet sheet, Flow flow) {
        int colour = sheet.palette.vermilion();
        Flow.Zone from = flow.from();
        Flow.Zone to = flow.to();
        List<Flow.Zone> zones = Stream.of(from, to).filter(Objects::nonNull).toList();
        for (Flow.Zone zone : zones) {
            FloatList ring = new FloatArrayList();
            for (int step = 0; step <= 48; step++) {
                ring.add((float) (zone.centre().x() + zone.radius() * Math.cos(step * Math.PI / 24)));
                ring.add((float) (zone.centre().y() + zone.radius() * Math.sin(step * Math.PI / 24)));
            }
            sheet.area(List.of(ring), Palette.faded(colour, zone.equals(from) ? 0.12 : 0.04));
            sheet.line(ring, new Pen(colour, 1.2, true));
        }
        if (from != null && to != null) {
            sheet.segment(from.centre(), to.centre(), Pen.solid(Palette.faded(colour, 0.6), 2));
            sheet.surface
                    .stamp(new Marker(Marker.Form.ARROW, 7, colour, 0, 0))
                    .at(
                            sheet.view.screenX(to.centre().x()),
                            sheet.view.screenY(to.centre().y()),
                            to.centre().x() - from.centre().x(),
                            from.centre().y() - to.centre().y());
        }
        zones.stream()
                .findFirst()
                .ifPresent(zone -> sheet.label(
                        Words.plain(flow.perHour()) + "/h",
                        new Point(zone.centre().x(), zone.centre().y() + zone.radius()),
                        8,
                        sheet.palette.lettering(11, true, colour)));
    }
}
