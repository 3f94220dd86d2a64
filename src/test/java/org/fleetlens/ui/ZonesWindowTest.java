package org.fleetlens.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.fleetlens.Fixtures;
import org.fleetlens.cli.ZonesTest;
import org.fleetlens.formats.Samples;
import org.fleetlens.simulation.analysis.ZoneResult;
import org.fleetlens.ui.model.Drops;
import org.junit.jupiter.api.Test;

class ZonesWindowTest extends WindowFixture {
    @Test
    void droppedZonesTakeTripsAndCountsAndShowTheirResults() {
        openVillage();
        dialogs.answers.add("Add as zones");
        robot.interact(() -> Drops.receive(models, List.of(Fixtures.write(folder, "zones.geojson", ZonesTest.HALVES))));
        awaitText("Waiting time by zone");
        robot.interact(() -> Drops.receive(
                models,
                List.of(Fixtures.write(folder, "trips.csv", "time,from_zone,to_zone\n08:00,1,2\n08:00,1,9\n"))));
        await("the trip", () -> requests().equals(List.of(1, 0)));
        dialogs.corrections.add(Map.of("from", "08:50", "until", "08:51"));
        robot.interact(() -> Drops.receive(models, List.of(Fixtures.write(folder, "od.csv", ",1,2\n1,0,2\n2,5,0\n"))));
        awaitStatus("Added 7 trips");
        robot.interact(() -> models.world().goTo(3_200));
        await("the counts", () -> requests().equals(List.of(3, 5)));
        assertThat(dialogs.shown).anyMatch(shown -> shown.contains("an unknown zone: 1"));
    }

    @Test
    void zonesAndCountsReachTheirImportInEveryForm() throws IOException {
        openVillage();
        Path packed = folder.resolve("packed.geojson.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(ZonesTest.HALVES.getBytes(UTF_8));
        }
        String points = """
                {"type":"FeatureCollection","features":[
                {"type":"Feature","properties":{"id":1},"geometry":{"type":"Point","coordinates":[12.005,57.701]}},
                {"type":"Feature","properties":{"id":2},"geometry":{"type":"Point","coordinates":[12.005,57.704]}}]}""";
        for (Path zones : List.of(
                packed,
                Fixtures.write(folder, "large.geojson", ZonesTest.HALVES + " ".repeat(17 << 20)),
                Fixtures.write(folder, "points.geojson", points),
                Fixtures.write(folder, "points.csv", "taz,WKT\n1,POINT (12.005 57.701)\n2,POINT (12.005 57.704)\n"))) {
            arrives(zones, List.of("Add as zones"), "as zones", "2 zones on the map");
        }
        await("the zones", () -> requests().size() == 2);
        arrives(Fixtures.write(folder, "bare.csv", "0,2\n5,0\n"), List.of("Add as counts"), "as counts", "7 trips");
        Path list = workbook("list.xlsx", List.of(List.of("from", "to", "trips"), List.of(1, 2, 4)));
        arrives(list, List.of(), "as counts", "4 trips");
        Path matrix = workbook("matrix.xlsx", List.of(List.of("zone", 1, 2), List.of(1, 0, 3), List.of(2, 6, 0)));
        arrives(matrix, List.of(), "as counts", "9 trips");
    }

    private Path workbook(String name, List<List<Object>> rows) throws IOException {
        return Files.write(folder.resolve(name), Samples.workbook(rows));
    }

    /** By a drop, and then by File, Open. */
    private void arrives(Path file, List<String> answers, String as, String found) {
        dialogs.files.add(file);
        for (Runnable way :
                List.<Runnable>of(() -> Drops.receive(models, List.of(file)), () -> Drops.chooseAndOpen(models))) {
            dialogs.shown.clear();
            dialogs.answers.addAll(answers);
            robot.interact(way);
            await("the preview of " + file, () -> dialogs.shown.size() > answers.size());
            assertThat(dialogs.shown.get(answers.size())).contains(file.getFileName() + " " + as, found);
        }
    }

    private List<Integer> requests() {
        return models.world().frame().orElseThrow().city().themes().byZone().stream()
                .map(ZoneResult::requests)
                .toList();
    }
}
