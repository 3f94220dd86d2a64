package org.fleetlens.ui.map;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.fleetlens.network.RoadMap;
import org.fleetlens.session.OpenSession;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Tool;
import org.fleetlens.ui.model.world.Workspace;

/** One line over the map: a problem for a few seconds, else how to use the tool in hand, else what to try first. */
final class Banner extends Label {
    private static final String FIRST_HINT =
            "Try it: pick Person or Crowd, click on the map, then press Run assignment.";
    private static final String FREE_HINT = "Try it: pick an overlay in the Index tab.";
    private static final String PLAN_HINT = "Try it: press What if…, close a road in the City tab, then press Compare…";
    private static final String EMPTY_HINT = "This world is empty. Press Add vehicles in the Inject tab.";
    private static final String EMPTY_PLAN_HINT =
            "This world is empty. Add a table of your trips in Demand, or vehicles in City.";
    private static final String PAUSED_HINT = "The clock stands still. Press Play, or Space, to start it.";
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");

    private final Models models;
    private final PauseTransition expiry = new PauseTransition(Duration.seconds(8));
    private String problem = "";
    private boolean newcomer = true;

    Banner(Models models) {
        this.models = models;
        setId("banner");
        setWrapText(true);
        setMouseTransparent(true);
        expiry.setOnFinished(event -> show(""));
        models.notices().onProblem(text -> {
            show(text);
            expiry.playFromStart();
        });
        models.world().onCommand(command -> {
            newcomer &= !(command instanceof Command.Assign
                    || command instanceof Intervention
                    || command instanceof Command.HistoryQuery);
            show("");
        });
        models.world().onSelection(selected -> {
            newcomer &= selected.isEmpty();
            show(problem);
        });
        models.view().annotation().subscribe(() -> {
            newcomer = false;
            show(problem);
        });
        models.tools().tool().subscribe(tool -> show(""));
        models.world().onWorld(map -> show(""));
        models.world().onFrame(frame -> show(problem));
        models.interventions().kind().subscribe(() -> show(""));
        models.view().workspace().subscribe(() -> show(problem));
        models.indexes().panes().subscribe(panes -> show(problem));
    }

    private String hint() {
        Optional<Frame> unstarted = models.world()
                .frame()
                .filter(frame -> frame.seconds() == 0
                        && !models.world().playing().get()
                        && models.world().session().filter(OpenSession::isBlank).isPresent());
        if (unstarted.isPresent()) {
            String empty = models.view().workspace().get() == Workspace.PLAN ? EMPTY_PLAN_HINT : EMPTY_HINT;
            return unstarted.get().vehicles().size() == 0 ? empty : PAUSED_HINT;
        }
        if (models.view().workspace().get() == Workspace.DEBUG) {
            return models.plugins().all().get().isEmpty()
                    ? "Try it: press Load the example, tick Boxtree-a, and play."
                    : "Tick your index and \"Check, and pause at a fault\", then play.";
        }
        if (models.view().workspace().get() == Workspace.HISTORY) {
            return "Try it: pick the History tool. " + Tool.HISTORY.advice();
        }
        if (models.view().workspace().get() == Workspace.PLAN) {
            return PLAN_HINT;
        }
        return models.world().map().filter(RoadMap::isFreeSpace).isPresent() ? FREE_HINT : FIRST_HINT;
    }

    private void show(String newProblem) {
        problem = newProblem;
        Tool tool = models.tools().tool().get();
        pseudoClassStateChanged(PROBLEM, !problem.isEmpty());
        setText(
                !problem.isEmpty()
                        ? problem
                        : tool != Tool.SELECT
                                ? models.advice() + " Esc leaves the tool."
                                : newcomer
                                                && !models.world().absent().get()
                                                && models.indexes()
                                                                .panes()
                                                                .get()
                                                                .size()
                                                        == 1
                                        ? hint()
                                        : "");
        setVisible(!getText().isEmpty());
    }
}
