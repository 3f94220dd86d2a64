package org.fleetlens.ui.model;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlens.common.Task;
import org.fleetlens.drawing.base.Ground;
import org.fleetlens.drawing.figure.ViewFigure;
import org.fleetlens.drawing.map.RenderState;
import org.fleetlens.drawing.surface.Figure;
import org.fleetlens.engine.Playback;
import org.fleetlens.formats.map.Backdrop;
import org.fleetlens.session.View;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.ui.model.app.Dialogs;
import org.fleetlens.ui.model.app.Home;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Notices;
import org.fleetlens.ui.model.files.Backdrops;
import org.fleetlens.ui.model.files.CrashReporter;
import org.fleetlens.ui.model.files.Documents;
import org.fleetlens.ui.model.files.Exports;
import org.fleetlens.ui.model.files.MapImports;
import org.fleetlens.ui.model.files.Plugins;
import org.fleetlens.ui.model.files.Recovery;
import org.fleetlens.ui.model.files.StationImports;
import org.fleetlens.ui.model.files.Tables;
import org.fleetlens.ui.model.files.TileModel;
import org.fleetlens.ui.model.files.TraceImports;
import org.fleetlens.ui.model.files.ZoneImports;
import org.fleetlens.ui.model.study.ExperimentModel;
import org.fleetlens.ui.model.study.ReportRunner;
import org.fleetlens.ui.model.study.SpeedsModel;
import org.fleetlens.ui.model.study.StudyModel;
import org.fleetlens.ui.model.teach.DebugModel;
import org.fleetlens.ui.model.teach.ExerciseDialog;
import org.fleetlens.ui.model.teach.Predictor;
import org.fleetlens.ui.model.teach.TeachModel;
import org.fleetlens.ui.model.world.CounterModel;
import org.fleetlens.ui.model.world.HistoryModel;
import org.fleetlens.ui.model.world.IndexModel;
import org.fleetlens.ui.model.world.InterventionModel;
import org.fleetlens.ui.model.world.MatcherComparisonModel;
import org.fleetlens.ui.model.world.OverlayModel;
import org.fleetlens.ui.model.world.RouteModel;
import org.fleetlens.ui.model.world.StandingQueryModel;
import org.fleetlens.ui.model.world.Tool;
import org.fleetlens.ui.model.world.ToolModel;
import org.fleetlens.ui.model.world.VariantModel;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;

