package org.fleetlens.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.index.Indexes;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Router;
import org.junit.jupiter.api.Test;

class SharedPolicyTest {
    private static final RoadNetwork TOWN = Fixtures.grid(11);
    private static final Router ROUTER = Router.prepare(TOWN);
    private static final Problem.Finder NO_INDEX = Problem.standalone(
                    ROUTER, List.of(), List.of(), Settings.of(Indexes.PARAMETERS), Indexes.QPLUSR)
            .finder();
    private static final double BOARDING = 10;
    private static final double DETOUR = 0.6;

    private final Random random = new Random(1);

    private RoadPosition anywhere() {
        return Fixtures.randomPositions(random, TOWN, 1).get(0);
    }

    /** Four seats, a rider aboard, and one more to fetch. */
    private Situation.Cab busyCab() {
        List<Situation.Call> calls = new ArrayList<>(List.of(
                new Situation.Call(anywhere(), 2, 2, 100 + random.nextInt(250)),
                new Situation.Call(anywhere(), 2, -2, 100 + random.nextInt(200))));
        calls.add(random.nextInt(3), new Situation.Call(anywhere(), 1, -1, 150 + random.nextInt(300)));
        return new Situation.Cab(anywhere(), 0, 4, 1, calls);
    }

    /** When the vehicle is done with each call; all infinite if it exceeds a seat or a promise. */
    private static double[] drive(Situation.Cab cab, List<Situation.Call> calls) {
        double[] done = new double[calls.size()];
        Map<Integer, Double> setOff = new HashMap<>();
        int load = cab.aboard();
        for (int i = 0; i < done.length; i++) {
            Situation.Call call = calls.get(i);
            double arrival = (i == 0 ? 0 : done[i - 1])
                    + ROUTER.millis(i == 0 ? cab.from() : calls.get(i - 1).at(), call.at()) / 1000.0;
            load += call.load();
            if (load > cab.seats() || arrival - setOff.getOrDefault(call.rider(), 0.0) > call.limit() + 1e-6) {
                Arrays.fill(done, Double.POSITIVE_INFINITY);
                return done;
            }
            done[i] = arrival + (call.load() > 0 ? BOARDING : 0);
            setOff.put(call.rider(), done[i]);
        }
        return done;
    }

    private static double cost(Situation.Cab cab, Situation.Request request, int pickUp, int dropOff) {
        List<Situation.Call> calls = new ArrayList<>(cab.calls());
        calls.add(
                dropOff,
                new Situation.Call(
                        request.to(),
                        3,
                        -request.party(),
                        (1 + DETOUR) * ROUTER.millis(request.from(), request.to()) / 1000));
        calls.add(pickUp, new Situation.Call(request.from(), 3, request.party(), 600));
        double[] done = drive(cab, calls);
        double before = drive(cab, cab.calls())[2];
        return Double.isInfinite(before) ? before : done[4] - before + done[pickUp];
    }

    @Test
    void itFindsTheCheapestOfAllInsertions() {
        int shared = 0;
        for (int trial = 0; trial < 500; trial++) {
            List<Situation.Cab> cabs = Stream.generate(this::busyCab).limit(3).toList();
            Situation.Request request = new Situation.Request(anywhere(), anywhere(), 1 + random.nextInt(2), 0, false);
            double cheapest = cabs.stream()
                    .flatMapToDouble(cab -> IntStream.range(0, 16)
                            .filter(both -> both / 4 <= both % 4)
                            .mapToDouble(both -> cost(cab, request, both / 4, both % 4)))
                    .min()
                    .orElseThrow();
            List<Policy.Order> orders = new SharedPolicy(DETOUR)
                    .decide(
                            new Situation(
                                    ROUTER,
                                    List.of(request),
                                    cabs,
                                    Terms.NONE.fit(),
                                    NO_INDEX,
                                    Terms.NONE.longest(),
                                    BOARDING),
                            Progress.NONE)
                    .orders();
            assertThat(orders).hasSize(Double.isFinite(cheapest) ? 1 : 0);
            for (Policy.Order order : orders) {
                assertThat(cost(cabs.get(order.vehicle()), request, order.pickUpAt(), order.dropOffAt()))
                        .isCloseTo(cheapest, within(0.01));
                shared += order.pickUpAt() < 3 ? 1 : 0;
            }
        }
        assertThat(shared).isGreaterThan(100);
    }
}
