package org.fleetlens.dispatch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fleetlens.dispatch.DispatchPolicy.Order;
import org.fleetlens.network.Origin;
import org.fleetlens.routing.Arrivals;
import org.jspecify.annotations.Nullable;

/**
 * Prices the ways of fitting people into the vehicles' calls, for one round in which those calls grow. An insertion must
 * keep within the vehicle's seats and range, and keep every promise. Its price is the added work plus the newcomer's wait.
 */
final class Insertions {
    private static final int MOST_CALLS = 12;

    /** A vehicle with other calls takes nobody on whom it would reach later than this. They wait for a better offer. */
    private static final double HORIZON_SECONDS = 600;

    /** Added for missing a set time, so that a booking goes to a vehicle that is on time if there is one. */
    private static final double LATE_SECONDS = 3_600;

    /** Travel times are whole milliseconds, so a way round may come out shorter than the direct one by this much. */
    private static final double ROUNDING = 0.01;

    /** An order, the vehicle's calls with it, and its price in seconds. */
    record Insertion(Order order, List<DispatchState.Waypoint> waypoints, double cost) {}

    /** A vehicle that is worth trying, with its time to the person, and the gaps in its calls that have room for them. */
    private record Candidate(int vehicle, int millis, IntList gaps) {}

    private final DispatchState state;
    private final double detour;
    private final int tried;
    private final List<? extends Origin> places;
    private final List<DispatchState.VehicleEntry> entries;
    private final @Nullable SlackTimes[] timetables;
    private final TravelTimeCache times;

    /** So many of the busy vehicles nearest to a person are {@code tried}, and as many free ones. */
    Insertions(DispatchState state, int tried) {
        this.state = state;
        this.tried = tried;
        detour = state.settings().number(InsertionPolicy.DETOUR) / 100;
        places = state.problem().vehicles();
        entries = new ArrayList<>(state.vehicles());
        timetables = new SlackTimes[entries.size()];
        times = new TravelTimeCache(state.router());
    }

    /** The person's cheapest insertion into any vehicle. */
    Optional<Insertion> cheapest(int person) {
        List<Candidate> candidates = candidates(person, vehicle -> true);
        double[] toPerson = secondsTo(person, starts(candidates));
        Insertion best = null;
        int start = 0;
        for (Candidate candidate : candidates) {
            // No vehicle costs less than its time to the person, so the search ends with the first that is too far.
            if (best != null && candidate.millis >= 1000 * best.cost) {
                break;
            }
            for (int gap : candidate.gaps) {
                best = cheapest(person, candidate.vehicle, gap, toPerson[start++], best);
            }
        }
        return Optional.ofNullable(best);
    }

    /** The person's cheapest insertion into each of some vehicles, where there is one. */
    List<Insertion> cheapestInEach(int person, IntPredicate wanted) {
        List<Candidate> candidates = candidates(person, wanted);
        List<Origin> starts = starts(candidates);
        double[] toPerson = secondsTo(person, starts);
        List<Insertion> found = new ArrayList<>();
        int start = 0;
        for (Candidate candidate : candidates) {
            Insertion best = null;
            for (int gap : candidate.gaps) {
                times.remember(starts.get(start), state.people().get(person).from(), toPerson[start]);
                best = cheapest(person, candidate.vehicle, gap, toPerson[start++], best);
            }
            Optional.ofNullable(best).ifPresent(found::add);
        }
        return found;
    }

    /** Later prices build on it. A booked pick-up may be put off as far as its set time, and no further. */
    Order accept(Insertion insertion) {
        Order order = insertion.order;
        DispatchState.VehicleEntry entry = entries.get(order.vehicle());
        List<DispatchState.Waypoint> waypoints = new ArrayList<>(insertion.waypoints);
        DispatchState.Waypoint pickUp = waypoints.get(order.pickUpAt());
        if (pickUp.earliest() > 0) {
            double boarded = new SlackTimes(entry, waypoints, times, state.boarding()).ready(order.pickUpAt() + 1);
            waypoints.set(
                    order.pickUpAt(),
                    new DispatchState.Waypoint(
                            pickUp.at(), pickUp.rider(), pickUp.load(), boarded - state.boarding(), pickUp.earliest()));
        }
        entries.set(
                order.vehicle(),
                new DispatchState.VehicleEntry(
                        entry.id(), entry.from(), entry.lead(), entry.seats(), entry.aboard(), waypoints));
        timetables[order.vehicle()] = null;
        return order;
    }

    /** Where the vehicle sets off into each gap of each candidate. */
    private List<Origin> starts(List<Candidate> candidates) {
        List<Origin> starts = new ArrayList<>();
        for (Candidate candidate : candidates) {
            DispatchState.VehicleEntry entry = entries.get(candidate.vehicle);
            candidate.gaps.forEach(gap -> starts.add(
                    gap == 0 ? entry.from() : entry.waypoints().get(gap - 1).at()));
        }
        return starts;
    }

