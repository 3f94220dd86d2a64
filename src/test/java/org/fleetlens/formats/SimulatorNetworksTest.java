package org.fleetlens.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.cli.Cli;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.LinkCounts;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.formats.map.MapReader;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Plane;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadClass;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Router;
import org.fleetlens.session.SessionFile;
import org.fleetlens.simulation.scenario.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatorNetworksTest {
    @TempDir
    Path folder;

    private static LoadedMap read(Path file, String... option) {
        return MapReader.read(
                Bundle.MAPS.resolve(file.toString()),
                option.length == 0 ? MapOptions.DEFAULTS : MapOptions.DEFAULTS.with(option[0], option[1]),
                Progress.NONE);
    }

    private static String name(RoadMap map, int junction) {
        return map.ids().nodes().entrySet().stream()
                .filter(node -> node.getValue().distanceTo(map.network().junction(junction)) < 0.01)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private static IntStream arcs(RoadNetwork network) {
        return IntStream.range(0, network.arcCount()).filter(arc -> network.metresPerSecond(arc) > 0);
    }

    /** The whole seconds of each direction, by the ids of its two nodes. */
    private static Map<String, Long> seconds(RoadMap map) {
        RoadNetwork network = map.network();
        return arcs(network)
                .boxed()
                .collect(Collectors.toMap(
                        arc -> name(map, network.tail(arc)) + name(map, network.head(arc)),
                        arc -> Math.round(network.length(RoadNetwork.roadOf(arc)) / network.metresPerSecond(arc))));
    }

    /** Each turn that can be made, as the ids of its three nodes. */
    private static List<String> turns(RoadMap map) {
        RoadNetwork network = map.network();
        return arcs(network)
                .boxed()
                .flatMap(from -> arcs(network)
                        .filter(to -> network.tail(to) == network.head(from)
                                && network.turns().allows(from, to))
                        .mapToObj(to -> name(map, network.tail(from))
                                + name(map, network.head(from))
                                + name(map, network.head(to))))
                .toList();
    }

    @Test
    void sumoKeepsItsPlacePermissionsConnectionsAndSignals() {
        Path file = Fixtures.write(folder, "town.net.xml", Networks.SUMO);
        LoadedMap cars = read(file);
        assertThat(cars.links()).contains(new LinkCounts(4, 8, 8.74, 6, 5.94, 1));
        assertThat(seconds(cars.map()))
                .isEqualTo(Map.of("ab", 100L, "ba", 50L, "bc", 100L, "cb", 100L, "cd", 100L, "da", 100L));
        assertThat(turns(cars.map())).containsExactlyInAnyOrder("aba", "bab", "cbc", "cba", "bcd", "cda", "dab");
        assertThat(turns(read(file, "roads.vehicle", "taxi").map()))
                .containsExactlyInAnyOrder("abc", "aba", "bab", "cbc", "bcd", "acd", "cda", "dab", "dac");
        assertThat(cars.map()
                        .projection()
                        .toPlace(cars.map().ids().node("a").orElseThrow())
                        .x())
                .isEqualTo(15);
        assertThat(cars.rules().signals()).isOne();
        assertThat(cars.map().network().turns().features().drivesOnTheLeft()).isTrue();
        assertThat(cars.map().network().traits(0).name()).isEqualTo("Quay");
        assertThat(seconds(read(file, "rules", "1").map())).isEqualTo(seconds(cars.map()));
    }

    @Test
    void aMatsimLinkTakesItsOwnTimeThoughItIsDrawnStraight() {
        LoadedMap loaded = read(Fixtures.write(folder, "network.xml", Networks.MATSIM));
        assertThat(seconds(loaded.map())).isEqualTo(Map.of("ab", 200L, "bc", 100L, "cd", 100L, "da", 100L));
        assertThat(loaded.map().network().traits(0).roadClass()).isEqualTo(RoadClass.PRIMARY);
        assertThat(loaded.skipped().counts()).isEqualTo(Map.of("closed to cars", 1));
    }

    @Test
    void aLengthThatCannotBeReadIsTakenAsDrawnAndReported() {
        String note = "a length that is missing or is no number, taken as drawn";
        LoadedMap matsim = read(Fixtures.write(folder, "network.xml", Networks.MATSIM.replace("\"2000\"", "\"2 km\"")));
        assertThat(seconds(matsim.map())).containsEntry("ab", 100L);
        assertThat(matsim.assumed().lines()).contains(note + ": 1 (link ab)");
        Networks.write(folder, Networks.GMNS);
        assertThat(read(folder.resolve("link.csv")).assumed().counts()).doesNotContainKey(note);
        Fixtures.write(
                folder, "link.csv", Networks.GMNS.getOrDefault("link.csv", "").replace("true,,2,", "true,,#DIV/0!,"));
        LoadedMap gmns = read(folder.resolve("link.csv"));
        assertThat(seconds(gmns.map()))
                .hasEntrySatisfying("23", time -> assertThat(time).isBetween(89L, 90L));
        assertThat(gmns.assumed().lines()).contains(note + ": 1 (link 2)");
    }

    @Test
    void withNoSystemNamedAMatsimNetworksLengthsTellMetresFromDegrees() {
        String text = """
                <network><nodes><node id="a" x="10" y="50"/><node id="b" x="%s" y="50"/></nodes>
                <links><link id="1" from="a" to="b" length="72" freespeed="9"/></links></network>""";
        LoadedMap planar = read(Fixtures.write(folder, "a.xml", text.formatted("82")));
        assertThat(planar.map().projection()).isInstanceOf(Plane.class);
        assertThat(planar.assumed().lines()).anyMatch(line -> line.contains("plain metres"));
        assertThat(read(Fixtures.write(folder, "b.xml", text.formatted("10.001")))
                        .map()
                        .network()
                        .totalLength())
                .isBetween(71.0, 73.0);
    }

    private PointTable table(String text, PointTable.Kind kind, RoadMap map) {
        return PointTable.read(
                new Source.OnDisk(Fixtures.write(folder, "table.xml", text)),
                kind,
                TableOptions.DEFAULTS,
                map,
                500,
                Progress.NONE);
    }

    @Test
    void theSelectedPlansRidesAndTheFleetStandAtTheEndsOfTheirLinks() {
        RoadMap map =
                read(Fixtures.write(folder, "network.xml", Networks.MATSIM)).map();
        Function<String, Place> node =
                id -> map.projection().toPlace(map.ids().node(id).orElseThrow());
        PointTable trips = table(Networks.PLANS, PointTable.Kind.TRIPS, map);
        assertThat(trips.rows())
                .extracting(row -> row.id() + " " + row.wallClock())
                .containsExactly("bo#1 86100", "ann#2 86700");
        assertThat(trips.rows().get(1).place()).isEqualTo(node.apply("c"));
        assertThat(trips.rows().get(1).to()).isEqualTo(node.apply("a"));
        assertThat(map.locate(trips.rows().get(0).place())
                        .distanceTo(map.ids().node("d").orElseThrow()))
                .isBetween(499.0, 501.0);
        assertThat(String.join(" ", trips.notes())).contains("1 by 'walk'", "does not have: 1 (line 17)");
        PointTable fleet = table(Networks.VEHICLES, PointTable.Kind.VEHICLES, map);
        assertThat(fleet.rows()).extracting(PointTable.Row::attributes).containsExactly("seats=8", "seats=3");
        assertThat(fleet.rows()).extracting(PointTable.Row::place).containsExactly(node.apply("c"), node.apply("a"));
        assertThat(fleet.notes()).singleElement().asString().startsWith("1 vehicle has hours");
        assertThatThrownBy(() -> table(Networks.VEHICLES, PointTable.Kind.VEHICLES, Fixtures.gothenburg()))
                .hasMessageContaining("Open the MATSim network");
        assertThatThrownBy(() -> table(Networks.PLANS.replaceAll("drt|taxi", "car"), PointTable.Kind.TRIPS, map))
                .hasMessageContaining("2 by 'car', 1 by 'walk'");
    }

    @Test
    void gmnsOpensByItsFolderOrAnyOfItsTablesOrAZip() throws IOException {
        Networks.write(folder, Networks.GMNS);
        LoadedMap loaded = read(folder);
        assertThat(seconds(loaded.map()))
                .isEqualTo(Map.of("12", 89L, "23", 179L, "34", 109L, "43", 109L, "41", 89L, "24", 125L));
        assertThat(turns(loaded.map())).contains("123", "243").doesNotContain("124");
        assertThat(loaded.rules().signals()).isOne();
        assertThat(loaded.losses())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("1 (link Total)"),
                        line -> assertThat(line).endsWith("1 (link 7)"));
        for (String name : Networks.GMNS.keySet()) {
            assertThat(seconds(read(folder.resolve(name)).map())).isEqualTo(seconds(loaded.map()));
        }
        Map<String, byte[]> members = new HashMap<>();
        Networks.GMNS.forEach((name, text) -> members.put("town/" + name, Samples.utf8(text)));
        assertThat(seconds(read(Samples.write(folder, "town.zip", Samples.zip(members)))
                        .map()))
                .isEqualTo(seconds(loaded.map()));
        assertThat(seconds(read(folder, "speed-unit", "knots").map())).isEqualTo(seconds(loaded.map()));
        Fixtures.write(folder, "config.csv", "crs\n32633\n");
        assertThat(seconds(read(folder, "speed-unit", "mph").map())).isEqualTo(seconds(loaded.map()));
        Files.delete(folder.resolve("node.csv"));
        assertThat(read(folder.resolve("link.csv"), "crs", "EPSG:32633").format())
                .isEqualTo("CSV with WKT");
    }

    @Test
    void tntpKeepsItsTimesAndLetsNoRouteThroughAZonesCentre() {
        RoadMap map = read(Networks.write(folder, Networks.TNTP)).map();
        assertThat(seconds(map))
                .containsEntry("12", 60L)
                .containsEntry("23", 120L)
                .containsEntry("32", 180L)
                .hasSize(8);
        // Both ends lie a hundredth of the way along the public roads. Through the centre it would take about two
        // minutes.
        Point corner = map.ids().node("3").orElseThrow();
        Function<String, RoadPosition> near = id -> map.ids()
                .node(id)
                .map(node -> new Point(0.99 * node.x() + 0.01 * corner.x(), 0.99 * node.y() + 0.01 * corner.y()))
                .flatMap(point -> map.roadsFor(RoadMap.Traveller.VEHICLE).snap(point, 1))
                .orElseThrow();
        assertThat(Router.prepare(map.network()).millis(near.apply("4"), near.apply("2")))
                .isBetween(296_000, 298_000);
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        Path nodes = Networks.write(folder, Networks.TNTP);
        Path net = Fixtures.write(
                folder, "town_net.tntp", Networks.TNTP.get("town_net.tntp").replace("LINKS> 8", "LINKS> 9"));
        assertThat(read(net).incomplete()).contains("8 of the 9 links");
        Files.delete(nodes);
        Cli.refused("NAME_node.tntp", "map", net);
        Cli.refused(
                "both node.csv and link.csv",
                "map",
                Fixtures.write(folder, "link.csv", "from_node_id,to_node_id\n1,2\n"));
        Cli.refused("Open their network first", "map", Fixtures.write(folder, "plans.xml", Networks.PLANS));
        Cli.refused(
                "EPSG code",
                "map",
                Fixtures.write(folder, "a.net.xml", Networks.SUMO.replace("+proj=utm", "+proj=lcc")));
    }

    @Test
    void aDoctypesFileIsNotRead() {
        String dtd = Fixtures.write(folder, "own.dtd", "<!ATTLIST link modes CDATA 'tram'>")
                .toUri()
                .toString();
        LoadedMap loaded = read(Fixtures.write(folder, "network.xml", Networks.MATSIM.replace("network_v2.dtd", dtd)));
        assertThat(seconds(loaded.map())).containsKey("bc");
    }

    @Test
    void anArchiveHoldsEveryTableAndASessionNoticesAChangeToAny() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("town"));
        Networks.write(tables, Networks.GMNS);
        Path session = folder.resolve("plan.json");
        JsonNode digest = Cli.json(
                        "run",
                        tables,
                        "--vehicles",
                        3,
                        "--set",
                        "demand.rate=2",
                        "--set",
                        "dispatch.repeat=30",
                        "--until",
                        300,
                        "--save",
                        session)
                .get("digest");
        Cli.json("pack", session, "--out", folder.resolve("plan.zip"));
        Fixtures.write(tables, "movement.csv", "node_id,ib_link_id,ob_link_id\n");
        assertThat(Cli.json("run", folder.resolve("plan.zip"), "--until", 300).get("digest"))
                .isEqualTo(digest);
        assertThat(Cli.run("run", session).status()).isEqualTo(2);
    }

    static Stream<Arguments> sets() {
        return Stream.of(
                        Networks.GMNS,
                        Networks.TNTP,
                        Map.of("sumo.xml", Networks.SUMO),
                        Map.of("matsim.xml", Networks.MATSIM),
                        Map.of("plans.xml", Networks.PLANS),
                        Map.of("vehicles.xml", Networks.VEHICLES))
                .flatMap(set -> set.keySet().stream().sorted().map(name -> Arguments.of(name, set)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sets")
    void aCutOrCorruptFileIsReadOrRefusedInOneSentence(String name, Map<String, String> set) {
        RoadMap map = read(Fixtures.write(folder, "town.xml", Networks.MATSIM)).map();
        Networks.write(folder, set);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("trials", 80); trial++) {
            byte[] bytes = Samples.utf8(set.get(name));
            int at = random.nextInt(bytes.length);
            bytes[at] = (byte) (trial % 2 == 0 ? random.nextInt(256) : "0-9e.,\" \n".charAt(random.nextInt(9)));
            Path file = Samples.write(folder, name, Arrays.copyOf(bytes, trial % 4 == 0 ? at : bytes.length));
            try {
                if (name.matches("plans.*|vehicles.*")) {
                    PointTable.Kind kind = name.startsWith("plans") ? PointTable.Kind.TRIPS : PointTable.Kind.VEHICLES;
                    PointTable.read(new Source.OnDisk(file), kind, TableOptions.DEFAULTS, map, 500, Progress.NONE);
                } else {
                    read(file);
                }
            } catch (InputException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith(folder.toString())
                        .doesNotContain("Exception", "(null)", "memory");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    /** The figures are those of an independent reader. */
    @ParameterizedTest
    @CsvSource({
        "lima-gmns, 2232, 6095, 6095, 3519.0, 1870.7",
        "SiouxFalls_net.tntp, 24, 76, 76, NaN, NaN",
        "wildau.net.xml.gz, 646, 1426, 674, 43.63, NaN",
        "cottbus-matsim-network.xml.gz, 4477, 10729, 10599, 3727.7, NaN"
    })
    void realNetworksHaveTheirCounts(String name, int nodes, int links, int carLinks, double carKm, double drawnKm) {
        LoadedMap loaded = read(Fixtures.data("maps/" + name));
        LinkCounts counts = loaded.links().orElseThrow();
        assertThat(List.of(counts.nodes(), counts.links(), counts.carLinks())).containsExactly(nodes, links, carLinks);
        assertThat(counts.carKm()).isCloseTo(carKm, within(0.05));
        assertThat(arcs(loaded.map().network())).hasSize(carLinks);
        if (!Double.isNaN(drawnKm)) {
            assertThat(loaded.map().network().totalLength() / 1000).isCloseTo(drawnKm, within(1.0));
        }
    }

    @Test
    void wildauHasTheTurnsOfItsConnections() {
        LoadedMap loaded = read(Fixtures.data("maps/wildau.net.xml.gz"));
        assertThat(turns(loaded.map())).hasSize(1016);
        assertThat(loaded.rules().signals()).isEqualTo(3);
        assertThat(loaded.map().trySnap(new Place(13.633, 52.319), RoadMap.Traveller.PERSON, 200))
                .isPresent();
    }

    @Test
    void cottbusRunsWithItsOwnPlansAndVehicles() {
        JsonNode run = Cli.json(
                "run",
                Fixtures.data("maps/cottbus-matsim-network.xml.gz"),
                "--trips",
                Fixtures.data("demand/cottbus-matsim-drt-plans.xml.gz"),
                "--vehicles",
                Fixtures.data("demand/cottbus-matsim-drt-vehicles.xml"),
                "--until",
                3_600,
                "--save",
                folder.resolve("cottbus.json"));
        assertThat(run.get("skipped_rows").asInt()).isZero();
        assertThat(run.at("/results/vehicles").asInt()).isEqualTo(200);
        assertThat(run.at("/results/delivered").asInt()).isPositive();
        assertThat(SessionFile.read(new Source.OnDisk(folder.resolve("cottbus.json")))
                        .scenario()
                        .commands())
                .anyMatch(timed -> timed.command() instanceof Command.AddTrips added
                        && added.trips().size() == 5_214);
    }
}
