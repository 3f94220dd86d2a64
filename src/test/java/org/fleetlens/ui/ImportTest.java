package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Settings;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.formats.Networks;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.session.Session;
import org.fleetlens.session.SessionFile;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.ui.dialogs.ProposalDialog;
import org.fleetlens.ui.model.Drops;
import org.fleetlens.ui.model.app.Home;
import org.fleetlens.ui.model.app.Proposal;
import org.junit.jupiter.api.Test;

class ImportTest extends WindowFixture {
    @Test
    void aMapATripTableAndABackdropComeInAndAreSaved() {
        Path map = Fixtures.write(folder, "village.geojson", Fixtures.village());
        dialogs.files.add(map);
        dialogs.corrections.add(Map.of("name-field", "none"));
        menu("Open…");
        awaitStatus("Opened village.geojson");
        await("a frame", () -> models.world().frame().isPresent());
        dialogs.files.add(Fixtures.write(folder, "trips.csv", "time,lon,lat\n08:00,12.005,57.7\n08:01,0,0\n"));
        robot.interact(() -> models.world().when().set("From the start"));
        menu("Add a table of people, trips, vehicles or stands…");
        awaitStatus("Added 1 trip. Skipped 1 row");
        assertThat(dialogs.shown).last().asString().contains("at their own times of day");
        menu("Fastest");
        awaitText("1 delivered");
        awaitStatus("The session has reached its end");
        dialogs.answers.add("Add as a backdrop");
        robot.interact(() -> Drops.receive(models, List.of(map)));
        awaitStatus("Added the backdrop");
        Path file = folder.resolve("plan.json");
        dialogs.files.addAll(List.of(file, folder.resolve("trips.gpkg")));
        menu("Save as…");
        awaitStatus("Saved");
        menu("Trips…");
        awaitStatus("Exported");
        Session saved = SessionFile.read(new Source.OnDisk(file));
        assertThat(saved.options().changed()).isEqualTo(Map.of("name-field", "none"));
        assertThat(saved.view().backdrops()).hasSize(1);
        assertThat(new Home(folder.resolve("home")).recent().get()).containsExactly(file, map);
    }

    @Test
    void aMatsimScenarioIsDroppedInAndLeavesForSumo() throws IOException {
        dialogs.files.add(Fixtures.write(folder, "network.xml", Networks.MATSIM));
        menu("Open…");
        awaitStatus("Opened network.xml");
        await("a frame", () -> models.world().frame().isPresent());
        robot.interact(() -> Drops.receive(models, List.of(Fixtures.write(folder, "fleet.xml", Networks.VEHICLES))));
        await("the fleet", () -> models.world().frame().orElseThrow().results().vehicles() == 2);
        dialogs.files.add(Fixtures.write(folder, "plans.xml", Networks.PLANS));
        menu("Open…");
        awaitStatus("Added 2 trips");
        dialogs.files.add(folder);
        menu("The scenario, for SUMO…");
        await("the report", () -> dialogs.shown.stream().anyMatch(text -> text.contains("2 requests and 2 taxis")));
        assertThat(Files.readString(folder.resolve("requests.rou.xml"))).contains("ann#2", "bo#1");
    }

    @Test
    void theDialogExplainsAProblemAndItsButtonWaitsForTheCorrection() {
        Settings start = Settings.of(List.of(MapOptions.CRS));
        ProposalDialog<String> dialog = read(() -> new ProposalDialog<>(
                new Proposal<String>(
                        "Import",
                        "Open",
                        start,
                        (values, progress) -> {
                            Proposal.Preview<String> preview = new Proposal.Preview<>();
                            preview.problem = values.equals(start) ? "Which coordinates?" : "";
                            preview.result = values.text(MapOptions.CRS);
                            return preview;
                        },
                        ""),
                models.jobs(),
                Palette.LIGHT));
        robot.interact(dialog::show);
        Button accept = (Button) dialog.getDialogPane().lookup("#accept");
        await(
                "the problem",
                () -> ((Label) dialog.getDialogPane().lookup("#problem"))
                        .getText()
                        .equals("Which coordinates?"));
        assertThat(accept.isDisabled()).isTrue();
        robot.interact(() -> robot.lookup("#option-crs").<String>queryComboBox().setValue("metres"));
        await("the button", () -> !accept.isDisabled());
        await("the focus", () -> accept.equals(accept.getScene().getFocusOwner()));
        robot.interact(() -> {
            robot.lookup("#option-crs").<String>queryComboBox().setValue(String.valueOf("metres".toCharArray()));
            assertThat(accept.isDisabled())
                    .as("disabled by leaving a field that has not changed")
                    .isFalse();
        });
        robot.interact(accept::fire);
        assertThat(dialog.getResult()).isEqualTo("metres");
    }

    @Test
    void droppedTracesReplayAtTheirOwnTimeOfDay() {
        openVillage();
        Path file = Fixtures.write(
                folder,
                "log.csv",
                "cab,time,lon,lat\nA,08:00:00,12.0051,57.701\nA,08:02:00,12.0049,57.702\nA,08:04:00,12.005,57.704\n");
        robot.interact(() -> models.world().perform(new Command.Change("indexes", "quadtree")));
        awaitStatus("Indexes: quadtree");
        dialogs.answers.add("Replay as GPS traces");
        robot.interact(() -> Drops.receive(models, List.of(file)));
        awaitStatus("Replaying 1 recorded vehicle");
        assertThat(dialogs.shown).last().asString().contains("1 of 1 trace", "3 of 3 points, along 334 m");
        awaitText("GPS traces");
        await(
                "the vehicle",
                () -> models.world().frame().orElseThrow().recorded().stints().size() == 1);
        assertThat(read(() -> models.world().clock(0))).isEqualTo("08:00:00");

        assertThat(frame().settings().text(WorldSettings.INDEXES)).isEqualTo("quadtree");

        Path overlapping = Fixtures.write(folder, "more.csv", """
        trip_id,taxi,time,lon,lat
        1,A,08:00:00,12.005,57.701
        1,A,08:02:00,12.005,57.702
        2,A,08:01:00,12.005,57.702
        2,A,08:03:00,12.005,57.704
        3,A,08:01:30,12.005,57.701
        3,A,08:03:00,12.005,57.703
        4,B,08:00:00,12.005,57.701
        """);
        robot.interact(() -> models.traces().add(overlapping));
        awaitStatus("Replaying 3 recorded vehicles");
        assertThat(dialogs.shown)
                .last()
                .asString()
                .contains("4 traces of 2 vehicles", "Replayed=[3 vehicles.", "1 fewer", "2 more");
    }
}
