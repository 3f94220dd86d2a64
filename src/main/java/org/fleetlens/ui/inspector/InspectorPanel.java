package org.fleetlens.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.ui.counters.CounterPage;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Icon;
import org.fleetlens.ui.widgets.Panel;
import org.fleetlens.ui.widgets.Widgets;

/** The right-hand panel. It stays out of the map's way until the user selects, assigns, compares or asks something. */
public final class InspectorPanel extends StackPane {
    private static final PseudoClass WIDE = PseudoClass.getPseudoClass("wide");
    /** The panel grows to hold the counters of more indexes than this. */
    private static final int USUAL_COLUMNS = 3;
    /** Beyond this width it would crowd out the map, so the table scrolls instead. */
    private static final double WIDEST = 660;

    private final Models models;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final BooleanProperty showsCounters = new SimpleBooleanProperty();
    private final CounterPage counterPage;
    private final Tab selection;
    private final Tab counters;
    private final Tab matchers;
    private final TabPane tabs;
    private final ResultsPage resultsPage;
    private final Tab results;
    private final EventsPage eventsPage;
    private final Tab events;
    private final TreePage treePage;
    private final Tab tree;
    private final RoadPage roadPage;
    private final Tab road;
    private final Tab assignment;
    private final Tab query;
    private final Tab changes;
    private final Tab past;

    public InspectorPanel(Models models) {
        this.models = models;
        WorldModel world = models.world();
        setId("inspector");
        counterPage = new CounterPage(models);
        selection = Widgets.tab("Selection", Widgets.scrolling(new SelectionPage(models)));
        counters = Widgets.tab("Counters", counterPage);
        matchers = Widgets.tab("Matchers", new MatcherComparisonPage(models));
        assignment = Widgets.tab("Pairs", new AssignmentPage(world));
        query = Widgets.tab("Query", Widgets.scrolling(new QueryPage(models)));
        resultsPage = new ResultsPage(models);
        results = Widgets.tab("Results", Widgets.scrolling(resultsPage));
        changes = Widgets.tab("Changes", new ChangesPage(models));
        eventsPage = new EventsPage(models);
        events = Widgets.tab("Events", eventsPage);
        treePage = new TreePage(models);
        tree = Widgets.tab("Tree", treePage);
        roadPage = new RoadPage(models);
        road = Widgets.tab("Road", Widgets.scrolling(roadPage));
        past = Widgets.tab("History", new HistoryPage(models));
        tabs = Widgets.tabs(selection, counters, tree);
        Button close =
                Widgets.styled(Widgets.iconButton(Icon.CLOSE, "Close this panel", () -> open.set(false)), Styles.FLAT);
        setAlignment(close, Pos.TOP_RIGHT);
        open.subscribe(shown -> {
            Widgets.show(this, shown);
            getChildren().setAll(shown ? List.of(tabs, close) : List.of());
            follow();
        });
        tabs.getSelectionModel().selectedItemProperty().subscribe(this::follow);
        showsCounters.subscribe(shown -> {
            if (shown) {
                reveal(counters);
            } else if (isOnShow(counters)) {
                open.set(false);
            }
        });
        models.comparisons()
                .result()
                .subscribe(result -> result.ifPresentOrElse(
                        any -> reveal(matchers), () -> tabs.getTabs().remove(matchers)));
        Runnable compare = () -> {
            if (isExploring() && isSideBySide() && world.selected().isEmpty()) {
                reveal(counters);
            }
            follow();
        };
        models.indexes().on().subscribe(on -> compare.run());
        models.indexes().panes().map(List::size).subscribe((before, count) -> compare.run());
        models.view().workspace().subscribe((before, workspace) -> enter(workspace));
        if (!isExploring()) {
            enter(models.view().workspace().get());
        }
        models.debug().stop().subscribe((before, stop) -> reveal(events));
        world.onWorld(map -> tabs.getTabs().removeAll(assignment, query));
        world.onFrame(frame -> {
            if (frame.round() != null && isExploring()) {
                offer(assignment);
            }
            if (frame.answer() != null && isExploring()) {
                offer(query);
            }
        });
        world.onSelection(selected -> {
            if (selected.isPresent()) {
                reveal(
                        selected.get() instanceof Subject.OfRoad
                                ? road
                                : !(selected.get() instanceof Subject.OfPerson) && isOnShow(tree) ? tree : selection);
            } else if (!isExploring()) {
                tabs.getSelectionModel().selectFirst();
            } else if (selection.isSelected() && isSideBySide()) {
                tabs.getSelectionModel().select(counters);
            } else if (selection.isSelected()) {
                open.set(false);
            }
        });
        world.onCommand(command -> {
            if (command instanceof Command.HistoryQuery || command instanceof Command.Trajectory) {
                models.view().hold();
                reveal(isOnShow(road) && command instanceof Command.HistoryQuery ? road : past);
            } else if (command instanceof Command.Assign) {
                reveal(assignment);
            } else if (command instanceof Command.RangeQuery || command instanceof Command.NearestQuery) {
                models.view().hold();
                reveal(query);
            }
        });
    }

