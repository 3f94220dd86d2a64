package org.fleetlens.simulation.results;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.demand.People;
import org.fleetlens.simulation.energy.Charging;
import org.fleetlens.simulation.fleet.Driver;
import org.fleetlens.simulation.fleet.Fleet;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.traffic.Traffic;

/** Listens to the world's {@link Events}, and reports some figures of the results. {@link Metrics} lists them all. */
public interface Statistics extends Events.Listener {
    /** The parts of the world that it may read. */
    record Sources(
            RoadNetwork network,
            Clock clock,
            People people,
            Fleet fleet,
            Driver driver,
            Charging charging,
            Traffic traffic) {}

    /** The figures of one kind of statistics, and how each new world makes its own. */
    record Provider(List<Metric> metrics, BiFunction<Sources, Metrics, Statistics> factory) {
        /** For one that reads none of the statistics before it. */
        public Provider(List<Metric> metrics, Function<Sources, Statistics> factory) {
            this(metrics, (world, earlier) -> factory.apply(world));
        }
    }

    /** Adds its figures as they are now, without the warm-up. NaN stands for "nothing to measure". */
    void report(Map<Metric, Double> figures);
}
