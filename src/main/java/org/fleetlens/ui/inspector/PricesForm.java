package org.fleetlens.ui.inspector;

import org.fleetlens.simulation.config.PriceSettings;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.Widgets;

/** The costs, fares and emissions, folded away. It stands above the results, whose new rows would move it. */
final class PricesForm {
    private PricesForm() {}

    static Form of(Models models) {
        WorldModel world = models.world();
        Form outer = Widgets.styled(new Form(models.notices()), "inset");
        Form form = outer.fold("Prices and CO₂", "Set costs, fares and emissions, to see them among the results.");
        form.wide(Widgets.paragraph(
                "In any one currency. A price counts from the time that 'Apply' shows, under the map.", "note"));
        PriceSettings.ALL.forEach(price -> form.field(price, world::change));
        world.onFrame(frame -> outer.show(frame.settings()));
        return outer;
    }
}
