package org.fleetlens.simulation.fleet;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.dispatch.Assignment;
import org.fleetlens.dispatch.AssignmentConstraints;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.CheckedPolicy;
import org.fleetlens.dispatch.DispatchPolicy;
import org.fleetlens.dispatch.DispatchState;
import org.fleetlens.dispatch.MatcherComparison;
import org.fleetlens.dispatch.Policies;
import org.fleetlens.dispatch.PolicyProvider;
import org.fleetlens.dispatch.Problem;
import org.fleetlens.dispatch.PunctualFit;
import org.fleetlens.matching.CheckedMatcher;
import org.fleetlens.matching.Matchers;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.demand.People;
import org.fleetlens.simulation.model.DispatchRound;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.tracking.ActiveIndexes;
import org.fleetlens.simulation.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** Puts the world as it is to the {@link DispatchPolicy} in force, and carries out its orders. */
public final class Dispatcher {

    private @Nullable DispatchRound lastRound;

    private final Traffic traffic;
    private final People people;
    private final Fleet fleet;
    private final Driver driver;
    private final ActiveIndexes activeIndexes;
    private final Clock clock;
    private final RangeLimit range;
    private final DispatchEntries describe;

    /** The plug-ins' matchers that have failed. The exact one stands in for them. */
    private final Set<String> failed = new HashSet<>();

    /** Those that have been in force, by name. */
    private final Map<String, DispatchPolicy> policies = new HashMap<>();

    public Dispatcher(
            Traffic traffic,
            People people,
            Fleet fleet,
            Driver driver,
            ActiveIndexes activeIndexes,
            Clock clock,
            RangeLimit range) {
        this.range = range;
        this.traffic = traffic;
        this.people = people;
        this.fleet = fleet;
        this.driver = driver;
        this.activeIndexes = activeIndexes;
        this.clock = clock;
        describe = new DispatchEntries(driver, clock);
    }

    public @Nullable DispatchRound lastRound() {
        return lastRound;
    }

    public List<Person> waiting() {
        return people.all().stream()
                .filter(person -> person.state() == Person.State.WAITING)
                .toList();
    }

    public List<Vehicle> free() {
        return vehicles(vehicle -> vehicle.state().isFree());
    }

    private List<Vehicle> vehicles(Predicate<Vehicle> wanted) {
        List<Vehicle> found = new ArrayList<>();
        for (Vehicle vehicle : fleet.all()) {
            if (vehicle.takesWork() && wanted.test(vehicle)) {
                found.add(vehicle);
            }
        }
        return found;
    }

    /** The plain assignment query: the least total pick-up time, whoever has waited longest. */
    public DispatchRound assign(Progress progress) {
        dispatch(
                new BatchPolicy(),
                clock.config().settings().with(BatchPolicy.PRIORITY.key(), "0"),
                DispatchPolicy.Scope.FREE,
                progress);
        return Objects.requireNonNull(lastRound);
    }

    /** For how long the policy in force collects requests; 0 if it does not say. */
    int batchSeconds() {
        return policy().batchSeconds(clock.config().settings());
    }

    /** Asked for in every second, where computeIfAbsent's lambda shows in a profile. */
    private DispatchPolicy policy() {
        PolicyProvider provider = clock.config().policy();
        DispatchPolicy policy = policies.get(provider.name());
        if (policy == null) {
            policy = provider.factory().get();
            policies.put(provider.name(), policy);
        }
        return policy;
    }

    /** What the policy does by itself at this moment, if anything. */
    public void tick(Progress progress) {
        Settings settings = clock.config().settings();
        DispatchPolicy policy = policy();
        try {
            if (policy.isDue(clock.now(), people.hasNews(), settings)) {
                dispatch(policy, settings, policy.scope(settings), progress);
            }
        } catch (CheckedPolicy.Failure failure) {
            switchOff(failure, Policies.STAND_IN.name());
            policies.put(
                    clock.config().policy().name(), Policies.STAND_IN.factory().get());
            tick(progress);
        }
        people.setNews(false);
    }

    private void dispatch(DispatchPolicy policy, Settings settings, DispatchPolicy.Scope scope, Progress progress) {
        String matcher = settings.text(BatchPolicy.MATCHER);
        try {
            carryOut(
                    policy,
                    failed.contains(matcher)
                            ? settings.with(BatchPolicy.MATCHER.key(), Matchers.EXACT.name())
                            : settings,
                    scope,
                    progress);
        } catch (CheckedMatcher.Failure failure) {
            if (!failed.add(matcher)) {
                throw failure;
            }
            switchOff(failure, Matchers.EXACT.name());
            dispatch(policy, settings, scope, progress);
        }
    }

    private void switchOff(RuntimeException failure, String standIn) {
        activeIndexes
                .notices()
                .add("The plug-in is switched off, and " + standIn + " takes its place: " + failure.getMessage() + ".");
    }

    private boolean isSwappable(@Nullable Vehicle vehicle, DispatchPolicy.Scope scope) {
        return scope.reassigns()
                && vehicle != null
                && vehicle.schedule().isFetchingOnly()
                && vehicle.takesWork()
                && !range.mustCharge(vehicle);
    }

    private boolean isOffered(Vehicle vehicle, DispatchPolicy.Scope scope) {
        return vehicle.state().isFree()
                || isSwappable(vehicle, scope)
                || (scope.freeWithin() > 0
                        && vehicle.schedule().isOnLastRide()
                        && driver.secondsLeft(vehicle, scope.freeWithin()) <= scope.freeWithin())
                || (scope.sharesRides()
                        && vehicle.schedule().hasStops()
                        && vehicle.schedule().stops().stream()
                                .allMatch(stop -> stop.person().hasPromise()));
    }

