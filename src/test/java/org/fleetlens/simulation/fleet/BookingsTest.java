package org.fleetlens.simulation.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Copier;
import org.fleetlens.common.Progress;
import org.fleetlens.common.TimeLimit;
import org.fleetlens.dispatch.CheckedPolicy;
import org.fleetlens.dispatch.Policies;
import org.fleetlens.dispatch.PolicyProvider;
import org.fleetlens.dispatch.api.Policy;
import org.fleetlens.dispatch.api.Round;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.RandomRules;
import org.fleetlens.routing.Router;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.analysis.Digest;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.results.BookingStatistics;
import org.fleetlens.simulation.results.EnergyStatistics;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.simulation.world.World;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BookingsTest {
    private static final List<String> LEVERS = List.of(
            "dispatch.policy=pooled",
            "dispatch.policy=pooled",
            "dispatch.policy=pooled",
            "dispatch.policy=batch",
            "dispatch.batch=7",
            "dispatch.detour=100",
            "dispatch.reassign=yes",
            "dispatch.matcher=preis",
            "dispatch.promise=0",
            "dispatch.promise=1",
            "dispatch.promise=3",
            "dispatch.early=0",
            "dispatch.early=2",
            "demand.booked=0",
            "demand.booked=60",
            "demand.ahead=1",
            "demand.ahead=5");

    private static final PolicyProvider PLUGIN = new PolicyProvider(
            "first",
            "takes the first",
            List.of(),
            () -> new CheckedPolicy("first", First::new, TimeLimit.of(new Object())));

    private static final class First implements Policy {
        @Override
        public String name() {
            return "first";
        }

        @Override
        public void decide(Round round) {
            round.requests()
                    .forEach(request -> round.soonest(request.id(), 1)
                            .forEach(arrival -> round.assign(request.id(), arrival.vehicle())));
        }
    }

    @BeforeAll
    static void addPlugin() {
        Policies.add(PLUGIN);
    }

    @AfterAll
    static void removePlugin() {
        Policies.remove(PLUGIN);
    }

    static Stream<String> policies() {
        return Stream.of("batch", "nearest", "shared", "pooled", "first");
    }

    private static Town town(String policy, String... more) {
        return new Town(Stream.concat(
                        Stream.of("dispatch.policy=" + policy, "dispatch.repeat=10", "dispatch.batch=10"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private static double figure(Town town, Metric metric) {
        return town.run.summary().get(metric);
    }

    private static void book(Town town, long time, long ahead, double x, double y) {
        town.perform(new Command.AddTrips(
                List.of(new Command.Trip(time, new Place(x, y), new Place(x, y - 300), "", 4, "", "", ahead))));
    }

    /** The vehicles are 200 s and 150 s away, and the ride takes 30 s. */
    @ParameterizedTest
    @MethodSource("policies")
    void vehiclesAreThereAtTheSetTimeAndNobodyGetsInBefore(String policy) {
        Town town = town(policy, "dispatch.promise=1");
        town.cab(0, 0, "");
        town.cab(500, 0, "");
        book(town, 900, 600, 1000, 1000);
        book(town, 900, 600, 1000, 1000);
        town.until(550);
        assertThat(town.run.results().freeVehicles()).isEqualTo(2);
        town.until(899);
        assertThat(town.run.world().fleet().all())
                .allMatch(cab -> cab.x() == 1000 && cab.y() == 1000 && !cab.isMoving() && cab.aboard() == 0);
        assertThat(figure(town, TripStatistics.REQUESTS)).isZero();
        assertThat(town.until(1_000))
                .extracting(trip -> List.of(trip.pickedUpAt(), trip.waited(), trip.endedAt()))
                .containsExactly(List.of(900.0, 0.0, 930.0), List.of(900.0, 0.0, 930.0));
        assertThat(figure(town, BookingStatistics.BOOKED)).isEqualTo(2);
        assertThat(figure(town, BookingStatistics.ON_TIME)).isEqualTo(100);
    }

    @Test
    void aLateVehiclesWaitCountsFromTheSetTime() {
        Town town = town("nearest");
        town.cab(0, 0, "");
        book(town, 150, 50, 1000, 1000);
        assertThat(town.until(400))
                .singleElement()
                .extracting(TripRecord::waited)
                .isEqualTo(150.0);
        assertThat(figure(town, BookingStatistics.ON_TIME)).isZero();
        assertThat(figure(town, BookingStatistics.REFUSED)).isNaN();
    }

    @Test
    void bookingAShareOfATableChangesNobodysTripOrTime() {
        List<List<Object>> people = new ArrayList<>();
        for (int percent : new int[] {0, 30}) {
            Town town = town("nearest", "demand.booked=" + percent, "demand.ahead=2", "demand.party=2:50");
            for (int table = 0; table < 2; table++) {
                town.perform(new Command.AddTrips(IntStream.range(0, 200)
                        .mapToObj(i -> new Command.Trip(1 + i, new Place(5 * i, 0), new Place(0, 5 * i)))
                        .toList()));
                town.until(50);
            }
            people.add(town.until(260).stream()
                    .<Object>map(trip -> List.of(trip.from(), trip.to(), trip.party(), trip.requestedAt()))
                    .toList());
            if (percent > 0) {
                assertThat(figure(town, BookingStatistics.BOOKED)).isBetween(90.0, 150.0);
            }
        }
        assertThat(people.get(1)).hasSize(400).containsExactlyInAnyOrderElementsOf(people.get(0));
    }

    /** The request comes at 10 s, when every policy has a round. */
    @ParameterizedTest
    @MethodSource("policies")
    void aWaitIsPromisedOnlyIfAVehicleWillKeepIt(String policy) {
        for (int metres : new int[] {590, 610}) {
            Town town = town(policy, "dispatch.promise=1");
            town.cab(0, 0, "");
            town.trip(10, metres, 0, 1000, 0);
            assertThat(town.until(200))
                    .singleElement()
                    .extracting(trip -> List.of(trip.outcome(), Math.rint(trip.endedAt())))
                    .isEqualTo(
                            metres < 600
                                    ? List.of(TripRecord.Outcome.DELIVERED, 110.0)
                                    : List.of(TripRecord.Outcome.REFUSED, 10.0));
            assertThat(figure(town, BookingStatistics.REFUSED))
                    .isEqualTo(town.run.results().refused())
                    .isEqualTo(metres < 600 ? 0 : 1);
        }
    }

    @Test
    void withNoRoundAtAllTheyAreRefusedWhenTheWaitRunsOut() {
        Town town = new Town("dispatch.promise=1");
        town.trip(0, 0, 0, 1000, 0);
        assertThat(town.until(100))
                .singleElement()
                .extracting(TripRecord::outcome, TripRecord::endedAt)
                .containsExactly(TripRecord.Outcome.REFUSED, 61.0);
    }

    private static Town fetching() {
        Town town = town("nearest", "dispatch.promise=1");
        town.cab(0, 0, "");
        town.trip(0, 500, 0, 1000, 0);
        town.until(5);
        return town;
    }

    @Test
    void slowerRoadsExcuseABrokenPromiseWhichIsCounted() {
        Town town = fetching();
        town.perform(new Intervention.Slow(Intervention.Roads.ALL, 30));
        assertThat(town.until(600))
                .singleElement()
                .extracting(TripRecord::outcome)
                .isEqualTo(TripRecord.Outcome.DELIVERED);
        assertThat(figure(town, BookingStatistics.BROKEN)).isEqualTo(1);
    }

    @Test
    void theCheckFindsAPromiseThatIsBrokenWithNoExcuse() {
        Town dawdling = fetching();
        dawdling.run.world().fleet().all().get(0).waitUntil(30);
        assertThatThrownBy(() -> dawdling.until(200)).hasMessageContaining("has waited longer than the promised 60 s");

        Town dropped = fetching();
        Vehicle cab = dropped.run.world().fleet().all().get(0);
        Person person = cab.schedule().stops().get(0).person();
        cab.release(person);
        cab.park();
        cab.withdraw();
        dropped.run.world().people().strand(person, cab);
        assertThatThrownBy(() -> dropped.until(200)).hasMessageContaining("promised a pick-up, but has no vehicle");
    }

    /** Odd seeds have turn rules and junction delays. Half of the runs leave roads and fleet alone, so nothing excuses them. */
    @Test
    void theChecksHoldUnderRandomLeversWithBatteries() {
        Map<Metric, Double> totals = new HashMap<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 8); seed++) {
            Random random = new Random(seed);
            RoadMap map = seed % 2 == 0
                    ? Town.GRID
                    : Fixtures.onPlane(RandomRules.on(Fixtures.randomTown(random, 11), random)
                            .build());
            Town town = new Town(
                    map,
                    Router.prepare(map.network()),
                    "battery.kwh=1.5",
                    "battery.start=50",
                    "demand.rate=6",
                    "demand.boarding=8",
                    "demand.booked=40",
                    "demand.ahead=4",
                    "dispatch.promise=2",
                    "dispatch.policy=pooled",
                    "dispatch.repeat=10",
                    "dispatch.soon=40",
                    "traffic.junctions=" + (seed % 2 == 0 ? "none" : "typical"));
            town.charger(330, 495, 2, 30);
            town.charger(760, 205, 2, 30);
            town.perform(new Command.AddVehicles(12, null, IdleBehaviour.CRUISE));
            boolean calm = seed % 4 < 2;
            for (int second = 20; second <= 1_200; second += 20) {
                town.until(second);
                String[] change = LEVERS.get(random.nextInt(LEVERS.size())).split("=", 2);
                town.pull(
                        calm || random.nextBoolean()
                                ? new Command.Change(change[0], change[1])
                                : Town.randomLever(random));
            }
            World copy = Copier.copy(town.run.world()).value();
            town.until(1_350);
            IntStream.range(0, 150).forEach(second -> copy.step(Progress.NONE, warning -> {}));
            assertThat(Digest.of(copy)).isEqualTo(Digest.of(town.run.world()));
            assertThat(calm ? figure(town, BookingStatistics.BROKEN) : 0)
                    .as("broken with seed %d", seed)
                    .isZero();
            assertThat(Stream.of(
                                    TripStatistics.SERVED,
                                    TripStatistics.GAVE_UP,
                                    TripStatistics.UNREACHABLE,
                                    TripStatistics.STILL_WAITING,
                                    BookingStatistics.REFUSED)
                            .mapToDouble(metric -> figure(town, metric))
                            .sum())
                    .isEqualTo(figure(town, TripStatistics.REQUESTS));
            Stream.of(
                            TripStatistics.SERVED,
                            BookingStatistics.REFUSED,
                            BookingStatistics.BOOKED,
                            EnergyStatistics.CHARGES)
                    .forEach(metric -> totals.merge(metric, figure(town, metric), Double::sum));
        }
        assertThat(totals.values()).allMatch(total -> total > 40);
    }
}
