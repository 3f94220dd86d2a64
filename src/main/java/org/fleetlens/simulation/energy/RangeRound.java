package org.fleetlens.simulation.energy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.AssignmentConstraints;
import org.fleetlens.dispatch.DispatchState;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Route;
import org.fleetlens.routing.Router;
import org.fleetlens.simulation.fleet.Driver;
import org.fleetlens.simulation.fleet.RangeLimit;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.traffic.Traffic;

/**
 * Keeps one round of any policy to the rides that a vehicle can finish, with enough left to reach a charger and its
 * reserve. No way is longer than its time at the top speed, which settles most pairs. The rest are routed.
 */
final class RangeRound implements RangeLimit.Round, AssignmentConstraints.Fit {
    private final List<Person> people;
    private final List<Vehicle> vehicles;
    private final List<DispatchState.VehicleEntry> entries;
    private final AssignmentConstraints.Fit others;
    private final Charging.Levels levels;
    private final ChargerChoice choice;
    private final Router router;
    private final double topSpeed;
    private final BiConsumer<String, Supplier<String>> notices;
    /** For each vehicle, the metres that it may drive from its entry's place; infinite with no battery. */
    private final double[] ranges;

    private final double leastRange;
    /** For each person, the metres of the ride and on to a charger; NaN until they are needed. */
    private final double[] needs;
    /** For each vehicle, a person for whom its battery was too low, or -1. */
    private final int[] failed;

    private final Map<RoadPosition, Double> toCharger = new HashMap<>();

    RangeRound(
            List<Person> people,
            List<Vehicle> vehicles,
            List<DispatchState.VehicleEntry> entries,
            AssignmentConstraints.Fit others,
            Charging.Levels levels,
            ChargerChoice choice,
            Traffic traffic,
            Driver driver,
            BiConsumer<String, Supplier<String>> notices) {
        this.people = people;
        this.vehicles = vehicles;
        this.entries = entries;
        this.others = others;
        this.levels = levels;
        this.choice = choice;
        this.notices = notices;
        router = traffic.router();
        topSpeed = traffic.topSpeed();
        ranges = new double[vehicles.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ranges.length; i++) {
            Vehicle vehicle = vehicles.get(i);
            Battery battery = vehicle.battery();
            boolean afterRide = vehicle.schedule().isOnLastRide()
                    && entries.get(i).waypoints().isEmpty();
            ranges[i] = battery == null
                    ? Double.MAX_VALUE
                    : battery.range()
                            - battery.rangeAt(levels.reserve())
                            - (afterRide ? driver.metresLeft(vehicle) : driver.leadMetres(vehicle));
            least = Math.min(least, ranges[i]);
        }
        leastRange = least;
        needs = new double[people.size()];
        Arrays.fill(needs, Double.NaN);
        failed = new int[vehicles.size()];
        Arrays.fill(failed, -1);
    }

    @Override
    public AssignmentConstraints.Fit fit() {
        return this;
    }

    @Override
    public boolean suits(int person, int vehicle) {
        return others.suits(person, vehicle)
                && (hasNoBattery(vehicle) || holds(need(person) <= ranges[vehicle], person, vehicle));
    }

    @Override
    public boolean isChoosy(int person) {
        return others.isChoosy(person) || need(person) > leastRange;
    }

    @Override
    public boolean reaches(int person, int vehicle, int millis) {
        if (hasNoBattery(vehicle)) {
            return true;
        }
        double spare = ranges[vehicle] - need(person);
        return holds(
                furthestIn(millis / 1000.0) <= spare
                        || (spare >= 0
                                && metres(
                                                entries.get(vehicle).from(),
                                                people.get(person).position())
                                        <= spare),
                person,
                vehicle);
    }

    @Override
    public boolean lasts(int person, int vehicle, List<DispatchState.Waypoint> waypoints, double seconds) {
        if (hasNoBattery(vehicle)) {
            return true;
        }
        double spare =
                ranges[vehicle] - toCharger(waypoints.get(waypoints.size() - 1).at());
        if (furthestIn(seconds) > spare) {
            Origin at = entries.get(vehicle).from();
            for (int i = 0; i < waypoints.size() && spare >= 0; i++) {
                spare -= metres(at, waypoints.get(i).at());
                at = waypoints.get(i).at();
            }
        }
        return holds(spare >= 0, person, vehicle);
    }

    private boolean hasNoBattery(int vehicle) {
        return ranges[vehicle] == Double.MAX_VALUE;
    }

    private boolean holds(boolean enough, int person, int vehicle) {
        if (!enough && need(person) <= rangeWhenCharged(vehicle)) {
            failed[vehicle] = person;
        }
        return enough;
    }

    private double rangeWhenCharged(int vehicle) {
        Battery battery = vehicles.get(vehicle).battery();
        return battery == null
                ? Double.POSITIVE_INFINITY
                : battery.rangeAt(Math.max(battery.level(), levels.upTo()) - levels.reserve());
    }

    /** A second is added for the rounding of travel times. */
    private double furthestIn(double seconds) {
        return (seconds + 1) * topSpeed;
    }

    private double need(int person) {
        if (Double.isNaN(needs[person])) {
            Person party = people.get(person);
            needs[person] = metres(party.position(), party.destination()) + toCharger(party.destination());
        }
        return needs[person];
    }

    /** A way of a tenth of the least range is short enough not to look for a shorter one. */
    private double toCharger(RoadPosition from) {
        return toCharger.computeIfAbsent(from, unused -> choice.metresFrom(from, leastRange / 10));
    }

    private double metres(Origin from, RoadPosition to) {
        return router.route(from, to).map(Route::metres).orElse(Double.POSITIVE_INFINITY);
    }

    /** A vehicle that stays free because it was too low for someone who still waits goes to charge, whatever the threshold. */
    @Override
    public void end() {
        double longest = 0;
        for (int i = 0; i < failed.length; i++) {
            Battery battery = vehicles.get(i).battery();
            if (battery != null
                    && failed[i] >= 0
                    && people.get(failed[i]).vehicle() == null
                    && vehicles.get(i).state().isFree()) {
                battery.markTooLow(levels.upTo());
            }
            longest = Math.max(longest, rangeWhenCharged(i));
        }
        for (int i = 0; i < needs.length && failed.length > 0; i++) {
            if (needs[i] > longest && Double.isFinite(needs[i])) {
                String text = "Request " + people.get(i).id() + " needs a range of " + Words.distance(needs[i])
                        + ", and the free vehicles have at most " + Words.distance(longest)
                        + " when charged. Their batteries are too small for such rides.";
                notices.accept("small", () -> text);
            }
        }
    }
}
