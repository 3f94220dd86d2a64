package org.fleetlens.simulation.tracking;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlens.geometry.Box;
import org.fleetlens.simulation.model.Vehicle;

/**
 * Where vehicles have stood idle, and the regions that this suggests. The log is a grid of small cells. The busiest
 * cell and those near it make the first region, the busiest of the rest the next, and so on.
 */
public final class IdleLog {
    public static final int SAMPLE_SECONDS = 10;

    private static final int MOST_REGIONS = 64;
    private static final double CELL = 50;
    /** How many cells a region reaches from its busiest one. */
    private static final int REACH = 4;

    private record Cell(int column, int row) {
        static long key(int column, int row) {
            return ((long) column << Integer.SIZE) | Integer.toUnsignedLong(row);
        }

        static Cell of(long key) {
            return new Cell((int) (key >> Integer.SIZE), (int) key);
        }

        Box box() {
            return new Box(column * CELL, row * CELL, (column + 1) * CELL, (row + 1) * CELL);
        }
    }

    /** By the cells' keys. */
    private final Long2IntLinkedOpenHashMap samples = new Long2IntLinkedOpenHashMap();

    public void sample(List<Vehicle> vehicles) {
        sample(vehicles, samples);
    }

    /** Regions clear of the taken boxes and of each other, from the log and the present. A success empties the log. */
    public List<Box> learn(List<Vehicle> vehicles, List<Box> taken) {
        Long2IntLinkedOpenHashMap byKey = samples.clone();
        sample(vehicles, byKey);
        Map<Cell, Integer> all = new LinkedHashMap<>();
        byKey.forEach((key, count) -> all.put(Cell.of(key), count));
        List<Cell> busiest = new ArrayList<>(all.keySet());
        busiest.sort(Comparator.comparingInt(cell -> -all.getOrDefault(cell, 0)));
        List<Box> blocked = new ArrayList<>(taken);
        for (Cell seed : busiest) {
            if (blocked.size() - taken.size() < MOST_REGIONS && isClear(seed.box(), blocked)) {
                blocked.add(grow(seed, all.keySet(), blocked));
            }
        }
        if (blocked.size() > taken.size()) {
            samples.clear();
        }
        return List.copyOf(blocked.subList(taken.size(), blocked.size()));
    }

    private static Box grow(Cell seed, Set<Cell> used, List<Box> blocked) {
        Box region = seed.box();
        for (int column = seed.column - REACH; column <= seed.column + REACH; column++) {
            for (int row = seed.row - REACH; row <= seed.row + REACH; row++) {
                Cell cell = new Cell(column, row);
                if (used.contains(cell) && isClear(region.union(cell.box()), blocked)) {
                    region = region.union(cell.box());
                }
            }
        }
        return region;
    }

    private static boolean isClear(Box box, List<Box> blocked) {
        return blocked.stream().noneMatch(other -> other.overlap(box) > 0 || box.contains(other));
    }

    private static void sample(List<Vehicle> vehicles, Long2IntLinkedOpenHashMap into) {
        for (Vehicle vehicle : vehicles) {
            if (vehicle.state() == Vehicle.State.PARKED && vehicle.stand() == null) {
                into.addTo(Cell.key((int) Math.floor(vehicle.x() / CELL), (int) Math.floor(vehicle.y() / CELL)), 1);
            }
        }
    }
}
