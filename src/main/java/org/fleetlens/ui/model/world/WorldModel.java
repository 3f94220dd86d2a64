package org.fleetlens.ui.model.world;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Task;
import org.fleetlens.engine.Engine;
import org.fleetlens.engine.Playback;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.session.OpenSession;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.frame.Focus;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.simulation.tracking.IndexEvent;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Notices;
import org.jspecify.annotations.Nullable;

/** The open world, as the window sees it: frames come out of the engine, and commands go in. */
public final class WorldModel implements AutoCloseable {
    /** Text that changes faster than this cannot be read. */
    public static final long PANEL_MILLIS = 200;

    public static final String NOW = "now";
    public static final String FROM_START = "from start";

    private final Notices notices;
    private final StringProperty when = new SimpleStringProperty(NOW);
    private Focus focus = Focus.NONE;
    private final List<Consumer<LoadedMap>> worldListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Playback>> playbackListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Frame>> frameListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Command>> commandListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Optional<Subject>>> selectionListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<IndexEvent>> stopListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> editListeners = new CopyOnWriteArrayList<>();
    private final ReadOnlyBooleanWrapper absent = new ReadOnlyBooleanWrapper(true);
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final DoubleProperty speed = new SimpleDoubleProperty(10);
    private @Nullable EngineLink link;
    private @Nullable Playback playback;
    private @Nullable Subject selected;
    private boolean panelsStale;
    private boolean panelsAwaited;
    private boolean held;
    /** Whether to play once the hold ends. */
    private boolean resuming;

    public WorldModel(Notices notices) {
        this.notices = notices;
        speed.subscribe(() -> engine().ifPresent(engine -> engine.setSpeed(speed.get())));
    }

    /** Replaces the world. It starts paused. */
    public void attach(OpenSession session) {
        close();
        playback = null;
        link = new EngineLink(
                session, notices, this::show, event -> stopListeners.forEach(listener -> listener.accept(event)));
        link.engine.setSpeed(speed.get());
        when.set(NOW);
        refocus(old -> Focus.NONE.with(old.themes()).reaching(old.reachSeconds()));
        absent.set(false);
        playing.set(false);
        resuming = false;
        select(null);
        worldListeners.forEach(listener -> listener.accept(session.map()));
    }

    public void onWorld(Consumer<LoadedMap> listener) {
        worldListeners.add(listener);
    }

    /** Hears of every frame that reaches the window. */
    public void onPlayback(Consumer<Playback> listener) {
        playbackListeners.add(listener);
    }

    /** Hears of frames at a pace that suits text, and at once after the user has done something. */
    public void onFrame(Consumer<Frame> listener) {
        frameListeners.add(listener);
    }

    /** Hears of each of the user's commands that was carried out. */
    public void onCommand(Consumer<Command> listener) {
        commandListeners.add(listener);
    }

    /** Hears of each change that a saved session would keep. */
    public void onEdit(Runnable listener) {
        editListeners.add(listener);
        onCommand(command -> listener.run());
    }

    /** For such a change that is no command. */
    public void noteEdit() {
        editListeners.forEach(Runnable::run);
    }

    /** Hears of the event at which a breakpoint has paused the run. */
    public void onStop(Consumer<IndexEvent> listener) {
        stopListeners.add(listener);
    }

    public void onSelection(Consumer<Optional<Subject>> listener) {
        selectionListeners.add(listener);
    }

