package org.fleetlens.ui.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlens.simulation.Frame;

/** The recent counters of every index. */
public final class CounterModel {
    private final Map<String, CounterHistory> histories = new HashMap<>();
    private final List<Consumer<List<Frame.IndexView>>> listeners = new ArrayList<>();
    private List<Frame.IndexView> indexes = List.of();

    public CounterModel(WorldModel world) {
        world.onWorld(map -> histories.clear());
        world.onFrame(frame -> {
            indexes = frame.indexes();
            indexes.forEach(index -> of(index).record(frame.seconds(), index.counters()));
            announce();
        });
    }

    public void onChange(Consumer<List<Frame.IndexView>> listener) {
        listeners.add(listener);
    }

    public CounterHistory of(Frame.IndexView index) {
        return histories.computeIfAbsent(index.provider().name(), name -> new CounterHistory());
    }

    /** Counts from now. The run's own totals, which the command line reports, go on. */
    public void reset() {
        histories.values().forEach(CounterHistory::reset);
        announce();
    }

    /** Tells the listeners of the present counters again. */
    public void announce() {
        listeners.forEach(listener -> listener.accept(indexes));
    }
}
