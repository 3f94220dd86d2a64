package org.fleetlens.simulation.energy;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.Settings;
import org.fleetlens.dispatch.AssignmentConstraints;
import org.fleetlens.dispatch.DispatchState;
import org.fleetlens.dispatch.api.Round;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.demand.People;
import org.fleetlens.simulation.fleet.Driver;
import org.fleetlens.simulation.fleet.Fleet;
import org.fleetlens.simulation.fleet.RangeLimit;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.Chargers;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Stands;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;
import org.fleetlens.simulation.traffic.Traffic;

/** Sends vehicles to charge, and runs the chargers. In a world with no batteries it does nothing. */
public final class Charging implements RangeLimit {
    private static final int TOP_UP_SECONDS = 60;
    private static final int RETRY_SECONDS = 30;

    /** The levels of the settings, as shares. */
    @Immutable
    record Levels(double reserve, double below, double upTo, double topUp) {
        static Levels of(Settings settings) {
            return new Levels(
                    settings.number(EnergySettings.RESERVE) / 100,
                    settings.number(EnergySettings.BELOW) / 100,
                    settings.number(EnergySettings.UP_TO) / 100,
                    settings.number(EnergySettings.TOP_UP) / 100);
        }
    }

    private final Traffic traffic;
    private final People people;
    private final Fleet fleet;
    private final Driver driver;
    private final Clock clock;
    private final List<String> notices;
    private final Batteries batteries = new Batteries();
    private final Chargers chargers;
    private final ChargerSiting siting;
    private final ChargerChoice choice;
    private Levels levels;

    /** The ids of those that could reach no charger when they last tried. */
    private final Set<Integer> cutOff = new HashSet<>();

    private final Set<String> noticed = new HashSet<>();

    public Charging(
            RoadMap map,
            Traffic traffic,
            Stands stands,
            People people,
            Fleet fleet,
            Driver driver,
            Clock clock,
            List<String> notices) {
        this.traffic = traffic;
        this.people = people;
        this.fleet = fleet;
        this.driver = driver;
        this.clock = clock;
        this.notices = notices;
        chargers = new Chargers(map, batteries.meter());
        siting = new ChargerSiting(map, stands, chargers);
        choice = new ChargerChoice(map.network(), traffic, chargers, driver, clock);
        levels = Levels.of(clock.config().settings());
        siting.plan(clock.config().settings(), clock.now());
    }

    public Chargers chargers() {
        return chargers;
    }

    public Batteries batteries() {
        return batteries;
    }

    public void remove(Charger charger) {
        chargers.all().remove(charger);
        dismiss(charger);
    }

    private void dismiss(Charger gone) {
        Stream.of(gone.plugged(), gone.queue(), gone.expected())
                .flatMap(List::stream)
                .filter(vehicle -> isBoundFor(vehicle, gone))
                .forEach(Vehicle::standDown);
        people.setNews(true);
    }

    private static boolean isBoundFor(Vehicle vehicle, Charger charger) {
        return !vehicle.isLeaving()
                && vehicle.schedule().current() instanceof VehicleTask.Charge task
                && task.charger() == charger;
    }

    /** Brings batteries and chargers into line with whatever a command has changed. */
    public void settle() {
        Settings settings = clock.config().settings();
        levels = Levels.of(settings);
        siting.plan(settings, clock.now()).forEach(this::dismiss);
        batteries.fit(fleet.all(), settings);
        forgetStrays();
    }

    private void forgetStrays() {
        chargers.all().forEach(charger -> charger.forget(vehicle -> !isBoundFor(vehicle, charger)));
    }

    /** After the vehicles have found their way again. Those whose charger is now out of range choose afresh. */
    public void roadsChanged() {
        forgetStrays();
        for (Vehicle vehicle : batteries.electric()) {
            Battery battery = Objects.requireNonNull(vehicle.battery());
            battery.lookAgainAfter(-1);
            if (vehicle.state() == Vehicle.State.TO_CHARGER
                    && !vehicle.isLeaving()
                    && vehicle.schedule().current() instanceof VehicleTask.Charge task) {
                task.charger().forget(vehicle::equals);
                double level = (battery.range() - driver.metresLeft(vehicle)) / battery.rangeAt(1);
                if (level >= 0) {
                    task.charger().expect(vehicle, clock.now() + driver.secondsLeft(vehicle, Double.MAX_VALUE), level);
                } else if (!send(vehicle, battery)) {
                    vehicle.park();
                }
            }
        }
    }

