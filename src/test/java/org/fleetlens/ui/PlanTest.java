package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlens.engine.Playback;
import org.fleetlens.simulation.Command;
import org.fleetlens.simulation.Habit;
import org.fleetlens.simulation.Results;
import org.fleetlens.ui.model.Home;
import org.fleetlens.ui.model.Jobs;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.StudyModel;
import org.junit.jupiter.api.Test;

class PlanTest extends WindowFixture {
    private void prepareAVillage() {
        openVillage();
        robot.clickOn("#workspace-plan");
        robot.interact(() -> Stream.of(
                        new Command.AddVehicles(6, null, Habit.STAY),
                        new Command.Change("demand.rate", "3"),
                        new Command.Change("dispatch.policy", "nearest"))
                .forEach(models.world()::perform));
        awaitStatus("Policy: nearest");
    }

    private void goTo(long seconds) {
        robot.interact(() -> models.world().goTo(seconds));
        await("second " + seconds, () -> models.world().frame().orElseThrow().seconds() == seconds);
    }

    @Test
    void aPlannerForksClosesARoadComparesAndExports() throws IOException {
        prepareAVillage();
        goTo(300);
        dialogs.answers.add("No Storgatan");
        robot.clickOn("What if…");
        awaitStatus("Now change something");
        robot.clickOn("#lever-close").clickOn(at(12.005, 57.7025));
        awaitStatus("Closed 557 m of Storgatan");
        menu("Show 'Baseline' beside this");
        await("the twin", () -> models.world().playback().orElseThrow().twin() != null);
        goTo(500);
        Playback playback = read(() -> models.world().playback().orElseThrow());
        assertThat(playback.twin().seconds()).isEqualTo(500);
        assertThat(playback.twin().city().works().arcs()).isEmpty();
        assertThat(playback.frame().city().works().arcs()).hasSize(2);
        robot.clickOn("Changes");
        awaitText("Close a stretch of Storgatan");
        robot.clickOn("Compare…").clickOn("#start-compare");
        await("the report", () -> models.studies().studio().report().get().isPresent());
        assertThat(read(() ->
                        models.studies().studio().report().get().orElseThrow().findings()))
                .anyMatch(finding -> finding.matches("Unreachable: .* more in 'No Storgatan'.*"));
        dialogs.files.add(folder);
        robot.clickOn("Export the report…");
        await("the page", () -> Files.exists(folder.resolve("No-Storgatan-against-Baseline/report.html")));
    }

    @Test
    void aForkIsComparedWithItsParentAndTheStudiesFollowTheVariants() {
        prepareAVillage();
        for (String name : List.of("One", "Two")) {
            dialogs.answers.add(name);
            robot.interact(models.variants()::fork);
            awaitStatus("Now change something in '" + name);
            robot.interact(() -> models.studies().open(StudyModel.Kind.COMPARE));
        }
        dialogs.answers.add("Three");
        robot.interact(models.variants()::fork);
        awaitStatus("Now change something in 'Three");
        robot.clickOn("#start-compare");
        await("the report", () -> models.studies().studio().report().get().isPresent());
        assertThat(read(() ->
                        models.studies().studio().report().get().orElseThrow().title()))
                .isEqualTo("Three against Two");
    }

    @Test
    void aChangeGoesOnTheTimelineAndCanBeUndone() {
        prepareAVillage();
        robot.interact(() -> models.world().when().set("00:05"));
        enter("#road-name", "storgatan");
        awaitStatus("At 00:05: Close storgatan");
        goTo(100);
        assertThat(frame().city().works().arcs()).isEmpty();
        robot.clickOn("#scrubber");
        await("a later moment", () -> models.world().frame().orElseThrow().seconds() > 250);
        goTo(400);
        assertThat(frame().city().works().arcs()).hasSize(2);
        menu("Undo");
        await(
                "the road to open",
                () -> models.world().frame().orElseThrow().city().works().arcs().count() == 0);
        assertThat(frame().seconds()).isEqualTo(400);
        awaitText("90th percentile wait");
    }

    @Test
    void workThatACrashLeftIsOfferedAndRecovered() {
        prepareAVillage();
        goTo(120);
        robot.interact(models.recovery()::save);
        await("the copy", () -> {
            try (Stream<Path> all = Files.walk(folder)) {
                return all.anyMatch(file -> file.toString().matches(".*autosave.*\\.json"));
            }
        });
        Results before = frame().results();
        robot.interact(() -> {
            models.close();
            models = Models.create(new Jobs(), dialogs, new Home(folder.resolve("home")));
            new MainWindow(stage, models).show(1366, 740);
            dialogs.answers.add("Recover");
            models.recovery().offer();
        });
        awaitStatus("Opened recovered work");
        await("a frame", () -> models.world().frame().isPresent());
        assertThat(frame().results()).isEqualTo(before);
        assertThat(read(stage::getTitle)).contains("*");
    }
}
