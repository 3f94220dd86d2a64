package org.fleetlens.ui.sidebar;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.frame.ChargerView;
import org.fleetlens.simulation.frame.Dots;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.files.StationImports;
import org.fleetlens.ui.model.world.InterventionModel;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.Widgets;

/** A planner's levers on batteries, chargers and charging. */
final class ElectricPanel {
    private ElectricPanel() {}

    static Node create(Models models) {
        WorldModel world = models.world();
        Form form = new Form(models.notices());
        form.heading("Batteries");
        Label state = Widgets.paragraph("", "note");
        form.wide(state);
        form.field(EnergySettings.CAPACITY, world::change);
        form.field(EnergySettings.USE, world::change);
        form.field(EnergySettings.START, world::changeFromStart);
        form.field(EnergySettings.SHARE, world::change);

        form.heading("Chargers");
        form.field(EnergySettings.PLUGS, world::change);
        form.field(EnergySettings.POWER, world::change);
        InterventionModel.Kind place = InterventionModel.Kind.CHARGER;
        form.wide(Widgets.styled(
                new HBox(
                        Widgets.button(
                                "Place on the map",
                                place.advice(),
                                () -> models.interventions().pick(place)),
                        Widgets.button(
                                "From a table…",
                                "Places with plugs and kw, from CSV, xlsx or GeoJSON.",
                                models.tables()::chooseChargers)),
                "row"));
        form.wide(Widgets.button(
                "From OpenStreetMap…",
                StationImports.HELP,
                () -> models.stations().add()));

        form.field(EnergySettings.COUNT, world::change);
        form.add(EnergySettings.WHERE, world::change);

        Form when = form.fold("When to charge", "At which level vehicles go to charge, and when they stop.");
        Stream.of(EnergySettings.BELOW, EnergySettings.UP_TO, EnergySettings.TOP_UP, EnergySettings.RESERVE)
                .forEach(level -> when.field(level, world::change));
        world.onFrame(frame -> {
            form.show(frame.settings());
            state.setText(describe(frame));
        });
        return Widgets.styled(form, "tight");
    }

    /** The next thing to do, or else how the fleet stands. */
    private static String describe(Frame frame) {
        Dots vehicles = frame.vehicles();
        DoubleSummaryStatistics levels = IntStream.range(0, vehicles.isElectric() ? vehicles.size() : 0)
                .mapToDouble(vehicles::level)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (levels.getCount() == 0) {
            return frame.settings().number(EnergySettings.CAPACITY) > 0
                    ? "No vehicle has a battery yet."
                    : "Give the fleet a battery, such as 60 kWh, to make it electric.";
        }
        List<ChargerView> chargers = frame.chargers();
        return Words.count(levels.getCount()) + " electric, " + Words.decimal(100 * levels.getAverage(), 0)
                + "% full on average.\n"
                + (chargers.isEmpty()
                        ? "There is no charger yet: add some below."
                        : Words.count(chargers.stream()
                                        .mapToInt(ChargerView::plugged)
                                        .sum()) + " of "
                                + Words.count(
                                        chargers.stream()
                                                .mapToInt(each -> each.rating().plugs())
                                                .sum(),
                                        "plug",
                                        "plugs")
                                + " busy, "
                                + Words.count(chargers.stream()
                                        .mapToInt(ChargerView::queue)
                                        .sum()) + " queueing.");
    }
}
