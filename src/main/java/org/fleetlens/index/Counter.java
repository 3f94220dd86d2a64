package org.fleetlens.index;

import java.util.function.IntConsumer;
import org.fleetlens.common.Api;
import org.jspecify.annotations.Nullable;

/** Counts one kind of event. */
@Api
public final class Counter {
    long total;

    @Nullable
    IntConsumer observer;

    public void count() {
        total++;
    }

    public void count(long events) {
        total += events;
    }

    /** Counts an event that concerns one object, so that the map can show where it happened. */
    public void countFor(int id) {
        total++;
        if (observer != null) {
            observer.accept(id);
        }
    }

    public long total() {
        return total;
    }
}
