package org.fleetlens.simulation.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.simulation.model.Events;

/** One world's {@link Statistics}. Whatever they report reaches the window, {@code run}, the studies and their tables. */
public final class Metrics {
    private static final List<Statistics.Provider> PROVIDERS = List.of(
            TripStatistics.PROVIDER, FleetStatistics.PROVIDER, EnergyStatistics.PROVIDER, BookingStatistics.PROVIDER);

    /** In the order in which they are shown. Released columns keep their places, so new ones come last. */
    public static final List<Metric> ALL =
            PROVIDERS.stream().flatMap(each -> each.metrics().stream()).toList();

    private final Statistics.Sources sources;
    private final List<Statistics> statistics;

    public Metrics(Statistics.Sources world, Events events) {
        sources = world;
        statistics = PROVIDERS.stream()
                .map(each -> events.add(each.factory().apply(world)))
                .toList();
    }

    public <S extends Statistics> S get(Class<S> kind) {
        return statistics.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    public Statistics.Sources sources() {
        return sources;
    }

    public Map<Metric, Double> figures() {
        Map<Metric, Double> figures = new LinkedHashMap<>();
        statistics.forEach(each -> each.report(figures));
        return figures;
    }
}
