package org.fleetlens.simulation.analysis;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.fleetlens.common.Sha256;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.StandingQuery;
import org.fleetlens.network.TurnRules;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;
import org.fleetlens.simulation.results.Results;
import org.fleetlens.simulation.world.World;

/** A fingerprint of the world: the clock, every vehicle, person, stand and standing query, and the results. No timing, no counters. */
public final class Digest {
    private static final int BYTES = 8;

    private final MessageDigest sha = Sha256.start();
    private final ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES);

    private Digest() {}

    public static String of(World world) {
        Digest digest = new Digest();
        Results results = world.results();
        digest.add(
                (double) world.clock().now(),
                results.vehicles(),
                results.requests(),
                results.delivered(),
                results.pickedUp(),
                results.meanWaitSeconds());
        for (Vehicle vehicle : world.fleet().all()) {
            digest.add(
                    vehicle.id(),
                    vehicle.state().name().hashCode(),
                    vehicle.x(),
                    vehicle.y(),
                    vehicle.schedule().current() instanceof VehicleTask.Stop stop
                            ? stop.person().id()
                            : 0);
            Optional.ofNullable(vehicle.battery()).ifPresent(battery -> digest.add(battery.kwh()));
        }
        for (Charger charger : world.charging().chargers().all()) {
            digest.add(
                    charger.id(),
                    charger.point().x(),
                    charger.point().y(),
                    charger.rating().plugs(),
                    charger.deliveredKwh());
        }
        world.traffic()
                .works()
                .arcs()
                .forEach(arc -> digest.add(arc, world.traffic().works().share(arc)));
        TurnRules turns = world.traffic().works().turns();
        turns.changedTurns()
                .forEach(turn -> digest.add(turn.from(), turn.to(), turns.isAllowedByPlanner(turn) ? 1 : 0));
        turns.changedBarriers().forEach(digest::add);
        for (Person person : world.people().all()) {
            Point goal = world.map().network().pointAt(person.destination());
            digest.add(
                    person.id(),
                    person.state().name().hashCode(),
                    person.point().x(),
                    person.point().y(),
                    goal.x(),
                    goal.y());
        }
        for (Stand stand : world.stands().all()) {
            digest.add(
                    stand.id(),
                    stand.box().minX(),
                    stand.box().minY(),
                    stand.box().maxX(),
                    stand.box().maxY());
        }
        for (StandingQuery watch : world.activeIndexes().watches().values()) {
            digest.add(
                    watch.id(),
                    watch.box().minX(),
                    watch.box().minY(),
                    watch.box().maxX(),
                    watch.box().maxY(),
                    watch.filter().text().hashCode());
        }
        return HexFormat.of().formatHex(digest.sha.digest(), 0, BYTES);
    }

    /** To a thousandth, which is a millimetre or a millisecond. */
    private void add(double... values) {
        for (double value : values) {
            sha.update(buffer.putLong(0, Math.round(value * 1000)).array());
        }
    }
}
