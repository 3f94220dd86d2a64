package org.fleetlens.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Settings;
import org.fleetlens.network.RoadPosition;
import org.junit.jupiter.api.Test;

class PooledPolicyTest {
    /** Outweighs any price, so that the least total has the most pairs. */
    private static final double LEFT_OUT = 1e6;

    private final Random random = new Random(2);

    private RoadPosition anywhere() {
        return Fixtures.randomPositions(random, InsertionOracle.TOWN, 1).get(0);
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
        return InsertionOracle.orders(
                new PooledPolicy(),
                Settings.of(PooledPolicy.PROVIDER.parameters()).with("dispatch.matcher", matcher),
                people,
                cabs);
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
                            .mapToDouble(cab -> InsertionOracle.cheapest(cab, person))
                            .toArray())
                    .toArray(double[][]::new);
            double best = best(prices, 0, 0);
            int leftOut = (int) (best / LEFT_OUT);
            List<DispatchPolicy.Order> orders = decide("exact", people, cabs);
            List<DispatchPolicy.Order> first = orders.subList(0, people.size() - leftOut);
            assertThat(first).extracting(DispatchPolicy.Order::vehicle).doesNotHaveDuplicates();
            assertThat(first.stream()
                            .mapToDouble(order -> InsertionOracle.price(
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
                        InsertionOracle.with(
                                after.get(order.vehicle()),
                                people.get(order.person()),
                                order.pickUpAt(),
                                order.dropOffAt()));
                assertThat(InsertionOracle.done(after.get(order.vehicle()), 0)).isZero();
            }
            second += orders.size() - first.size();
            unlikeGreedy += orders.equals(decide("greedy", people, cabs)) ? 0 : 1;
        }
        assertThat(second).as("vehicles that took more than one in a batch").isGreaterThan(20);
        assertThat(unlikeGreedy).as("batches that the matcher changed").isGreaterThan(10);
    }
}