/** All the models of one window, for the views to take what they need from. */
public record Models(
        Notices notices,
        Jobs jobs,
        Dialogs dialogs,
        Home home,
        WorldModel world,
        ViewModel view,
        ToolModel tools,
        CounterModel counters,
        IndexModel indexes,
        OverlayModel overlays,
        StandingQueryModel standingQueries,
        Exports exports,
        MatcherComparisonModel comparisons,
        MapImports imports,
        Backdrops backdrops,
        TileModel tiles,
        Documents documents,
        Tables tables,
        ZoneImports zones,
        InterventionModel interventions,
        RouteModel routes,
        VariantModel variants,
        StudyModel studies,
        SpeedsModel speeds,
        Recovery recovery,
        HistoryModel history,
        Plugins plugins,
        TeachModel teach,
        Predictor predictor,
        DebugModel debug,
        ExperimentModel experiments,
        CrashReporter crashReporter)
        implements AutoCloseable {
    public static Models create(Jobs jobs, Dialogs dialogs, Home home) {
        Notices notices = new Notices();
        WorldModel world = new WorldModel(notices);
        ViewModel view = new ViewModel(world);
        ToolModel tools = new ToolModel(world);
        CounterModel counters = new CounterModel(world);
        IndexModel indexes = new IndexModel(world, counters);
        jobs.every(WorldModel.PANEL_MILLIS, world::refreshPanels);
        MapImports imports = new MapImports(world, view, jobs, dialogs, home);
        Backdrops backdrops = new Backdrops(world, jobs, dialogs, notices);
        TileModel tiles = new TileModel(world, view, jobs, dialogs, notices, home);
        Supplier<View> shown = () -> view.snapshot(
                indexes.panes().get(),
                backdrops.all().get().stream().map(Backdrop::choice).toList(),
                tiles.file().get(),
                world.map().orElseThrow());
        VariantModel variants = new VariantModel(world, indexes, dialogs, notices);
        Documents documents =
                new Documents(world, view, shown, variants.all()::get, imports, jobs, dialogs, notices, home);
        tools.tool()
                .subscribe(tool -> Stream.concat(Stream.of(view.workspace().get()), Stream.of(Workspace.values()))
                        .filter(each -> each.tools().contains(tool))
                        .findFirst()
                        .ifPresent(view.workspace()::set));
        view.workspace().subscribe(workspace -> {
            if (!workspace.tools().contains(tools.tool().get())) {
                tools.tool().set(Tool.SELECT);
            }
        });
        Exports exports = new Exports(world, counters, jobs, dialogs, notices);
        Plugins plugins = new Plugins(world, dialogs, notices);
        TeachModel teach = new TeachModel(world, view, plugins, jobs, dialogs, exports, home);
        SpeedsModel speeds = new SpeedsModel(world, documents, dialogs, home, new ReportRunner(jobs, dialogs));
        return new Models(
                notices,
                jobs,
                dialogs,
                home,
                world,
                view,
                tools,
                counters,
                indexes,
                new OverlayModel(world, view, indexes, notices),
                new StandingQueryModel(world, indexes),
                exports,
                new MatcherComparisonModel(world, view, notices),
                imports,
                backdrops,
                tiles,
                documents,
                new Tables(world, tools, dialogs, speeds::match),
                new ZoneImports(world, view, tools, dialogs),
                new InterventionModel(world, tools, view, notices),
                new RouteModel(world, tools, view, notices),
                variants,
                new StudyModel(world, variants, home, new ReportRunner(jobs, dialogs)),
                speeds,
                new Recovery(documents, home, jobs, dialogs, notices),
                new HistoryModel(world, indexes, view),
                plugins,
                teach,
                new Predictor(teach),
                new DebugModel(world, view, indexes, teach, plugins, jobs, notices),
                new ExperimentModel(world, home, new ReportRunner(jobs, dialogs)),
                new CrashReporter(home, documents, world, dialogs));
    }

    @Override
    public void close() {
        world.close();
        jobs.close();
        recovery.close();
        plugins.close();
        crashReporter.close();
    }

    /** The work in progress, in the background or in the engine. */
    public Optional<Task> task() {
        return jobs.latest().or(world::task);
    }

    /** What to do with the tool in hand. */
    public String advice() {
        return tools.tool().get() == Tool.CHANGE
                ? interventions.kind().get().advice()
                : tools.tool().get().advice(world);
    }

    /** What a pane of the map shows. */
    public RenderState shot(Playback playback, int pane, double glide) {
        Frame frame = pane == 1 && playback.twin() != null ? playback.twin() : playback.frame();
        Optional<Frame.IndexView> index = frame.index(indexes.panes().get().get(playback.twin() != null ? 0 : pane))
                .filter(any -> view.workspace().get() != Workspace.PLAN);
        return new RenderState(
                view.viewport().get(),
                view.style().get(),
                frame,
                glide,
                index.orElse(null),
                view.annotation()
                        .get()
                        .filter(each -> each.suits(
                                frame, index.map(Frame.IndexView::name).orElse("")))
                        .orElse(null));
    }

    public void makeExercises() {
        new ExerciseDialog(teach.stepper(), dialogs, jobs, notices).show();
    }

    /** The stepper's picture, or else the first pane's. */
    public void exportView() {
        if (view.workspace().get() == Workspace.TEACH) {
            teach.exportStep();
            return;
        }
        world.playback().map(playback -> shot(playback, 0, 1)).ifPresent(state -> {
            Figure figure = ViewFigure.of(
                    world.map().orElseThrow(),
                    new Ground(backdrops.scenery().get(), backdrops.all().get(), tiles.complete()),
                    state);
            exports.write(
                    "Export the view",
                    Exports.FIGURES,
                    "view.svg",
                    (file, progress) -> figure.write(
                            file, state.view().width(), 2, state.style().palette()));
        });
    }

    /** It keeps no state, so it is made when it is needed. */
    public TraceImports traces() {
        return new TraceImports(world, view, dialogs, speeds::matchTraces);
    }

    /** The same. */
    public StationImports stations() {
        return new StationImports(world, dialogs);
    }
}
