package org.fleetlens.simulation.config;

import java.util.List;
import org.fleetlens.common.Parameter;
import org.fleetlens.dispatch.PooledPolicy;

/** The parameters of what people are promised: a longest wait, and rides that are booked ahead. */
public final class BookingSettings {
    public static final int MOST_MINUTES_AHEAD = 240;

    public static final Parameter.Quantity BOOKED = new Parameter.Quantity(
            "demand.booked",
            "Booked",
            "%",
            0,
            0,
            100,
            false,
            "The share of the requests from flows, surges and tables that are booked ahead for a set time. 0 is off.");

    public static final Parameter.Quantity AHEAD = new Parameter.Quantity(
            "demand.ahead",
            "Ahead by",
            "min",
            30,
            1,
            MOST_MINUTES_AHEAD,
            true,
            "How long before its set time a ride is booked.");

    public static final Parameter.Quantity EARLY = new Parameter.Quantity(
            "dispatch.early",
            "Time to spare",
            "min",
            1,
            0,
            60,
            false,
            "A vehicle is sent to a booked ride so as to have this long to spare. More is safer, and keeps vehicles standing.");

    public static final Parameter.Quantity PROMISE = new Parameter.Quantity(
            "dispatch.promise",
            "Promised wait",
            "min",
            0,
            0,
            1_440,
            false,
            "Each new request is promised a pick-up within this time, or else refused in its first round of dispatch. 0 is off.");

    /** With the interval of the pooled policy, which is as new as they are. */
    public static final List<Parameter> ALL = List.of(BOOKED, AHEAD, EARLY, PROMISE, PooledPolicy.BATCH);

    private BookingSettings() {}
}
