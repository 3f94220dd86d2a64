package org.fleetlens.index.qplusr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.NodeId;

/** A node that holds vehicles directly. Adding and removing take constant time. */
abstract sealed class Bucket permits Quadrant, Region {
    final List<Tracked> vehicles = new ArrayList<>();

    abstract NodeId id();

    final void add(Tracked vehicle) {
        vehicle.bucket = this;
        vehicle.slot = vehicles.size();
        vehicles.add(vehicle);
    }

    final void remove(Tracked vehicle) {
        Tracked last = vehicles.remove(vehicles.size() - 1);
        if (last != vehicle) {
            vehicles.set(vehicle.slot, last);
            last.slot = vehicle.slot;
        }
        vehicle.bucket = null;
    }

    final List<Tracked> removeAll() {
        List<Tracked> all = List.copyOf(vehicles);
        vehicles.clear();
        return all;
    }

    final IntList ids() {
        IntArrayList ids = new IntArrayList(vehicles.size());
        vehicles.forEach(vehicle -> ids.add(vehicle.id));
        return ids;
    }

    /** Checks the records' pointers, and that each vehicle is in the box that it was sent, here called {@code box}. */
    final void checkVehicles(String box) {
        for (int slot = 0; slot < vehicles.size(); slot++) {
            Tracked vehicle = vehicles.get(slot);
            BrokenInvariant.require(
                    vehicle.bucket == this && vehicle.slot == slot,
                    id(),
                    "vehicle %d does not point back to it",
                    vehicle.id);
            BrokenInvariant.require(
                    vehicle.device.keepsTo(vehicle.safeBox), id(), "vehicle %d lies outside its %s", vehicle.id, box);
        }
    }
}
