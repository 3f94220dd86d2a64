package org.fleetlens.ui.model.teach;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.fleetlens.common.Words;
import org.fleetlens.diagnosis.Diagnosis;
import org.fleetlens.drawing.annotation.ChangeAnnotation;
import org.fleetlens.drawing.annotation.FaultAnnotation;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.Indexes;
import org.fleetlens.script.Shrinker;
import org.fleetlens.script.Stress;
import org.fleetlens.simulation.check.Fault;
import org.fleetlens.simulation.frame.Focus;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.FrameBuilder;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.run.Postmortem;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.tracking.Breakpoint;
import org.fleetlens.simulation.tracking.IndexEvent;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Notices;
import org.fleetlens.ui.model.files.Plugins;
import org.fleetlens.ui.model.world.IndexModel;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;
import org.jspecify.annotations.Nullable;

/** Checking mode, breakpoints, the event log, and turning a failure into a small script. */
public final class DebugModel {

    /** An event that has been gone to, with its index before and after that second. */
    private record Visit(IndexEvent event, List<IndexNode> before, List<IndexNode> after) {}

    private static final int MOST_LISTED = 300;

    private final WorldModel world;
    private final ViewModel view;
    private final IndexModel indexes;
    private final TeachModel teach;
    private final Jobs jobs;
    private final Notices notices;
    private final BooleanProperty checking = new SimpleBooleanProperty();
    private final BooleanProperty eachOperation = new SimpleBooleanProperty();
    private final BooleanProperty showsBefore = new SimpleBooleanProperty();
    private final ObservableList<Breakpoint> breakpoints = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<Optional<Fault>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<IndexEvent>> stop = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable Visit visit;
    private long stressSeed;

    public DebugModel(
            WorldModel world,
            ViewModel view,
            IndexModel indexes,
            TeachModel teach,
            Plugins plugins,
            Jobs jobs,
            Notices notices) {
        this.world = world;
        this.view = view;
        this.indexes = indexes;
        this.teach = teach;
        this.jobs = jobs;
        this.notices = notices;
        checking.subscribe(() -> {
            eachOperation.set(eachOperation.get() && checking.get());
            configure();
        });
        eachOperation.subscribe(() -> {
            checking.set(checking.get() || eachOperation.get());
            configure();
        });
        fault.subscribe(this::markFault);
        plugins.all().subscribe((before, after) -> fault.set(Optional.empty()));
        world.onCommand(command -> unmarkFault());
        breakpoints.subscribe(this::configure);
        view.workspace().subscribe(() -> {
            configure();
            endVisit();
            markFault();
        });
        world.onWorld(map -> {
            breakpoints.clear();
            fault.set(Optional.empty());
            endVisit();
            configure();
        });
        world.playing().subscribe((before, playing) -> {
            if (playing) {
                fault.set(Optional.empty());
                endVisit();
            }
        });
        showsBefore.subscribe(this::draw);
        notices.onFault(this::caught);
        world.onStop(event -> {
            notices.say(announcement(event));
            view.workspace().set(Workspace.DEBUG);
            stop.set(Optional.of(event));
            goTo(event);
        });
    }

    static String announcement(IndexEvent event) {
        return ("Breakpoint: " + event.label() + " in " + event.index().title()
                        + (event.vehicle() == 0 ? "" : ", vehicle " + event.vehicle()) + ". "
                        + Words.capitalised(event.why()))
                .strip();
    }

    public BooleanProperty checking() {
        return checking;
    }

    /** Whether the checks follow every operation, and not only every second. */
    public BooleanProperty eachOperation() {
        return eachOperation;
    }

    public BooleanProperty showsBefore() {
        return showsBefore;
    }

    public ObservableList<Breakpoint> breakpoints() {
        return breakpoints;
    }

    public ReadOnlyObjectProperty<Optional<Fault>> fault() {
        return fault.getReadOnlyProperty();
    }

    /** The event at which a breakpoint last paused the run. */
    public ReadOnlyObjectProperty<Optional<IndexEvent>> stop() {
        return stop.getReadOnlyProperty();
    }

    /** Events are logged while the Debug workspace is open, or its stepper, or there are breakpoints. */
    private void configure() {
        boolean checks = checking.get();
        boolean closely = eachOperation.get();
        Workspace workspace = view.workspace().get();
        List<Breakpoint> stops = List.copyOf(breakpoints);
        Jobs.then(
                world.ask((run, progress) -> {
                    if (checks && closely) {
                        run.checkEachOperation();
                    } else if (checks) {
                        run.checkEverything();
                    } else {
                        run.stopChecking();
                    }
                    if (workspace == Workspace.DEBUG || !stops.isEmpty()) {
                        run.log().setBreakpoints(stops);
                    } else if (workspace != Workspace.TEACH) {
                        run.stopLogging();
                    }
                    return checks;
                }),
                done -> {},
                noWorld -> {});
    }

    public CompletableFuture<List<IndexEvent>> events(Breakpoint filter) {
        return world.ask((run, progress) -> run.log().latest(filter::matches, MOST_LISTED));
    }

    private static List<IndexNode> nodesOf(Run run, String index) {
        return new FrameBuilder(run)
                .take(Focus.NONE.showing(List.of(index)))
                .index(index)
                .map(Frame.IndexView::nodes)
                .orElse(List.of());
    }

