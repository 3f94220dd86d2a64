package org.fleetlens.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.scenario.ChargerCommand;

/** Some plugs at a kerb, with one queue: first come, first served. */
public final class Charger {
    /** A vehicle that will come, has come or has been plugged in, at a time, and the level that it has then. */
    private record Visit(Vehicle vehicle, Battery battery, double time, double level) {}

    private final int id;
    private final String name;
    private final boolean planned;
    private final RoadPosition position;
    private final Point point;
    private final EnergyMeter meter;
    private ChargerCommand.Rating rating;
    private final List<Visit> plugged = new ArrayList<>();
    /** In order of arrival, as are those that are expected. */
    private final List<Visit> queue = new ArrayList<>();

    private final List<Visit> expected = new ArrayList<>();
    private double deliveredKwh;
    private int charges;
    private double queuedSeconds;

    Charger(
            int id,
            String name,
            boolean planned,
            RoadPosition position,
            Point point,
            ChargerCommand.Rating rating,
            EnergyMeter meter) {
        this.id = id;
        this.name = name;
        this.planned = planned;
        this.position = position;
        this.point = point;
        this.rating = rating;
        this.meter = meter;
    }

    public int id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Whether the settings have sited it, and not a user. */
    public boolean isPlanned() {
        return planned;
    }

    public RoadPosition position() {
        return position;
    }

    public Point point() {
        return point;
    }

    public ChargerCommand.Rating rating() {
        return rating;
    }

    public double deliveredKwh() {
        return deliveredKwh;
    }

    public int charges() {
        return charges;
    }

    public double queuedSeconds() {
        return queuedSeconds;
    }

    public List<Vehicle> plugged() {
        return vehicles(plugged);
    }

    public List<Vehicle> queue() {
        return vehicles(queue);
    }

    /** Those on their way. */
    public List<Vehicle> expected() {
        return vehicles(expected);
    }

    private static List<Vehicle> vehicles(List<Visit> visits) {
        return visits.stream().map(Visit::vehicle).toList();
    }

    /** Whether there is a plug that nobody has, waits for or is driving to. */
    public boolean hasSparePlug() {
        return plugged.size() + queue.size() + expected.size() < rating.plugs();
    }

    /** Those who lose their plug go to the head of the queue. */
    public void rate(ChargerCommand.Rating changed, long now) {
        rating = changed;
        while (plugged.size() > rating.plugs()) {
            Visit last = plugged.remove(plugged.size() - 1);
            queue.add(0, new Visit(last.vehicle, last.battery, (double) now, last.battery.level()));
        }
    }

    /** The vehicle is on its way, and will have this level at that time. */
    public void expect(Vehicle vehicle, double time, double level) {
        insert(expected, vehicle, time, level);
    }

    /** Within the second that is being driven. */
    public void arrive(Vehicle vehicle, double when) {
        expected.removeIf(visit -> visit.vehicle == vehicle);
        insert(queue, vehicle, when, Objects.requireNonNull(vehicle.battery()).level());
        meter.arrivals++;
    }

    private static void insert(List<Visit> visits, Vehicle vehicle, double time, double level) {
        int place = visits.size();
        while (place > 0 && visits.get(place - 1).time > time) {
            place--;
        }
        visits.add(place, new Visit(vehicle, Objects.requireNonNull(vehicle.battery()), time, level));
    }

    /** Forgets the vehicles that pass a test, wherever they are. */
    public void forget(Predicate<Vehicle> gone) {
        Stream.of(plugged, queue, expected).forEach(visits -> visits.removeIf(visit -> gone.test(visit.vehicle)));
    }

    /** When a vehicle that comes at a time would get a plug, after all that are here or will come before it. */
    public double plugAt(double arrival, long now, double upTo) {
        if (hasSparePlug()) {
            return arrival;
        }
        PriorityQueue<Double> freeAt = new PriorityQueue<>();
        plugged.forEach(
                visit -> freeAt.add(now + visit.battery.secondsToCharge(visit.battery.level(), upTo, rating.kw())));
        while (freeAt.size() < rating.plugs()) {
            freeAt.add((double) now);
        }
        Stream.concat(queue.stream(), expected.stream().filter(visit -> visit.time <= arrival))
                .forEach(visit -> freeAt.add(Math.max(freeAt.remove(), visit.time)
                        + visit.battery.secondsToCharge(visit.level, upTo, rating.kw())));
        return Math.max(arrival, freeAt.element());
    }

    /** Serves for the second that ends now, and hands on those that have reached their level. Their plugs are free from now. */
    public void serve(long now, double upTo, Consumer<Vehicle> done) {
        while (!queue.isEmpty() && plugged.size() < rating.plugs()) {
            plugged.add(queue.remove(0));
            charges++;
            meter.charges++;
        }
        for (Visit visit : queue) {
            double waited = Math.min(1, now - visit.time);
            queuedSeconds += waited;
            meter.queuedSeconds += waited;
        }
        for (int plug = 0; plug < plugged.size(); plug++) {
            Visit visit = plugged.get(plug);
            double before = visit.battery.kwh();
            boolean full = visit.battery.charge(Math.min(1, now - visit.time), rating.kw(), upTo);
            deliveredKwh += visit.battery.kwh() - before;
            if (full) {
                done.accept(plugged.remove(plug--).vehicle);
            }
        }
    }
}
