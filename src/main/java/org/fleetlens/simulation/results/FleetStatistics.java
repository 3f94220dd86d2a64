package org.fleetlens.simulation.results;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.simulation.model.Vehicle;

/** Adds up what the fleet drives and how it spends its time, and samples what it is doing. */
public final class FleetStatistics implements Statistics, Events.DrivingListener, Events.StepListener {
    public static final Metric EMPTY = new Metric("empty_km", "Driven empty", Metric.Unit.KM, "With nobody aboard.");
    public static final Metric LOADED =
            new Metric("loaded_km", "Driven loaded", Metric.Unit.KM, "With somebody aboard.");
    public static final Metric BUSY = new Metric(
            "busy_percent",
            "Fleet busy",
            Metric.Unit.PERCENT,
            "The share of the time on duty that was spent fetching or carrying.");

    static final Statistics.Provider PROVIDER =
            new Statistics.Provider(List.of(EMPTY, LOADED, BUSY), FleetStatistics::new);

    private static final long FINE_SECONDS = 14L * TimeOfDay.DAY;
    private static final Vehicle.State[] STATES = Vehicle.State.values();

    private final Statistics.Sources world;
    private final List<Sample> samples = new ArrayList<>();
    private final int[] passes;

    private double emptyMetres;
    private double loadedMetres;
    private double carrying;
    private double fetching;
    private double free;
    private double offDuty;
    private double charging;

    private FleetStatistics(Statistics.Sources world) {
        this.world = world;
        passes = new int[world.network().roadCount()];
    }

    @Override
    public void drives(Vehicle vehicle, double metres, double start, double speed, boolean toLegEnd) {
        if (vehicle.aboard() > 0) {
            loadedMetres += Math.abs(metres);
        } else {
            emptyMetres += Math.abs(metres);
        }
        if (toLegEnd && world.clock().counts()) {
            passes[RoadNetwork.roadOf(vehicle.arc())]++;
        }
    }

    /** Every minute, and after two weeks every hour. */
    static boolean isSampled(long now) {
        return now % (now < FINE_SECONDS ? 60 : 3_600) == 0;
    }

    @Override
    public void beforeDriving(long now) {
        if (isSampled(now)) {
            samples.add(present());
        }
        for (Vehicle.State state : STATES) {
            book(state, world.fleet().count(state));
        }
    }

    /** The whole second was booked to the state before, so the rest of it moves. */
    @Override
    public void arrived(Vehicle vehicle, Vehicle.State before, double when) {
        double rest = world.clock().now() - when;
        book(before, -rest);
        book(vehicle.state(), rest);
    }

    private void book(Vehicle.State state, double seconds) {
        switch (state) {
            case CARRYING -> carrying += seconds;
            case FETCHING -> fetching += seconds;
            case PARKED, CRUISING, RETURNING -> free += seconds;
            case OFF_DUTY, FLAT -> offDuty += seconds;
            case TO_CHARGER, CHARGING -> charging += seconds;
        }
    }

    /** Summed over all vehicles, since the very start. */
    public double seconds(Duty duty) {
        return switch (duty) {
            case CARRYING -> carrying;
            case FETCHING -> fetching;
            case FREE -> free;
            case OFF_DUTY -> offDuty;
            case CHARGING -> charging;
        };
    }

    /** All that has been driven since the very start. */
    double metres() {
        return emptyMetres + loadedMetres;
    }

    /** How often each road has been driven since the warm-up. */
    public IntList passes() {
        return new IntArrayList(passes);
    }

    /** Of the whole run, and last the present moment. */
    public List<Sample> samples() {
        return Stream.concat(
                        samples.stream()
                                .filter(sample ->
                                        sample.seconds() < world.clock().now()),
                        Stream.of(present()))
                .toList();
    }

    @SuppressWarnings("EnumOrdinal") // an EnumMap would box each count
    private Sample present() {
        int[] counts = new int[Status.values().length];
        for (Vehicle vehicle : world.fleet().all()) {
            counts[world.driver().status(vehicle).ordinal()]++;
        }
        return new Sample(
                world.clock().now(),
                Sample.KINDS.stream().map(kind -> counts[kind.ordinal()]).toList(),
                (int) world.people().all().stream()
                        .filter(person -> person.state() != Person.State.RIDING)
                        .count(),
                emptyMetres,
                loadedMetres,
                carrying + fetching,
                free + charging);
    }

    @Override
    public void report(Map<Metric, Double> figures) {
        double since =
                Math.min((double) world.clock().now(), world.clock().config().warmUp());
        Sample last = present();
        Sample first = samples.stream()
                .filter(sample -> sample.seconds() >= since)
                .findFirst()
                .orElse(last);
        double busy = last.busySeconds() - first.busySeconds();
        figures.put(EMPTY, (emptyMetres - first.emptyMetres()) / 1000);
        figures.put(LOADED, (loadedMetres - first.loadedMetres()) / 1000);
        figures.put(BUSY, 100 * busy / (busy + last.freeSeconds() - first.freeSeconds()));
    }
}
