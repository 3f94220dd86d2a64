package org.fleetlens.simulation.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.EnergyMeter;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Vehicle;

/** Reads the fleet's energy meter every minute, from the first battery on. */
public final class EnergyStatistics implements Statistics, Events.StepListener {
    public static final Metric USED =
            new Metric("energy_kwh", "Energy used", Metric.Unit.KWH, "Taken from the batteries by driving.");
    public static final Metric CHARGES =
            new Metric("charges", "Charges", Metric.Unit.COUNT, "How often a vehicle was plugged in.");
    public static final Metric WAIT = new Metric(
            "charger_wait_mean_seconds",
            "Mean wait for a plug",
            Metric.Unit.SECONDS,
            "Of all visits to a charger. Those that still queue count with their wait so far, and those that queued as the warm-up ended with their wait since.");
    public static final Metric FLAT =
            new Metric("ran_flat", "Ran flat", Metric.Unit.COUNT, "Vehicles that stopped with an empty battery.");
    public static final Metric CHARGED =
            new Metric("charged_kwh", "Energy charged", Metric.Unit.KWH, "Given by the chargers.");
    public static final Metric PEAK = new Metric(
            "power_peak_kw",
            "Peak power",
            Metric.Unit.KW,
            "The most that all chargers together drew, as the mean of a minute.");

    static final Statistics.Provider PROVIDER =
            new Statistics.Provider(List.of(USED, CHARGES, WAIT, FLAT, CHARGED, PEAK), EnergyStatistics::new);

    /**
     * The fleet's batteries and chargers at one moment.
     *
     * @param kw the mean power that the chargers drew since the sample before
     * @param queueing the vehicles that wait for a plug
     * @param level the mean of the batteries' levels; NaN with none
     */
    @Immutable
    public record Sample(long seconds, double kw, int queueing, double level, EnergyMeter.Reading meter) {}

    private final Statistics.Sources world;
    private final List<Sample> samples = new ArrayList<>();

    private EnergyStatistics(Statistics.Sources world) {
        this.world = world;
    }

    @Override
    public void beforeDriving(long now) {
        if (FleetStatistics.isSampled(now) && world.charging().batteries().haveBeenUsed()) {
            samples.add(present());
        }
    }

    private Sample present() {
        long now = world.clock().now();
        EnergyMeter.Reading meter = world.charging().batteries().meter().read();
        Sample last = samples.isEmpty() ? null : samples.get(samples.size() - 1);
        return new Sample(
                now,
                last == null
                        ? 0
                        : last.seconds == now
                                ? last.kw
                                : 3_600 * (meter.chargedKwh() - last.meter.chargedKwh()) / (now - last.seconds),
                world.charging().chargers().all().stream()
                        .mapToInt(charger -> charger.queue().size())
                        .sum(),
                world.fleet().all().stream()
                        .map(Vehicle::battery)
                        .filter(Objects::nonNull)
                        .mapToDouble(Battery::level)
                        .average()
                        .orElse(Double.NaN),
                meter);
    }

    /** Of the whole run, and last the present moment. Empty if there has never been a battery. */
    public List<Sample> samples() {
        return world.charging().batteries().haveBeenUsed()
                ? Stream.concat(
                                samples.stream()
                                        .filter(sample ->
                                                sample.seconds < world.clock().now()),
                                Stream.of(present()))
                        .toList()
                : List.of();
    }

    @Override
    public void report(Map<Metric, Double> figures) {
        List<Sample> all = samples();
        if (all.isEmpty()) {
            PROVIDER.metrics().forEach(metric -> figures.put(metric, Double.NaN));
            return;
        }
        double since = world.clock().config().warmUp();
        EnergyMeter.Reading last = world.charging().batteries().meter().read();
        Optional<Sample> start =
                all.stream().filter(sample -> sample.seconds <= since).reduce((earlier, later) -> later);
        EnergyMeter.Reading first = start.map(Sample::meter).orElse(new EnergyMeter().read());
        int visits =
                last.arrivals() - first.arrivals() + start.map(Sample::queueing).orElse(0);
        figures.put(USED, last.usedKwh() - first.usedKwh());
        figures.put(CHARGES, (double) last.charges() - first.charges());
        figures.put(WAIT, visits == 0 ? Double.NaN : (last.queuedSeconds() - first.queuedSeconds()) / visits);
        figures.put(FLAT, (double) last.ranFlat() - first.ranFlat());
        figures.put(CHARGED, last.chargedKwh() - first.chargedKwh());
        figures.put(
                PEAK,
                all.stream()
                        .filter(sample -> sample.seconds > since)
                        .mapToDouble(Sample::kw)
                        .max()
                        .orElse(0));
    }
}
