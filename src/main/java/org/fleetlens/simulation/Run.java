package org.fleetlens.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fleetlens.attributes.Profile;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.CandidateRule;
import org.fleetlens.dispatch.Contest;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counters;
import org.fleetlens.index.StandingIndex;
import org.fleetlens.index.Watch;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.Router;

/**
 * A {@link Scenario} being played, and written: a command given now joins the list at the present time. The window,
 * the command line and the tests all drive this class, from one thread at a time.
 */
public final class Run {
    final World world;

    private final Scenario start;
    private final List<Scenario.Timed> commands;
    private final Queue<String> warnings = new ArrayDeque<>();
    private int played;
    private boolean checking;

    /** The router is not asked for until a vehicle needs a route, so it may still be in preparation. */
    public Run(RoadMap map, Supplier<Router> router, Scenario scenario) {
        start = scenario;
        world = new World(map, router, scenario.seed(), scenario.settings());
        commands = new ArrayList<>(scenario.commands());
    }

    /** From now on, verifies the indexes after every step and command, and holds queries against a scan. */
    public void checkEverything() {
        checking = true;
    }

    public long now() {
        return world.now;
    }

    public Settings settings() {
        return world.settings;
    }

    public long duration() {
        return start.duration();
    }

    /** Carries out a command now and records it. One that is refused or cancelled throws, and is not recorded. */
    public String perform(Command command, Progress progress) {
        catchUp(progress);
        String outcome = apply(command, progress);
        commands.add(played++, new Scenario.Timed(world.now, command));
        return outcome;
    }

    /** Plays on until the clock shows {@code seconds} and the commands for that moment are done. */
    public void advanceTo(long seconds, Progress progress) {
        catchUp(progress);
        while (world.now < seconds) {
            world.step(progress, this::warn);
            check();
            catchUp(progress);
        }
    }

    /** Everything needed to come here again, and the commands still ahead. */
    public Scenario scenario() {
        return new Scenario(
                start.seed(),
                start.duration() == 0 ? 0 : Math.max(start.duration(), world.now),
                start.settings(),
                List.copyOf(commands));
    }

    /** Tries every matcher and candidate rule on the people and free vehicles of this moment. It changes nothing. */
    public Contest compareMatchers(Progress progress) {
        if (world.dispatcher.waiting().isEmpty() || world.dispatcher.free().isEmpty()) {
            throw new InputException(
                    "Comparing matchers needs waiting people and free vehicles. Add some in the Inject tab.");
        }
        return world.dispatcher.compare(
                CandidateRule.parse(world.settings.text(WorldSettings.CANDIDATES))
                        .k(),
                progress);
    }

    public Results results() {
        return world.results();
    }

    public Map<String, List<Counters.Reading>> counters() {
        return world.tracking.read();
    }

    /** The time that each index has taken so far, by its name. */
    public Map<String, Long> indexNanos() {
        Map<String, Long> nanos = new LinkedHashMap<>();
        world.tracking.slots.forEach(slot -> nanos.put(slot.choice.name(), slot.nanos));
        return nanos;
    }

    /** The same for the servers of standing queries alone. */
    public Map<String, Long> serverNanos() {
        Map<String, Long> nanos = new LinkedHashMap<>();
        for (Slot slot : world.tracking.slots) {
            if (slot.index instanceof StandingIndex standing) {
                nanos.put(slot.choice.name(), standing.serverNanos());
            }
        }
        return nanos;
    }

    /** Starts the heat maps afresh. They are only a picture, so this is no command. */
    public void clearActivity() {
        world.tracking.slots.forEach(slot -> slot.activity.clear());
    }

    public String digest() {
        return Digest.of(world);
    }

    /** Each vehicle's id and place, in order of id. */
    public void forEachVehicle(BiConsumer<Integer, Place> action) {
        world.fleet
                .all()
                .forEach(vehicle ->
                        action.accept(vehicle.id, world.map.projection().toPlace(new Point(vehicle.x, vehicle.y))));
    }

    /** Each vehicle's exact position and attributes, in order of id. */
    public void forEachProfile(BiConsumer<Point, Profile> action) {
        world.fleet.all().forEach(vehicle -> action.accept(new Point(vehicle.x, vehicle.y), vehicle.profile()));
    }

    /** Every request so far, in order of id. Of those that have ended, the last {@value People#MOST_JOURNEYS} are kept. */
    public List<Journey> journeys() {
        return world.people.everyJourney();
    }

    /** The standing queries, in order of id. */
    public List<Watch> watches() {
        return List.copyOf(world.tracking.watches.values());
    }

    /** Hands over the warnings since the last call: recorded commands that could not be carried out, and the like. */
    public void drainWarnings(Consumer<String> sink) {
        while (!warnings.isEmpty()) {
            sink.accept(warnings.remove());
        }
    }

    private void catchUp(Progress progress) {
        for (; played < commands.size() && commands.get(played).seconds() <= world.now; played++) {
            try {
                apply(commands.get(played).command(), progress);
            } catch (InputException refused) {
                warn("A command of the session was left out. " + refused.getMessage());
            }
        }
    }

    private String apply(Command command, Progress progress) {

        String outcome = world.apply(command, progress);
        Answer answer = world.lastAnswer;
        if (checking
                && answer != null
                && (command instanceof Command.RangeQuery || command instanceof Command.NearestQuery)) {
            world.queries.check(answer, command instanceof Command.NearestQuery query ? query.count() : 0);
        }
        check();
        return outcome;
    }

    private void check() {
        if (checking) {
            for (Slot slot : world.tracking.slots) {
                try {
                    slot.index.check();
                } catch (BrokenInvariant broken) {
                    throw new BrokenInvariant(slot.choice.name() + ": " + broken.getMessage());
                }
            }
        }
    }

    private void warn(String warning) {
        warnings.add(Words.clock(world.now) + " " + warning);
    }
}
