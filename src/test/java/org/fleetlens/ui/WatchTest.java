package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.scenario.Command;
import org.junit.jupiter.api.Test;

class WatchTest extends WindowFixture {
    private Frame.Watched watch() {
        return models.world().frame().orElseThrow().watches().get(0);
    }

    private void choose(String scope, String attribute, String value) {
        robot.interact(() -> robot.lookup(scope + " .condition-" + attribute)
                .<String>queryComboBox()
                .setValue(value));
    }

    @Test
    void aQueryIsDrawnEditedMovedAndDeleted() {
        openVillage();
        robot.clickOn("#tool-vehicle").clickOn(at(12.005, 57.701));
        awaitStatus("Added 1 vehicle");
        List<Boolean> saidGone = new CopyOnWriteArrayList<>();
        robot.interact(
                () -> models.world().onFrame(frame -> saidGone.add(texts().contains("It is no longer in the world."))));
        robot.clickOn("#tool-watch").drag(at(12.003, 57.7005)).dropTo(at(12.007, 57.7025));
        awaitText("vehicle 1 entered");
        assertThat(saidGone).containsOnly(false);
        assertThat(read(() -> models.indexes().panes().get())).containsExactly("qplusr", "gqr");

        choose("#inspector", "state", "busy");
        await("an empty result", () -> watch().conditions().equals("state=busy") && watch().count() == 0);
        enter("#inspector .condition-seats > .text-field", "4");
        await("a least number", () -> watch().conditions().equals("state=busy seats=4.."));
        enter("#inspector #conditions", "state=busy seats=8..4");
        awaitStatus("The interval seats=8..4 is reversed");
        assertThat(read(() -> robot.lookup("#inspector #conditions")
                        .queryTextInputControl()
                        .getText()))
                .isEqualTo("state=busy seats=4..");
        awaitText("vehicle 1 left");
        choose("#inspector", "state", "free");
        await("the vehicle again", () -> watch().count() == 1);

        double width = read(this::watch).box().width();
        robot.clickOn("#tool-select").drag(at(12.004, 57.702)).dropTo(at(12.004, 57.704));
        await("the query to have moved off it", () -> watch().count() == 0);
        assertThat(read(this::watch).box().width()).isCloseTo(width, within(1.0));

        robot.clickOn(at(12.005, 57.701));
        awaitText("↓ a domain with");
        enter("#attributes", "seats=many");
        awaitStatus("seats is a number");
        assertThat(read(() ->
                        robot.lookup("#attributes").queryTextInputControl().getText()))
                .isEqualTo(frame().detail().pairs());
        enter("#attributes", "kind=bus doors=3");
        awaitStatus("Changed the attributes");
        robot.clickOn(at(12.004, 57.704));
        awaitText("Standing query 1");
        robot.clickOn("Delete");
        awaitStatus("Removed standing query 1");
    }

    @Test
    void everyTimeInTheWindowIsTheClocks() {
        openVillage();
        robot.interact(() -> {
            models.world().changeFromStart(PlanSettings.START, "08:00");
            models.world().perform(new Command.AddPeople(1, null));
        });
        robot.clickOn("#tool-vehicle").clickOn(at(12.005, 57.701));
        robot.clickOn("#tool-watch").drag(at(12.003, 57.7005)).dropTo(at(12.007, 57.7025));
        List<String> seen = new ArrayList<>();
        Map<String, Runnable> panels = new LinkedHashMap<>();
        panels.put("vehicle 1 entered", () -> {});
        panels.put("a domain with", () -> models.world().select(new Subject.OfVehicle(1)));
        panels.put(
                "Nearest at",
                () -> models.tools().findNearest(models.view().viewport().get().centre()));
        panels.put("free vehicle at", models.comparisons()::hold);
        panels.put("Assignment at", () -> models.world().perform(new Command.Assign()));
        panels.put("Considered", () -> models.world().select(new Subject.OfPerson(1)));
        panels.put("Counted from", () -> models.world().select(null));
        panels.forEach((text, show) -> {
            robot.interact(show);
            awaitText(text);
            seen.addAll(read(this::texts));
        });
        assertThat(seen)
                .anyMatch(text -> text.startsWith("Assignment at 08:0"))
                .noneMatch(text -> text.matches("(?s).*\\b00:\\d\\d:\\d\\d.*"));
    }

    @Test
    void theBundledSessionShowsSafeRegionsSendingSeveralTimesAsMuch() throws Exception {
        open(Bundle.SESSIONS.resolve("standing"));
        robot.clickOn("Watch")
                .clickOn(robot.from(robot.lookup("#counter-page").<Node>query())
                        .lookup("Reset")
                        .<Node>query());
        read(() -> models.world().ask((run, progress) -> {
                    run.advanceTo(run.now() + 100, progress);
                    return run;
                }))
                .get();
        awaitText("Mean domain");
        await("the counters", () -> models.world().frame().orElseThrow().seconds() >= 100);
        List<Long> up = read(() -> models.counters().indexes().stream()
                .map(index -> models.counters().of(index).total("uplink_messages"))
                .toList());
        assertThat(up.get(1)).isGreaterThan(3 * up.get(0));
        assertThat(read(this::texts)).noneMatch(text -> text.endsWith("..."));
    }
}
