package org.fleetlens.simulation.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fleetlens.attributes.Profile;
import org.fleetlens.common.Copier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.diagnosis.Diagnosis;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.CandidateRule;
import org.fleetlens.dispatch.MatcherComparison;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.geometry.Window;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counters;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.StandingIndex;
import org.fleetlens.index.StandingQuery;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.Router;
import org.fleetlens.simulation.analysis.Digest;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.check.Checker;
import org.fleetlens.simulation.check.Fault;
import org.fleetlens.simulation.command.CommandHandlers;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.HeapRoom;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.query.HistoryResult;
import org.fleetlens.simulation.results.Results;
import org.fleetlens.simulation.results.Statistics;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Label;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.simulation.scenario.Timeline;
import org.fleetlens.simulation.tracking.ActiveIndex;
import org.fleetlens.simulation.tracking.EventLog;
import org.fleetlens.simulation.tracking.IndexEvent;
import org.fleetlens.simulation.world.World;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Scenario} being played, and written: a command given now joins the list at the present time. The window,
 * the command line and the tests all drive this class, from one thread at a time.
 */
public final class Run {
    World world;

    private final RoadMap map;
    private final Supplier<Router> router;
    private final Queue<String> warnings = new ArrayDeque<>();
    private final Consumer<String> warner = this::warn;
    private final Editor editor = new Editor(this);
    private Scenario scenario;
    private int played;
    private long furthest;
    private int jumps;
    private @Nullable Checkpoints checkpoints;
    private @Nullable Checker checker;
    private @Nullable Fault fault;
    private @Nullable EventLog log;

    /** The router is not asked for until a vehicle needs a route, so it may still be in preparation. */
    public Run(RoadMap map, Supplier<Router> router, Scenario scenario) {
        this.map = map;
        this.router = router;
        this.scenario = scenario;
        world = new World(map, router, scenario.seed(), scenario.settings());
    }

    /** From now on, verifies the world and the indexes after every step and command, and holds queries against a scan. */
    public void checkEverything() {
        checkWith(new Checker(null));
    }

    /** The same, and each index after every operation that it is given. That is slow, but no fault can heal unseen. */
    public void checkEachOperation() {
        checkWith(new Checker(any -> true));
    }

    private void checkWith(Checker another) {
        checker = another;
        world.activeIndexes().setWatcher(null);
    }

    /** What is known about a failed check. That is nothing more, unless it is the last that this run threw. */
    public Fault faultOf(BrokenInvariant broken) {
        return fault != null && fault.broken().equals(broken) ? fault : new Fault(broken, now(), "", Diagnosis.NONE);
    }

    public void stopChecking() {
        checker = null;
        world.events().setObserver(null);
        world.activeIndexes().setWatcher(null);
    }

    /** Starts the log of the indexes' events, if there is none. */
    public EventLog log() {
        if (log == null) {
            log = new EventLog();
            log.setClock(now());
            world.activeIndexes().setListener(log);
        }
        return log;
    }

    public void stopLogging() {
        log = null;
        world.activeIndexes().setListener(null);
    }

    /** The event that has met a breakpoint since the last call, if any. */
    public Optional<IndexEvent> takeHit() {
        return log == null ? Optional.empty() : log.takeHit();
    }

    /** The same run at its start, with no checks and no copies. */
    Run afresh() {
        return new Run(map, router, scenario);
    }

    /** Adds a listener, unless there is one of its class. It is for a run at its start that will not go back. */
    public <L extends Events.Listener> L listen(Class<L> kind, Function<Statistics.Sources, L> maker) {
        return world.events()
                .find(kind)
                .orElseGet(() -> world.events().add(maker.apply(world.metrics().sources())));
    }

    /** A listener that has heard the whole run. If none has {@linkplain #listen listened}, the run is played again for it. */
    public <L extends Events.Listener> L heard(
            Class<L> kind, Function<Statistics.Sources, L> maker, Progress progress) {
        return world.events().find(kind).orElseGet(() -> {
            Run replay = afresh();
            L listener = replay.listen(kind, maker);
            replay.seek(now(), progress);
            return listener;
        });
    }

    /** From now on, keeps copies of the world along the way, so that going back is quick. */
    public void prepareToRewind() {
        if (checkpoints == null) {
            rewindWith(new Checkpoints());
        }
    }

    void rewindWith(Checkpoints store) {
        checkpoints = store;
    }

    /** For the frames and the checks. Only the run may change it. */
    public World world() {
        return world;
    }

    public RoadMap map() {
        return map;
    }

    public long now() {
        return world.clock().now();
    }

    public Settings settings() {
        return world.settings();
    }

    public long duration() {
        return scenario.duration();
    }

    public Editor editor() {
        return editor;
    }

    /** Carries out a command now and records it. One that is refused or cancelled throws, and is not recorded. */
    public String perform(Command command, Progress progress) {
        catchUp(progress);
        forgetLaterEvents();
        long start = nanoTime();
        prepareChecks();
        String outcome;
        try {
            outcome = CommandHandlers.apply(command, world, progress);
        } catch (OutOfMemoryError full) {
            recover();
            throw full;
        }
        List<Scenario.Timed> commands = new ArrayList<>(scenario.commands());
        commands.add(played++, new Scenario.Timed(now(), command));
        editor.noteChange(scenario);
        scenario = scenario.with(commands);
        check(command);
        worked(start);
        return outcome;
    }