    /** True until a world has been opened. */
    public ReadOnlyBooleanProperty absent() {
        return absent.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** Simulated seconds for each real one, or {@link Engine#FULL_SPEED}. */
    public DoubleProperty speed() {
        return speed;
    }

    public Optional<OpenSession> session() {
        return Optional.ofNullable(link).map(open -> open.session);
    }

    public Optional<RoadMap> map() {
        return session().map(session -> session.map().map());
    }

    /** A box of the open map, as a command names it. */
    Optional<Command.Area> area(Box box) {
        return map().map(RoadMap::projection)
                .map(map -> new Command.Area(
                        map.toPlace(new Point(box.minX(), box.minY())),
                        map.toPlace(new Point(box.maxX(), box.maxY()))));
    }

    public Optional<Playback> playback() {
        return Optional.ofNullable(playback);
    }

    public Optional<Frame> frame() {
        return playback().map(Playback::frame);
    }

    /** The time of day this long into the run. */
    public String clock(long seconds) {
        return TimeOfDay.at(frame().map(Frame::settings).orElse(WorldSettings.DEFAULTS), seconds);
    }

    public Optional<Subject> selected() {
        return Optional.ofNullable(selected);
    }

    public Optional<Task> task() {
        return engine().flatMap(Engine::task);
    }

    /** Stops the clock while the world is out of sight, and lets it go on as it would have afterwards. */
    void hold(boolean on) {
        if (on) {
            resuming = playing.get();
            drive(false);
        } else if (resuming) {
            drive(true);
        }
        held = on;
    }

    public void setPlaying(boolean play) {
        if (held) {
            resuming = play;
        } else {
            drive(play);
        }
    }

    private void drive(boolean play) {
        engine().ifPresent(engine -> {
            engine.setPlaying(play);
            playing.set(play);
        });
    }

    public void step() {
        engine().ifPresent(Engine::step);
    }

    public void select(@Nullable Subject subject) {
        selected = subject;
        refocus(old -> old.selecting(subject));
        selectionListeners.forEach(listener -> listener.accept(selected()));
    }

    public void perform(Command command) {
        perform(command, "");
    }

    /** {@code remark} is added to the report of success. */
    public void perform(Command command, String remark) {
        String time = moment();
        boolean ofThisMoment = command instanceof Command.Assign
                || command instanceof Command.RemovePerson
                || command instanceof Command.RemoveVehicle
                || command instanceof Command.SetAttributes;
        if (time.equals(NOW) || ofThisMoment) {
            perform(run -> command, remark);
        } else {
            schedule(time, command);
        }
    }

    private void schedule(String time, Command command) {
        edit((run, progress) ->
                run.editor().schedule(time.equals(FROM_START) ? 0 : secondsAt(run, time), command, progress));
    }

    /** A time of day that lies before the start is one of the next day. */
    private static long secondsAt(Run run, String time) {
        long seconds = TimeOfDay.parse(time) - TimeOfDay.start(run.settings());
        return seconds < 0 ? seconds + 86_400 : seconds;
    }

    /** When the user's commands take effect: {@link #NOW}, {@link #FROM_START}, or a time of day. */
    public StringProperty when() {
        return when;
    }

    /** The same, with the first two spelt as here however they were typed. */
    public String moment() {
        String typed = Objects.requireNonNullElse(when.get(), NOW).strip();
        return typed.matches("(?i)(now)?") ? NOW : typed.matches("(?i)from (the )?start") ? FROM_START : typed;
    }

    /** For a setting that is about the whole run. */
    public void changeFromStart(Parameter parameter, String value) {
        schedule(FROM_START, new Command.Change(parameter.key(), value));
    }

    public void undo() {
        edit((run, progress) -> run.editor().undo(progress));
    }

    public void redo() {
        edit((run, progress) -> run.editor().redo(progress));
    }

    /** Changes the timeline, and reports what the change says of itself. */
    public void edit(BiFunction<Run, Progress, String> change) {
        panelsAwaited = true;
        Jobs.then(
                ask(change),
                outcome -> {
                    notices.say(outcome);
                    noteEdit();
                },
                notices::report);
    }

    /** Pauses, and goes to a moment. */
    public void goTo(long seconds) {
        goTo(seconds, () -> {});
    }

    /** The same for a time of day. */
    public void goTo(String time) {
        Jobs.then(ask((run, progress) -> secondsAt(run, time)), seconds -> goTo(seconds), notices::report);
    }

    /** {@code over} is called however that ends. */
    public void goTo(long seconds, Runnable over) {
        Jobs.then(onEngine(engine -> engine.seek(seconds)), moment -> over.run(), failure -> {
            over.run();
            notices.report(failure);
        });
    }

    CompletableFuture<Boolean> setTwin(@Nullable Scenario scenario) {
        return onEngine(engine -> engine.setTwin(scenario));
    }

    public CompletableFuture<List<Summary>> summaries() {
        return onEngine(Engine::summaries);
    }

    /** Changes what the frames hold. */
    public void refocus(UnaryOperator<Focus> change) {
        Focus next = change.apply(focus);
        focus = next;
        panelsAwaited = true;
        engine().ifPresent(engine -> engine.refocus(old -> next));
    }

    public Focus focus() {
        return focus;
    }

    /** For a panel that has just been made. */
    public void repeatFrame() {
        panelsStale = true;
    }

    /** For a command that depends on the world as it is when its turn comes. */
    public void perform(Function<Run, Command> maker, String remark) {
        panelsAwaited = true;
        EngineLink asked = link;
        if (asked != null) {
            Jobs.then(
                    asked.engine.ask((run, progress) -> {
                        Command command = maker.apply(run);
                        return Map.entry(command, run.perform(command, progress));
                    }),
                    outcome -> {
                        if (asked == link) {
                            notices.say((outcome.getValue() + " " + remark).strip());
                            commandListeners.forEach(listener -> listener.accept(outcome.getKey()));
                        }
                    },
                    notices::report);
        }
    }

    /** Names the indexes that are on show. */
    void show(List<String> indexes) {
        refocus(old -> old.showing(indexes));
    }

    /** Chooses the query group whose partition is drawn. */
    public void showGroup(String label) {
        refocus(old -> old.inGroup(label));
    }

    void clearActivity() {
        engine().ifPresent(Engine::clearActivity);
    }

    public void change(Parameter parameter, String value) {
        perform(new Command.Change(parameter.key(), value));
    }

    public void delete(Subject subject) {
        subject.removal().ifPresent(removal -> {
            perform(removal);
            if (subject.equals(selected)) {
                select(null);
            }
        });
    }

    /** Runs a function on the engine's thread, between two steps. */
    public <T> CompletableFuture<T> ask(BiFunction<Run, Progress, T> question) {
        return onEngine(engine -> engine.ask(question));
    }

    private <T> CompletableFuture<T> onEngine(Function<Engine, CompletableFuture<T>> request) {
        return engine().map(request)
                .orElseGet(() -> CompletableFuture.failedFuture(new InputException("Open a map or a session first.")));
    }

    /** Brings the panels up to date, if they are behind. */
    public void refreshPanels() {
        if (panelsStale) {
            panelsStale = false;
            panelsAwaited = false;
            frame().ifPresent(frame -> frameListeners.forEach(listener -> listener.accept(frame)));
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(link).ifPresent(EngineLink::close);
    }

    private Optional<Engine> engine() {
        return Optional.ofNullable(link).map(open -> open.engine);
    }

    private void show(Playback fresh) {
        playback = fresh;
        playing.set(fresh.playing());
        playbackListeners.forEach(listener -> listener.accept(fresh));
        panelsStale = true;
        if (panelsAwaited || !fresh.playing()) {
            refreshPanels();
        }
    }
}
