package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChargersTest {
    private static final String STATIONS = """
        <osm version="0.6">
        <node id="1" lon="12.0" lat="57.7"><tag k="amenity" v="charging_station"/><tag k="name" v="Torget"/>
          <tag k="capacity" v="4"/><tag k="socket:type2" v="8"/><tag k="socket:type2:output" v="11 kW;22kW"/></node>
        <node id="2" lon="12.01" lat="57.7"><tag k="amenity" v="charging_station"/><tag k="bicycle" v="yes"/>
          <tag k="socket:type2" v="2"/><tag k="socket:type2:output" v="22000"/><tag k="socket:schuko" v="5"/>
          <tag k="socket:type2_combo" v="1"/><tag k="socket:type2_combo:output" v="151 kW"/></node>
        <node id="3" lon="12.01" lat="57.705"><tag k="amenity" v="charging_station"/><tag k="bicycle" v="designated"/></node>
        <node id="4" lon="12.01" lat="57.705"><tag k="amenity" v="charging_station"/><tag k="access" v="private"/></node>
        <node id="5" lon="13" lat="57.705"><tag k="amenity" v="charging_station"/></node>
        <node id="6" lon="12.0" lat="57.705"><tag k="amenity" v="fuel"/></node>
        <node id="7" lon="12.0049" lat="57.702"/><node id="8" lon="12.0051" lat="57.702"/><node id="9" lon="12.005" lat="57.703"/>
        <way id="1"><nd ref="7"/><nd ref="8"/><nd ref="9"/><nd ref="7"/>
          <tag k="amenity" v="charging_station"/><tag k="operator" v="Elverket"/></way>
        </osm>""";

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Fixtures.write(folder, name, text);
    }

    /** Runs the village for a second, and exports something. */
    private Cli run(String what, Object... more) {
        Cli result = Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                file("village.geojson", Fixtures.village()),
                                "--until",
                                1,
                                "--export",
                                what + "=" + folder.resolve("out.csv")),
                        Stream.of(more))
                .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** These columns of each exported row. */
    private List<String> exported(String... names) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve("out.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> Stream.of(names)
                        .map(name -> row.get(rows.get(0).indexOf(name)))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void aTableOfChargersKeepsItsGoodRowsAndNamesTheRestByLine() throws IOException {
        Cli result = run("chargers", "--set", "chargers.plugs=3", "--chargers", file("c.csv", """
        id;Name;lon;lat;Connectors;Power (kW)
        a;Depot;12.0;57.7;6;150
        b;;12.01;57.7;;7,4 kW
        c;None;12.01;57.7;0;50
        d;Half;12.01;57.7;1.5;50
        e;Fast;12.01;57.7;2;-5
        f;Odd;12.01;57.7;2;1,500
        g;Far;13;57.7;2;50
        """));
        assertThat(exported("name", "plugs", "kw")).containsExactly("Depot|6|150", "Charger 2|3|7.4");
        assertThat(result.out()).contains("2 chargers on the map, with 9 plugs and 922 kW in all.");
        assertThat(result.err())
                .contains(
                        "no plugs: 1 (line 4)",
                        "from 1 to 1,000: 1 (line 5)",
                        "5,000 kW: 1 (line 6)",
                        "thousands: 1 (line 7)",
                        "(line 8)",
                        "so 3, as chargers.plugs says: 1 (line 3)",
                        "'Connectors' is taken as the number of plugs",
                        "No vehicle has a battery");

        run("chargers", "--chargers", Files.move(folder.resolve("out.csv"), folder.resolve("again.csv")));
        assertThat(exported("name", "plugs", "kw")).containsExactly("Depot|6|150", "Charger 2|3|7.4");
    }

    @Test
    void columnsAreFoundByTheirUnitsOrNamedOrElseFollowTheSettings() throws IOException {
        assertThat(run("chargers", "--chargers", file("a.csv", "lon,lat,Capacity (kW)\n12,57.7,22\n"))
                        .err())
                .contains("No column of plugs was found, so each charger has 2");
        assertThat(exported("plugs", "kw")).containsExactly("2|22");
        run(
                "chargers",
                "--chargers",
                file("b.csv", "lon,lat,capacity,power_w\n12,57.7,5,3700\n12,57.7,1,\"22,000\"\n12,57.7,1,11 000\n"));
        assertThat(exported("plugs", "kw")).containsExactly("5|3.7", "1|22", "1|11");
        assertThat(run("chargers", "--chargers", file("p.csv", "lon,lat,kw\n12,57.7,1.200\n"))
                        .err())
                .contains("to mark decimals, not thousands: 1 (line 2)");
        assertThat(run("chargers", "--table", "plugs=uttag", "--chargers", file("c.csv", "lon,lat,uttag\n12,57.7,7\n"))
                        .err())
                .contains("each plug gives 50 kW");
        assertThat(exported("plugs", "kw")).containsExactly("7|50");
        Cli.refused(
                "d.csv: no row can be placed on the map. Skipped: no plugs: 1 (line 2).",
                "run",
                folder.resolve("village.geojson"),
                "--chargers",
                file("d.csv", "lon,lat,plugs\n12,57.7,0\n"));
    }

    @Test
    void vehiclesTakeTheirBatteriesFromColumnsThatCanMeanNothingElse() throws IOException {
        Cli result = run(
                "positions", "--set", "battery.kwh=40", "--set", "battery.start=70", "--vehicles", file("v.csv", """
        id,lon,lat,Battery (kWh),battery_use,battery_start
        own,12,57.7,60,15,35%
        fleet,12,57.7,,,
        diesel,12,57.7,0,,
        over,12,57.7,60,,120
        toy,12,57.7,0.01,,
        """));
        assertThat(exported("vehicle_id", "charge_percent")).containsExactly("own|35", "fleet|70", "diesel|");
        assertThat(result.err())
                .contains(
                        "'Battery (kWh)' is taken as each battery's capacity",
                        "battery_start is not a number from 0 to 100 %: 1 (line 5)",
                        "too small for any ride: 1 (line 6)");

        assertThat(run("positions", "--vehicles", file("old.csv", "lon,lat,battery,kwh,charge\n12,57.7,80,60,full\n"))
                        .err())
                .isEmpty();
        assertThat(folder.resolve("out.csv")).content().contains("battery").doesNotContain("charge_percent");
    }

    @Test
    void openStreetMapsStationsForCarsBecomeChargers() throws IOException {
        Cli result = run("chargers", "--chargers", file("stations.osm", STATIONS));
        assertThat(exported("name", "plugs", "kw"))
                .containsExactlyInAnyOrder("Torget|4|22", "Charger 3|3|65", "Elverket|2|50");
        assertThat(result.err())
                .contains(
                        "not cars: 1 (node 3)",
                        "private: 1 (node 4)",
                        "(node 5)",
                        "counts as a plug: 1 (node 2)",
                        "their mean: 1 (node 2)",
                        "as chargers.kw says: 1 (way 1)");
        Cli.refused(
                "it has no charging station",
                "run",
                folder.resolve("village.geojson"),
                "--chargers",
                file("none.osm", STATIONS.replace("charging_station", "fuel")));
    }

    @Test
    void aPackedExtractGivesItsStationsToo() throws IOException {
        Cli.json(
                "run",
                "helsinki",
                "--until",
                1,
                "--chargers",
                "helsinki",
                "--export",
                "chargers=" + folder.resolve("out.csv"));
        assertThat(exported("name")).hasSize(4);
    }
}
