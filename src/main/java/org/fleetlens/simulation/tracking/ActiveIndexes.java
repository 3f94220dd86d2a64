package org.fleetlens.simulation.tracking;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.attributes.Pairs;
import org.fleetlens.common.ById;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counters;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.index.Index;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.Lookahead;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.StandingIndex;
import org.fleetlens.index.StandingQuery;
import org.fleetlens.index.guard.Guarded;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.model.Vehicle;
import org.jspecify.annotations.Nullable;

/** The indexes that are switched on. Each is handed the same moves and the same regions. */
public final class ActiveIndexes {
    List<ActiveIndex> running = List.of();

    /** The standing queries, which outlive any index of them. */
    final Map<Integer, StandingQuery> watches = new TreeMap<>();

    private final TrajectoryRecorder recorder = new TrajectoryRecorder();
    /** What the user must be told: history that has ended or was dropped. */
    private final List<String> notices = new ArrayList<>();

    private @Nullable IndexListener listener;
    /** Hears each operation round the listener, so that what it asks afterwards is no part of the operation. */
    private @Nullable IndexListener watcher;

    /** The plug-ins that have thrown. They stay off until the list of indexes is changed. */
    private final Set<IndexChoice> failed = new HashSet<>();

    private final RoadMap map;
    private final ObjectArrayList<@Nullable Vehicle> byId = new ObjectArrayList<>();
    private Settings settings;
    private List<Box> regions = List.of();
    private long now;

    public ActiveIndexes(RoadMap map, Settings settings) {
        this.map = map;
        this.settings = settings;
        configure(settings, Progress.NONE);
    }

    public List<ActiveIndex> all() {
        return running;
    }

    public Map<Integer, StandingQuery> watches() {
        return watches;
    }

    public TrajectoryRecorder recorder() {
        return recorder;
    }

    public List<String> notices() {
        return notices;
    }

    public @Nullable IndexListener listener() {
        return listener;
    }

    /**
     * Switches indexes on and off, and builds afresh those whose parameters have changed. Every vehicle joins a new
     * index, at the usual cost in messages. If that is refused or cancelled, nothing has changed.
     */
    public void configure(Settings wanted, Progress progress) {
        List<IndexChoice> choices = WorldSettings.indexes(wanted);
        choices.forEach(choice -> choice.requireSuits(map.roadsIfAny()));
        WorldSettings.validate(wanted);
        byId.stream()
                .filter(Objects::nonNull)
                .mapToInt(vehicle -> vehicle.capability())
                .min()
                .ifPresent(least -> WorldSettings.requireCapability(least, wanted));
        boolean relisted = !wanted.text(WorldSettings.INDEXES).equals(settings.text(WorldSettings.INDEXES));
        Deque<Runnable> waysBack = new ArrayDeque<>();
        List<ActiveIndex> next = new ArrayList<>();
        try {
            for (IndexChoice choice : choices) {
                if (relisted || !failed.contains(choice)) {
                    next.add(under(wanted, choice, progress, waysBack));
                }
            }
        } catch (CancellationException cancelled) {
            waysBack.forEach(Runnable::run);
            throw cancelled;
        }
        if (relisted) {
            failed.clear();
        }
        running = next;
        recorder.follow(running);
        settings = wanted;
    }

    /** The index as these settings want it. Whatever building it disturbs is pushed on {@code waysBack} first. */
    private ActiveIndex under(Settings wanted, IndexChoice choice, Progress progress, Deque<Runnable> waysBack) {
        ActiveIndex active = running.stream()
                .filter(old -> old.choice.equals(choice))
                .findFirst()
                .orElse(null);
        if (active != null
                && choice.own(wanted).values().equals(choice.own(settings).values())) {
            return active;
        }
        progress.report(building(choice), 0);
        if (listener instanceof EventLog log) {
            waysBack.push(log.mark());
        }
        if (active == null) {
            return fill(switchOn(choice, wanted), progress);
        }
        waysBack.push(active.mark());
        if (active.index instanceof HistoryIndex && now > active.since) {
            notices.add(choice.title()
                    + " has new parameters, and starts its recording afresh. Undo brings the old one back.");
            waysBack.push(() -> notices.remove(notices.size() - 1));
        }
        active.index = active.create(map, wanted);
        return fill(active, progress);
    }

