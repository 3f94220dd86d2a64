package org.fleetlens.simulation.fleet;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.model.Census;
import org.fleetlens.simulation.model.FreeSpaceMovement;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Stint;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.scenario.Label;
import org.fleetlens.simulation.tracking.ActiveIndexes;
import org.fleetlens.simulation.tracking.VehicleAttributes;

/** The vehicles, in order of id. Whatever happens to them, the indexes hear of it. */
public final class Fleet {
    private final RoadNetwork network;
    private final Driver driver;
    private final FreeSpaceMovement freeSpace;
    private final VehicleAttributes vehicleAttributes;
    private final ActiveIndexes activeIndexes;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final IntArrayList moved = new IntArrayList();
    private final Census census = new Census();
    /** By id. They outlast their vehicles, which the exports still name. */
    private final Map<Integer, Label> labels = new HashMap<>();

    private int made;
    private boolean anyLeaving;

    public Fleet(
            RoadNetwork network,
            Driver driver,
            FreeSpaceMovement freeSpace,
            VehicleAttributes vehicleAttributes,
            ActiveIndexes activeIndexes) {
        this.vehicleAttributes = vehicleAttributes;
        this.network = network;
        this.driver = driver;
        this.freeSpace = freeSpace;
        this.activeIndexes = activeIndexes;
    }

    public List<Vehicle> all() {
        return vehicles;
    }

    /** How many are in a state. */
    public int count(Vehicle.State state) {
        return census.count(state);
    }

    public Optional<Vehicle> find(int id) {
        return Optional.ofNullable(activeIndexes.find(id));
    }

    /**
     * Refuses settings under which a new vehicle could not join the indexes. It declares the newcomers' attributes, so
     * whatever else may refuse a command must come before it.
     */
    public Consumer<Vehicle> dealer(Settings settings, List<String> attributes) {
        WorldSettings.requireCapability(settings);
        return vehicleAttributes.dealer(settings, attributes);
    }

    public void add(Stream<RoadPosition> positions, IdleBehaviour habit, Consumer<Vehicle> dealer) {
        join(
                dealer,
                positions
                        .map(position -> {
                            Vehicle vehicle = new Vehicle(++made, habit, position);
                            vehicle.locate(network, 0);
                            return vehicle;
                        })
                        .toList());
    }

    public void addRoaming(Stream<Point> points, Supplier<FreeSpaceMovement.Course> courses, Consumer<Vehicle> dealer) {
        join(
                dealer,
                points.map(point -> new Vehicle(++made, point, courses.get())).toList());
    }

    private void join(Consumer<Vehicle> dealer, List<Vehicle> newcomers) {
        for (Vehicle vehicle : newcomers) {
            dealer.accept(vehicle);
            vehicle.beginStep();
        }
        newcomers.forEach(census::add);
        vehicles.addAll(newcomers);
        activeIndexes.insert(newcomers);
    }

    /** Gives a recorded vehicle its id and its attributes. It is not in the world yet. */
    Vehicle enlist(Stint first, Consumer<Vehicle> dealer) {
        Vehicle vehicle = new Vehicle(++made, first);
        dealer.accept(vehicle);
        labels.put(made, new Label(first.match().trace().vehicle(), Map.of()));
        return vehicle;
    }

    void rejoin(List<Vehicle> recorded) {
        if (!recorded.isEmpty()) {
            recorded.forEach(Vehicle::beginStep);
            recorded.forEach(census::add);
            vehicles.addAll(recorded);
            vehicles.sort(Comparator.comparingInt(Vehicle::id));
            activeIndexes.insert(recorded);
        }
    }

    /** They may come back. */
    void part(List<Vehicle> recorded) {
        if (!recorded.isEmpty()) {
            vehicles.removeAll(new HashSet<>(recorded));
            recorded.forEach(this::signOff);
        }
    }

    private void signOff(Vehicle vehicle) {
        census.remove(vehicle);
        activeIndexes.delete(vehicle);
    }

    /** Pairs the ids of the vehicles that have just joined with one thing each. */
    public <T> void forNewest(List<T> given, BiConsumer<Integer, T> action) {
        for (int i = 0; i < given.size(); i++) {
            action.accept(made - given.size() + 1 + i, given.get(i));
        }
    }

    public void labelNewest(List<Label> given) {
        forNewest(given, labels::put);
    }

