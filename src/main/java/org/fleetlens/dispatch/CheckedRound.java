package org.fleetlens.dispatch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.TimeLimit;
import org.fleetlens.dispatch.api.Round;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.network.Origin;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.simulation.demand.Request;

/** A {@link DispatchState} as a plug-in sees it. It takes only orders that can be carried out. */
final class CheckedRound implements Round {
    private final DispatchState state;
    private final long now;
    private final Progress progress;
    private final List<? extends Origin> places;
    private final Map<Integer, Integer> people = new HashMap<>();
    private final Map<Integer, Integer> vehicles = new HashMap<>();
    private final BitSet served = new BitSet();
    private final BitSet taken = new BitSet();
    private final List<DispatchPolicy.Order> orders = new ArrayList<>();

    CheckedRound(DispatchState state, long now, Progress progress) {
        this.state = state;
        this.now = now;
        this.progress = progress;
        places = state.problem().vehicles();
        state.people().forEach(person -> people.put(person.id(), people.size()));
        state.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicles.size()));
    }

    List<DispatchPolicy.Order> orders() {
        return List.copyOf(orders);
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public Settings settings() {
        return state.settings();
    }

    private Point pointOf(Origin place) {
        return state.router().times().network().pointAt(place.position());
    }

    @Override
    public List<Request> requests() {
        return state.people().stream()
                .map(person -> new Request(
                        person.id(), pointOf(person.from()), pointOf(person.to()), person.party(), person.waited()))
                .toList();
    }

    @Override
    public List<Round.Vehicle> vehicles() {
        return state.vehicles().stream()
                .map(vehicle -> new Round.Vehicle(vehicle.id(), pointOf(vehicle.from()), vehicle.seats()))
                .toList();
    }

    @Override
    public List<Arrival> soonest(int request, int k) {
        int person = place(people, "request", request);
        require(k >= 0, "it asked for the " + k + " soonest vehicles");
        progress.report("Dispatching", person / (double) people.size());
        Arrivals best = state.soonestInRange(person, k, places, vehicle -> !taken.get(vehicle));
        return IntStream.range(0, best.size())
                .filter(i -> best.millis(i) <= state.longest())
                .mapToObj(i -> new Arrival(state.vehicles().get(best.source(i)).id(), best.millis(i) / 1000.0))
                .toList();
    }

    @Override
    public double rideSeconds(int request) {
        DispatchState.Request person = state.people().get(place(people, "request", request));
        int millis = state.router().millis(person.from(), person.to());
        return millis < TravelTimes.NEVER ? millis / 1000.0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public void assign(int request, int vehicle) {
        int person = place(people, "request", request);
        int chosen = place(vehicles, "vehicle", vehicle);
        String order = "it gave vehicle " + vehicle + " to request " + request;
        require(!served.get(person), order + ", which already has one");
        require(!taken.get(chosen), order + " and to another");
        require(state.fit().suits(person, chosen), order + ", whose party it does not suit");
        int millis = state.router()
                .millis(places.get(chosen), state.people().get(person).from());
        require(millis < TravelTimes.NEVER && millis <= state.longest(), order + ", which it cannot reach in time");
        require(
                state.people().get(person).isInTime(state.vehicles().get(chosen), millis),
                order + ", whose longest wait it would exceed");
        require(state.fit().reaches(person, chosen, millis), order + ", for which its battery does not last");
        served.set(person);
        taken.set(chosen);
        orders.add(DispatchPolicy.Order.direct(person, chosen));
        TimeLimit.renew();
    }

    private static int place(Map<Integer, Integer> ids, String kind, int id) {
        require(ids.containsKey(id), "it named " + kind + " " + id + ", which is not in this round");
        return Objects.requireNonNull(ids.get(id));
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new BrokenInvariant(complaint);
        }
    }
}
