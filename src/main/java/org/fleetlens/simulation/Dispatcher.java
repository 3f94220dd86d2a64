package org.fleetlens.simulation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.dispatch.Assignment;
import org.fleetlens.dispatch.AssignmentQuery;
import org.fleetlens.dispatch.CandidateRule;
import org.fleetlens.dispatch.Contest;
import org.fleetlens.dispatch.Problem;
import org.fleetlens.matching.Matchers;
import org.fleetlens.matching.Matching;
import org.fleetlens.routing.Router;

/** Puts the assignment query to the world as it is, and carries out the answer. */
final class Dispatcher {
    private final Supplier<Router> router;
    private final People people;
    private final Fleet fleet;
    private final Driver driver;
    private final Tracking tracking;

    Dispatcher(Supplier<Router> router, People people, Fleet fleet, Driver driver, Tracking tracking) {
        this.router = router;
        this.people = people;
        this.fleet = fleet;
        this.driver = driver;
        this.tracking = tracking;
    }

    List<Person> waiting() {
        return people.all().stream()
                .filter(person -> person.state == Person.State.WAITING)
                .toList();
    }

    List<Vehicle> free() {
        return fleet.all().stream().filter(vehicle -> vehicle.state.isFree()).toList();
    }

    /** If the query is refused or cancelled, nothing has changed. */
    Round assign(Settings settings, long now, Progress progress) {
        List<Person> waiting = waiting();
        List<Vehicle> free = free();
        Runnable forget = tracking.mark();
        Assignment assignment;
        try {
            assignment = AssignmentQuery.run(
                    problem(waiting, free),
                    CandidateRule.parse(settings.text(WorldSettings.CANDIDATES)),
                    Matchers.named(settings.text(WorldSettings.MATCHER)),
                    progress);
        } catch (InputException | CancellationException stopped) {
            forget.run();
            throw stopped;
        }
        Round round = new Round(
                now,
                assignment,
                assignment.summary(),
                IntArrayList.toList(waiting.stream().mapToInt(person -> person.id)),
                IntArrayList.toList(free.stream().mapToInt(vehicle -> vehicle.id)));
        for (int i = 0; i < waiting.size(); i++) {
            Person person = waiting.get(i);
            person.round = round;
            person.placeInRound = i;
            if (assignment.vehicleOf(i) != Matching.UNMATCHED) {
                driver.sendTo(free.get(assignment.vehicleOf(i)), person);
            }
        }
        return round;
    }

    /** Only looks: what the quadrant rule asks of the vehicles is taken off the counters again. */
    Contest compare(int k, Progress progress) {
        Runnable forget = tracking.mark();
        try {
            return Contest.hold(problem(waiting(), free()), k, progress);
        } finally {
            forget.run();
        }
    }

    private Problem problem(List<Person> waiting, List<Vehicle> free) {
        return new Problem(
                router.get(),
                waiting.stream().map(person -> person.position).toList(),
                free.stream().map(Vehicle::position).toList(),
                new FreeVehicles(tracking, free));
    }
}
