package org.fleetlens.simulation.model;

import java.util.BitSet;
import java.util.function.IntConsumer;

/** How many of the fleet's vehicles are in each state. They report their own changes, so no second has to ask them all. */
@SuppressWarnings("EnumOrdinal") // an EnumMap would box each count
public final class Census {
    private final int[] counts = new int[Vehicle.State.values().length];

    /** The ids of those that have become free or busy since they were last taken. */
    private final BitSet flipped = new BitSet();

    public void add(Vehicle vehicle) {
        vehicle.census = this;
        counts[vehicle.state().ordinal()]++;
        flipped.set(vehicle.id(), vehicle.isProfileStale());
    }

    public void remove(Vehicle vehicle) {
        vehicle.census = null;
        counts[vehicle.state().ordinal()]--;
        flipped.clear(vehicle.id());
    }

    void changed(int id, Vehicle.State from, Vehicle.State to) {
        counts[from.ordinal()]--;
        counts[to.ordinal()]++;
        if (from.isFree() != to.isFree()) {
            flipped.set(id);
        }
    }

    public int count(Vehicle.State state) {
        return counts[state.ordinal()];
    }

    /** Hands over, in rising order, the ids of those that have become free or busy since the last call. Some have changed back. */
    public void takeFlipped(IntConsumer action) {
        for (int id = flipped.nextSetBit(0); id >= 0; id = flipped.nextSetBit(id + 1)) {
            action.accept(id);
        }
        flipped.clear();
    }
}
