package org.fleetlens.simulation.fleet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fleetlens.common.Progress;
import org.fleetlens.network.Origin;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.simulation.config.BookingSettings;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.demand.Request;
import org.fleetlens.simulation.demand.Reservations;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.traffic.Traffic;

/**
 * Hands each booked ride to the policy in force when it is time to send a vehicle: by the drive of the nearest free one
 * that suits it, and that no booking of about the same time counts on.
 */
public final class BookingDesk {
    private static final int LOOK_SECONDS = 20;

    /** No vehicle is counted on for a longer drive. */
    private static final double LONGEST_DRIVE_SECONDS = 3_600;

    /** The least drive that is allowed for when no vehicle is free nearby, and how long a booking keeps one from the next. */
    private static final double USUAL_DRIVE_SECONDS = 300;

    private static final int NEAREST = 8;

    private final Reservations reservations;
    private final Traffic traffic;
    private final Dispatcher dispatcher;
    private final Driver driver;
    private final Clock clock;

    public BookingDesk(Reservations reservations, Traffic traffic, Dispatcher dispatcher, Driver driver, Clock clock) {
        this.reservations = reservations;
        this.traffic = traffic;
        this.dispatcher = dispatcher;
        this.driver = driver;
        this.clock = clock;
    }

    public void tick() {
        if (reservations.isEmpty()) {
            return;
        }
        double horizon = clock.now() + margin();
        BitSet due = new BitSet();
        due.set(0, reservations.until(horizon).size());
        if (clock.now() % LOOK_SECONDS == 0) {
            List<Request> coming = reservations.until(horizon + LONGEST_DRIVE_SECONDS);
            double[] drives = drives(coming);
            for (int i = 0; i < drives.length; i++) {
                due.set(i, coming.get(i).time() <= horizon + drives[i]);
            }
        }
        reservations.release(due);
    }

    /** The time to spare, and what may pass until the next look and the next batch. */
    private double margin() {
        return 60 * clock.config().settings().number(BookingSettings.EARLY) + LOOK_SECONDS + dispatcher.batchSeconds();
    }

    /** The seconds to allow for the drive to each. */
    private double[] drives(List<Request> coming) {
        List<Vehicle> free = dispatcher.free();
        double[] drives = new double[coming.size()];
        Arrays.fill(drives, USUAL_DRIVE_SECONDS);
        if (free.isEmpty() || coming.isEmpty()) {
            return drives;
        }
        List<Origin> places = free.stream().map(driver::start).toList();
        List<Arrivals> nearest = traffic.router()
                .nearest(places, coming.stream().map(Request::from).toList(), NEAREST, Progress.NONE);
        double[] keptUntil = new double[free.size()];
        for (int i = 0; i < drives.length; i++) {
            Request booking = coming.get(i);
            IntPredicate suits = vehicle -> free.get(vehicle).suits(booking.party(), booking.need());
            Arrivals near = nearest.get(i).soonest(NEAREST);
            if (near.first(NEAREST, (vehicle, millis) -> suits.test(vehicle)).size() < near.size()) {
                int[] suiting = IntStream.range(0, free.size()).filter(suits).toArray();
                near = traffic.router().to(booking.from(), places, suiting).soonest(NEAREST);
            }
            Arrivals spare = near.first(1, (vehicle, millis) -> keptUntil[vehicle] <= booking.time());
            if (spare.size() > 0) {
                drives[i] = spare.millis(0) / 1000.0;
                keptUntil[spare.source(0)] = booking.time() + USUAL_DRIVE_SECONDS;
            } else if (near.size() > 0) {
                drives[i] = Math.max(USUAL_DRIVE_SECONDS, near.millis(near.size() - 1) / 1000.0);
            }
        }
        return drives;
    }
}