    private static String building(IndexChoice choice) {
        return "Building " + choice.title();
    }

    /** Null for none. */
    public void setListener(@Nullable IndexListener another) {
        listener = another;
    }

    public @Nullable IndexListener watcher() {
        return watcher;
    }

    /** Null for none. */
    public void setWatcher(@Nullable IndexListener another) {
        watcher = another;
    }

    private ActiveIndex switchOn(IndexChoice choice, Settings values) {
        return new ActiveIndex(choice, new Activity(map.network().bounds(), this::find), map, values, now, this);
    }

    /** Switches off the plug-ins that have thrown, each with a notice. Returns their faults. */
    public List<BrokenInvariant> dropFailed() {
        List<BrokenInvariant> faults = new ArrayList<>(0);
        for (ActiveIndex active : running) {
            if (active.index instanceof Guarded guarded && guarded.fault().isPresent()) {
                faults.add(guarded.fault().get().ofIndex(active.choice.name()));
                notices.add("The plug-in " + active.choice.title() + " is switched off: "
                        + guarded.fault().get().getMessage() + ".");
                failed.add(active.choice);
                running = running.stream().filter(other -> other != active).toList();
                recorder.follow(running);
            }
        }
        return faults;
    }

    /** Gives an index one operation. {@code line} spells it for whoever listens. */
    public void tell(ActiveIndex active, @Nullable Vehicle vehicle, Supplier<String> line, Runnable operation) {
        if (watcher == null) {
            tellListener(active, vehicle, line, operation);
        } else {
            watcher.operation(active, vehicle, line, () -> tellListener(active, vehicle, line, operation));
        }
    }

    private void tellListener(
            ActiveIndex active, @Nullable Vehicle vehicle, Supplier<String> line, Runnable operation) {
        if (listener == null) {
            operation.run();
        } else {
            listener.operation(active, vehicle, line, operation);
        }
    }

    void message(ActiveIndex active, int id, boolean up) {
        active.activity.message(id, up);
        Vehicle vehicle = listener == null ? null : find(id);
        if (listener != null && vehicle != null && running.contains(active)) {
            listener.message(active, vehicle, up);
        }
    }

    private ActiveIndex fill(ActiveIndex active, Progress progress) {
        Stream.of(listener, watcher).filter(Objects::nonNull).forEach(each -> each.created(active));
        setClock(active);
        setRegions(active);
        String phase = building(active.choice);
        double all = byId.size() + (active.index instanceof StandingIndex ? watches.size() : 0);
        int done = 0;
        if (active.index instanceof StandingIndex standing) {
            for (StandingQuery watch : watches.values()) {
                progress.report(phase, done++ / all);
                tell(active, null, () -> spell(watch), () -> standing.watch(watch));
            }
        }
        for (Vehicle vehicle : byId) {
            if (vehicle != null) {
                progress.report(phase, done / all);
                insert(active, vehicle);
            }
            done++;
        }
        progress.report(phase, 1);
        active.activity.clear();
        return active;
    }

    public @Nullable Vehicle find(int id) {
        return id >= 0 && id < byId.size() ? byId.get(id) : null;
    }

    public void insert(List<Vehicle> vehicles) {
        for (Vehicle vehicle : vehicles) {
            ById.grow(byId, vehicle.id());
            byId.set(vehicle.id(), vehicle);
        }
        running.forEach(active -> active.timed(index -> vehicles.forEach(vehicle -> insert(active, vehicle))));
    }

