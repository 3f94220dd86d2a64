package org.fleetlens.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.fleetlens.simulation.Command;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.WorldModel;
import org.fleetlens.ui.widgets.Icon;
import org.fleetlens.ui.widgets.Widgets;

/** The right-hand panel. It stays out of the map's way until the user selects, assigns or asks something. */
public final class InspectorPanel extends StackPane {
    private static final PseudoClass WIDE = PseudoClass.getPseudoClass("wide");

    private final BooleanProperty open = new SimpleBooleanProperty();
    /** A field, because a binding that nothing holds is collected. */
    private final BooleanBinding comparing;

    public InspectorPanel(Models models) {
        WorldModel world = models.world();
        setId("inspector");
        Tab selection = Widgets.tab("Selection", Widgets.scrolling(new SelectionPage(world)));
        Tab assignment = Widgets.tab("Pairs", new AssignmentPage(world));
        Tab query = Widgets.tab("Query", Widgets.scrolling(new QueryPage(world)));
        Tab matchers = Widgets.tab("Matchers", new ContestPage(models));
        TabPane tabs = Widgets.tabs(selection, assignment, query);
        comparing = open.and(matchers.selectedProperty());
        comparing.subscribe(shown -> {
            pseudoClassStateChanged(WIDE, shown);
            models.contests().setOnShow(shown);
        });
        Button close =
                Widgets.styled(Widgets.iconButton(Icon.CLOSE, "Close this panel", () -> open.set(false)), Styles.FLAT);
        setAlignment(close, Pos.TOP_RIGHT);
        open.subscribe(shown -> {
            Widgets.show(this, shown);
            getChildren().setAll(shown ? List.of(tabs, close) : List.of());
        });
        Consumer<Tab> reveal = tab -> {
            if (!tabs.getTabs().contains(tab)) {
                tabs.getTabs().add(tab);
            }
            tabs.getSelectionModel().select(tab);
            open.set(true);
        };
        models.contests()
                .result()
                .subscribe(result -> result.ifPresentOrElse(
                        any -> reveal.accept(matchers), () -> tabs.getTabs().remove(matchers)));
        world.onSelection(selected -> {
            if (selected.isPresent()) {
                reveal.accept(selection);
            } else if (selection.isSelected()) {
                open.set(false);
            }
        });
        world.onCommand(command -> {
            if (command instanceof Command.Assign) {
                reveal.accept(assignment);
            } else if (command instanceof Command.RangeQuery || command instanceof Command.NearestQuery) {
                models.view().hold();
                reveal.accept(query);
            }
        });
    }

    public BooleanProperty open() {
        return open;
    }
}