    /** A command has run out of memory halfway. The world is let go before it is made again, as it was before that. */
    private void recover() {
        long seconds = now();
        world = new World(map, router, scenario.seed(), scenario.settings());
        replayAfresh(seconds, Progress.NONE);
    }

    /** Plays on until the clock shows {@code seconds} and the commands for that moment are done. */
    public void advanceTo(long seconds, Progress progress) {
        long start = nanoTime();
        catchUp(progress);
        while (now() < seconds) {
            prepareChecks();
            world.step(progress, warner);
            furthest = Math.max(furthest, now());
            check(null);
            catchUp(progress);
            start = worked(start);
        }
    }

    private long worked(long since) {
        if (checkpoints == null) {
            return since;
        }
        checkpoints.offer(world, scenario, played, since, warner);
        return nanoTime();
    }

    /** Why a plug-in makes going back slow, as a sentence; empty if none does. */
    public String copyObstacle() {
        return checkpoints == null ? "" : checkpoints.obstacle();
    }

    private long nanoTime() {
        return checkpoints == null ? 0 : checkpoints.nanoTime();
    }

    /** Goes to any moment, earlier or later. The world there is the one that playing would give. */
    public void seek(long seconds, Progress progress) {
        become(scenario, seconds, progress);
    }

    /** Goes to a moment of any scenario. If that is cancelled, or does not fit in memory, the scenario is as it was. */
    void become(Scenario next, long seconds, Progress progress) {
        Optional<Checkpoints.Checkpoint> saved =
                checkpoints == null ? Optional.empty() : checkpoints.before(seconds, next);
        boolean onTheWay = now() <= seconds
                && scenario.sharesPast(next, played, now())
                && (next.equals(scenario) || (now() == seconds && scenario.sharesPast(next, played, seconds + 1)))
                && saved.filter(each -> each.seconds() > now()).isEmpty();
        World before = world;
        Scenario written = scenario;
        int playedBefore = played;
        if (!onTheWay) {
            takeUp(next, saved);
        } else if (!next.equals(scenario)) {
            forgetLaterEvents();
        }
        scenario = next;
        long from = now();
        // A jump passes over faults and breakpoints, or no moment after one could be reached.
        Checker checks = checker;
        stopChecking();
        try {
            do {
                progress.report("Replaying", (now() - from) / (double) Math.max(1, seconds - from));
                advanceTo(
                        Math.min(seconds, now() + 1),
                        (phase, share) ->
                                progress.report("Replaying", (now() - from) / (double) Math.max(1, seconds - from)));
            } while (now() < seconds);
        } catch (CancellationException | InputException | OutOfMemoryError stopped) {
            scenario = written;
            played = onTheWay ? played : playedBefore;
            world = before;
            throw stopped;
        } finally {
            checker = checks;
            takeHit();
        }
        jumps += onTheWay ? 0 : 1;
    }

    private void forgetLaterEvents() {
        if (log != null) {
            log.forgetAfter(now());
        }
    }

    private void takeUp(Scenario next, Optional<Checkpoints.Checkpoint> saved) {
        world = saved.map(each -> Copier.copy(each.world()).value())
                .orElseGet(() -> new World(map, router, next.seed(), next.settings()));
        played = saved.map(Checkpoints.Checkpoint::played).orElse(0);
        checker = checker == null ? null : checker.afresh();
        world.activeIndexes().setWatcher(null);
        world.activeIndexes().setListener(log);
        if (log != null) {
            log.jumped(next.equals(scenario));
            log.setClock(now());
        }
        if (checkpoints != null) {
            checkpoints.jumpedTo(now());
        }
    }

    /** Comes to the same moment again from the start, for when an index's code has changed. */
    public void replayAfresh(Progress progress) {
        replayAfresh(now(), progress);
    }

    private void replayAfresh(long seconds, Progress progress) {
        checkpoints = checkpoints == null ? null : new Checkpoints();
        takeUp(scenario, Optional.empty());
        jumps++;
        seek(seconds, progress);
    }

    /** Another run on the same map, at its start. It can use this one's copies of the world. */
    public Run fork(Scenario other) {
        Run fork = new Run(map, router, other);
        fork.checkpoints = checkpoints == null ? null : checkpoints.fork();
        return fork;
    }

    /** For a trial: carries out the commands up to a later moment now, without the time between them. */
    void performAhead(long seconds, Progress progress) {
        for (;
                played < scenario.commands().size()
                        && scenario.commands().get(played).seconds() <= seconds;
                played++) {
            replay(progress);
        }
    }

    /** Everything needed to come here again, and the commands still ahead. */
    public Scenario scenario() {
        return scenario.duration() == 0 ? scenario : scenario.lasting(Math.max(scenario.duration(), now()));
    }

