package org.fleetlens.ui.inspector;

import javafx.scene.control.CheckBox;
import org.fleetlens.common.Parameter;
import org.fleetlens.simulation.config.PriceSettings;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.Widgets;

/** The costs, fares and emissions, folded away under the results that they give. */
final class PricesForm {
    private PricesForm() {}

    static Form of(Models models) {
        WorldModel world = models.world();
        Form outer = Widgets.styled(new Form(models.notices()), "inset");
        Form form = outer.fold("Prices and CO₂", "Set costs, fares and emissions, to see them among the results.");
        form.wide(Widgets.paragraph("In any one currency. A price counts from when you set it.", "note"));
        CheckBox fromStart = Widgets.explained(
                new CheckBox("Set it from the start of the run"),
                "Plays the run again, with the price that you set next.");
        fromStart.setId("prices-from-start");
        form.wide(fromStart);
        for (Parameter price : PriceSettings.ALL) {
            form.field(price, (parameter, value) -> {
                if (fromStart.isSelected()) {
                    world.changeFromStart(parameter, value);
                } else {
                    world.change(parameter, value);
                }
            });
        }
        world.onFrame(frame -> outer.show(frame.settings()));
        return outer;
    }
}
