package org.fleetlens.simulation.model;

import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** Whether Java's heap can hold a fleet. The sizes are a little above what a large world needs at its peak, during a dispatch. */
public final class HeapRoom {
    private static final long BYTES_BESIDES = 48L << 20;
    private static final long BYTES_PER_VEHICLE = 400;
    private static final long BYTES_PER_INDEX_ENTRY = 200;

    /** The cause of the refusal. It depends on the computer, so a replay must not pass over it as it does over others. */
    private static final class Shortage extends RuntimeException {}

    private HeapRoom() {}

    public static void require(int vehicles, int indexes, long heapBytes) {
        long needed = BYTES_BESIDES + vehicles * (BYTES_PER_VEHICLE + indexes * BYTES_PER_INDEX_ENTRY);
        if (needed > heapBytes) {
            throw new InputException(
                    "A world of %s needs about %s MB, and Java has %s MB. Start it with more, such as java -Xmx%dg -jar fleetlens.jar."
                            .formatted(
                                    Words.count(vehicles, "vehicle", "vehicles"),
                                    Words.count(needed >> 20),
                                    Words.count(heapBytes >> 20),
                                    (needed >> 29) + 1),
                    new Shortage());
        }
    }

    public static boolean isShortage(RuntimeException refusal) {
        return refusal.getCause() instanceof Shortage;
    }
}
