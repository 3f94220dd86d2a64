package org.fleetlens.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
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
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Router;
import org.junit.jupiter.api.Test;

class PooledPolicyTest {
    private static final RoadNetwork TOWN = Fixtures.grid(11);
    private static final Router ROUTER = Router.prepare(TOWN);
    private static final Problem.Finder NO_INDEX = Problem.standalone(
                    ROUTER, List.of(), List.of(), Settings.of(Indexes.PARAMETERS), Indexes.QPLUSR)
            .finder();
    private static final double BOARDING = 10;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Outweighs any price, so that the least total has the most pairs. */
    private static final double LEFT_OUT = 1e6;

    private final Random random = new Random(2);

    private RoadPosition anywhere() {
        return Fixtures.randomPositions(random, TOWN, 1).get(0);
    }

    /** Free, or with a rider aboard and one more to fetch, who may have booked. */
    private DispatchState.VehicleEntry cab() {
        if (random.nextInt(4) == 0) {
            return new DispatchState.VehicleEntry(1, anywhere(), 0, 3, 0, List.of());
        }
        int setTime = random.nextInt(2) * random.nextInt(200);
        List<DispatchState.Waypoint> calls = new ArrayList<>(List.of(
                new DispatchState.Waypoint(anywhere(), 2, 2, setTime + 60 + random.nextInt(200), setTime),
                new DispatchState.Waypoint(anywhere(), 2, -2, 100 + random.nextInt(200))));
        calls.add(random.nextInt(3), new DispatchState.Waypoint(anywhere(), 1, -1, 150 + random.nextInt(300)));
        return new DispatchState.VehicleEntry(1, anywhere(), 0, 4, 1, calls);
    }

    private DispatchState.Request request(int id) {
        int setTime = random.nextInt(3) == 0 ? random.nextInt(150) : 0;
        return new DispatchState.Request(
                id,
                anywhere(),
                anywhere(),
                1 + random.nextInt(2),
                0,
                false,
                setTime,
                setTime + 30 + random.nextInt(250));
    }

    private static DispatchState.VehicleEntry with(
            DispatchState.VehicleEntry cab, DispatchState.Request request, int pickUp, int dropOff) {
        List<DispatchState.Waypoint> calls = new ArrayList<>(cab.waypoints());
        calls.add(
                dropOff,
                new DispatchState.Waypoint(
                        request.to(),
                        request.id(),
                        -request.party(),
                        1.4 * ROUTER.millis(request.from(), request.to()) / 1000));
        calls.add(
                pickUp,
                new DispatchState.Waypoint(
                        request.from(), request.id(), request.party(), request.latest(), request.earliest()));
        return new DispatchState.VehicleEntry(cab.id(), cab.from(), 0, cab.seats(), cab.aboard(), calls);
    }

    /** When the vehicle is done with so many calls; never if it exceeds a seat or a promise at any. */
    private static double done(DispatchState.VehicleEntry cab, int calls) {
        List<Double> done = new ArrayList<>(List.of(0.0));
        Map<Integer, Double> setOff = new HashMap<>();
        Origin at = cab.from();
        int load = cab.aboard();
        for (DispatchState.Waypoint call : cab.waypoints()) {
            double arrival = done.get(done.size() - 1) + ROUTER.millis(at, call.at()) / 1000.0;
            load += call.load();
            if (load > cab.seats() || arrival - setOff.getOrDefault(call.rider(), 0.0) > call.limit() + 1e-6) {
                return NEVER;
            }
            done.add(call.load() > 0 ? Math.max(arrival, call.earliest()) + BOARDING : arrival);
            setOff.put(call.rider(), done.get(done.size() - 1));
            at = call.at();
        }
        return done.get(calls);
    }

    private static double price(
            DispatchState.VehicleEntry cab, DispatchState.Request request, int pickUp, int dropOff) {
        int calls = cab.waypoints().size();
        DispatchState.VehicleEntry after = with(cab, request, pickUp, dropOff);
        return done(cab, calls) == NEVER
                ? NEVER
                : done(after, calls + 2) - done(cab, calls) + wait(after, request, pickUp);
    }

