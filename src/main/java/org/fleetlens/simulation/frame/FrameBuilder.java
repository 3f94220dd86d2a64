package org.fleetlens.simulation.frame;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Contents;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.Preprocessed;
import org.fleetlens.index.StandingIndex;
import org.fleetlens.simulation.analysis.Themes;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.tracking.ActiveIndex;
import org.fleetlens.simulation.tracking.Activity;
import org.fleetlens.simulation.world.World;
import org.jspecify.annotations.Nullable;

/** Takes {@link Frame}s of a run. It only looks, so what is selected or shown never changes a result. */
public final class FrameBuilder {
    private static final int MOST_GROUPS = 40;
    private static final int MOST_CATEGORIES = 40;

    private final Run run;
    private World world;
    private Inspector inspector;
    /** For each index, the group that is drawn while none is chosen. */
    private final Map<String, String> usualGroups = new HashMap<>();

    public FrameBuilder(Run run) {
        this.run = run;
        world = run.world();
        inspector = new Inspector(world);
    }

    public Frame take(Focus focus) {
        if (world != run.world()) {
            world = run.world();
            inspector = new Inspector(world);
        }
        List<ActiveIndex> running = world.activeIndexes().all();
        boolean anyShown = running.stream()
                .anyMatch(active -> focus.indexes().contains(active.choice().name()));
        List<Frame.IndexView> indexes = running.stream()
                .map(active -> view(
                        active,
                        focus,
                        anyShown ? focus.indexes().contains(active.choice().name()) : active.equals(running.get(0))))
                .toList();
        Subject selected = focus.selected();
        Detail detail =
                selected == null ? null : inspector.inspect(selected, indexes).orElse(null);
        return new Frame(
                world.clock().now(),
                Dots.ofVehicles(
                        world.fleet().all(),
                        world.driver(),
                        world.charging().batteries().haveBeenUsed()),
                Dots.ofPeople(world.people().all()),
                world.stands().all(),
                ChargerView.of(world),
                world.regions().learned().size(),
                pickUps(),
                new Frame.Recorded(world.map().network(), world.replays().present()),
                watches(),
                world.vehicleAttributes().schema().snapshot(MOST_CATEGORIES),
                indexes,
                world.results(),
                new Frame.City(
                        world.traffic().works(),
                        world.traffic().turns(),
                        world.demand().flows(),
                        Themes.of(world, focus.themes(), focus.reachSeconds())),
                world.settings(),
                run.copyObstacle(),
                world.dispatcher().lastRound(),
                world.positionQueries().last(),
                world.historyQueries().shown(),
                detail);
    }

    /** The second at which each index was switched on, by its name. */
    public Map<String, Long> switchedOn() {
        return world.activeIndexes().all().stream()
                .collect(Collectors.toMap(active -> active.choice().name(), active -> active.since()));
    }

    private Frame.IndexView view(ActiveIndex active, Focus focus, boolean shown) {
        Frame.Monitor monitor = active.index() instanceof StandingIndex standing
                ? monitor(active.choice().name(), standing, focus, shown)
                : null;
        List<IndexNode> nodes = !shown
                ? List.of()
                : monitor != null
                        ? ((StandingIndex) active.index()).describe(monitor.group())
                        : active.index().describe();
        Contents contents = !shown || !focus.diagram().equals(active.choice().name())
                ? Contents.NONE
                : monitor != null
                        ? ((StandingIndex) active.index()).contents(monitor.group())
                        : active.index().contents();
        return new Frame.IndexView(
                active.choice(),
                active.counters().read(),
                active.nanos(),
                active.index() instanceof Preprocessed filtered ? filtered.preprocessors() : 0,
                new NodeExtents(nodes),
                contents,
                shown ? active.activity().flashes() : List.of(),
                shown ? active.activity().heat() : new Activity.Heat(Box.around(0, 0, 0), IntList.of()),
                monitor);
    }

    private Frame.Monitor monitor(String name, StandingIndex index, Focus focus, boolean shown) {
        List<StandingIndex.Group> groups = shown ? index.groups(MOST_GROUPS) : List.of();
        if (shown
                && focus.selected() instanceof Subject.OfVehicle vehicle
                && world.fleet().find(vehicle.id()).isPresent()) {
            return new Frame.Monitor(
                    index.serverNanos(), groups, index.groupOf(vehicle.id()), index.resident(vehicle.id()));
        }
        return new Frame.Monitor(
                index.serverNanos(), groups, groups.isEmpty() ? "" : group(name, index, groups, focus.group()), null);
    }

    /** The chosen group, or else the one that was drawn before, or else the largest. */
    private String group(String name, StandingIndex index, List<StandingIndex.Group> largest, String chosen) {
        if (exists(chosen, index, largest)) {
            return chosen;
        }
        if (!exists(usualGroups.getOrDefault(name, ""), index, largest)) {
            usualGroups.put(name, largest.get(0).label());
        }
        return usualGroups.getOrDefault(name, "");
    }

    /** Listing all groups is costly, so the largest are tried first. */
    private static boolean exists(String label, StandingIndex index, List<StandingIndex.Group> largest) {
        Predicate<StandingIndex.Group> wanted = group -> group.label().equals(label);
        return !label.isEmpty()
                && (largest.stream().anyMatch(wanted)
                        || index.groups(Integer.MAX_VALUE).stream().anyMatch(wanted));
    }

    private List<Frame.Watched> watches() {
        Optional<StandingIndex> index = world.activeIndexes().firstStanding();
        return world.activeIndexes().watches().values().stream()
                .map(watch -> new Frame.Watched(
                        watch.id(),
                        watch.box(),
                        watch.filter().text(),
                        index.isEmpty() ? -1 : index.get().resultSize(watch.id())))
                .toList();
    }

    private List<Frame.PickUp> pickUps() {
        List<Frame.PickUp> pickUps = new ArrayList<>();
        List<Vehicle> vehicles = world.fleet().all();
        for (int i = 0; i < vehicles.size(); i++) {
            Vehicle vehicle = vehicles.get(i);
            if (vehicle.schedule().current() instanceof VehicleTask.PickUp pickUp) {
                pickUps.add(new Frame.PickUp(
                        i,
                        pickUp.person().point(),
                        pickUps.size() < Frame.MOST_ROUTES ? ahead(vehicle) : FloatList.of()));
            }
        }
        return pickUps;
    }

    static FloatList ahead(@Nullable Vehicle vehicle) {
        return vehicle == null || vehicle.route() == null
                ? FloatList.of()
                : FloatArrayList.wrap(vehicle.route()
                        .lineFrom(Math.max(0, vehicle.leg()), vehicle.leg() < 0 ? vehicle.legEnd() : vehicle.offset()));
    }
}
