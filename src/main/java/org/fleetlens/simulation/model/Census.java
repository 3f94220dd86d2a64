package org.fleetlens.simulation.model;

import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * How many of the fleet's vehicles are in each state, and which are at rest. They report their own changes, so no second
 * has to ask them all.
 */
@SuppressWarnings("EnumOrdinal") // an EnumMap would box each count
public final class Census {
    private final int[] counts = new int[Vehicle.State.values().length];

    /** The ids of those that have become free or busy since they were last taken. */
    private final BitSet flipped = new BitSet();

    /** The ids of those that have nothing to do until their state changes, or the world's rules do. */
    private final BitSet resting = new BitSet();

    public void add(Vehicle vehicle) {
        resting.clear(vehicle.id());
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
        resting.clear(id);
        if (from.isFree() != to.isFree()) {
            flipped.set(id);
        }
    }

    public int count(Vehicle.State state) {
        return counts[state.ordinal()];
    }

    public void rest(int id) {
        resting.set(id);
    }

    public void wakeAll() {
        resting.clear();
    }

    /** The least id after this one that is not at rest. It may be nobody's. */
    public int nextAwake(int id) {
        return resting.nextClearBit(id + 1);
    }

    /** Hands over, in rising order, the ids of those that have become free or busy since the last call. Some have changed back. */
    public void takeFlipped(IntConsumer action) {
        for (int id = flipped.nextSetBit(0); id >= 0; id = flipped.nextSetBit(id + 1)) {
            action.accept(id);
        }
        flipped.clear();
    }
}