    /** A copy, by id. */
    public Map<Integer, Label> labels() {
        return Map.copyOf(labels);
    }

    public void remove(Vehicle vehicle) {
        vehicle.withdraw();
        vehicles.remove(vehicle);
        signOff(vehicle);
    }

    public void setAttributes(Vehicle vehicle, String attributes, Settings settings) {
        vehicleAttributes.set(vehicle, attributes, settings);
        labels.computeIfPresent(vehicle.id(), (id, label) -> new Label(label.id(), Map.of()));
        activeIndexes.change(vehicle);
    }

    /** Tells the indexes who has become free or busy. */
    public void announceStates() {
        census.takeFlipped(id -> {
            Vehicle vehicle = Objects.requireNonNull(activeIndexes.find(id));
            if (vehicleAttributes.refresh(vehicle)) {
                activeIndexes.change(vehicle);
            }
        });
    }

    /** Sends away the vehicles that are at a stand or heading for it. */
    public void dismiss(Stand stand) {
        for (Vehicle vehicle : vehicles) {
            if (stand.equals(vehicle.stand())) {
                vehicle.standDown();
            }
        }
    }

    /** They take no more work, and leave when they are free. */
    public void withdraw(List<Vehicle> chosen) {
        chosen.forEach(Vehicle::withdraw);
        anyLeaving = true;
        letLeave();
    }

    private void letLeave() {
        vehicles.stream().filter(Fleet::isDone).forEach(this::signOff);
        vehicles.removeIf(Fleet::isDone);
        anyLeaving = vehicles.stream().anyMatch(Vehicle::isLeaving);
    }

    private static boolean isDone(Vehicle vehicle) {
        return vehicle.isLeaving() && !vehicle.schedule().hasStops();
    }

    /** Starts and ends shifts. A vehicle finishes its rides before it goes off duty. Returns whether any came on. */
    public boolean changeShifts(long secondOfDay) {
        boolean started = false;
        for (Vehicle vehicle : vehicles) {
            started |= vehicle.followShift(secondOfDay) && !vehicle.isOffShift();
        }
        return started;
    }

    /** Lets those at rest think again, for when the settings or the stands may have changed. */
    public void wake() {
        census.wakeAll();
    }

    public void drive(long now) {
        moved.clear();
        for (int id = census.nextAwake(0); id <= made; id = census.nextAwake(id)) {
            Vehicle vehicle = activeIndexes.find(id);
            if (vehicle != null && step(vehicle, now)) {
                moved.add(id);
            } else if (vehicle == null || mayRest(vehicle)) {
                census.rest(id);
            }
        }
        activeIndexes.move(moved, now);
        if (anyLeaving) {
            letLeave();
        }
    }

    /** For one that has not moved. An index of history hears of every second, also of standing still. */
    private boolean mayRest(Vehicle vehicle) {
        return vehicle.isDriven()
                && !driver.hasWork(vehicle)
                && !activeIndexes.recorder().isOn();
    }

    /** A vehicle that is under way counts as moved even if it has come back to where it was. */
    private boolean step(Vehicle vehicle, long now) {
        vehicle.beginStep();
        FreeSpaceMovement.Course course = vehicle.course();
        if (course != null) {
            return freeSpace.step(vehicle, course);
        }
        Stint stint = vehicle.stint();
        if (stint != null) {
            if (vehicle.isOnRoad()) {
                activeIndexes.recorder().begin(now);
                driver.ofTraces().drive(vehicle, stint, now);
                activeIndexes.recorder().stand(vehicle, (double) now);
            }
            return driver.ofTraces().locate(vehicle, stint, now);
        }
        int arc = vehicle.arc();
        double offset = vehicle.offset();
        boolean wasMoving = vehicle.isMoving();
        activeIndexes.recorder().begin(now);
        driver.drive(vehicle);
        activeIndexes.recorder().stand(vehicle, (double) now);
        boolean still =
                !vehicle.state().isUnderWay() && vehicle.arc() == arc && vehicle.offset() == offset && !wasMoving;
        // One that has just run flat was located then, to set its people down.
        return !still
                && (vehicle.locate(network, driver.speed(vehicle))
                        || driver.speed(vehicle) > 0
                        || vehicle.state() == Vehicle.State.FLAT);
    }

    /** The highest id so far. */
    public int made() {
        return made;
    }
}
