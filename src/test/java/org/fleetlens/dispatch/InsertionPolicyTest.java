package org.fleetlens.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Settings;
import org.fleetlens.network.RoadPosition;
import org.junit.jupiter.api.Test;

class InsertionPolicyTest {
    private final Random random = new Random(1);

    private RoadPosition anywhere() {
        return Fixtures.randomPositions(random, InsertionOracle.TOWN, 1).get(0);
    }

    /** Four seats, a rider aboard, and one more to fetch. */
    private DispatchState.VehicleEntry busyCab() {
        List<DispatchState.Waypoint> waypoints = new ArrayList<>(List.of(
                new DispatchState.Waypoint(anywhere(), 2, 2, 100 + random.nextInt(250)),
                new DispatchState.Waypoint(anywhere(), 2, -2, 100 + random.nextInt(200))));
        waypoints.add(random.nextInt(3), new DispatchState.Waypoint(anywhere(), 1, -1, 150 + random.nextInt(300)));
        return new DispatchState.VehicleEntry(1, anywhere(), 0, 4, 1, waypoints);
    }

    @Test
    void itFindsTheCheapestOfAllInsertions() {
        int shared = 0;
        for (int trial = 0; trial < 500; trial++) {
            List<DispatchState.VehicleEntry> entries =
                    Stream.generate(this::busyCab).limit(3).toList();
            DispatchState.Request request =
                    new DispatchState.Request(3, anywhere(), anywhere(), 1 + random.nextInt(2), 0, false);
            double cheapest = entries.stream()
                    .mapToDouble(entry -> InsertionOracle.cheapest(entry, request))
                    .min()
                    .orElseThrow();
            List<DispatchPolicy.Order> orders = InsertionOracle.orders(
                    new InsertionPolicy(),
                    Settings.of(InsertionPolicy.PROVIDER.parameters()),
                    List.of(request),
                    entries);
            assertThat(orders).hasSize(Double.isFinite(cheapest) ? 1 : 0);
            for (DispatchPolicy.Order order : orders) {
                assertThat(InsertionOracle.price(
                                entries.get(order.vehicle()), request, order.pickUpAt(), order.dropOffAt()))
                        .isCloseTo(cheapest, within(0.01));
                shared += order.pickUpAt() < 3 ? 1 : 0;
            }
        }
        assertThat(shared).isGreaterThan(100);
    }
}
