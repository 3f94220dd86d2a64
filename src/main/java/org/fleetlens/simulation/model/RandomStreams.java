package org.fleetlens.simulation.model;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Random;
import org.fleetlens.network.RoadPosition;

/**
 * The run's separate random streams, so that adding vehicles does not change who asks for a ride. They use {@link
 * Random}, whose algorithm is fixed by its specification.
 */
public final class RandomStreams {
    private final Random flow;
    private final Random crowds;
    final Random placement;

    private final Random traits;
    private final Random watches;
    private final long movement;

    public RandomStreams(long seed) {
        flow = new Random(mix(seed, 1));
        crowds = new Random(mix(seed, 2));
        placement = new Random(mix(seed, 3));
        movement = mix(seed, 4);
        traits = new Random(mix(seed, 5));
        watches = new Random(mix(seed, 6));
    }

    public Random flow() {
        return flow;
    }

    public Random crowds() {
        return crowds;
    }

    public Random placement() {
        return placement;
    }

    public Random traits() {
        return traits;
    }

    public Random watches() {
        return watches;
    }

    /** The next number, from 0 to below 1, of a vehicle's own stream. */
    public double next(Vehicle vehicle) {
        return (mix(mix(movement, vehicle.id()), vehicle.draws++) >>> 11) * 0x1.0p-53;
    }

    /** A stream that depends on the seed and a name alone. */
    public Random stream(String name) {
        return new Random(mix(mix(movement, -1), name.hashCode()));
    }

    /** A number from 0 to below 1 that is the same for the same request in every variant, whatever its id. */
    public double of(double time, RoadPosition from, RoadPosition to, int trait) {
        return (mix(
                                mix(
                                        mix(mix(movement, -2 - trait), Double.doubleToLongBits(time)),
                                        Double.doubleToLongBits(from.offset())),
                                Double.doubleToLongBits(to.offset()))
                        >>> 11)
                * 0x1.0p-53;
    }

    private static long mix(long seed, long salt) {
        return HashCommon.murmurHash3(seed + 0x9E3779B97F4A7C15L * (salt + 1));
    }
}
