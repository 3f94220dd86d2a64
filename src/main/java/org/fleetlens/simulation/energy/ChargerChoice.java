package org.fleetlens.simulation.energy;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Route;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.fleet.Driver;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.Chargers;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.traffic.Traffic;

/** Knows how far the chargers are by road, and at which a vehicle would be ready soonest. */
final class ChargerChoice {
    /** A charger, when the vehicle would come there and with what level, and when it would be done. */
    record Option(Charger charger, double arrival, double level, double ready) {}

    /** The way to a charger is the shortest of the fastest ways to so many that are nearest in a straight line. */
    private static final int COMPARED = 3;

    private final RoadNetwork network;
    private final Traffic traffic;
    private final Chargers chargers;
    private final Driver driver;
    private final Clock clock;

    ChargerChoice(RoadNetwork network, Traffic traffic, Chargers chargers, Driver driver, Clock clock) {
        this.network = network;
        this.traffic = traffic;
        this.chargers = chargers;
        this.driver = driver;
        this.clock = clock;
    }

    /** The metres to a charger: 0 in a world with none, and infinite if none can be reached. It looks no further once it has found a way that is short enough. */
    double metresFrom(Origin from, double enough) {
        double least = chargers.all().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        Set<RoadPosition> reached = new HashSet<>();
        for (Iterator<Charger> each = chargers.around(network.pointAt(from.position()));
                each.hasNext() && reached.size() < COMPARED && least > enough; ) {
            Charger charger = each.next();
            Optional<Route> way = reached.contains(charger.position()) ? Optional.empty() : way(from, charger);
            if (way.isPresent()) {
                reached.add(charger.position());
                least = Math.min(least, way.get().metres());
            }
        }
        return least;
    }

    private Optional<Route> way(Origin from, Charger charger) {
        return traffic.works().canBeLeft(charger.position().road())
                ? traffic.router().route(from, charger.position())
                : Optional.empty();
    }

    /** Of those that pass a test and are within range. Failing that it is the nearest, short of which the vehicle will run flat. */
    Optional<Option> best(Vehicle vehicle, Battery battery, double upTo, Predicate<Charger> allowed) {
        Origin from = driver.start(vehicle);
        Point here = network.pointAt(from.position());
        double setOff = clock.now() + driver.lead(vehicle);
        double left = battery.range() - driver.leadMetres(vehicle);
        Option best = null;
        for (Iterator<Charger> each = chargers.around(here); each.hasNext(); ) {
            Charger charger = each.next();
            double kw = charger.rating().kw();
            double straight = here.distanceTo(charger.point());
            double soonest = setOff + straight / traffic.topSpeed();
            if (!allowed.test(charger)
                    || (best != null
                            && best.level >= 0
                            && (straight > left
                                    || charger.plugAt(soonest, clock.now(), upTo)
                                                    + battery.secondsToCharge(battery.level(), upTo, kw)
                                            >= best.ready))) {
                continue;
            }
            Optional<Route> way = way(from, charger);
            if (way.isPresent()) {
                double arrival = setOff + way.get().seconds();
                double level = (left - way.get().metres()) / battery.rangeAt(1);
                Option option = new Option(
                        charger,
                        arrival,
                        level,
                        charger.plugAt(arrival, clock.now(), upTo) + battery.secondsToCharge(level, upTo, kw));
                if (best == null || (best.level < 0 ? level > best.level : level >= 0 && option.ready < best.ready)) {
                    best = option;
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
