package org.fleetlens.ui.inspector;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.frame.ChargerView;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.ParameterField;
import org.fleetlens.ui.widgets.Widgets;

/** Edits the selected charger's plugs and power. */
final class ChargerEditor extends VBox {
    private static final Parameter PLUGS = EnergySettings.PLUGS.renamed("charger.plugs");
    private static final Parameter POWER = EnergySettings.POWER.renamed("charger.kw");

    private final WorldModel world;
    private final Form form;
    private final ParameterField plugs;
    private final ParameterField power;
    private final Node planned = Widgets.paragraph("Planned chargers follow the Electric tab, under Plan.", "note");
    private Optional<ChargerView> shown = Optional.empty();

    ChargerEditor(Models models) {
        world = models.world();
        form = new Form(models.notices());
        plugs = form.field(PLUGS, (parameter, value) -> rate());
        power = form.field(POWER, (parameter, value) -> rate());
        getChildren().addAll(form, planned);
        Widgets.show(this, false);
        world.onFrame(this::show);
    }

    private void rate() {
        shown.ifPresent(charger -> world.perform(new ChargerCommand.Rate(
                charger.subject().id(),
                new ChargerCommand.Rating(Integer.parseInt(plugs.value()), Double.parseDouble(power.value())))));
    }

    private void show(Frame frame) {
        shown = frame.detail() != null && frame.detail().subject() instanceof Subject.OfCharger charger
                ? frame.charger(charger.id())
                : Optional.empty();
        Widgets.show(this, shown.isPresent());
        shown.ifPresent(charger -> {
            Widgets.show(form, !charger.subject().planned());
            Widgets.show(planned, charger.subject().planned());
            plugs.show(Integer.toString(charger.rating().plugs()));
            power.show(Words.plain(charger.rating().kw()));
        });
    }
}
