package org.fleetlens.drawing.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.simulation.frame.Dots;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;

/** Finds what is drawn under the pointer, and where a subject is drawn. */
public final class Picker {
    /** In pixels. */
    private static final double DOT_REACH = 9;

    private static final double LINE_REACH = 5;

    /** A subject, and a few words on it. */
    public record Hit(Subject subject, String caption) {}

    private Picker() {}

    /** Chargers' signs first, then people and vehicles, then stands and standing queries, then the smallest box of the index. Hidden layers do not count. */
    public static Optional<Hit> at(RenderState state, Point point) {
        return ChargerLayer.at(state, point)
                .or(() -> dot(state, point))
                .or(() -> stand(state, point))
                .or(() -> watch(state, point))
                .or(() -> node(state, point));
    }

    /** Where a person or vehicle is drawn; empty for anything else, and for a passenger. */
    public static Optional<Point> locate(RenderState state, Subject subject) {
        Dots dots = subject instanceof Subject.OfVehicle
                ? state.frame().vehicles()
                : state.frame().people();
        int place = subject instanceof Subject.OfVehicle vehicle
                ? dots.placeOf(vehicle.id())
                : subject instanceof Subject.OfPerson person ? dots.placeOf(person.id()) : -1;
        return place < 0 ? Optional.empty() : Optional.of(state.pointOf(dots, place));
    }

    private static Optional<Hit> dot(RenderState state, Point point) {
        Dots people = state.frame().people();
        Dots vehicles = state.frame().vehicles();
        int person = state.style().shows(DotLayer.PEOPLE) ? nearest(state, people, point) : -1;
        int vehicle = state.style().shows(DotLayer.VEHICLES) ? nearest(state, vehicles, point) : -1;
        if (person >= 0
                && (vehicle < 0
                        || state.pointOf(people, person).distanceTo(point)
                                <= state.pointOf(vehicles, vehicle).distanceTo(point)
                                        + 2 * state.view().scale())) {
            return Optional.of(new Hit(
                    new Subject.OfPerson(people.id(person)),
                    "Person " + people.id(person) + ", " + people.kind(person).word()));
        }
        return vehicle < 0
                ? Optional.empty()
                : Optional.of(new Hit(
                        new Subject.OfVehicle(vehicles.id(vehicle)),
                        "Vehicle " + vehicles.id(vehicle) + ", "
                                + vehicles.kind(vehicle).word()));
    }

    private static int nearest(RenderState state, Dots dots, Point point) {
        int best = -1;
        double least = DOT_REACH * state.view().scale();
        for (int i = 0; i < dots.size(); i++) {
            double distance = Point.distance(point.x(), point.y(), dots.x(i, state.glide()), dots.y(i, state.glide()));
            if (distance < least) {
                best = i;
                least = distance;
            }
        }
        return best;
    }

    private static Optional<Hit> stand(RenderState state, Point point) {
        return state.frame().stands().stream()
                .filter(stand ->
                        state.style().shows(StandLayer.STANDS) && stand.box().contains(point.x(), point.y()))
                .findFirst()
                .map(stand -> new Hit(new Subject.OfStand(stand.id()), "Stand " + stand.id()));
    }

    private static Optional<Hit> watch(RenderState state, Point point) {
        return state.frame().watches().stream()
                .filter(watch -> state.style().shows(StandingQueryLayer.WATCHES)
                        && watch.box()
                                .grownBy(LINE_REACH * state.view().scale())
                                .contains(point.x(), point.y()))
                .min(Comparator.comparingDouble(
                                (Frame.Watched watch) -> watch.box().area())
                        .thenComparingDouble(watch -> watch.box().centre().distanceTo(point)))
                .map(watch -> new Hit(
                        new Subject.OfWatch(watch.id()),
                        "Standing query " + watch.id() + ": "
                                + (watch.conditions().isEmpty() ? "any vehicle" : watch.conditions())));
    }

    /** An MBR is picked by its line, or it would hide the quadrants under it. */
    private static Optional<Hit> node(RenderState state, Point point) {
        Frame.IndexView index = state.index();
        if (index == null) {
            return Optional.empty();
        }
        double reach = LINE_REACH * state.view().scale();
        List<IndexNode> shown = index.nodes().stream()
                .filter(node -> node.outlines().stream()
                        .anyMatch(outline -> state.style().shows(outline.role())
                                && outline.box()
                                        .grownBy(node.role() == BoxRole.MBR ? 2 * reach : 0)
                                        .contains(point.x(), point.y())))
                .toList();
        Comparator<IndexNode> bySize = Comparator.comparingDouble(
                        (IndexNode node) -> node.box().area())
                .thenComparingInt(node -> -node.depth());
        return shown.stream()
                .filter(node ->
                        node.role() == BoxRole.MBR && !node.box().contains(Box.around(point.x(), point.y(), reach / 2)))
                .min(bySize)
                .or(() -> shown.stream()
                        .filter(node -> node.role() != BoxRole.MBR)
                        .min(bySize))
                .or(() -> shown.stream().min(bySize))
                .map(node -> new Hit(
                        new Subject.OfNode(index.name(), node.id()),
                        Words.capitalised(node.id().toString())
                                + (node.hasDepth() ? ", depth " + node.depth() : "")
                                + (node.entries().isEmpty()
                                        ? ""
                                        : ", " + Words.count(node.entries().size(), "vehicle", "vehicles"))));
    }
}
