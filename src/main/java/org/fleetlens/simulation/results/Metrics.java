package org.fleetlens.simulation.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlens.simulation.model.Events;

/** One world's {@link Statistics}. Whatever they report reaches the window, {@code run}, the studies and their tables. */
public final class Metrics {
    private static final List<Statistics.Provider> PROVIDERS = List.of(
            TripStatistics.PROVIDER,
            FleetStatistics.PROVIDER,
            EnergyStatistics.PROVIDER,
            BookingStatistics.PROVIDER,
            CostStatistics.PROVIDER);

    /** Those that every world has. The others belong to features, and are NaN while those are off. */
    public static final List<Metric> BASIC = Stream.of(TripStatistics.PROVIDER, FleetStatistics.PROVIDER)
            .flatMap(each -> each.metrics().stream())
            .toList();

    /** In the order in which they are shown. Released columns keep their places, so new ones come last. */
    public static final List<Metric> ALL = Stream.concat(
                    PROVIDERS.stream().flatMap(each -> each.metrics().stream()), Stream.of(Gaps.WAIT, Gaps.UNSERVED))
            .toList();

    private final Statistics.Sources sources;
    private final List<Statistics> statistics = new ArrayList<>();

    public Metrics(Statistics.Sources world, Events events) {
        sources = world;
        for (Statistics.Provider each : PROVIDERS) {
            statistics.add(events.add(each.factory().apply(world, this)));
        }
    }

    /** For people to read: the basic ones, and the others that were measured. Files and JSON have {@link #ALL}. */
    public static List<Metric> shown(Predicate<Metric> measured) {
        return ALL.stream()
                .filter(metric -> BASIC.contains(metric) || measured.test(metric))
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