    /** If the policy is refused or cancelled, nothing has changed. */
    private void carryOut(DispatchPolicy policy, Settings settings, DispatchPolicy.Scope scope, Progress progress) {
        List<Person> wanting = new ArrayList<>();
        for (Person person : people.all()) {
            if (person.state() == Person.State.WAITING || isSwappable(person.vehicle(), scope)) {
                wanting.add(person);
            }
        }
        if (wanting.isEmpty()) {
            return;
        }
        List<Vehicle> able = vehicles(vehicle -> isOffered(vehicle, scope) && !range.mustCharge(vehicle));
        boolean shared = scope.sharesRides();
        FreeVehicles finder = new FreeVehicles(activeIndexes, able);
        double longest = 60_000 * settings.number(PlanSettings.LONGEST);
        List<DispatchState.VehicleEntry> entries = describe.vehicles(able, wanting, shared);
        RangeLimit.Round limits = range.round(wanting, able, entries, new Suiting(wanting, able));
        List<DispatchState.Request> requests =
                wanting.stream().map(describe::request).toList();
        DispatchState state = new DispatchState(
                settings,
                traffic.router(),
                requests,
                entries,
                new PunctualFit(limits.fit(), requests, entries),
                finder,
                longest > 0 ? (int) longest : AssignmentConstraints.NONE.longest(),
                clock.config().boarding());
        DispatchPolicy.Decision decision;
        try {
            decision = policy.decide(state, progress);
        } catch (InputException | CancellationException | CheckedMatcher.Failure stopped) {
            finder.forget();
            throw stopped;
        }
        if (scope.reassigns() && dropsPromise(decision, wanting)) {
            finder.forget();
            carryOut(policy, settings, new DispatchPolicy.Scope(false, scope.freeWithin(), shared), progress);
            return;
        }
        obey(decision.orders(), wanting, able, shared);
        limits.end();
        Assignment assignment = decision.assignment();
        if (assignment != null) {
            record(assignment, wanting, able);
        }
        people.refuse(wanting.stream());
    }

    /** Whoever had a vehicle gives it up first. */
    private void obey(List<DispatchPolicy.Order> orders, List<Person> wanting, List<Vehicle> able, boolean shared) {
        Set<Vehicle> redirected = new LinkedHashSet<>();
        for (Person person : wanting) {
            Vehicle holder = person.vehicle();
            if (holder != null) {
                holder.release(person);
                people.strand(person, holder);
                redirected.add(holder);
            }
        }
        for (DispatchPolicy.Order order : orders) {
            Vehicle vehicle = able.get(order.vehicle());
            int before = shared ? 0 : vehicle.schedule().stops().size();
            give(vehicle, wanting.get(order.person()), order, before);
            redirected.add(vehicle);
        }
        redirected.forEach(driver::followSchedule);
        redirected.forEach(vehicle -> driver.promises().renew(vehicle, false));
    }

    /** Whether swapping vehicles would leave someone with a promise and no vehicle. */
    private static boolean dropsPromise(DispatchPolicy.Decision decision, List<Person> wanting) {
        return decision.orders().stream()
                        .filter(order -> wanting.get(order.person()).awaitsPromisedPickUp())
                        .count()
                < wanting.stream().filter(Person::awaitsPromisedPickUp).count();
    }

    private static void give(Vehicle vehicle, Person person, DispatchPolicy.Order order, int before) {
        vehicle.schedule().insert(person, before + order.pickUpAt(), before + order.dropOffAt());
        vehicle.setStand(null);
        person.assignTo(vehicle);
        person.promiseRide(order.longestRide());
    }

    private void record(Assignment assignment, List<Person> wanting, List<Vehicle> able) {
        lastRound = new DispatchRound(
                clock.now(),
                assignment,
                assignment.summary(),
                IntArrayList.toList(wanting.stream().mapToInt(person -> person.id())),
                IntArrayList.toList(able.stream().mapToInt(vehicle -> vehicle.id())));
        for (int i = 0; i < wanting.size(); i++) {
            wanting.get(i).consideredIn(lastRound, i);
        }
    }

    /** Only looks: what the quadrant rule asks of the vehicles is taken off the counters again. */
    public MatcherComparison compare(int k, Progress progress) {
        List<Vehicle> free = free();
        FreeVehicles finder = new FreeVehicles(activeIndexes, free);
        try {
            return MatcherComparison.hold(
                    new Problem(
                            traffic.router(),
                            waiting().stream().map(person -> person.position()).toList(),
                            free.stream().map(driver::start).toList(),
                            finder),
                    k,
                    progress);
        } finally {
            finder.forget();
        }
    }

    /** A vehicle suits a party if it has the seats, and is of the kind that they need. */
    private record Suiting(List<Person> people, List<Vehicle> vehicles, int fewestSeats)
            implements AssignmentConstraints.Fit {
        Suiting(List<Person> people, List<Vehicle> vehicles) {
            this(
                    people,
                    vehicles,
                    vehicles.stream().mapToInt(vehicle -> vehicle.seats()).min().orElse(0));
        }

        @Override
        public boolean suits(int person, int vehicle) {
            Person party = people.get(person);
            return vehicles.get(vehicle).suits(party.party(), party.need());
        }

        @Override
        public boolean isChoosy(int person) {
            return !vehicles.isEmpty()
                    && (people.get(person).party() > fewestSeats
                            || !people.get(person).need().isEmpty());
        }
    }
}
