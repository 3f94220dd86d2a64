package org.fleetlens.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.export.sumo.SumoRoads;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.MapReader;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.JunctionSettings;
import org.fleetlens.routing.Route;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.routing.TurnCosts;

/**
 * Our driving times beside SUMO's, for one car at a time on the same routes through Monaco. SUMO gets our roads with
 * their limits, classes, roundabouts and mapped signals and stop signs. It works out the junctions' shapes, the right
 * of way and the signal programs itself, and drives its default car, except that each keeps to the limit.
 */
final class SumoSuite {
    private static final int ROUTES = 200;

    /** No multiple of a signal's cycle, and long enough for the car before to have arrived. */
    private static final int SECONDS_APART = 1_013;

    private SumoSuite() {}

    static void run(Report report) {
        Path file = Path.of(System.getenv().getOrDefault("FLEETLENS_DATA", "."), "maps", "monaco-full.osm.pbf");
        if (!Files.exists(file)) {
            report.fact("SUMO", "skipped: set FLEETLENS_DATA to a folder with maps/monaco-full.osm.pbf", "");
            return;
        }
        RoadMap map = MapReader.read(new Source.OnDisk(file), Progress.NONE).map();
        RoadNetwork network = map.network();
        TravelTimes times = TravelTimes.freeFlow(network)
                .slowed(arc -> network.tail(arc) == network.head(arc) ? Double.POSITIVE_INFINITY : 1)
                .with(TurnCosts.of(
                        network, Settings.of(JunctionSettings.ALL).with(JunctionSettings.JUNCTIONS.key(), "typical")));
        Router router = Router.forStanding(times);
        Random random = new Random(1);
        Supplier<RoadPosition> junction = () -> new RoadPosition(
                map.roadsFor(RoadMap.Traveller.PERSON).random(random).road(), 0);
        List<Route> routes = Stream.generate(() -> router.route(junction.get(), junction.get()))
                .flatMap(Optional::stream)
                .filter(route -> route.millis() > 0)
                .limit(ROUTES)
                .toList();
        try {
            Map<Integer, Double> theirs = drive(map, routes, Files.createTempDirectory("fleetlens-sumo"));
            report.table("Our time over SUMO's | Routes | Median | Middle half");
            row(
                    report,
                    "driving alone",
                    theirs,
                    i -> routes.get(i).seconds() - routes.get(i).secondsWaiting(times));
            row(report, "with typical junctions", theirs, i -> routes.get(i).seconds());
        } catch (IOException missing) {
            report.fact("SUMO", "skipped: it needs sumo and netconvert (" + missing.getMessage() + ")", "");
        }
    }

    private static void row(Report report, String what, Map<Integer, Double> theirs, IntToDoubleFunction ours) {
        double[] ratios = theirs.entrySet().stream()
                .mapToDouble(each -> ours.applyAsDouble(each.getKey()) / each.getValue())
                .sorted()
                .toArray();
        IntFunction<String> quartile = which -> Words.decimal(ratios[which * ratios.length / 4], 2);
        report.row(what, Words.count(ratios.length), quartile.apply(2), quartile.apply(1) + " to " + quartile.apply(3));
    }

    /** The seconds of each route, by its place in the list. */
    private static Map<Integer, Double> drive(RoadMap map, List<Route> routes, Path folder) throws IOException {
        new SumoRoads(map, map.network().turns(), arc -> 1).write(folder);
        write(
                folder,
                "routes",
                Stream.concat(
                        Stream.of("<vType id='car' speedDev='0'/>"),
                        IntStream.range(0, routes.size())
                                .mapToObj(i ->
                                        "<vehicle id='%d' type='car' depart='%d' arrivalSpeed='0'><route edges='%s'/></vehicle>"
                                                .formatted(
                                                        i,
                                                        i * SECONDS_APART,
                                                        IntStream.range(
                                                                        0,
                                                                        routes.get(i)
                                                                                .legs())
                                                                .mapToObj(leg -> ""
                                                                        + routes.get(i)
                                                                                .arc(leg))
                                                                .collect(Collectors.joining(" "))))));
        Launch.of(folder, "netconvert -W -c " + SumoRoads.CONFIG);
        Launch.of(
                folder,
                "sumo -X never --xml-validation.net never --xml-validation.routes never -W --no-step-log -r routes.xml --tripinfo-output trips.xml -n "
                        + SumoRoads.NETWORK);
        return Pattern.compile("<tripinfo id=\"(\\d+)\".*? duration=\"([\\d.]+)\"")
                .matcher(Files.readString(folder.resolve("trips.xml")))
                .results()
                .collect(Collectors.toMap(
                        trip -> Integer.parseInt(trip.group(1)), trip -> Double.parseDouble(trip.group(2))));
    }

    private static void write(Path folder, String kind, Stream<String> elements) throws IOException {
        Files.writeString(
                folder.resolve(kind + ".xml"),
                elements.collect(Collectors.joining("\n", "<" + kind + ">\n", "\n</" + kind + ">\n")));
    }
}