    private double[] secondsTo(int person, List<Origin> starts) {
        return starts.isEmpty()
                ? new double[0]
                : times.seconds(starts, state.people().get(person).from());
    }

    /** Nearest first. */
    private List<Candidate> candidates(int person, IntPredicate wanted) {
        DispatchState.Request request = state.people().get(person);
        Arrivals near = state.soonest(
                person,
                places.size(),
                places,
                vehicle ->
                        wanted.test(vehicle) && entries.get(vehicle).waypoints().size() < MOST_CALLS);
        List<Candidate> candidates = new ArrayList<>();
        int busy = 0;
        int free = 0;
        for (int i = 0; i < near.size() && near.millis(i) <= state.longest(); i++) {
            int vehicle = near.source(i);
            if (entries.get(vehicle).waypoints().isEmpty()
                    ? free++ < tried
                    : near.millis(i) <= 1000 * HORIZON_SECONDS && busy++ < tried) {
                candidates.add(new Candidate(vehicle, near.millis(i), gapsWithRoom(vehicle, request)));
            }
        }
        return candidates;
    }

    /** Those with the seats, with the time to board, and not too far ahead. */
    private IntList gapsWithRoom(int vehicle, DispatchState.Request request) {
        DispatchState.VehicleEntry entry = entries.get(vehicle);
        SlackTimes slackTimes = timetable(vehicle);
        IntList gaps = new IntArrayList();
        for (int gap = 0;
                gap <= entry.waypoints().size()
                        && Double.isFinite(slackTimes.finish())
                        && slackTimes.ready(gap) <= due(entry, request) + SlackTimes.GRAIN;
                gap++) {
            if (slackTimes.load(gap) + request.party() <= entry.seats()
                    && state.boarding() <= slackTimes.slack(gap) + ROUNDING) {
                gaps.add(gap);
            }
        }
        return gaps;
    }

    /** With the pick-up in one gap, and the drop-off in that or any later one. */
    private @Nullable Insertion cheapest(
            int person, int vehicle, int pickUp, double toPerson, @Nullable Insertion toBeat) {
        DispatchState.Request request = state.people().get(person);
        DispatchState.VehicleEntry entry = entries.get(vehicle);
        SlackTimes before = timetable(vehicle);
        // The newcomer's wait counts as well as the vehicle's work, or a ride would go to the end of a long list.
        double arrival = before.ready(pickUp) + toPerson;
        double wait = Math.max(arrival, request.earliest()) + state.boarding();
        if (Double.isInfinite(wait)
                || arrival > due(entry, request) + SlackTimes.GRAIN
                || wait > Math.min(before.latest(pickUp), costOf(toBeat)) + ROUNDING) {
            return toBeat;
        }
        if (pickUp < entry.waypoints().size()
                && wait
                                + times.seconds(
                                        request.from(),
                                        entry.waypoints().get(pickUp).at())
                        > before.latest(pickUp) + ROUNDING) {
            return toBeat;
        }
        Insertion best = toBeat;
        boolean late = request.earliest() > 0 && arrival > request.earliest();
        double promise = (1 + detour) * times.seconds(request.from(), request.to());
        for (int dropOff = pickUp;
                dropOff <= entry.waypoints().size() && before.load(dropOff) + request.party() <= entry.seats();
                dropOff++) {
            List<DispatchState.Waypoint> waypoints = new ArrayList<>(entry.waypoints());
            waypoints.add(dropOff, new DispatchState.Waypoint(request.to(), ~person, -request.party(), promise));
            waypoints.add(
                    pickUp,
                    new DispatchState.Waypoint(
                            request.from(), ~person, request.party(), due(entry, request), request.earliest()));
            double finish = new SlackTimes(entry, waypoints, times, state.boarding()).finish();
            double cost = finish - before.finish() + wait + (late ? LATE_SECONDS : 0);
            if (cost < costOf(best) && state.fit().lasts(person, vehicle, waypoints, finish)) {
                best = new Insertion(new Order(person, vehicle, pickUp, dropOff, promise), waypoints, cost);
            }
        }
        return best;
    }

    private static double costOf(@Nullable Insertion insertion) {
        return insertion == null ? Double.POSITIVE_INFINITY : insertion.cost;
    }

    /** The seconds within which a vehicle must reach a person whom it takes on. */
    private double due(DispatchState.VehicleEntry entry, DispatchState.Request request) {
        return Math.min(
                Math.min(state.longest() / 1000.0, request.latest()),
                entry.waypoints().isEmpty() ? Double.POSITIVE_INFINITY : HORIZON_SECONDS);
    }

    private SlackTimes timetable(int vehicle) {
        SlackTimes known = timetables[vehicle];
        if (known == null) {
            known = new SlackTimes(entries.get(vehicle), entries.get(vehicle).waypoints(), times, state.boarding());
            timetables[vehicle] = known;
        }
        return known;
    }
}
