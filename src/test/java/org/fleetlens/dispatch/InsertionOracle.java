package org.fleetlens.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.index.Indexes;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.routing.Router;

/** Prices every insertion of a ride by driving all the calls afresh. */
final class InsertionOracle {
    static final RoadNetwork TOWN = Fixtures.grid(11);
    private static final Router ROUTER = Router.prepare(TOWN);
    private static final Problem.Finder NO_INDEX = Problem.standalone(
                    ROUTER, List.of(), List.of(), Settings.of(Indexes.PARAMETERS), Indexes.QPLUSR)
            .finder();
    private static final double BOARDING = 10;
    private static final int DETOUR_PERCENT = 60;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private InsertionOracle() {}

    static DispatchState.VehicleEntry with(
            DispatchState.VehicleEntry cab, DispatchState.Request request, int pickUp, int dropOff) {
        List<DispatchState.Waypoint> calls = new ArrayList<>(cab.waypoints());
        calls.add(
                dropOff,
                new DispatchState.Waypoint(
                        request.to(),
                        request.id(),
                        -request.party(),
                        (1 + DETOUR_PERCENT / 100.0) * ROUTER.millis(request.from(), request.to()) / 1000));
        calls.add(
                pickUp,
                new DispatchState.Waypoint(
                        request.from(), request.id(), request.party(), request.latest(), request.earliest()));
        return new DispatchState.VehicleEntry(cab.id(), cab.from(), 0, cab.seats(), cab.aboard(), calls);
    }

    /** When the vehicle is done with so many calls; never if it exceeds a seat or a promise at any. */
    static double done(DispatchState.VehicleEntry cab, int calls) {
        List<Double> done = new ArrayList<>(List.of(0.0));
        Map<Integer, Double> setOff = new HashMap<>();
        Origin at = cab.from();
        int load = cab.aboard();
        for (DispatchState.Waypoint call : cab.waypoints()) {
            double arrival = done.get(done.size() - 1) + ROUTER.millis(at, call.at()) / 1000.0;
            load += call.load();
            if (load > cab.seats() || arrival - setOff.getOrDefault(call.rider(), 0.0) > call.limit() + 1e-6) {
                return NEVER;
            }
            done.add(call.load() > 0 ? Math.max(arrival, call.earliest()) + BOARDING : arrival);
            setOff.put(call.rider(), done.get(done.size() - 1));
            at = call.at();
        }
        return done.get(calls);
    }

    static double price(DispatchState.VehicleEntry cab, DispatchState.Request request, int pickUp, int dropOff) {
        int calls = cab.waypoints().size();
        DispatchState.VehicleEntry after = with(cab, request, pickUp, dropOff);
        return done(cab, calls) == NEVER
                ? NEVER
                : done(after, calls + 2) - done(cab, calls) + wait(after, request, pickUp);
    }

    /** It counts from the set time, and missing that costs an hour. */
    private static double wait(DispatchState.VehicleEntry cab, DispatchState.Request request, int pickUp) {
        double wait = done(cab, pickUp + 1) - request.earliest();
        return wait + (request.earliest() > 0 && wait > BOARDING ? 3_600 : 0);
    }

    static double cheapest(DispatchState.VehicleEntry cab, DispatchState.Request request) {
        return IntStream.rangeClosed(0, cab.waypoints().size())
                .boxed()
                .flatMapToDouble(dropOff ->
                        IntStream.rangeClosed(0, dropOff).mapToDouble(pickUp -> price(cab, request, pickUp, dropOff)))
                .min()
                .orElseThrow();
    }

    static List<DispatchPolicy.Order> orders(
            DispatchPolicy policy,
            Settings settings,
            List<DispatchState.Request> people,
            List<DispatchState.VehicleEntry> cabs) {
        AssignmentConstraints none = AssignmentConstraints.NONE;
        return policy.decide(
                        new DispatchState(
                                settings.with("dispatch.detour", Integer.toString(DETOUR_PERCENT)),
                                ROUTER,
                                people,
                                cabs,
                                none.fit(),
                                NO_INDEX,
                                none.longest(),
                                BOARDING),
                        Progress.NONE)
                .orders();
    }
}