    private void enter(Workspace workspace) {
        tabs.getTabs().setAll(tabsOf(workspace));
        tabs.getSelectionModel()
                .select(isExploring() ? counters : tabs.getTabs().get(0));
        open.set(!isExploring() || isSideBySide());
        follow();
    }

    public BooleanProperty open() {
        return open;
    }

    /** Whether the table of all counters is in sight. */
    public BooleanProperty showsCounters() {
        return showsCounters;
    }

    /** Of every workspace, with those that have nothing to show yet. */
    public List<Panel> panels() {
        return Panel.ofTabs(
                models.view(),
                workspace -> switch (workspace) {
                    case TEACH -> List.of();
                    case EXPLORE ->
                        Stream.concat(tabsOf(workspace).stream(), Stream.of(assignment, query, matchers))
                                .toList();
                    case HISTORY, PLAN, DEBUG -> tabsOf(workspace);
                },
                this::reveal);
    }

    private List<Tab> tabsOf(Workspace workspace) {
        return switch (workspace) {
            case EXPLORE, TEACH -> List.of(selection, counters, tree);
            case DEBUG -> List.of(events, tree, selection, counters);
            case HISTORY -> List.of(past, road, counters, selection);
            case PLAN -> List.of(results, changes, selection);
        };
    }

    /** A tab joins once it has something to show. */
    private void offer(Tab tab) {
        if (!tabs.getTabs().contains(tab)) {
            tabs.getTabs().add(tab);
            follow();
        }
    }

    private void reveal(Tab tab) {
        offer(tab);
        tabs.getSelectionModel().select(tab);
        open.set(true);
    }

    private boolean isExploring() {
        return models.view().workspace().get() == Workspace.EXPLORE;
    }

    private boolean isPlanning() {
        return models.view().workspace().get() == Workspace.PLAN;
    }

    private boolean isOnShow(Tab tab) {
        return open.get() && tab.equals(tabs.getSelectionModel().getSelectedItem());
    }

    private boolean isSideBySide() {
        return models.indexes().on().get().size() > 1
                && models.indexes().panes().get().size() > 1;
    }

    /** With several indexes the panel stays wide, so that the panes do not jump from tab to tab. */
    private void follow() {
        pseudoClassStateChanged(
                WIDE,
                isOnShow(matchers)
                        || isOnShow(counters)
                        || isOnShow(tree)
                        || tabs.getTabs().size() > 4
                        || (!isPlanning()
                                && (!isExploring()
                                        || models.indexes().on().get().size() > 1)));
        roadPage.setOnShow(isOnShow(road));
        eventsPage.setOnShow(isOnShow(events));
        treePage.setOnShow(isOnShow(tree));
        resultsPage.setOnShow(isOnShow(results));
        List<IndexChoice> on = models.indexes().on().get();
        setStyle(
                models.view().workspace().get() == Workspace.DEBUG && !isOnShow(counters)
                        ? "-fx-pref-width: 380"
                        : isPlanning() && !isOnShow(matchers)
                                ? "-fx-pref-width: 350"
                                : on.size() > USUAL_COLUMNS && (isExploring() || isOnShow(counters))
                                        ? "-fx-pref-width: " + Math.min(WIDEST, CounterPage.widthFor(on))
                                        : "");
        models.comparisons().setOnShow(isOnShow(matchers));
        counterPage.setOnShow(isOnShow(counters));
        showsCounters.set(isOnShow(counters));
    }
}
