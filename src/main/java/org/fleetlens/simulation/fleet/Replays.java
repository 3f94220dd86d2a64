package org.fleetlens.simulation.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlens.common.Settings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.model.Stint;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.tracking.ActiveIndexes;

/** Brings recorded vehicles into the fleet, and takes them out, at the times of their traces. Each keeps its id throughout. */
public final class Replays {
    private record Turn(Stint stint, Vehicle vehicle) {}

    private final Fleet fleet;
    private final TraceDriver driver;
    private final ActiveIndexes activeIndexes;

    /** The soonest last. */
    private final List<Turn> coming = new ArrayList<>();

    private final List<Turn> present = new ArrayList<>();

    public Replays(Fleet fleet, Driver driver, ActiveIndexes activeIndexes) {
        this.fleet = fleet;
        this.driver = driver.ofTraces();
        this.activeIndexes = activeIndexes;
    }

    /** The stints of each vehicle, in order of appearing. Two that overlap cannot be one vehicle's, whatever their traces say. */
    public static List<List<Stint>> byVehicle(List<Stint> stints) {
        List<List<Stint>> all = new ArrayList<>();
        Map<String, List<List<Stint>>> named = new HashMap<>();
        for (Stint stint :
                stints.stream().sorted(Comparator.comparingLong(Stint::start)).toList()) {
            List<List<Stint>> namesakes =
                    named.computeIfAbsent(stint.match().trace().vehicle(), name -> new ArrayList<>());
            namesakes.stream()
                    .filter(own -> own.get(own.size() - 1).end() < stint.start())
                    .findFirst()
                    .orElseGet(() -> {
                        List<Stint> fresh = new ArrayList<>();
                        namesakes.add(fresh);
                        all.add(fresh);
                        return fresh;
                    })
                    .add(stint);
        }
        return all;
    }

    public void add(List<List<Stint>> vehicles, Consumer<Vehicle> dealer, long now) {
        for (List<Stint> stints : vehicles) {
            Vehicle vehicle = fleet.enlist(stints.get(0), dealer);
            stints.forEach(stint -> coming.add(new Turn(stint, vehicle)));
        }
        coming.sort(Comparator.comparingLong(turn -> -turn.stint.start()));
        arrive(now);
    }

    /** Before the second that ends now is driven. One that a user has taken out stays out. */
    public void depart(long now) {
        if (present.isEmpty()) {
            return;
        }
        present.removeIf(turn -> turn.vehicle.isLeaving());
        List<Vehicle> done = present.stream()
                .filter(turn -> turn.stint.end() < now)
                .map(Turn::vehicle)
                .toList();
        present.removeIf(turn -> turn.stint.end() < now);
        fleet.part(done);
    }

    /** After it. */
    public void arrive(long now) {
        if (present.isEmpty() && coming.isEmpty()) {
            return;
        }
        for (Turn turn : present) {
            if (turn.stint.raw()
                    && !turn.vehicle.isLeaving()
                    && turn.vehicle.isOnRoad() != turn.stint.pathAfter(now).isPresent()) {
                driver.findRoad(turn.vehicle, turn.stint, now);
                activeIndexes.changeRoadUse(turn.vehicle);
            }
        }
        List<Vehicle> newcomers = new ArrayList<>();
        while (!coming.isEmpty() && coming.get(coming.size() - 1).stint.start() <= now) {
            Turn turn = coming.remove(coming.size() - 1);
            if (!turn.vehicle.isLeaving()) {
                turn.vehicle.replay(turn.stint);
                driver.findRoad(turn.vehicle, turn.stint, now);
                driver.locate(turn.vehicle, turn.stint, now);
                present.add(turn);
                newcomers.add(turn.vehicle);
            }
        }
        fleet.rejoin(newcomers);
    }

    /** Those in the world now. */
    public List<Stint> present() {
        return present.stream()
                .filter(turn -> !turn.vehicle.isLeaving())
                .map(Turn::stint)
                .toList();
    }

    /** Refuses settings under which a vehicle that is still to come could not join the indexes. */
    public void requireSuit(Settings wanted) {
        coming.stream()
                .mapToInt(turn -> turn.vehicle.capability())
                .min()
                .ifPresent(least -> WorldSettings.requireCapability(least, wanted));
    }
}
