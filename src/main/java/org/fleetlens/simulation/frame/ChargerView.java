package org.fleetlens.simulation.frame;

import java.util.List;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.simulation.world.World;

/**
 * One charger at one moment.
 *
 * @param plugged how many of its plugs are busy
 * @param meanWait in seconds, over the vehicles that have come, with those that still queue; NaN before the first
 */
public record ChargerView(
        Subject.OfCharger subject,
        Point point,
        ChargerCommand.Rating rating,
        int plugged,
        int queue,
        int charges,
        double deliveredKwh,
        double meanWait) {
    public static List<ChargerView> of(World world) {
        return world.charging().chargers().all().stream().map(ChargerView::of).toList();
    }

    static ChargerView of(Charger charger) {
        int queue = charger.queue().size();
        int come = charger.charges() + queue;
        return new ChargerView(
                new Subject.OfCharger(
                        charger.id(),
                        charger.name().isEmpty() ? "charger " + charger.id() : charger.name(),
                        charger.isPlanned()),
                charger.point(),
                charger.rating(),
                charger.plugged().size(),
                queue,
                charger.charges(),
                charger.deliveredKwh(),
                come == 0 ? Double.NaN : charger.queuedSeconds() / come);
    }

    public String title() {
        return Words.capitalised(subject.name());
    }
}