    private void caught(BrokenInvariant broken) {
        world.setPlaying(false);
        view.workspace().set(Workspace.DEBUG);
        Jobs.then(world.ask((run, progress) -> run.faultOf(broken)), this::show, notices::report);
    }

    private void show(Fault found) {
        String index = found.broken().index();
        found.diagnosis().area().ifPresent(area -> {
            inPane(index);
            zoomTo(area);
        });
        endVisit();
        world.select(found.diagnosis()
                .culprit()
                .map(node -> new Subject.OfNode(index, node))
                .orElse(null));
        fault.set(Optional.of(found));
    }

    private void markFault() {
        unmarkFault();
        fault.get()
                .filter(found -> view.workspace().get() == Workspace.DEBUG
                        && !found.diagnosis().equals(Diagnosis.NONE))
                .ifPresent(found -> view.annotation()
                        .set(Optional.of(new FaultAnnotation(
                                found, Indexes.named(found.broken().index()).provider()))));
    }

    private void unmarkFault() {
        if (view.annotation().get().orElse(null) instanceof FaultAnnotation) {
            view.annotation().set(Optional.empty());
        }
    }

    /** Goes to the first operation after which the faulty index fails a check. */
    public void findOperation() {
        fault.get()
                .ifPresent(known -> Jobs.then(
                        world.ask((run, progress) -> {
                            Optional<Fault> first = Postmortem.firstFault(
                                    run, Indexes.named(known.broken().index()), known.seconds(), progress);
                            first.ifPresent(found -> run.seek(found.seconds(), progress));
                            return first;
                        }),
                        first -> first.ifPresentOrElse(
                                found -> {
                                    show(found);
                                    notices.warn("The first bad operation is '"
                                            + found.operation().replaceAll("(\\.\\d\\d)\\d+", "$1") + "'.");
                                },
                                () -> notices.say(
                                        "No single operation fails a check, so the fault may lie in the query. Shrink it.")),
                        notices::report));
    }

    private void inPane(String index) {
        if (!indexes.panes().get().contains(index)) {
            indexes.show(0, index);
        }
    }

    private void zoomTo(Box box) {
        world.map()
                .map(map -> map.network().bounds())
                .ifPresent(all -> view.fit(
                        box.within(all).grownBy(Math.max(box.within(all).margin() / 4, all.margin() / 80))));
    }

    public void goTo(IndexEvent event) {
        world.setPlaying(false);
        String index = event.index().name();
        Jobs.then(
                world.ask((run, progress) -> {
                    Run earlier = run.fork(run.timeline().scenario());
                    earlier.seek(Math.max(0, event.seconds() - 1), progress);
                    run.seek(event.seconds(), progress);
                    return new Visit(
                            event, event.seconds() == 0 ? List.of() : nodesOf(earlier, index), nodesOf(run, index));
                }),
                found -> {
                    visit = found;
                    inPane(index);
                    Optional.ofNullable(event.place())
                            .ifPresent(at -> zoomTo(Stream.of(found.before, found.after)
                                    .flatMap(List::stream)
                                    .filter(node -> node.entries().contains(event.vehicle()))
                                    .map(IndexNode::box)
                                    .reduce(Box.around(at.x(), at.y(), 0), Box::union)));
                    draw();
                },
                notices::report);
    }

    private void draw() {
        Optional.ofNullable(visit)
                .ifPresent(shown -> view.annotation()
                        .set(Optional.of(new ChangeAnnotation(
                                shown.before,
                                shown.after,
                                shown.event.index().provider(),
                                shown.event.place(),
                                showsBefore.get()))));
    }

    private void endVisit() {
        if (visit != null) {
            visit = null;
            view.annotation().set(Optional.empty());
        }
    }

    public void stepThrough(IndexEvent event) {
        Jobs.then(
                world.ask((run, progress) -> Postmortem.transcript(run, event.index(), event.seconds(), progress)),
                script -> teach.stepThrough(script, event.operation()),
                notices::report);
    }

    public void shrink() {
        fault.get()
                .ifPresent(found -> open(
                        world.ask((run, progress) -> Postmortem.transcript(run, found, progress)),
                        "The fault did not come again when its operations were played as a script."));
    }

    /** Each call has another seed. */
    public void stress(IndexChoice choice) {
        long seed = ++stressSeed;
        int operations = (int) Stress.OPERATIONS.standard();
        open(
                jobs.start(progress -> Stress.script(choice, Map.of(), operations, seed)),
                choice.title() + " passed " + Words.count(operations) + " random operations with seed " + seed + ".");
    }

    private void open(CompletableFuture<String> script, String otherwise) {
        Jobs.then(
                script.thenCompose(text -> jobs.start(progress -> Shrinker.shrink(text, progress))),
                outcome -> outcome.ifPresentOrElse(
                        failure -> {
                            teach.stepThrough(failure.text(), "");
                            notices.say("Shrunk to " + failure.lines()
                                    + " lines. Step on to the fault. Export saves it with a JUnit test.");
                        },
                        () -> notices.say(otherwise)),
                notices::report);
    }
}
