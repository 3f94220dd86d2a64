package org.fleetlens.simulation.config;

import java.util.List;
import org.fleetlens.common.Parameter;

/** The parameters of what people are promised: a longest wait, and rides that are booked ahead. */
public final class BookingSettings {
    public static final List<Parameter> ALL = List.of();

    private BookingSettings() {}
}
