package org.fleetlens.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;

/** The vehicles, in order of id. Whatever happens to them, the indexes hear of it. */
final class Fleet {
    private final RoadNetwork network;
    private final Driver driver;
    private final Tracking tracking;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private int made;

    Fleet(RoadNetwork network, Driver driver, Tracking tracking) {
        this.network = network;
        this.driver = driver;
        this.tracking = tracking;
    }

    List<Vehicle> all() {
        return vehicles;
    }

    Optional<Vehicle> find(int id) {
        return vehicles.stream().filter(vehicle -> vehicle.id == id).findFirst();
    }

    void add(List<RoadPosition> positions, Habit habit) {
        for (RoadPosition position : positions) {
            Vehicle vehicle = new Vehicle(++made, habit, position);
            vehicle.locate(network);
            vehicle.lastX = vehicle.x;
            vehicle.lastY = vehicle.y;
            vehicles.add(vehicle);
            tracking.insert(vehicle);
        }
    }

    void remove(Vehicle vehicle) {
        vehicles.remove(vehicle);
        tracking.delete(vehicle);
    }

    /** Sends away the vehicles that are at a stand or heading for it. */
    void dismiss(Stand stand) {
        for (Vehicle vehicle : vehicles) {
            if (stand.equals(vehicle.stand)) {
                vehicle.stand = null;
                vehicle.park();
            }
        }
    }

    void drive(long now) {
        for (Vehicle vehicle : vehicles) {
            vehicle.lastX = vehicle.x;
            vehicle.lastY = vehicle.y;
            driver.drive(vehicle, now);
            if (vehicle.locate(network)) {
                tracking.move(vehicle);
            }
        }
    }
}
