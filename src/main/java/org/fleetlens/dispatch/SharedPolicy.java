package org.fleetlens.dispatch;

import it.unimi.dsi.fastutil.ints.Int2DoubleArrayMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.fleetlens.common.Progress;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.TravelTimes;
import org.jspecify.annotations.Nullable;

/**
 * Shared rides by cheapest insertion. Each person in turn is fitted into the calls of the vehicle whose work grows
 * least, if that keeps within its seats and keeps every promise that it has made.
 *
 * @param detour by what share a ride may be longer than the direct one
 */
public record SharedPolicy(double detour) implements Policy {
    /** So many of the busy vehicles nearest to a person are tried, and the free ones. */
    public static final int TRIED = 20;

    private static final int MOST_CALLS = 12;
    private static final double SLACK = 1e-6;
    /** A vehicle with other calls takes nobody on whom it would reach later than this. They wait for a better offer. */
    private static final double HORIZON_SECONDS = 600;

    private record Insertion(Order order, List<Situation.Call> calls, double cost) {}

    @Override
    public Decision decide(Situation situation, Progress progress) {
        List<RoadPosition> places = situation.problem().vehicles();
        List<Situation.Cab> cabs = new ArrayList<>(situation.vehicles());
        List<Order> orders = new ArrayList<>();
        Map<List<RoadPosition>, Double> known = new HashMap<>();
        ToDoubleBiFunction<RoadPosition, RoadPosition> seconds =
                (from, to) -> known.computeIfAbsent(List.of(from, to), unused -> {
                    int millis = situation.router().millis(from, to);
                    return millis < TravelTimes.NEVER ? millis / 1000.0 : Double.POSITIVE_INFINITY;
                });
        for (int person = 0; person < situation.people().size(); person++) {
            progress.report("Dispatching", person / (double) situation.people().size());
            Arrivals near = situation.soonest(
                    person,
                    places.size(),
                    places,
                    vehicle -> cabs.get(vehicle).calls().size() < MOST_CALLS);
            Insertion best = null;
            int busyTried = 0;
            // No vehicle costs less than its time to the person, so the search ends with the first that is too far.
            for (int i = 0;
                    i < near.size()
                            && near.millis(i) <= situation.longest()
                            && (best == null || near.millis(i) < 1000 * best.cost);
                    i++) {
                Situation.Cab cab = cabs.get(near.source(i));
                if (cab.calls().isEmpty() || (near.millis(i) <= 1000 * HORIZON_SECONDS && busyTried++ < TRIED)) {
                    best = cheapest(situation, person, near.source(i), cab, seconds, best);
                }
            }
            if (best != null) {
                Situation.Cab cab = cabs.get(best.order.vehicle());
                cabs.set(
                        best.order.vehicle(),
                        new Situation.Cab(cab.from(), cab.lead(), cab.seats(), cab.aboard(), best.calls));
                orders.add(best.order);
            }
        }
        return new Decision(orders, null);
    }

    private @Nullable Insertion cheapest(
            Situation situation,
            int person,
            int vehicle,
            Situation.Cab cab,
            ToDoubleBiFunction<RoadPosition, RoadPosition> seconds,
            @Nullable Insertion toBeat) {
        Situation.Request request = situation.people().get(person);
        double due = Math.min(
                situation.longest() / 1000.0, cab.calls().isEmpty() ? Double.POSITIVE_INFINITY : HORIZON_SECONDS);
        Situation.Call fetch = new Situation.Call(request.from(), ~person, request.party(), due);
        Insertion best = toBeat;
        for (int pickUp = 0; pickUp <= cab.calls().size(); pickUp++) {
            List<Situation.Call> first = new ArrayList<>(cab.calls().subList(0, pickUp));
            if (finish(cab, first, seconds, situation.boarding()) > due + SLACK) {
                break;
            }
            first.add(fetch);
            // The newcomer's wait counts as well as the vehicle's work, or a ride would go to the end of a long list.
            double wait = finish(cab, first, seconds, situation.boarding());
            double before = Double.isFinite(wait) ? finish(cab, cab.calls(), seconds, situation.boarding()) : wait;
            if (Double.isInfinite(before)) {
                continue;
            }
            double promise = (1 + detour) * seconds.applyAsDouble(request.from(), request.to());
            for (int dropOff = pickUp; dropOff <= cab.calls().size(); dropOff++) {
                List<Situation.Call> calls = new ArrayList<>(cab.calls());
                calls.add(dropOff, new Situation.Call(request.to(), ~person, -request.party(), promise));
                calls.add(pickUp, fetch);
                double cost = finish(cab, calls, seconds, situation.boarding()) - before + wait;
                if (cost < (best == null ? Double.POSITIVE_INFINITY : best.cost)) {
                    best = new Insertion(new Order(person, vehicle, pickUp, dropOff, promise), calls, cost);
                }
            }
        }
        return best;
    }

    /** When the last call is done; infinite if a seat or a promise would be exceeded on the way. */
    private static double finish(
            Situation.Cab cab,
            List<Situation.Call> calls,
            ToDoubleBiFunction<RoadPosition, RoadPosition> seconds,
            double boarding) {
        Int2DoubleArrayMap setOff = new Int2DoubleArrayMap();
        RoadPosition at = cab.from();
        double time = cab.lead();
        int load = cab.aboard();
        for (Situation.Call call : calls) {
            load += call.load();
            time += load > cab.seats() ? Double.POSITIVE_INFINITY : seconds.applyAsDouble(at, call.at());
            at = call.at();
            if (Double.isInfinite(time) || time - setOff.get(call.rider()) > call.limit() + SLACK) {
                return Double.POSITIVE_INFINITY;
            }
            if (call.load() > 0) {
                time += boarding;
                setOff.put(call.rider(), time);
            }
        }
        return time;
    }
}
