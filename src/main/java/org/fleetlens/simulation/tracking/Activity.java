package org.fleetlens.simulation.tracking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.Operations;
import org.fleetlens.simulation.model.Vehicle;
import org.jspecify.annotations.Nullable;

/** Where one index's messages and updates happen. It reads the true positions, but only to draw them. */
public final class Activity {
    public static final int CELLS = 64;
    /** For how long a message is shown. */
    public static final int FLASH_SECONDS = 4;

    private static final int MOST_FLASHES = 2_048;

    /** A message to or from a vehicle, {@code age} seconds ago. */
    public record Flash(Point at, boolean up, int age) {}

    /** The updates in each of CELLS × CELLS parts of a square, row by row from the south. */
    public record Heat(Box square, IntList updates) {}

    private final IntFunction<@Nullable Vehicle> vehicles;
    private final Box square;
    private final int[] updates = new int[CELLS * CELLS];
    /** The latest messages, in a ring. */
    private final double[] x = new double[MOST_FLASHES];

    private final double[] y = new double[MOST_FLASHES];
    private final long[] sentAt = new long[MOST_FLASHES];
    private final boolean[] up = new boolean[MOST_FLASHES];
    private long messages;
    long now;

    /** While messages are held back: the latest in a ring, each as its vehicle's id and in the lowest bit its direction. */
    private final long[] held = new long[MOST_FLASHES];

    /** -1 while none are. */
    private long heldCount = -1;

    Activity(Box space, IntFunction<@Nullable Vehicle> vehicles) {
        this.vehicles = vehicles;
        square = Box.around(space.centre().x(), space.centre().y(), Operations.sideOf(space) / 2);
    }

    /**
     * For work in which no vehicle moves, comes or goes. Only the last of its messages can be shown, so only their
     * vehicles are looked up, at its end.
     */
    void holdMessagesDuring(Runnable work) {
        heldCount = 0;
        try {
            work.run();
        } finally {
            long count = heldCount;
            heldCount = -1;
            for (long each = Math.max(0, count - MOST_FLASHES); each < count; each++) {
                long message = held[(int) (each % MOST_FLASHES)];
                message((int) (message >> 1), (message & 1) == 1);
            }
        }
    }

    void message(int id, boolean upwards) {
        if (heldCount >= 0) {
            held[(int) (heldCount++ % MOST_FLASHES)] = 2L * id + (upwards ? 1 : 0);
            return;
        }
        Vehicle vehicle = vehicles.apply(id);
        if (vehicle != null) {
            int slot = (int) (messages++ % MOST_FLASHES);
            x[slot] = vehicle.x();
            y[slot] = vehicle.y();
            sentAt[slot] = now;
            up[slot] = upwards;
        }
    }

    void update(int id) {
        Vehicle vehicle = vehicles.apply(id);
        if (vehicle != null && square.contains(vehicle.x(), vehicle.y())) {
            updates[CELLS * cell(vehicle.y() - square.minY()) + cell(vehicle.x() - square.minX())]++;
        }
    }

    private int cell(double metres) {
        return Math.min(CELLS - 1, (int) (metres / square.width() * CELLS));
    }

    public void clear() {
        Arrays.fill(updates, 0);
        messages = 0;
    }

    /** Returns a way to forget the messages from now on. */
    Runnable mark() {
        Activity kept = new Activity(square, vehicles);
        kept.copyMessages(this);
        return () -> copyMessages(kept);
    }

    /** The same for the updates too. */
    Runnable markAll() {
        Runnable messagesBack = mark();
        int[] kept = updates.clone();
        return () -> {
            messagesBack.run();
            System.arraycopy(kept, 0, updates, 0, kept.length);
        };
    }

    private void copyMessages(Activity from) {
        messages = from.messages;
        System.arraycopy(from.x, 0, x, 0, MOST_FLASHES);
        System.arraycopy(from.y, 0, y, 0, MOST_FLASHES);
        System.arraycopy(from.sentAt, 0, sentAt, 0, MOST_FLASHES);
        System.arraycopy(from.up, 0, up, 0, MOST_FLASHES);
    }

    /** Oldest first. */
    public List<Flash> flashes() {
        List<Flash> flashes = new ArrayList<>();
        for (long message = Math.max(0, messages - MOST_FLASHES); message < messages; message++) {
            int slot = (int) (message % MOST_FLASHES);
            if (now - sentAt[slot] < FLASH_SECONDS) {
                flashes.add(new Flash(new Point(x[slot], y[slot]), up[slot], (int) (now - sentAt[slot])));
            }
        }
        return flashes;
    }

    public Heat heat() {
        return new Heat(square, new IntArrayList(updates));
    }
}
