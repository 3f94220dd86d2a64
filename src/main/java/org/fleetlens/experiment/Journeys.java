package org.fleetlens.experiment;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Route;
import org.fleetlens.routing.Router;

/** A steady number of objects that drive from junction to junction, as in the MON-tree paper's generator. */
final class Journeys {
    private static final int TIME_UNITS = 100;

    /** One object on its way. */
    private static final class Traveller {
        final int id;
        final Route route;
        int leg;
        double time;

        Traveller(int id, Route route, double time) {
            this.id = id;
            this.route = route;
            this.time = time;
        }
    }

    private final RoadNetwork network;
    private final Router router;
    private final int[] roads;
    private final Random random;
    private final int count;
    private int made;

    Journeys(RoadNetwork network, int count, long seed) {
        this.network = network;
        this.count = count;
        router = Router.prepare(network);
        roads = IntStream.range(0, network.roadCount())
                .filter(road -> network.inCore(road) && network.length(road) > 0)
                .toArray();
        random = new Random(seed);
    }

    /** Reports each road that an object has begun by the end, in about the order of time. */
    void record(HistoryIndex index, double seconds, Progress progress) {
        Traveller[] travellers = Stream.generate(() -> setOff(0)).limit(count).toArray(Traveller[]::new);
        for (int unit = 1; unit <= TIME_UNITS; unit++) {
            progress.report("", 0.8 * unit / TIME_UNITS);
            double now = seconds * unit / TIME_UNITS;
            index.setClock(now);
            for (int i = 0; i < count; i++) {
                while (travellers[i].time < now) {
                    if (!drive(travellers[i], index)) {
                        index.delete(travellers[i].id);
                        travellers[i] = setOff(travellers[i].time);
                    }
                }
            }
        }
        Stream.of(travellers).filter(traveller -> traveller.leg > 0).forEach(traveller -> index.delete(traveller.id));
    }

    /** Drives the next road; false if that was the last. */
    private boolean drive(Traveller traveller, HistoryIndex index) {
        Route route = traveller.route;
        while (isEmpty(route, traveller.leg)) {
            traveller.leg++;
        }
        int leg = traveller.leg++;
        double speed = network.metresPerSecond(route.arc(leg));
        double end = traveller.time + Math.abs(route.endOffset(leg) - route.startOffset(leg)) / speed;
        index.travel(
                traveller.id,
                RoadNetwork.roadOf(route.arc(leg)),
                route.startOffset(leg),
                route.endOffset(leg),
                traveller.time,
                end,
                speed);
        traveller.time = end;
        return IntStream.range(traveller.leg, route.legs()).anyMatch(later -> !isEmpty(route, later));
    }

    private static boolean isEmpty(Route route, int leg) {
        return route.startOffset(leg) == route.endOffset(leg);
    }

    /** From the start of one road to the end of another. */
    private Traveller setOff(double time) {
        for (int attempt = 0; attempt < 1_000; attempt++) {
            int last = roads[random.nextInt(roads.length)];
            Optional<Route> route = router.route(
                            new RoadPosition(roads[random.nextInt(roads.length)], 0),
                            new RoadPosition(last, network.length(last)))
                    .filter(found -> found.metres() > 0);
            if (route.isPresent()) {
                return new Traveller(made++, route.get(), time);
            }
        }
        throw new InputException("The map has too few connected roads for this experiment.");
    }
}
