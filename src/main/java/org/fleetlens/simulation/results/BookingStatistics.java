package org.fleetlens.simulation.results;

import java.util.List;
import java.util.Map;

/** Reports how promises and bookings have fared. */
public final class BookingStatistics implements Statistics {
    static final Statistics.Provider PROVIDER = new Statistics.Provider(List.of(), world -> new BookingStatistics());

    @Override
    public void report(Map<Metric, Double> figures) {}
}
