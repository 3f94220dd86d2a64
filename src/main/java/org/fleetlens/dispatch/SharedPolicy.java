package org.fleetlens.dispatch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlens.common.Progress;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Arrivals;
import org.jspecify.annotations.Nullable;

/**
 * Shared rides by cheapest insertion. Each person in turn is fitted into the calls of the vehicle whose work grows
 * least, if that keeps within its seats and keeps every promise that it has made.
 *
 * @param detour by what share a ride may be longer than the direct one
 */
public record SharedPolicy(double detour) implements Policy {
    /** So many of the busy vehicles nearest to a person are tried, and as many free ones. */
    public static final int TRIED = 20;

    private static final int MOST_CALLS = 12;
    /** A vehicle with other calls takes nobody on whom it would reach later than this. They wait for a better offer. */
    private static final double HORIZON_SECONDS = 600;
    /** Travel times are whole milliseconds, so a way round may come out shorter than the direct one by this much. */
    private static final double ROUNDING = 0.01;

    private record Insertion(Order order, List<Situation.Call> calls, double cost) {}

    /** A vehicle that is worth trying, with its time to the person, and the gaps in its calls that have room for them. */
    private record Candidate(int vehicle, int millis, IntList gaps) {}

    @Override
    public Decision decide(Situation situation, Progress progress) {
        Planning planning = new Planning(situation, detour);
        List<Order> orders = new ArrayList<>();
        for (int person = 0; person < situation.people().size(); person++) {
            progress.report("Dispatching", person / (double) situation.people().size());
            planning.place(person).ifPresent(orders::add);
        }
        return new Decision(orders, null);
    }

    /** One round, in which the vehicles' calls grow. */
    private static final class Planning {
        private final Situation situation;
        private final double detour;
        private final List<RoadPosition> places;
        private final List<Situation.Cab> cabs;
        private final @Nullable Timetable[] timetables;
        private final Legs legs;

        Planning(Situation situation, double detour) {
            this.situation = situation;
            this.detour = detour;
            places = situation.problem().vehicles();
            cabs = new ArrayList<>(situation.vehicles());
            timetables = new Timetable[cabs.size()];
            legs = new Legs(situation.router());
        }

        Optional<Order> place(int person) {
            Situation.Request request = situation.people().get(person);
            List<Candidate> candidates = candidates(person);
            List<RoadPosition> starts = new ArrayList<>();
            for (Candidate candidate : candidates) {
                Situation.Cab cab = cabs.get(candidate.vehicle);
                candidate.gaps.forEach(gap -> starts.add(
                        gap == 0 ? cab.from() : cab.calls().get(gap - 1).at()));
            }
            double[] toPerson = starts.isEmpty() ? new double[0] : legs.seconds(starts, request.from());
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
                Situation.Cab cab = cabs.get(best.order.vehicle());
                cabs.set(
                        best.order.vehicle(),
                        new Situation.Cab(cab.from(), cab.lead(), cab.seats(), cab.aboard(), best.calls));
                timetables[best.order.vehicle()] = null;
            }
            return Optional.ofNullable(best).map(Insertion::order);
        }

        /** Nearest first. */
        private List<Candidate> candidates(int person) {
            Arrivals near = situation.soonest(
                    person,
                    places.size(),
                    places,
                    vehicle -> cabs.get(vehicle).calls().size() < MOST_CALLS);
            List<Candidate> candidates = new ArrayList<>();
            int busy = 0;
            int free = 0;
            for (int i = 0; i < near.size() && near.millis(i) <= situation.longest(); i++) {
                int vehicle = near.source(i);
                if (cabs.get(vehicle).calls().isEmpty()
                        ? free++ < TRIED
                        : near.millis(i) <= 1000 * HORIZON_SECONDS && busy++ < TRIED) {
                    candidates.add(new Candidate(
                            vehicle,
                            near.millis(i),
                            gapsWithRoom(vehicle, situation.people().get(person).party())));
                }
            }
            return candidates;
        }

        /** Those with the seats, with the time to board, and not too far ahead. */
        private IntList gapsWithRoom(int vehicle, int party) {
            Situation.Cab cab = cabs.get(vehicle);
            Timetable timetable = timetable(vehicle);
            IntList gaps = new IntArrayList();
            for (int gap = 0;
                    gap <= cab.calls().size()
                            && Double.isFinite(timetable.finish())
                            && timetable.ready(gap) <= due(cab) + Timetable.GRAIN;
                    gap++) {
                if (timetable.load(gap) + party <= cab.seats()
                        && situation.boarding() <= timetable.slack(gap) + ROUNDING) {
                    gaps.add(gap);
                }
            }
            return gaps;
        }

        /** With the pick-up in one gap, and the drop-off in that or any later one. */
        private @Nullable Insertion cheapest(
                int person, int vehicle, int pickUp, double toPerson, @Nullable Insertion toBeat) {
            Situation.Request request = situation.people().get(person);
            Situation.Cab cab = cabs.get(vehicle);
            Timetable before = timetable(vehicle);
            // The newcomer's wait counts as well as the vehicle's work, or a ride would go to the end of a long list.
            double wait = before.ready(pickUp) + toPerson + situation.boarding();
            if (Double.isInfinite(wait)
                    || wait - situation.boarding() > due(cab) + Timetable.GRAIN
                    || wait > Math.min(before.latest(pickUp), costOf(toBeat)) + ROUNDING) {
                return toBeat;
            }
            if (pickUp < cab.calls().size()
                    && wait
                                    + legs.seconds(
                                            request.from(),
                                            cab.calls().get(pickUp).at())
                            > before.latest(pickUp) + ROUNDING) {
                return toBeat;
            }
            Insertion best = toBeat;
            double promise = (1 + detour) * legs.seconds(request.from(), request.to());
            for (int dropOff = pickUp;
                    dropOff <= cab.calls().size() && before.load(dropOff) + request.party() <= cab.seats();
                    dropOff++) {
                List<Situation.Call> calls = new ArrayList<>(cab.calls());
                calls.add(dropOff, new Situation.Call(request.to(), ~person, -request.party(), promise));
                calls.add(pickUp, new Situation.Call(request.from(), ~person, request.party(), due(cab)));
                double cost = new Timetable(cab, calls, legs, situation.boarding()).finish() - before.finish() + wait;
                if (cost < costOf(best)) {
                    best = new Insertion(new Order(person, vehicle, pickUp, dropOff, promise), calls, cost);
                }
            }
            return best;
        }

        private static double costOf(@Nullable Insertion insertion) {
            return insertion == null ? Double.POSITIVE_INFINITY : insertion.cost;
        }

        /** The seconds within which a vehicle must reach a person whom it takes on. */
        private double due(Situation.Cab cab) {
            return Math.min(
                    situation.longest() / 1000.0, cab.calls().isEmpty() ? Double.POSITIVE_INFINITY : HORIZON_SECONDS);
        }

        private Timetable timetable(int vehicle) {
            Timetable known = timetables[vehicle];
            if (known == null) {
                known = new Timetable(cabs.get(vehicle), cabs.get(vehicle).calls(), legs, situation.boarding());
                timetables[vehicle] = known;
            }
            return known;
        }
    }
}