    /** It counts from the set time, and missing that costs an hour. */
    private static double wait(DispatchState.VehicleEntry cab, DispatchState.Request request, int pickUp) {
        double wait = done(cab, pickUp + 1) - request.earliest();
        return wait + (request.earliest() > 0 && wait > BOARDING ? 3_600 : 0);
    }

    private static double cheapest(DispatchState.VehicleEntry cab, DispatchState.Request request) {
        return IntStream.rangeClosed(0, cab.waypoints().size())
                .boxed()
                .flatMapToDouble(dropOff ->
                        IntStream.rangeClosed(0, dropOff).mapToDouble(pickUp -> price(cab, request, pickUp, dropOff)))
                .min()
                .orElseThrow();
    }

    /** The least total of all matchings of the people from one on. {@code taken} has a bit for each vehicle. */
    private static double best(double[][] prices, int person, int taken) {
        if (person == prices.length) {
            return 0;
        }
        double least = LEFT_OUT + best(prices, person + 1, taken);
        for (int cab = 0; cab < prices[person].length; cab++) {
            if ((taken >> cab & 1) == 0) {
                least = Math.min(least, prices[person][cab] + best(prices, person + 1, taken | 1 << cab));
            }
        }
        return least;
    }

    private static List<DispatchPolicy.Order> decide(
            String matcher, List<DispatchState.Request> people, List<DispatchState.VehicleEntry> cabs) {
        return new PooledPolicy()
                .decide(
                        new DispatchState(
                                Settings.of(PooledPolicy.PROVIDER.parameters()).with("dispatch.matcher", matcher),
                                ROUTER,
                                people,
                                cabs,
                                AssignmentConstraints.NONE.fit(),
                                NO_INDEX,
                                AssignmentConstraints.NONE.longest(),
                                BOARDING),
                        Progress.NONE)
                .orders();
    }

    @Test
    void itsFirstMatchingIsTheBestOfAllAndAllItsOrdersKeepEveryPromise() {
        int second = 0;
        int unlikeGreedy = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<DispatchState.VehicleEntry> cabs =
                    Stream.generate(this::cab).limit(3).toList();
            List<DispatchState.Request> people =
                    IntStream.range(3, 5 + trial % 4).mapToObj(this::request).toList();
            double[][] prices = people.stream()
                    .map(person -> cabs.stream()
                            .mapToDouble(cab -> cheapest(cab, person))
                            .toArray())
                    .toArray(double[][]::new);
            double best = best(prices, 0, 0);
            int leftOut = (int) (best / LEFT_OUT);
            List<DispatchPolicy.Order> orders = decide("exact", people, cabs);
            List<DispatchPolicy.Order> first = orders.subList(0, people.size() - leftOut);
            assertThat(first).extracting(DispatchPolicy.Order::vehicle).doesNotHaveDuplicates();
            assertThat(first.stream()
                            .mapToDouble(order -> price(
                                    cabs.get(order.vehicle()),
                                    people.get(order.person()),
                                    order.pickUpAt(),
                                    order.dropOffAt()))
                            .sum())
                    .isCloseTo(best - leftOut * LEFT_OUT, within(0.01));

            assertThat(orders).extracting(DispatchPolicy.Order::person).doesNotHaveDuplicates();
            List<DispatchState.VehicleEntry> after = new ArrayList<>(cabs);
            for (DispatchPolicy.Order order : orders) {
                after.set(
                        order.vehicle(),
                        with(
                                after.get(order.vehicle()),
                                people.get(order.person()),
                                order.pickUpAt(),
                                order.dropOffAt()));
                assertThat(done(after.get(order.vehicle()), 0)).isZero();
            }
            second += orders.size() - first.size();
            unlikeGreedy += orders.equals(decide("greedy", people, cabs)) ? 0 : 1;
        }
        assertThat(second).as("vehicles that took more than one in a batch").isGreaterThan(20);
        assertThat(unlikeGreedy).as("batches that the matcher changed").isGreaterThan(10);
    }
}
