package org.fleetlens.ui.inspector;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.Answer;
import org.fleetlens.simulation.Detail;
import org.fleetlens.simulation.Subject;
import org.fleetlens.ui.model.Tool;
import org.fleetlens.ui.model.WorldModel;
import org.fleetlens.ui.widgets.FactGrid;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The answer to the last range or nearest query, and what it cost the index. */
final class QueryPage extends VBox {
    private static final int MOST_LISTED = 50;

    private final Label title = Widgets.styled(new Label(), "title");
    private final Label empty = Widgets.paragraph("Pick the Query tool. " + Tool.QUERY.advice(), "note");
    private final FactGrid facts;

    QueryPage(WorldModel world) {
        setId("query");
        getStyleClass().add("page");
        facts = new FactGrid(world::select);
        getChildren().addAll(title, empty, facts);
        world.onFrame(frame -> show(frame.answer()));
    }

    private void show(@Nullable Answer answer) {
        Widgets.show(empty, answer == null);
        title.setText(
                answer == null
                        ? "No query yet"
                        : (answer.nearest() ? "Nearest at " : "Range at ") + Words.clock(answer.seconds()));
        List<Detail.Fact> lines = new ArrayList<>();
        if (answer != null) {
            IntList ids = answer.ids();
            lines.add(FactGrid.fact("Found", Words.count(ids.size(), "vehicle", "vehicles")));
            answer.costs().forEach(cost -> lines.add(FactGrid.fact(cost.label(), Words.count(cost.total()))));
            for (int i = 0; i < Math.min(ids.size(), MOST_LISTED); i++) {
                Subject vehicle = new Subject.OfVehicle(ids.getInt(i));
                lines.add(new Detail.Fact(
                        i > 0 ? "" : answer.nearest() ? "Nearest first" : "Vehicles", vehicle.name(), vehicle));
            }
            if (ids.size() > MOST_LISTED) {
                lines.add(FactGrid.fact("", "and " + Words.count(ids.size() - MOST_LISTED) + " more"));
            }
        }
        facts.show(lines);
    }
}
