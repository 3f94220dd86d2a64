package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.fleetlens.cli.Cli;
import org.fleetlens.drawing.map.ThemeLayer;
import org.fleetlens.drawing.surface.Raster;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadClass;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadSet;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.frame.ChargerView;
import org.fleetlens.simulation.frame.Dots;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.ui.dialogs.WindowDialogs;
import org.fleetlens.ui.model.files.Opening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes every picture in docs/images from the real window. It is no test, so only "-Dtest=DocPictures" runs it. */
class DocPictures extends PlanFixture {
    private static final Path IMAGES = Path.of("docs", "images");

    private void start(String session, long seconds) {
        open(Bundle.SESSIONS.resolve(session));
        play(seconds);
    }

    /** Plays the last two minutes, which gives the charts of the counters their lines. */
    private void play(long seconds) {
        goTo(Math.max(0, seconds - 120));
        for (long now = Math.max(0, seconds - 120) + 4; now <= seconds; now += 4) {
            goTo(now);
        }
    }

    private void look(double west, double south, double east, double north) {
        robot.interact(() -> {
            RoadMap map = models.world().map().orElseThrow();
            models.view().fit(Box.spanning(map.locate(new Place(west, south)), map.locate(new Place(east, north))));
        });
    }

    private void perform(Command command, String status) {
        robot.interact(() -> models.world().perform(command));
        awaitStatus(status);
    }

    /** The first hint goes once something has been selected. */
    private void dismissHint() {
        robot.interact(() -> {
            models.world().select(new Subject.OfVehicle(1));
            models.world().select(null);
        });
    }

    private void take(String name) {
        take(name, stage);
    }

    private void take(String name, Window window) {
        robot.moveTo(1590, 990);
        robot.sleep(2_500);
        snapshot(window, IMAGES.resolve(name + ".png"));
    }

    private void snapshot(Window window, Path png) {
        Image image = read(() -> window.getScene().snapshot(null));
        Raster raster = new Raster((int) image.getWidth(), (int) image.getHeight(), 1);
        image.getPixelReader()
                .getPixels(
                        0,
                        0,
                        (int) image.getWidth(),
                        (int) image.getHeight(),
                        PixelFormat.getIntArgbPreInstance(),
                        raster.pixels(),
                        0,
                        (int) image.getWidth());
        Disk.produce(png, file -> Files.write(file, raster.png()));
    }

