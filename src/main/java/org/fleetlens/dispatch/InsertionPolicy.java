package org.fleetlens.dispatch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.network.Origin;
import org.fleetlens.routing.Arrivals;
import org.jspecify.annotations.Nullable;

/**
 * Shared rides by cheapest insertion. Each person in turn is fitted into the calls of the vehicle whose work grows
 * least, if that keeps within its seats and keeps every promise that it has made.
 */
public final class InsertionPolicy implements DispatchPolicy {
    public static final Parameter.Quantity DETOUR = new Parameter.Quantity(
            "dispatch.detour",
            "Detour up to",
            "%",
            40,
            0,
            500,
            false,
            "How much longer than the direct ride a shared one may take.");
    static final PolicyProvider PROVIDER =
            new PolicyProvider("shared", "lets people ride together", List.of(DETOUR), InsertionPolicy::new);

    private static final int INTERVAL_SECONDS = 10;

    /** So many of the busy vehicles nearest to a person are tried, and as many free ones. */
    public static final int TRIED = 20;

    private static final int MOST_CALLS = 12;
    /** A vehicle with other calls takes nobody on whom it would reach later than this. They wait for a better offer. */
    private static final double HORIZON_SECONDS = 600;
    /** Travel times are whole milliseconds, so a way round may come out shorter than the direct one by this much. */
    private static final double ROUNDING = 0.01;

    private record Insertion(Order order, List<DispatchState.Waypoint> waypoints, double cost) {}

    /** A vehicle that is worth trying, with its time to the person, and the gaps in its calls that have room for them. */
    private record Candidate(int vehicle, int millis, IntList gaps) {}

    @Override
    public boolean isDue(long now, boolean news, Settings settings) {
        return now % INTERVAL_SECONDS == 0;
    }

    @Override
    public Scope scope(Settings settings) {
        return new Scope(false, 0, true);
    }

    @Override
    public Decision decide(DispatchState state, Progress progress) {
        Planning planning = new Planning(state, state.settings().number(DETOUR) / 100);
        List<Order> orders = new ArrayList<>();
        for (int person = 0; person < state.people().size(); person++) {
            progress.report("Dispatching", person / (double) state.people().size());
            planning.place(person).ifPresent(orders::add);
        }
        return new Decision(orders, null);
    }

    /** One round, in which the vehicles' calls grow. */
    private static final class Planning {
        private final DispatchState state;
        private final double detour;
        private final List<? extends Origin> places;
        private final List<DispatchState.VehicleEntry> entries;
        private final @Nullable SlackTimes[] timetables;
        private final TravelTimeCache times;

        Planning(DispatchState state, double detour) {
            this.state = state;
            this.detour = detour;
            places = state.problem().vehicles();
            entries = new ArrayList<>(state.vehicles());
            timetables = new SlackTimes[entries.size()];
            times = new TravelTimeCache(state.router());
        }

        Optional<Order> place(int person) {
            DispatchState.Request request = state.people().get(person);
            List<Candidate> candidates = candidates(person);
            List<Origin> starts = new ArrayList<>();
            for (Candidate candidate : candidates) {
                DispatchState.VehicleEntry entry = entries.get(candidate.vehicle);
                candidate.gaps.forEach(gap -> starts.add(
                        gap == 0 ? entry.from() : entry.waypoints().get(gap - 1).at()));
            }
            double[] toPerson = starts.isEmpty() ? new double[0] : times.seconds(starts, request.from());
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
            if (best != null) {
                DispatchState.VehicleEntry entry = entries.get(best.order.vehicle());
                entries.set(
                        best.order.vehicle(),
                        new DispatchState.VehicleEntry(
                                entry.id(), entry.from(), entry.lead(), entry.seats(), entry.aboard(), best.waypoints));
                timetables[best.order.vehicle()] = null;
            }
            return Optional.ofNullable(best).map(Insertion::order);
        }

        /** Nearest first. */
        private List<Candidate> candidates(int person) {
            Arrivals near = state.soonest(
                    person,
                    places.size(),
                    places,
                    vehicle -> entries.get(vehicle).waypoints().size() < MOST_CALLS);
            List<Candidate> candidates = new ArrayList<>();
            int busy = 0;
            int free = 0;
            for (int i = 0; i < near.size() && near.millis(i) <= state.longest(); i++) {
                int vehicle = near.source(i);
                if (entries.get(vehicle).waypoints().isEmpty()
                        ? free++ < TRIED
                        : near.millis(i) <= 1000 * HORIZON_SECONDS && busy++ < TRIED) {
                    candidates.add(new Candidate(
                            vehicle,
                            near.millis(i),
                            gapsWithRoom(vehicle, state.people().get(person).party())));
                }
            }
            return candidates;
        }

        /** Those with the seats, with the time to board, and not too far ahead. */
        private IntList gapsWithRoom(int vehicle, int party) {
            DispatchState.VehicleEntry entry = entries.get(vehicle);
            SlackTimes slackTimes = timetable(vehicle);
            IntList gaps = new IntArrayList();
            for (int gap = 0;
                    gap <= entry.waypoints().size()
                            && Double.isFinite(slackTimes.finish())
                            && slackTimes.ready(gap) <= due(entry) + SlackTimes.GRAIN;
                    gap++) {
                if (slackTimes.load(gap) + party <= entry.seats()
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
            double wait = before.ready(pickUp) + toPerson + state.boarding();
            if (Double.isInfinite(wait)
                    || wait - state.boarding() > due(entry) + SlackTimes.GRAIN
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
            double promise = (1 + detour) * times.seconds(request.from(), request.to());
            for (int dropOff = pickUp;
                    dropOff <= entry.waypoints().size() && before.load(dropOff) + request.party() <= entry.seats();
                    dropOff++) {
                List<DispatchState.Waypoint> waypoints = new ArrayList<>(entry.waypoints());
                waypoints.add(dropOff, new DispatchState.Waypoint(request.to(), ~person, -request.party(), promise));
                waypoints.add(pickUp, new DispatchState.Waypoint(request.from(), ~person, request.party(), due(entry)));
                double finish = new SlackTimes(entry, waypoints, times, state.boarding()).finish();
                double cost = finish - before.finish() + wait;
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
        private double due(DispatchState.VehicleEntry entry) {
            return Math.min(
                    state.longest() / 1000.0, entry.waypoints().isEmpty() ? Double.POSITIVE_INFINITY : HORIZON_SECONDS);
        }

        private SlackTimes timetable(int vehicle) {
            SlackTimes known = timetables[vehicle];
            if (known == null) {
                known = new SlackTimes(
                        entries.get(vehicle), entries.get(vehicle).waypoints(), times, state.boarding());
                timetables[vehicle] = known;
            }
            return known;
        }
    }
}
