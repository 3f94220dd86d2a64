package org.fleetlens.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.dispatch.Assignment;
import org.fleetlens.dispatch.Problem;
import org.fleetlens.formats.map.RoadColumns;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.Counters;
import org.fleetlens.matching.Matching;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadTraits;
import org.fleetlens.network.Shapes;
import org.fleetlens.routing.Route;
import org.fleetlens.simulation.frame.ChargerView;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.query.Visit;
import org.fleetlens.simulation.scenario.Label;

/** The columns and shapes of each export. */
public final class Layers {
    private Layers() {}

    /** Each line is the vehicle's way to its person. */
    public static OutLayer pairs(Assignment assignment, IntFunction<String> personId, IntFunction<String> vehicleId) {
        Problem problem = assignment.problem();
        return new OutLayer(
                "pairs",
                OutLayer.Shape.LINE,
                OutLayer.columns("person", "vehicle", "seconds:real"),
                () -> IntStream.range(0, problem.people().size())
                        .filter(person -> assignment.vehicleOf(person) != Matching.UNMATCHED)
                        .mapToObj(person -> {
                            Route route = problem.router()
                                    .route(
                                            problem.vehicles().get(assignment.vehicleOf(person)),
                                            problem.people().get(person))
                                    .orElseThrow();
                            float[] xy = route.lineFrom(0, route.startOffset(0));
                            return new OutLayer.Row(
                                    points(xy),
                                    List.of(
                                            personId.apply(person),
                                            vehicleId.apply(assignment.vehicleOf(person)),
                                            assignment.secondsOf(person)));
                        }));
    }

    /** Each line is one unbroken piece of a vehicle's movement. */
    public static OutLayer visits(List<Visit> visits, Map<Integer, Label> labels) {
        return new OutLayer(
                        "history",
                        OutLayer.Shape.LINE,
                        OutLayer.columns("vehicle:integer", "from:real", "to:real", "metres:real"),
                        () -> visits.stream()
                                .map(visit -> new OutLayer.Row(
                                        visit.line(),
                                        List.of(
                                                visit.id(),
                                                Math.rint(1000 * visit.start()) / 1000,
                                                Math.rint(1000 * visit.end()) / 1000,
                                                tenth(visit.metres())))))
                .plus(
                        OutLayer.columns("vehicle_id"),
                        row -> List.of(
                                labels.getOrDefault((Integer) row.values().get(0), Label.NONE)
                                        .id()));
    }

    /** Under OpenStreetMap's tags, and under road rules 2 with the {@link RoadColumns} too, so that the file reads back as the same network. */
    public static OutLayer roads(RoadNetwork network) {
        Shapes shapes = network.shapes();
        RoadColumns more = new RoadColumns(network);
        return new OutLayer(
                "roads",
                OutLayer.Shape.LINE,
                Stream.of(
                                OutLayer.columns(
                                        "highway", "name", "ref", "oneway", "tunnel", "metres:real", "connected"),
                                Stream.of("forward", "backward")
                                        .map(way -> new OutLayer.Column("maxspeed:" + way, OutLayer.Type.REAL))
                                        .toList(),
                                RoadColumns.NUMBERS.stream()
                                        .filter(name -> network.knowsTurns())
                                        .map(name -> new OutLayer.Column(name, OutLayer.Type.INTEGER))
                                        .toList(),
                                RoadColumns.TEXTS.stream()
                                        .filter(name -> network.knowsTurns())
                                        .map(name -> new OutLayer.Column(name, OutLayer.Type.TEXT))
                                        .toList(),
                                List.of(new OutLayer.Column("layer", OutLayer.Type.INTEGER)))
                        .flatMap(List::stream)
                        .toList(),
                () -> IntStream.range(0, network.roadCount()).mapToObj(road -> {
                    RoadTraits traits = network.traits(road);
                    return new OutLayer.Row(
                            IntStream.rangeClosed(shapes.first(road), shapes.last(road))
                                    .mapToObj(vertex -> new Point(shapes.x(vertex), shapes.y(vertex)))
                                    .toList(),
                            Stream.of(
                                            Stream.<Object>of(
                                                    traits.roadClass().name().toLowerCase(Locale.ROOT)
                                                            + (traits.link() ? "_link" : ""),
                                                    traits.name(),
                                                    traits.ref(),
                                                    traits.forwardKmh() == 0 ? "-1" : yesOrNo(traits.oneWay()),
                                                    yesOrNo(traits.tunnel()),
                                                    tenth(network.length(road)),
                                                    yesOrNo(network.inCore(road)),
                                                    traits.forwardKmh() == 0 ? Double.NaN : traits.forwardKmh(),
                                                    traits.backwardKmh() == 0 ? Double.NaN : traits.backwardKmh()),
                                            network.knowsTurns() ? more.values(road).stream() : Stream.empty(),
                                            Stream.of(network.level(road)))
                                    .<Object>flatMap(values -> values)
                                    .toList());
                }));
    }

    /** A box that has no end is cut off a little beyond the map. */
    static OutLayer boxes(List<Frame.IndexView> indexes, Box map) {
        Box near = map.grownBy(map.margin() / 20);
        return new OutLayer(
                "boxes",
                OutLayer.Shape.POLYGON,
                OutLayer.columns("index", "role", "node", "parent", "depth:integer", "objects:integer"),
                () -> indexes.stream()
                        .flatMap(index -> index.nodes().stream()
                                .flatMap(node -> node.outlines().stream().map(outline -> {
                                    List<Point> corners = (Double.isFinite(
                                                            outline.box().margin())
                                                    ? outline.box()
                                                    : outline.box().within(near))
                                            .corners();
                                    return new OutLayer.Row(
                                            Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                                                    .toList(),
                                            List.of(
                                                    index.name(),
                                                    outline.role().name().toLowerCase(Locale.ROOT),
                                                    node.id().toString(),
                                                    Objects.toString(node.parent(), ""),
                                                    node.depth(),
                                                    node.entries().size()));
                                }))));
    }

    /** The file reads back as a table of chargers. */
    static OutLayer chargers(List<ChargerView> chargers) {
        return new OutLayer(
                "chargers",
                OutLayer.Shape.POINT,
                OutLayer.columns(
                        "charger:integer",
                        "name",
                        "plugs:integer",
                        "kw:real",
                        "planned",
                        "charges:integer",
                        "energy_kwh:real",
                        "wait_mean_seconds:real",
                        "plugged:integer",
                        "queue:integer"),
                () -> chargers.stream()
                        .map(each -> new OutLayer.Row(
                                List.of(each.point()),
                                List.of(
                                        each.subject().id(),
                                        each.title(),
                                        each.rating().plugs(),
                                        each.rating().kw(),
                                        yesOrNo(each.subject().planned()),
                                        each.charges(),
                                        tenth(each.deliveredKwh()),
                                        tenth(each.meanWait()),
                                        each.plugged(),
                                        each.queue()))));
    }

    static OutLayer counters(Map<String, List<Counters.Reading>> counters) {
        return new OutLayer(
                "counters",
                OutLayer.Shape.NONE,
                OutLayer.columns("index", "counter", "total:integer"),
                () -> counters.entrySet().stream()
                        .flatMap(index -> index.getValue().stream()
                                .map(reading -> new OutLayer.Row(
                                        List.of(), List.of(index.getKey(), reading.key(), reading.total())))));
    }

    private static String yesOrNo(boolean yes) {
        return yes ? "yes" : "no";
    }

    static List<Point> points(float[] xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }
}
