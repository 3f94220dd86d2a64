package org.fleetlens.formats.map;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlens.common.Skipped;
import org.fleetlens.formats.simulators.Link;
import org.fleetlens.formats.simulators.LinkNetwork;
import org.fleetlens.formats.vector.LinkLines;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.AccessRules;
import org.fleetlens.network.RoadTraits;
import org.fleetlens.network.SourceIds;

/** What is left to do for another simulator's network once its lines are in metres: its lengths, times and ids. */
final class LinkImport {
    private static final List<Map.Entry<String, Double>> UNITS = List.of(
            Map.entry("metres", 1.0),
            Map.entry("kilometres", 1000.0),
            Map.entry("feet", 0.3048),
            Map.entry("miles", 1609.344));

    /** A stated unit stands unless it puts the lengths off by more than this factor. */
    private static final double DOUBT = 1.5;

    private static final double SLOWEST_KMH = 1;
    private static final double FASTEST_KMH = 200;

    private final LinkLines source;
    private final LinkNetwork network;
    private final Placement placement;
    private final Skipped assumed;
    private final double metresPerUnit;

    LinkImport(LinkLines source, Placement placement, Skipped assumed) {
        this.source = source;
        this.placement = placement;
        this.assumed = assumed;
        network = source.network;
        assumed.addAll(network.assumed);
        if (network.crsIsGuessed && placement.crs.isPlanar()) {
            assumed.add(
                    "no coordinate system is named, so plain metres; an EPSG code (--crs) puts the map on the earth",
                    "all nodes");
        }
        metresPerUnit = network.unitIsFixed ? network.metresPerUnit : unit();
        if (network.links.stream().anyMatch(link -> Double.isFinite(link.length))) {
            network.links.stream()
                    .filter(link -> link.users.cars() && Double.isNaN(link.length))
                    .forEach(link ->
                            assumed.add("a length that is missing or is no number, taken as drawn", "link " + link.id));
        }
    }

    /** Of the whole link, though the line may have been clipped. */
    private static double drawnMetres(Line line) {
        double[] xy = line.feature.parts.get(0);
        return IntStream.range(1, xy.length / 2)
                .mapToDouble(i -> Point.distance(xy[2 * i - 2], xy[2 * i - 1], xy[2 * i], xy[2 * i + 1]))
                .sum();
    }

    private double unit() {
        double[] ratios = placement.lines().stream()
                .mapToDouble(line -> drawnMetres(line) / source.of(line.feature).get(0).length)
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        if (ratios.length == 0) {
            return network.metresPerUnit;
        }
        DoubleUnaryOperator error = unit -> Math.abs(Math.log(unit / ratios[ratios.length / 2]));
        if (error.applyAsDouble(network.metresPerUnit) < Math.log(DOUBT)) {
            return network.metresPerUnit;
        }
        Map.Entry<String, Double> best =
                Collections.min(UNITS, Comparator.comparingDouble(unit -> error.applyAsDouble(unit.getValue())));
        if (error.applyAsDouble(best.getValue()) >= Math.log(DOUBT)) {
            assumed.add("lengths that fit the coordinates in no usual unit, and are not used", "all links");
            return Double.NaN;
        }
        assumed.add(
                "lengths taken as " + best.getKey() + ", which fit the coordinates"
                        + (Double.isNaN(network.metresPerUnit) ? "" : " as the stated unit does not"),
                "all links");
        return best.getValue();
    }

    /** The lines, where one that stands for a winding road has the speed at which it takes that road's time. */
    List<Line> timed() {
        return placement.lines().stream().map(this::timed).toList();
    }

    private Line timed(Line line) {
        List<Link> links = source.of(line.feature);
        RoadTraits was = line.road.traits();
        double metres = drawnMetres(line);
        RoadTraits traits = new RoadTraits(
                was.roadClass(),
                was.link(),
                kmh(links.get(0), metres, was.forwardKmh()),
                kmh(links.get(links.size() - 1), metres, was.backwardKmh()),
                was.tunnel(),
                was.name(),
                was.ref());
        AccessRules.Road road =
                new AccessRules.Road(traits, line.road.twoWay(), line.road.forward(), line.road.backward());
        return new Line(line.feature, line.tags, road, line.xy, line.nodes);
    }

    private double kmh(Link link, double metres, double limit) {
        boolean hasTime = !Double.isNaN(link.seconds);
        double kmh = hasTime ? 3.6 * metres / link.seconds : limit * metres / (link.length * metresPerUnit);
        if (limit == 0 || metres == 0 || Double.isNaN(kmh) || link.keepsSpeed) {
            return limit;
        }
        if (kmh < SLOWEST_KMH || kmh > FASTEST_KMH) {
            assumed.add("a time or length that gives no speed from 1 to 200 km/h, and is not used", "link " + link.id);
            return limit;
        }
        if (!hasTime && Math.abs(kmh / limit - 1) > 0.01) {
            assumed.add(
                    "drawn straight, and over 1% off its stated length, so its speed is set to keep its time",
                    "link " + link.id);
        }
        return Math.rint(kmh * 1000) / 1000;
    }

    LinkCounts counts() {
        List<Link> forCars =
                network.links.stream().filter(link -> link.users.cars()).toList();
        return new LinkCounts(
                network.nodes.size(),
                network.links.size(),
                km(network.links),
                forCars.size(),
                km(forCars),
                network.signalPrograms);
    }

    private double km(List<Link> links) {
        double[] lengths = links.stream()
                .mapToDouble(link -> link.length)
                .filter(Double::isFinite)
                .toArray();
        return lengths.length == 0 ? Double.NaN : Arrays.stream(lengths).sum() * metresPerUnit / 1000;
    }

    SourceIds ids() {
        Map<String, Point> nodes = new HashMap<>();
        network.nodes.forEach((id, at) -> placement.metres(at.x(), at.y()).ifPresent(point -> nodes.put(id, point)));
        Map<String, Point> linkEnds = new HashMap<>();
        if (network.linksArePlaces) {
            network.links.forEach(link -> linkEnds.computeIfAbsent(link.id, id -> nodes.get(link.to)));
        }
        return new SourceIds(Collections.unmodifiableMap(nodes), Collections.unmodifiableMap(linkEnds));
    }
}
