package org.fleetlens.simulation;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hears each operation that an index is given. It only listens. */
interface Tap {
    /** The index is empty, and is about to be filled. */
    void created(Slot slot);

    /** {@code line} is the operation as a script spells it. */
    void operation(Slot slot, @Nullable Vehicle vehicle, Supplier<String> line, Runnable operation);

    default void message(Slot slot, Vehicle vehicle, boolean up) {}
}
