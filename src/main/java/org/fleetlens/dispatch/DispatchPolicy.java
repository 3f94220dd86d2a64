package org.fleetlens.dispatch;

import java.util.List;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.jspecify.annotations.Nullable;

/** A way of giving vehicles to people. It only decides: the simulation carries its orders out. One object serves a whole run, and is copied with the world. */
public interface DispatchPolicy {
    /**
     * One person for one vehicle.
     *
     * @param pickUpAt how many of the vehicle's calls come before the pick-up
     * @param dropOffAt how many of those same calls come before the drop-off
     * @param longestRide the promise, in seconds; infinite if none is made
     */
    record Order(int person, int vehicle, int pickUpAt, int dropOffAt, double longestRide) {
        static Order direct(int person, int vehicle) {
            return new Order(person, vehicle, 0, 0, Double.POSITIVE_INFINITY);
        }
    }

    /** Each order builds on those before it. A policy that runs the assignment query hands that over too. */
    record Decision(List<Order> orders, @Nullable Assignment assignment) {}

    /**
     * Whom a policy is offered besides the people who wait and the free vehicles.
     *
     * @param reassigns also those who are being fetched, and their vehicles
     * @param freeWithin also the vehicles whose last ride ends within so many seconds, from where it ends
     * @param sharesRides also the vehicles with shared rides, with their stops
     */
    record Scope(boolean reassigns, double freeWithin, boolean sharesRides) {
        public static final Scope FREE = new Scope(false, 0, false);
    }

    /** {@code news} says that someone has begun to wait, or a vehicle has come free, in the last second. */
    boolean isDue(long now, boolean news, Settings settings);

    /** For how long it collects requests, which a booking has to allow for. */
    default int batchSeconds(Settings settings) {
        return 0;
    }

    default Scope scope(Settings settings) {
        return Scope.FREE;
    }

    Decision decide(DispatchState state, Progress progress);
}
