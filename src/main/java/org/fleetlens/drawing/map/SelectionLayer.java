package org.fleetlens.drawing.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.frame.Detail;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;

/** The selected subject: its node, its route, and for a person the quadrants searched and the candidates. */
public final class SelectionLayer {
    static final MapLayer SELECTION = MapLayer.Overlay.fixed(
            "selection", Pass.MOVING, SelectionLayer::drawBelow, (map, state, credit) -> drawAbove(map, state));

    private SelectionLayer() {}

    /** The part that lies under the vehicles. */
    private static void drawBelow(MapSurface map, RenderState state) {
        Detail detail = state.frame().detail();
        if (detail == null) {
            return;
        }
        Palette palette = map.palette();
        Frame.IndexView index = state.index();
        for (Subject.OfNode node : detail.nodes()) {
            boolean marked = state.annotation() != null && state.annotation().marks(node.node());
            if (index != null && node.index().equals(index.name()) && !marked) {
                IndexLayer.highlight(map, index, node.node(), detail.subject() instanceof Subject.OfNode);
            }
        }
        if (index != null && index.monitor() != null && index.monitor().resident() != null) {
            StandingQueryLayer.residence(map, index.monitor().resident());
        }
        for (Box box : detail.boxes()) {
            map.fill(box, Palette.faded(palette.sky(), 0.16));
            map.outline(box, Pen.solid(palette.sky(), 2));
        }
        map.line(detail.ahead(), Pen.solid(palette.ink(), 2.6));
        if (detail.subject() instanceof Subject.OfRoad && !detail.ahead().isEmpty()) {
            Point start = new Point(detail.ahead().getFloat(0), detail.ahead().getFloat(1));
            map.mark(start, new Marker(Marker.Form.CIRCLE, 4, palette.ink(), palette.ground(), 1));
            map.label("start", start, 12, palette.lettering(11, true, palette.ink()));
        }
    }

    private static void drawAbove(MapSurface map, RenderState state) {
        Detail detail = state.frame().detail();
        if (detail == null) {
            return;
        }
        Palette palette = map.palette();
        if (detail.subject() instanceof Subject.OfWatch watch) {
            state.frame()
                    .watch(watch.id())
                    .ifPresent(watched -> StandingQueryLayer.selected(map, watched, detail.members()));
        }
        Point destination = detail.destination();
        if (destination != null) {
            map.mark(destination, new Marker(Marker.Form.SQUARE, 4.5, palette.ink(), palette.ground(), 1.5));
            map.label("destination", destination, 13, palette.lettering(11, false, palette.ink()));
        }
        Picker.locate(state, detail.subject()).ifPresent(at -> {
            offers(map, at, detail.offers());
            map.mark(at, ring(10, palette.ink()));
        });
    }

    /** Candidates crowd together at a stand, so a time that would cover a better one is left to the inspector. */
    private static void offers(MapSurface map, Point person, List<Detail.Offer> offers) {
        Palette palette = map.palette();
        for (Detail.Offer offer : offers) {
            map.segment(offer.at(), person, new Pen(Palette.faded(palette.ink(), 0.55), 1, true));
            map.mark(offer.at(), ring(offer.chosen() ? 6 : 4, palette.ink()));
        }
        List<Point> labelled = new ArrayList<>();
        double scale = map.view().scale();
        for (Detail.Offer offer : offers.stream()
                .sorted(Comparator.comparing(offer -> !offer.chosen()))
                .toList()) {
            Point at = offer.at();
            if (labelled.stream()
                    .noneMatch(other ->
                            Math.abs(other.x() - at.x()) < 70 * scale && Math.abs(other.y() - at.y()) < 14 * scale)) {
                labelled.add(at);
                map.label(
                        Words.duration(offer.seconds()),
                        at,
                        at.y() >= person.y() ? 15 : -15,
                        palette.lettering(11, offer.chosen(), palette.ink()));
            }
        }
    }

    public static Marker ring(double radius, int colour) {
        return new Marker(Marker.Form.CIRCLE, radius, 0, colour, 0.8);
    }
}