    /** The README's animation. ImageMagick joins its pictures, since it stores only what changes between them. */
    @Test
    void tour(@TempDir Path frames) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("convert", "-loop", "0"));
        IntConsumer keep = hundredths -> {
            robot.moveTo(1590, 990).sleep(600);
            Path png = frames.resolve(command.size() + ".png");
            snapshot(stage, png);
            command.addAll(List.of("-delay", Integer.toString(hundredths), png.toString()));
        };
        start("helsinki-cabs", 400);
        dismissHint();
        robot.clickOn("Index");
        look(24.936, 60.1650, 24.953, 60.1745);
        robot.sleep(2_000);
        for (int second = 0; second < 56; second += 2) {
            if (second == 30) {
                robot.clickOn("Hash buckets").sleep(1_000);
            }
            goTo(402 + second);
            keep.accept(14);
        }
        robot.clickOn("#workspace-teach").clickOn("#lesson-rstar-split");
        awaitText("page 1 of 7");
        robot.type(KeyCode.DOWN).type(KeyCode.RIGHT, 4);
        for (int step = 0; step < 4; step++) {
            robot.type(KeyCode.RIGHT).sleep(800);
            keep.accept(110);
        }
        dialogs.answers.add("Don't save");
        start("electric", 0);
        goTo(14_700);
        dismissHint();
        robot.clickOn(electricTab()).sleep(2_000);
        for (int second = 0; second < 160; second += 8) {
            goTo(14_700 + second);
            keep.accept(16);
        }
        command.addAll(List.of(
                "-resize",
                "1000x",
                "+dither",
                "-layers",
                "OptimizeFrame",
                "-fuzz",
                "2%",
                "-layers",
                "OptimizeTransparency",
                IMAGES.resolve("tour.gif").toString()));
        assertThat(new ProcessBuilder(command).inheritIO().start().waitFor()).isZero();
    }

    @Test
    void mainWindow() {
        start("default", 340);
        perform(new Command.Assign(), "Assigned");
        goTo(350);
        take("window-light");
        menu("Dark theme");
        robot.clickOn("Dispatch");
        Dots people = frame().people();
        int middle = IntStream.range(0, people.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> read(() -> models.view().viewport().get().centre())
                                .distanceTo(new Point(people.x(i, 1), people.y(i, 1)))))
                .orElseThrow();
        robot.interact(() -> {
            models.world().select(new Subject.OfPerson(people.id(middle)));
            models.view().fit(Box.around(people.x(middle, 1), people.y(middle, 1), 2_200));
        });
        take("window-dark");
    }

    @Test
    void electric() {
        start("electric", 0);
        goTo(14_700);
        dismissHint();
        robot.clickOn(electricTab());
        ChargerView busiest = Collections.max(frame().chargers(), Comparator.comparingInt(ChargerView::queue));
        robot.interact(() -> models.world().select(busiest.subject()));
        take("electric");
    }

    @Test
    void matchers() {
        start("default", 40);
        perform(new Command.AddPeople(100, null), "Added");
        robot.clickOn("Dispatch").clickOn("Compare matchers");
        awaitText("The optimum: the most pairs");
        robot.clickOn(robot.lookup(node -> node instanceof TableCell<?, ?> cell
                        && cell.getIndex() == 3
                        && "path-growing".equals(cell.getText()))
                .queryAs(Node.class));
        take("compare-matchers");
    }

    @Test
    void hashing() {
        start("hashing", 140);
        robot.clickOn("Index");
        take("hashing");
        perform(
                new Command.RangeQuery(new Command.Area(new Place(11.925, 57.687), new Place(12.0, 57.722)), 0),
                "Found");
        take("hashing-query");
    }

    @Test
    void trees() {
        start("trees", 120);
        robot.clickOn("Index");
        take("trees");
        robot.interact(() -> {
            models.indexes().setPaneCount(1);
            models.indexes().show(0, "imors");
        });
        dismissHint();
        menu("Inspector");
        robot.sleep(500);
        look(11.94, 57.695, 11.99, 57.715);
        take("imors");
    }

    @Test
    void standing() {
        start("standing", 120);
        robot.clickOn(robot.lookup("#sidebar .tab-label").lookup("Watch").queryAs(Node.class));
        take("standing");
        robot.interact(() -> models.world().select(new Subject.OfVehicle(25)));
        take("resident");
    }

    @Test
    void history() {
        robot.interact(() -> models.documents().open(Opening.of(Bundle.SESSIONS.resolve("history"))));
        awaitText("from 00:07:00");
        RoadMap map = read(() -> models.world().map().orElseThrow());
        int road = new RoadSet(
                        map.network(),
                        each -> map.network().traits(each).roadClass() == RoadClass.MOTORWAY
                                && !map.network().traits(each).link())
                .snap(map.locate(new Place(11.9945, 57.706)), 1_000)
                .orElseThrow()
                .road();
        robot.interact(() -> models.history().openRoad(road));
        take("history");
    }

    @Test
    void planning() {
        open(Bundle.SESSIONS.resolve("bridge"));
        menu("Show 'Baseline' beside this");
        menu(ThemeLayer.WAITS.label());
        goTo(3_000);
        take("plan");
        robot.clickOn("Compare…").clickOn("#start-compare");
        await("the report", () -> models.studies().runner().report().get().isPresent());
        take("compare", robot.window("Studies"));
    }

    @Test
    void importing() {
        robot.interact(() -> models.documents().open(Path.of("maps", "gothenburg.geojson.gz")));
        awaitStatus("Opened");
        Platform.runLater(() -> new WindowDialogs(stage, models.jobs()).review(dialogs.lastProposal));
        await("the preview", () -> Window.getWindows().size() > 1);
        robot.sleep(4_000);
        Window dialog = read(() -> Window.getWindows().get(Window.getWindows().size() - 1));
        take("import", dialog);
        robot.interact(dialog::hide);
    }

    @Test
    void teaching() {
        openVillage();
        robot.clickOn("#workspace-teach").clickOn("#lesson-rstar-split");
        awaitText("page 1 of 7");
        robot.type(KeyCode.DOWN);
        awaitText("How many nodes will split?");
        robot.clickOn("#choice-2").type(KeyCode.RIGHT, 8);
        take("teach");
        Cli.json("figure", "rstar-split", "--page", 2, "--tree", "--out", IMAGES.resolve("split.gif"));
        slide("qplusr-cases", 4, 3, "slide-qplusr");
        slide("mon-query", 4, 3, "slide-mon");
        robot.clickOn("#lesson-gqr-domains");
        awaitText("page 1 of 12");
        robot.type(KeyCode.DOWN, 4).type(KeyCode.RIGHT, 3);
        awaitText("Step 4 of");
        robot.interact(() -> models.view().presenting().set(true));
        take("present");
    }

    private void slide(String lesson, int page, int step, String name) {
        Path figure = Path.of(Cli.json(
                        "figure",
                        lesson,
                        "--page",
                        page,
                        "--tree",
                        "--width",
                        900,
                        "--out",
                        folder.resolve(name + ".png"))
                .get("files")
                .get(step - 1)
                .asText());
        Disk.produce(IMAGES.resolve(name + ".png"), file -> Files.write(file, Files.readAllBytes(figure)));
    }

    @Test
    void liveTree() {
        start("default", 120);
        robot.interact(() -> models.world().select(new Subject.OfVehicle(25)));
        robot.clickOn("Tree");
        take("live-tree");
    }

    @Test
    void debugging() {
        start("default", 0);
        robot.clickOn("#workspace-debug").clickOn("Load the example");
        awaitStatus("Loaded boxtree");
        robot.clickOn("#plugin-boxtree-a");
        robot.interact(() -> models.world().setPlaying(true));
        awaitText("an object lies outside its box");
        robot.clickOn("#find-operation");
        awaitStatus("The first bad operation");
        robot.clickOn("Tree");
        take("debug");
        robot.clickOn("#shrink");
        awaitStatus("Shrunk to");
        robot.sleep(1_000).clickOn("#next-step").type(KeyCode.END);
        awaitText("A rule is broken");
        take("shrunk");
    }

    @Test
    void experiments() {
        openVillage();
        menu("Hashing: SP, ASP, QH and EQH");
        robot.clickOn("#run-experiment");
        await("the end", () -> models.experiments().runner().message().get().startsWith("Done"));
        take("experiments", robot.window("Experiments"));
    }

    @Test
    void throng() {
        start("busy", 0);
        perform(new Command.AddVehicles(98_000, null, IdleBehaviour.CRUISE), "Added");
        goTo(60);
        dismissHint();
        take("throng");
    }

    /** The variant has the same name. */
    private Node electricTab() {
        return robot.lookup(".tab-label")
                .match(label -> label instanceof Labeled tab && tab.getText().equals("Electric"))
                .query();
    }
}
