package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.CheckBox;
import org.fleetlens.formats.Bundle;
import org.fleetlens.formats.Source;
import org.fleetlens.session.SessionFile;
import org.fleetlens.session.View;
import org.junit.jupiter.api.Test;

class SideBySideTest extends WindowFixture {
    private List<String> panes() {
        return models.indexes().panes().get();
    }

    @Test
    void tickingAnIndexSplitsTheMapAndAQueryRunsOnAll() throws IOException {
        open(Bundle.SESSIONS.resolve("default"));
        robot.clickOn("Index").clickOn("#index-asp");
        await("two panes", () -> panes().equals(List.of("qplusr", "asp")));
        robot.clickOn("Copy");
        await("four panes", () -> panes().equals(List.of("qplusr", "asp", "asp-2", "")));
        enter("#asp-2-buckets", "3");
        await(
                "nine buckets in the copy",
                () -> models.world()
                                .frame()
                                .orElseThrow()
                                .index("asp-2")
                                .orElseThrow()
                                .nodes()
                                .size()
                        == 9);
        awaitText("Index updates per simulated second");
        robot.clickOn("#step");
        dialogs.files.add(folder.resolve("counters.csv"));
        menu("Counters…");
        awaitStatus("Exported");
        assertThat(Files.readAllLines(folder.resolve("counters.csv")))
                .startsWith("counter,qplusr,asp,asp-2")
                .anyMatch(line -> line.matches("splits,\\d+,,"));

        robot.clickOn("#tool-query").drag(at(11.94, 57.72)).dropTo(at(12.0, 57.69));
        awaitText("its objects had to be checked");
        assertThat(frame().answer().work())
                .hasSize(3)
                .allSatisfy(work -> assertThat(work.touches()).isNotEmpty());
        robot.clickOn("#index-qplusr");
        await("two panes again", () -> panes().equals(List.of("asp", "asp-2")));
    }

    @Test
    void theHashingSessionOpensInFourPanesAndKeepsThemWhenSaved() {
        open(Bundle.SESSIONS.resolve("hashing"));
        assertThat(read(this::panes)).containsExactly("sp", "asp", "qh", "eqh");
        awaitText("Augmented borders");
        assertThat(read(this::texts)).noneMatch(text -> text.endsWith("..."));
        menu("Heat map of updates");
        dialogs.files.add(folder.resolve("mine.json"));
        menu("Save as…");
        awaitStatus("Saved");
        View view =
                SessionFile.read(new Source.OnDisk(folder.resolve("mine.json"))).view();
        assertThat(view.panes()).hasSize(4);
        assertThat(view.show()).containsExactly("heat", "messages");
    }

    @Test
    void inFreeSpaceAnIndexThatNeedsRoadsSaysSo() {
        open(Bundle.MAPS.resolve("plane"));
        robot.clickOn("Add vehicles");
        awaitText("20 vehicles");
        robot.clickOn("Index").clickOn("#index-imors");
        awaitStatus("IMORS needs roads");
        assertThat(robot.lookup("#index-imors").queryAs(CheckBox.class).isSelected())
                .isFalse();
    }
}