    Scenario written() {
        return scenario;
    }

    public Timeline timeline() {
        return new Timeline(
                scenario, Math.max(furthest, scenario.lastCommand()), jumps, editor.canUndo(), editor.canRedo());
    }

    public Summary summary() {
        return Summary.of(world);
    }

    /** Tries every matcher and candidate rule on the people and free vehicles of this moment. It changes nothing. */
    public MatcherComparison compareMatchers(Progress progress) {
        if (world.dispatcher().waiting().isEmpty() || world.dispatcher().free().isEmpty()) {
            throw new InputException(
                    "Comparing matchers needs waiting people and free vehicles. Add some in the Inject tab.");
        }
        int k = CandidateRule.parse(world.settings().text(BatchPolicy.CANDIDATES))
                .k();
        return world.activeIndexes().untapped(() -> world.dispatcher().compare(k, progress));
    }

    /** Asks the indexes of history, without a command. The window may be in the map's own coordinates. */
    public HistoryResult recall(Window window, double since, double until) {
        return world.historyQueries().window(window, since, until);
    }

    /** Empty unless that index is on, and keeps history. */
    public Optional<HistoryIndex.Diagram> diagram(IndexChoice choice, int road, double since, double until) {
        return world.activeIndexes().all().stream()
                .filter(active -> active.choice().equals(choice) && active.index() instanceof HistoryIndex)
                .map(active -> ((HistoryIndex) active.index()).diagram(road, since, until))
                .findFirst();
    }

    public Results results() {
        return world.results();
    }

    public Map<String, List<Counters.Reading>> counters() {
        return world.activeIndexes().read();
    }

    /** The time that each index has taken so far, by its name. */
    public Map<String, Long> indexNanos() {
        Map<String, Long> nanos = new LinkedHashMap<>();
        world.activeIndexes().all().forEach(active -> nanos.put(active.choice().name(), active.nanos()));
        return nanos;
    }

    /** The same for the servers of standing queries alone. */
    public Map<String, Long> serverNanos() {
        Map<String, Long> nanos = new LinkedHashMap<>();
        for (ActiveIndex active : world.activeIndexes().all()) {
            if (active.index() instanceof StandingIndex standing) {
                nanos.put(active.choice().name(), standing.serverNanos());
            }
        }
        return nanos;
    }

    /** Starts the heat maps afresh. They are only a picture, so this is no command. */
    public void clearActivity() {
        world.activeIndexes().all().forEach(active -> active.activity().clear());
    }

    public String digest() {
        return Digest.of(world);
    }

    /** Each vehicle's id and place, in order of id. */
    public void forEachVehicle(BiConsumer<Integer, Place> action) {
        world.fleet()
                .all()
                .forEach(vehicle -> action.accept(
                        vehicle.id(), world.map().projection().toPlace(new Point(vehicle.x(), vehicle.y()))));
    }

    /** Each vehicle's exact position and attributes, in order of id. */
    public void forEachProfile(BiConsumer<Point, Profile> action) {
        world.fleet().all().forEach(vehicle -> action.accept(new Point(vehicle.x(), vehicle.y()), vehicle.profile()));
    }

    /** Every request so far, in order of id. Of those that have ended, only the latest are kept. */
    public List<TripRecord> trips() {
        return world.metrics()
                .get(TripStatistics.class)
                .all()
                .sorted(Comparator.comparingInt(TripRecord::id))
                .toList();
    }

    /** What the user's tables call the vehicles, by their ids. */
    public Map<Integer, Label> labels() {
        return world.fleet().labels();
    }

    /** The standing queries, in order of id. */
    public List<StandingQuery> watches() {
        return List.copyOf(world.activeIndexes().watches().values());
    }

    /** Hands over the warnings since the last call: recorded commands that could not be carried out, and the like. */
    public void drainWarnings(Consumer<String> sink) {
        while (!warnings.isEmpty()) {
            sink.accept(warnings.remove());
        }
    }

    private void catchUp(Progress progress) {
        while (played < scenario.commands().size()
                && scenario.commands().get(played).seconds() <= now()) {
            prepareChecks();
            replay(progress);
            check(scenario.commands().get(played++).command());
        }
    }

    private void replay(Progress progress) {
        Command command = scenario.commands().get(played).command();
        try {
            CommandHandlers.apply(command, world, progress);
        } catch (InputException refused) {
            if (HeapRoom.isShortage(refused)) {
                throw refused;
            }
            warn("A command of the session was left out. " + refused.getMessage());
        }
    }

    private void check(@Nullable Command command) {
        List<BrokenInvariant> thrown = world.activeIndexes().dropFailed();
        world.activeIndexes().notices().forEach(warner);
        world.activeIndexes().notices().clear();
        Optional<Fault> found = checker == null ? Optional.empty() : checker.check(world, command, thrown);
        if (found.isPresent()) {
            fault = found.get();
            throw fault.broken();
        }
    }

    private void prepareChecks() {
        if (checker != null) {
            checker.prepare(world);
        }
    }

    private void warn(String warning) {
        warnings.add(Words.clock(now()) + " " + warning);
    }
}
