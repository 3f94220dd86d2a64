package org.fleetlens.simulation;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes {@link Frame}s of a run. It only looks, so what is selected or shown never changes a result. */
public final class Camera {
    private final World world;
    private final Inspector inspector;

    public Camera(Run run) {
        world = run.world;
        inspector = new Inspector(world);
    }

    public Frame take(@Nullable Subject selected) {
        List<Frame.IndexView> indexes = world.tracking.slots.stream()
                .map(slot -> new Frame.IndexView(slot.provider, slot.index.describe(), slot.counters.read()))
                .toList();
        Detail detail =
                selected == null ? null : inspector.inspect(selected, indexes).orElse(null);
        return new Frame(
                world.now,
                Dots.ofVehicles(world.fleet.all()),
                Dots.ofPeople(world.people.all()),
                world.stands.all(),
                world.learned.size(),
                pickUps(),
                indexes,
                world.results(),
                world.settings,
                world.lastRound,
                world.lastAnswer,
                detail);
    }

    private List<Frame.PickUp> pickUps() {
        List<Frame.PickUp> pickUps = new ArrayList<>();
        List<Vehicle> vehicles = world.fleet.all();
        for (int i = 0; i < vehicles.size(); i++) {
            Vehicle vehicle = vehicles.get(i);
            if (vehicle.state == Vehicle.State.FETCHING && vehicle.person != null) {
                pickUps.add(new Frame.PickUp(
                        i, vehicle.person.point, pickUps.size() < Frame.MOST_ROUTES ? ahead(vehicle) : FloatList.of()));
            }
        }
        return pickUps;
    }

    static FloatList ahead(@Nullable Vehicle vehicle) {
        return vehicle == null || vehicle.route == null
                ? FloatList.of()
                : FloatArrayList.wrap(vehicle.route.lineFrom(vehicle.leg, vehicle.offset));
    }
}
