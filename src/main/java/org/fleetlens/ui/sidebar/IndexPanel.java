package org.fleetlens.ui.sidebar;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.fleetlens.common.Words;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Indexes;
import org.fleetlens.simulation.Command;
import org.fleetlens.simulation.WorldSettings;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.ToolModel;
import org.fleetlens.ui.model.WorldModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.Widgets;

/** The parameters of each index, as the index lists them, and the regions. */
final class IndexPanel {
    private IndexPanel() {}

    static Node create(Models models) {
        WorldModel world = models.world();
        Form form = new Form(models.notices());
        for (IndexProvider provider : Indexes.ALL) {
            form.heading(provider.title());
            provider.parameters().forEach(parameter -> form.field(parameter, world::change));
        }
        form.heading("Regions besides the stands");
        Label learned = Widgets.styled(new Label(), "unit");
        form.wide(Widgets.styled(
                new HBox(
                        Widgets.button(
                                "Learn",
                                "Make regions of the places where vehicles have stood idle outside the stands.",
                                () -> world.perform(new Command.LearnRegions())),
                        Widgets.button(
                                "Forget",
                                "Keep only the stands as regions.",
                                () -> world.perform(new Command.ForgetRegions())),
                        learned),
                "row"));
        form.field(WorldSettings.RELEARN, world::change);
        form.heading("Query tool");
        form.field(ToolModel.NEAREST, models.tools()::change);
        world.onFrame(frame -> {
            form.show(frame.settings());
            learned.setText(Words.count(frame.learnedRegions()) + " learned");
        });
        return form;
    }
}
