package org.fleetlens.simulation.tracking;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Vehicle;

/** Hands the indexes of history each vehicle's exact movement within a second, with the time between as standing still. */
public final class TrajectoryRecorder implements Events.DrivingListener {
    private final List<ActiveIndex> recording = new ArrayList<>();
    /** The time up to which the vehicle in hand has been recorded. */
    private double until;

    void follow(List<ActiveIndex> all) {
        recording.clear();
        all.stream().filter(active -> active.index instanceof HistoryIndex).forEach(recording::add);
    }

    public boolean isOn() {
        return !recording.isEmpty();
    }

    /** Starts on the next vehicle's second. */
    public void begin(long now) {
        until = now - 1;
    }

    @Override
    public void drives(Vehicle vehicle, double metres, double start, double speed, boolean toLegEnd) {
        if (metres != 0 && isOn()) {
            stand(vehicle, start);
            double end = until + Math.abs(metres) / speed;
            send(
                    vehicle,
                    toLegEnd ? vehicle.legEnd() : vehicle.offset() + metres,
                    Math.abs(end - Math.rint(end)) < 1e-9 ? Math.rint(end) : end,
                    speed);
        }
    }

    /** It has not moved since it was last recorded. */
    public void stand(Vehicle vehicle, double seconds) {
        if (isOn() && seconds > until + 1e-9) {
            send(vehicle, vehicle.offset(), seconds, 0);
        }
    }

    private void send(Vehicle vehicle, double to, double end, double speed) {
        for (int i = 0; i < recording.size(); i++) {
            ActiveIndex active = recording.get(i);
            long start = System.nanoTime();
            ((HistoryIndex) active.index)
                    .travel(vehicle.id(), RoadNetwork.roadOf(vehicle.arc()), vehicle.offset(), to, until, end, speed);
            active.nanos += System.nanoTime() - start;
        }
        until = end;
    }
}
