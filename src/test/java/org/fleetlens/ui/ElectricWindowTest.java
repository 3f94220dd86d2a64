package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fleetlens.Fixtures;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.frame.ChargerView;
import org.fleetlens.ui.model.Drops;
import org.fleetlens.ui.model.world.Workspace;
import org.junit.jupiter.api.Test;

class ElectricWindowTest extends PlanFixture {
    private List<ChargerView> chargers() {
        return models.world().frame().orElseThrow().chargers();
    }

    @Test
    void aPlannerPlacesAChargerSeesItsQueueAndChangesIt() {
        openVillage();
        robot.interact(() -> models.world().setPlaying(false));

        robot.interact(() -> models.view().workspace().set(Workspace.PLAN));
        robot.clickOn("Electric");
        awaitText("Give the fleet a battery");
        enter("#battery-start", "10");
        await(
                "the setting",
                () -> models.world().frame().orElseThrow().settings().number(EnergySettings.START) == 10);
        enter("#battery-kwh", "40");
        robot.clickOn("Place on the map").clickOn(at(12.005, 57.7025));
        awaitStatus("Added charger 1, with 2 plugs of 50 kW");
        robot.interact(() -> Drops.receive(
                models,
                List.of(Fixtures.write(folder, "cabs.csv", "lon,lat,battery_kwh\n12,57.7,\n12,57.7,\n12,57.7,60\n"))));
        awaitStatus("Added 3");
        goTo(frame().seconds() + 300);
        awaitText("2 of 2 plugs busy, 1 queueing");

        robot.clickOn("#tool-select").clickOn(at(12.005, 57.7025).subtract(0, 15));
        awaitText("2 of 2 plugs of 50 kW");
        enter("#charger-plugs", "3");
        awaitStatus("Charger 1 has 3 plugs");
        goTo(frame().seconds() + 1);
        awaitText("3 of 3 plugs of 50 kW");
        robot.clickOn("vehicle 3");
        awaitText("% of 60 kWh");
        robot.clickOn("charger 1");
        awaitText("Mean wait");
        robot.clickOn("Delete");
        await("no charger", () -> chargers().isEmpty());

        robot.interact(() -> Drops.receive(
                models,
                List.of(Fixtures.write(folder, "sites.csv", "lon,lat,plugs,kw\n12,57.7,4,22\n12,57.7,0,22\n"))));
        await("the table's", () -> chargers().size() == 1);
        assertThat(dialogs.shown).anyMatch(shown -> shown.contains("no plugs: 1 (line 3)"));
        dialogs.files.add(Fixtures.write(
                folder,
                "more.osm",
                "<osm><node id='1' lon='12.01' lat='57.7'><tag k='amenity' v='charging_station'/></node></osm>"));
        dialogs.corrections.add(Map.of("chargers.kw", "11"));
        robot.clickOn("From OpenStreetMap…");
        await("the station", () -> chargers().size() == 2);
        assertThat(frame().chargers())
                .extracting(charger -> charger.rating().toString())
                .containsExactly("4 plugs of 22 kW", "2 plugs of 11 kW");
    }
}