    /** After the vehicles have driven. */
    public void tick() {
        if (batteries.electric().isEmpty()) {
            return;
        }
        for (Charger charger : chargers.all()) {
            charger.serve(clock.now(), levels.upTo, vehicle -> {
                vehicle.standDown();
                people.setNews(true);
            });
        }
        for (Vehicle vehicle : batteries.electric()) {
            if (isIdle(vehicle)) {
                consider(vehicle, Objects.requireNonNull(vehicle.battery()));
            }
        }
        if (levels.topUp > 0 && clock.now() % TOP_UP_SECONDS == 0) {
            topUp();
        }
    }

    private static boolean isIdle(Vehicle vehicle) {
        return (vehicle.state().isFree() || vehicle.state() == Vehicle.State.OFF_DUTY) && !vehicle.isLeaving();
    }

    /** Whatever the threshold, a vehicle that roams goes to charge while it still can. */
    private void consider(Vehicle vehicle, Battery battery) {
        if (chargers.all().isEmpty()) {
            if (isLow(battery)) {
                notice(
                        "none",
                        () -> "Vehicle " + vehicle.id()
                                + " needs to charge, and there is no charger. Place one, or set "
                                + EnergySettings.COUNT.key() + ".");
            }
            return;
        }
        if (!isLow(battery) && battery.wantsLook()) {
            double usable = battery.range() - battery.rangeAt(levels.reserve);
            double spare = usable - choice.metresFrom(driver.start(vehicle), usable / 2);
            // Driving away uses the range up, and lengthens the way back.
            battery.lookAgainAfter(Math.max(50, spare / 3));
            if (spare < 0 && Double.isFinite(spare)) {
                battery.markTooLow(levels.upTo);
            }
        }
        if (isLow(battery) && (clock.now() % RETRY_SECONDS == 0 || !cutOff.contains(vehicle.id()))) {
            if (send(vehicle, battery)) {
                cutOff.remove(vehicle.id());
            } else {
                cutOff.add(vehicle.id());
            }
        }
    }

    private boolean isLow(Battery battery) {
        return battery.level() < levels.below || battery.isTooLow();
    }

    /** The emptiest first, for as long as demand is low and there are plugs. Vehicles that are off duty need no lull. */
    private void topUp() {
        long onDuty = fleet.all().stream().filter(Vehicle::takesWork).count();
        long free = people.all().stream().anyMatch(person -> person.state() == Person.State.WAITING)
                ? 0
                : fleet.all().stream()
                        .filter(vehicle ->
                                vehicle.takesWork() && vehicle.state().isFree())
                        .count();
        List<Vehicle> low = batteries.electric().stream()
                .filter(vehicle -> isIdle(vehicle) && levelOf(vehicle) < levels.topUp)
                .sorted(Comparator.comparingDouble(Charging::levelOf))
                .toList();
        for (Vehicle vehicle : low) {
            if (chargers.all().stream().noneMatch(Charger::hasSparePlug)) {
                return;
            }
            Battery battery = Objects.requireNonNull(vehicle.battery());
            Optional<ChargerChoice.Option> option = vehicle.isOffShift() || 2 * free > onDuty
                    ? choice.best(vehicle, battery, levels.upTo, Charger::hasSparePlug)
                            .filter(best -> best.level() >= levels.reserve)
                    : Optional.empty();
            option.ifPresent(best -> go(vehicle, best));
            free -= option.isPresent() && !vehicle.isOffShift() ? 1 : 0;
        }
    }

    private static double levelOf(Vehicle vehicle) {
        return Objects.requireNonNull(vehicle.battery()).level();
    }

    /** False if no charger can be reached. */
    private boolean send(Vehicle vehicle, Battery battery) {
        Optional<ChargerChoice.Option> best = choice.best(vehicle, battery, levels.upTo, charger -> true);
        best.ifPresent(option -> go(vehicle, option));
        return best.isPresent();
    }

    /** One that will not get there takes nobody's place. */
    private void go(Vehicle vehicle, ChargerChoice.Option option) {
        driver.sendToCharge(vehicle, option.charger());
        if (option.level() >= 0) {
            option.charger().expect(vehicle, option.arrival(), option.level());
        }
    }

    @Override
    public boolean mustCharge(Vehicle vehicle) {
        Battery battery = vehicle.battery();
        return battery != null && isLow(battery) && !chargers.all().isEmpty();
    }

    @Override
    public Round round(
            List<Person> wanting,
            List<Vehicle> able,
            List<DispatchState.VehicleEntry> entries,
            AssignmentConstraints.Fit fit) {
        return batteries.electric().isEmpty()
                ? () -> fit
                : new RangeRound(wanting, able, entries, fit, levels, choice, traffic, driver, this::notice);
    }

    /** Once for each subject. */
    private void notice(String subject, Supplier<String> text) {
        if (noticed.add(subject)) {
            notices.add(text.get());
        }
    }
}