    /** Hands each index the vehicles that moved in the second that ends now, by their ids. */
    public void move(IntList moved, long seconds) {
        now = seconds;
        for (ActiveIndex active : running) {
            setClock(active);
            active.timed(index -> {
                if (moved.size() < MoveBatch.WORTH_IT_FROM || watcher != null) {
                    move(active, moved, 0, moved.size());
                } else {
                    active.activity.holdMessagesDuring(() -> moveInBatches(active, moved));
                }
            });
        }
    }

    private void moveInBatches(ActiveIndex active, IntList moved) {
        MoveBatch batch = new MoveBatch();
        for (int first = 0; first < moved.size(); first += MoveBatch.SIZE) {
            if (active.index instanceof Lookahead ahead) {
                batch.announce(ahead, moved, first, this::present);
            }
            move(active, moved, first, Math.min(moved.size(), first + MoveBatch.SIZE));
        }
    }

    private void move(ActiveIndex active, IntList moved, int first, int end) {
        Index index = active.index;
        for (int i = first; i < end; i++) {
            Vehicle vehicle = present(moved.getInt(i));
            if (listener == null && watcher == null) {
                index.move(vehicle.id(), vehicle.x(), vehicle.y(), vehicle.vx(), vehicle.vy());
            } else {
                tell(
                        active,
                        vehicle,
                        () -> ScriptLines.of("move", vehicle),
                        () -> index.move(vehicle.id(), vehicle.x(), vehicle.y(), vehicle.vx(), vehicle.vy()));
            }
        }
    }

    private Vehicle present(int id) {
        return Objects.requireNonNull(byId.get(id));
    }

    public void delete(Vehicle vehicle) {
        running.stream().filter(active -> canHold(active, vehicle)).forEach(active -> delete(active, vehicle));
        byId.set(vehicle.id(), null);
    }

    private void delete(ActiveIndex active, Vehicle vehicle) {
        active.timed(index -> tell(active, vehicle, () -> "delete " + vehicle.id(), () -> index.delete(vehicle.id())));
    }

    /** An index of history knows only places on the roads. */
    private static boolean canHold(ActiveIndex active, Vehicle vehicle) {
        return vehicle.isOnRoad() || !(active.index instanceof HistoryIndex);
    }

    /** A raw trace has come onto the roads or left them, and so joins or leaves the indexes of history. */
    public void changeRoadUse(Vehicle vehicle) {
        for (ActiveIndex active : running) {
            if (!canHold(active, vehicle)) {
                delete(active, vehicle);
            } else if (active.index instanceof HistoryIndex) {
                active.timed(index -> insert(active, vehicle));
            }
        }
    }

    public void setRegions(List<Box> boxes) {
        regions = boxes;
        running.forEach(active -> active.timed(index -> setRegions(active)));
    }

    private void setRegions(ActiveIndex active) {
        tell(
                active,
                null,
                () -> "regions"
                        + regions.stream().map(box -> " " + ScriptLines.of(box)).collect(Collectors.joining()),
                () -> active.index.setRegions(regions));
    }

    private static String spell(StandingQuery watch) {
        return ("watch " + watch.id() + " " + ScriptLines.of(watch.box()) + " "
                        + watch.filter().text())
                .strip();
    }

    void watch(StandingQuery watch) {
        watches.put(watch.id(), watch);
        forStanding(null, () -> spell(watch), index -> index.watch(watch));
    }

    void edit(StandingQuery watch) {
        watches.put(watch.id(), watch);
        forStanding(null, () -> "unwatch " + watch.id() + "\n" + spell(watch), index -> index.edit(watch));
    }

    void unwatch(int id) {
        watches.remove(id);
        forStanding(null, () -> "unwatch " + id, index -> index.unwatch(id));
    }

    /** The vehicle has new attributes. */
    public void change(Vehicle vehicle) {
        forStanding(
                vehicle,
                () -> "set " + vehicle.id() + " "
                        + Pairs.spell(vehicle.profile().pairs()),
                index -> index.change(vehicle.id(), vehicle.profile()));
    }

