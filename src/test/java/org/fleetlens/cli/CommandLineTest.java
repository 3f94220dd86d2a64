package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fleetlens.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path village() {
        return Fixtures.write(folder, "village.geojson", Fixtures.village());
    }

    @Test
    void gothenburgHasItsKnownLength() {
        JsonNode map = Cli.json("map", "gothenburg");
        assertThat(map.get("length_km").asDouble()).isCloseTo(1212.9, within(0.05));
        assertThat(map.fieldNames()).toIterable().contains("junctions", "roads", "core_length_km", "crs", "skipped");
    }

    @Test
    void gothenburgsRoutesAndOptimumEqualTheReference() throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(Fixtures.data("cases/gothenburg-expected.json").toFile());
        assertThat(expected.get("routes")).hasSize(8);
        for (JsonNode route : expected.get("routes")) {
            JsonNode ours = Cli.json(
                    "route",
                    "--map",
                    "gothenburg",
                    "--from=" + route.at("/from/0") + "," + route.at("/from/1"),
                    "--to=" + route.at("/to/0") + "," + route.at("/to/1"));
            assertThat(ours.get("seconds").asDouble())
                    .isCloseTo(route.get("seconds").asDouble(), within(0.1));
        }
        JsonNode optimum = Cli.json(
                "assign",
                "--map",
                "gothenburg",
                "--people",
                Fixtures.data("cases/gothenburg-people.csv"),
                "--vehicles",
                Fixtures.data("cases/gothenburg-vehicles.csv"));
        assertThat(optimum.get("assigned").asInt()).isEqualTo(200);
        assertThat(optimum.get("total_seconds").asDouble()).isCloseTo(11_895.0, within(0.1));
    }

    /** 0.003 degrees of Storgatan are 334.1 m, at 60 km/h. */
    @Test
    void assignWritesThePairsAndCountsTheRest() throws IOException {
        Path people =
                Fixtures.write(folder, "people.csv", "id,lon,lat\nnear,12.005,57.704\nfar,12.0,57.705\nlost,0,0\n");
        Path cabs = Fixtures.write(folder, "cabs.csv", "id,lon,lat\ncab,12.005,57.701\n");
        JsonNode result = Cli.json(
                "assign",
                "--map",
                village(),
                "--people",
                people,
                "--vehicles",
                cabs,
                "--out",
                folder.resolve("pairs.csv"));
        assertThat(List.of(
                        result.get("assigned").asInt(),
                        result.get("unassigned").asInt(),
                        result.get("skipped_rows").asInt()))
                .containsExactly(1, 1, 1);
        assertThat(Files.readString(folder.resolve("pairs.csv"))).startsWith("person,vehicle,seconds\nnear,cab,20.04");
        Cli.refused(
                "one of the input files",
                "assign",
                "--map",
                village(),
                "--people",
                people,
                "--vehicles",
                cabs,
                "--out",
                people);
    }

    @Test
    void runIsRepeatableAndObeysItsOptions() throws IOException {
        JsonNode first = Cli.json("run", "default", "--until", 400);
        Path trace = folder.resolve("trace.csv");
        assertThat(Cli.json("run", "default", "--until", 400, "--check", "--trace", trace, "--every", 100))
                .isEqualTo(first);
        assertThat(Files.readAllLines(trace)).hasSize(1 + 5 * 200).first().isEqualTo("seconds,id,x,y");
        assertThat(Cli.json("run", "default", "--until", 400, "--seed", 2).get("digest"))
                .isNotEqualTo(first.get("digest"));
        assertThat(Cli.json("run", "default", "--until", 400, "--set", "qplusr.capacity=2")
                        .at("/counters/qplusr/splits")
                        .asInt())
                .isGreaterThan(first.at("/counters/qplusr/splits").asInt());
    }

    @Test
    void badInputGetsOneClearLine() {
        Path empty = Fixtures.write(folder, "empty.csv", "");
        Cli.refused(
                "cut short",
                "map",
                Fixtures.write(folder, "cut.geojson", Fixtures.village().substring(0, 200)));
        Cli.refused("no such file", "map", "atlantis");
        Cli.refused(
                "empty.csv: the table is empty", "assign", "--map", village(), "--people", empty, "--vehicles", empty);
        Cli.refused("no connected road within 500 m", "route", "--map", village(), "--from=11.5,57.6", "--to=12,57.7");
        Cli.refused("look swapped", "route", "--map", village(), "--from=57.7,12", "--to=12,57.7");
        Cli.refused("longitude,latitude", "route", "--map", village(), "--from=NaN,1", "--to=12,57.7");
        Cli.refused(
                "newer FleetLens",
                "run",
                Fixtures.write(folder, "new.json", "{\"format\": \"fleetlens-session\", \"version\": 99}"));
        Cli.refused(
                "damaged",
                "open",
                Fixtures.write(folder, "bad.json", "{\"format\": \"fleetlens-session\", \"version\": 1}"));
        Cli.refused("from 1 to 100000", "run", "default", "--set", "qplusr.capacity=0");
        Cli.refused("--until must be", "run", "default", "--until", "-1");
        Cli.refused("--help", "rout");
    }

    @Test
    void listNamesWhatIsBuiltIn() {
        JsonNode list = Cli.json("list");
        Map.of("indexes", "qplusr", "matchers", "exact", "maps", "gothenburg", "sessions", "default")
                .forEach((key, name) ->
                        assertThat(list.get(key)).extracting(JsonNode::asText).contains(name));
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        for (String name : new Commands().parser("").getSubcommands().keySet()) {
            assertThat(Cli.run(name, "--help").out()).contains("Example:", "fleetlens " + name);
        }
    }

    @Test
    void aRoadLostToBadCoordinatesIsWarnedOf() {
        Path damaged = Fixtures.write(
                folder,
                "damaged.geojson",
                Fixtures.village().replace("[[12.005, 57.7], [12.005", "[[null, 57.7], [12.005"));
        assertThat(Cli.run("route", "--map", damaged, "--from=12,57.7", "--to=12.01,57.7")
                        .err())
                .contains("warning", "feature 2");
    }
}
