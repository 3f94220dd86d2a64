package org.fleetlens.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Counters;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.QuadrantSearch;

/** The indexes. Each is handed the same moves and the same regions. */
final class Tracking {
    /** An index with its counters, which outlive it. */
    static final class Slot {
        final IndexProvider provider;
        final Counters counters = new Counters();
        PositionIndex index;

        Slot(IndexProvider provider, Box space, Settings settings) {
            this.provider = provider;
            index = provider.create(space, settings, counters);
        }
    }

    final List<Slot> slots;

    private final Box space;
    private List<Box> regions = List.of();

    Tracking(Box space, Settings settings) {
        this.space = space;
        slots = Indexes.ALL.stream()
                .map(provider -> new Slot(provider, space, settings))
                .toList();
    }

    void insert(Vehicle vehicle) {
        for (Slot slot : slots) {
            insert(slot, vehicle);
        }
    }

    void move(Vehicle vehicle) {
        for (int i = 0; i < slots.size(); i++) {
            slots.get(i).index.move(vehicle.id, vehicle.x, vehicle.y, vehicle.vx, vehicle.vy);
        }
    }

    void delete(Vehicle vehicle) {
        slots.forEach(slot -> slot.index.delete(vehicle.id));
    }

    void setRegions(List<Box> boxes) {
        regions = boxes;
        slots.forEach(slot -> slot.index.setRegions(boxes));
    }

    /** Builds the index that has this parameter afresh. Every vehicle joins it again, at the usual cost in messages. */
    void retune(Parameter changed, Settings settings, List<Vehicle> vehicles) {
        for (Slot slot : slots) {
            if (slot.provider.parameters().contains(changed)) {
                slot.index = slot.provider.create(space, settings, slot.counters);
                slot.index.setRegions(regions);
                vehicles.forEach(vehicle -> insert(slot, vehicle));
            }
        }
    }

    QuadrantSearch quadrantSearch() {
        return slots.stream()
                .map(slot -> slot.index)
                .filter(QuadrantSearch.class::isInstance)
                .map(QuadrantSearch.class::cast)
                .findFirst()
                .orElseThrow(() -> new InputException("The quadrant rule needs the Q+Rtree."));
    }

    /** Each index's counters, by its name. */
    Map<String, List<Counters.Reading>> read() {
        Map<String, List<Counters.Reading>> readings = new LinkedHashMap<>();
        slots.forEach(slot -> readings.put(slot.provider.name(), slot.counters.read()));
        return readings;
    }

    void restore(Map<String, List<Counters.Reading>> readings) {
        slots.forEach(slot -> slot.counters.restore(readings.getOrDefault(slot.provider.name(), List.of())));
    }

    private static void insert(Slot slot, Vehicle vehicle) {
        slot.index.insert(vehicle.id, vehicle.x, vehicle.y, vehicle.vx, vehicle.vy);
    }
}