    private void forStanding(@Nullable Vehicle vehicle, Supplier<String> line, Consumer<StandingIndex> work) {
        for (ActiveIndex active : running) {
            if (active.index instanceof StandingIndex standing) {
                active.timed(index -> tell(active, vehicle, line, () -> work.accept(standing)));
            }
        }
    }

    public Optional<StandingIndex> firstStanding() {
        return running.stream()
                .map(active -> active.index)
                .filter(StandingIndex.class::isInstance)
                .map(StandingIndex.class::cast)
                .findFirst();
    }

    /** The indexes that pass a test. If none does, a Q+Rtree is built for the occasion, and counts for nothing. */
    public List<ActiveIndex> orStandIn(Predicate<Index> able) {
        List<ActiveIndex> fit =
                running.stream().filter(active -> able.test(active.index)).toList();
        return fit.isEmpty() ? List.of(untapped(() -> fill(switchOn(Indexes.QPLUSR, settings), Progress.NONE))) : fit;
    }

    /** Does work that is no part of the run, and so makes no events. */
    public <T> T untapped(Supplier<T> work) {
        IndexListener kept = listener;
        IndexListener keptWatcher = watcher;
        listener = null;
        watcher = null;
        try {
            return work.get();
        } finally {
            listener = kept;
            watcher = keptWatcher;
        }
    }

    /** Asks an index something that makes no events and counts for nothing. */
    public <T> T offRecord(ActiveIndex active, Supplier<T> work) {
        List<Runnable> undo = List.of(active.counters.mark(), active.activity.mark());
        try {
            return untapped(work);
        } finally {
            undo.forEach(Runnable::run);
        }
    }

    /** Each index's counters, by its name. */
    public Map<String, List<Counters.Reading>> read() {
        Map<String, List<Counters.Reading>> readings = new LinkedHashMap<>();
        running.forEach(active -> readings.put(active.choice.name(), active.counters.read()));
        return readings;
    }

    /** Returns a way to take the queries from now on off the record. */
    public Runnable mark() {
        List<Runnable> undo = running.stream()
                .flatMap(active -> Stream.of(active.counters.mark(), active.activity.mark()))
                .toList();
        return () -> undo.forEach(Runnable::run);
    }

    private void setClock(ActiveIndex active) {
        active.activity.now = now;
        boolean recording =
                active.index instanceof HistoryIndex history && !history.span().full();
        if (listener instanceof EventLog log) {
            log.setClock(now);
        }
        tell(active, null, () -> "clock " + now, () -> active.index.setClock((double) now));
        if (recording && ((HistoryIndex) active.index).span().full()) {
            notices.add(active.choice.title()
                    + " has reached its memory limit and stops recording. What it holds is kept. Raise "
                    + active.choice.name() + ".memory to record more.");
        }
    }

    private void insert(ActiveIndex active, Vehicle vehicle) {
        if (!canHold(active, vehicle)) {
            return;
        }
        tell(
                active,
                vehicle,
                () -> ScriptLines.of("insert", vehicle)
                        + (active.index instanceof StandingIndex
                                ? " " + Pairs.spell(vehicle.profile().pairs()) + " capability=" + vehicle.capability()
                                : ""),
                () -> insert(active.index, vehicle));
    }

    private void insert(Index index, Vehicle vehicle) {
        if (index instanceof HistoryIndex history) {
            history.travel(
                    vehicle.id(),
                    RoadNetwork.roadOf(vehicle.arc()),
                    vehicle.offset(),
                    vehicle.offset(),
                    (double) now,
                    (double) now,
                    0);
        } else if (index instanceof StandingIndex standing) {
            standing.insert(vehicle.id(), vehicle.x(), vehicle.y(), vehicle.profile(), vehicle.capability());
        } else {
            ((PositionIndex) index).insert(vehicle.id(), vehicle.x(), vehicle.y(), vehicle.vx(), vehicle.vy());
        }
    }
}
