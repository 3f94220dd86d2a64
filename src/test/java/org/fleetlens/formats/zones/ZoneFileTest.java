package org.fleetlens.formats.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Path2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.OdCounts;
import org.fleetlens.formats.table.OdFile;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.ZoneIds;
import org.fleetlens.formats.vector.FeatureLayer;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.demand.Zone;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.scenario.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneFileTest {
    private static final RoadMap GRID = Fixtures.onPlane(Fixtures.grid(11));

    @TempDir
    Path folder;

    private static String ring(double west, double south, double east, double north) {
        return "[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]".formatted(west, south, east, north);
    }

    private static String zone(String properties, String... rings) {
        return "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[%s]}}"
                .formatted(properties, String.join(",", rings));
    }

    private static String layer(String... features) {
        return "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}";
    }

    private ZoneFile read(String text, Map<String, String> corrections) {
        Source source = new Source.OnDisk(Fixtures.write(folder, "zones.geojson", text));
        Settings options = ZoneOptions.DEFAULTS.with(corrections);
        return ZoneFile.of(
                source, ZoneFile.features(source, options, Progress.NONE), options, GRID, 500, Progress.NONE);
    }

    @Test
    void oneIdMayHaveSeveralPolygonsWithHolesAndOverlaps() {
        ZoneFile file = read(
                layer(
                        zone("\"zone_id\":7,\"name\":\"Ring\"", ring(150, 150, 250, 250), ring(50, 50, 350, 350)),
                        zone("\"zone_id\":8", ring(550, 550, 750, 650)),
                        zone("\"zone_id\":8", ring(650, 550, 850, 650)),
                        zone("\"zone_id\":9", ring(5000, 0, 6000, 900)),
                        zone("\"zone_id\":10", ring(910, 910, 990, 990)),
                        zone("", ring(0, 0, 500, 500))),
                Map.of());
        // Six streets of 300 m less two of 100 m; one of 300 m and three of 100 m.
        assertThat(file.zones().all().stream()
                        .map(zone -> zone.id() + " " + zone.outline().name() + " " + zone.spots() * Zone.SPACING))
                .containsExactly("7 Ring 1600.0", "8  600.0");
        assertThat(file.zones().offMap()).containsExactly("9", "10");
        assertThat(file.skipped().counts()).isEqualTo(Map.of("no id", 1));
        assertThat(file.zones().at(new Point(200, 200))).isEqualTo(-1);
        assertThat(file.zones().at(new Point(700, 600))).isOne();
    }

    @Test
    void aZoneHasTheSpotsThatAnEvenOddPathHolds() {
        Random random = new Random(3);
        List<RoadPosition> all =
                GRID.roadsFor(RoadMap.Traveller.PERSON).spots(GRID.network().bounds(), Zone.SPACING);
        for (int trial = 0; trial < 30; trial++) {
            Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            List<String> rings = new ArrayList<>();
            // Stars inside one another: land, a lake, an island.
            for (int depth = 0; depth <= trial % 3; depth++) {
                List<String> corners = new ArrayList<>();
                int turn = random.nextBoolean() ? 1 : -1;
                for (int corner = 0; corner < 16; corner++) {
                    double radius = 600 - 200 * depth - 100 * random.nextDouble();
                    double x = Math.rint(1000 * (430 + radius * Math.cos(turn * corner * Math.PI / 8))) / 1000;
                    double y = Math.rint(1000 * (540 + radius * Math.sin(turn * corner * Math.PI / 8))) / 1000;
                    corners.add("[" + x + "," + y + "]");
                    if (corner == 0) {
                        path.moveTo(x, y);
                    }
                    path.lineTo(x, y);
                }
                path.closePath();
                rings.add("[" + String.join(",", corners) + "," + corners.get(0) + "]");
            }
            Collections.shuffle(rings, random);
            Zone zone = read(layer(zone("\"id\":1", rings.toArray(String[]::new))), Map.of())
                    .zones()
                    .require("1");
            assertThat(IntStream.range(0, zone.spots()).mapToObj(zone::spot).toList())
                    .isNotEmpty()
                    .isEqualTo(all.stream()
                            .filter(spot -> path.contains(
                                    GRID.network().pointAt(spot).x(),
                                    GRID.network().pointAt(spot).y()))
                            .toList());
        }
    }

    @Test
    void aZoneThatTheMapOnlyGrazesIsNamedAndCanBeLeftOut() {
        String text =
                layer(zone("\"id\":\"in\"", ring(50, 50, 350, 350)), zone("\"id\":\"edge\"", ring(950, 0, 4000, 1000)));
        assertThat(read(text, Map.of("zone-cover", "0")).notes())
                .singleElement()
                .asString()
                .contains("1 (edge)");
        assertThat(read(text, Map.of("zone-cover", "50")).zones().offMap()).containsExactly("edge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1e999"})
    void aCornerThatIsNoNumberCostsOnlyItsOwnZone(String corner) {
        Source source = new Source.OnDisk(Fixtures.write(
                folder,
                "zones.geojson",
                layer(zone("\"id\":1", ring(50, 50, 350, 350)), zone("\"id\":2", ring(550, 550, 750, 750)))));
        FeatureLayer features = ZoneFile.features(source, ZoneOptions.DEFAULTS, Progress.NONE);
        features.features.get(1).parts.get(0)[2] = Double.parseDouble(corner);
        ZoneFile file = ZoneFile.of(source, features, ZoneOptions.DEFAULTS, GRID, 500, Progress.NONE);
        assertThat(file.zones().all()).extracting(Zone::id).containsExactly("1");
        assertThat(file.skipped().lines()).containsExactly("coordinates that are not numbers: 1 (feature 2)");
    }

    @Test
    void anIdWithAnExponentCountsOnlyIfItHasAllItsDigits() {
        assertThat(Stream.of("1.25E+02", "1,250e+2", "1.3E+02", "1.255E+02", "12E3")
                        .map(ZoneIds::key))
                .containsExactly("125", "125", "1.3e+02", "1.255e+02", "12e3");
        assertThatThrownBy(() -> counts("zone,1,2,130\n1,0,5,0\n2,0,0,1\n1.3E+02,7,0,0\n", Map.of()))
                .hasMessageContaining("No column has the zone '1.3E+02' of line 4.");
    }

    @Test
    void anUnusualIdFieldMustBeNamed() {
        String text = layer(zone("\"Bezirk\":\"Mitte\"", ring(50, 50, 350, 350)));
        assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining("Its fields are: bezirk");
        assertThat(read(text, Map.of("zone-id", "Bezirk")).zones().find("Mitte"))
                .isPresent();
    }

    private OdCounts counts(String text, Map<String, String> corrections) {
        Zones zones = new Zones(
                Zones.onMap(
                        Stream.of(1, 2, 3)
                                .map(id -> new Command.Outline(id.toString(), "", "POINT (" + id + "00 0)"))
                                .toList(),
                        GRID,
                        500),
                List.of("4"));
        Settings options = TableOptions.DEFAULTS.with(corrections);
        return OdCounts.of(
                OdFile.read(
                        new Source.OnDisk(Fixtures.write(folder, "od.csv", text)), options, top -> {}, Progress.NONE),
                zones,
                options);
    }

    static Stream<String> forms() {
        return Stream.of(
                "from,to,trips\n1,2,5\n1,3,0\n2,3,1.5\n3,1,7\n",
                "Morning peak\n\nVolume;D_Zone_ID;O_Zone_ID\n2;02;01\n3;2.0;1.0\n1,5;3;2\n7;1;3\n",
                ",1,2,3\n1,,5,0\n2,0,-,1.5\n3,7,0,\n",
                "zone\t3\t2\t1\tTotal\n1\t0\t5\t0\t5\n2\t1.5\t0\t0\t1.5\n3\t0\t0\t7\t7\nTotal\t1.5\t5\t7\t13.5\n",
                "zone,1,2E+00,3\n1.0E+00,0,5.0E+00,0\n2.000000000000000000e+00,0,0,1.5\n3.0E+00,7,0,0\n",
                "0,5,0\n0,0,1.5\n7,0,0\n",
                "<TOTAL OD FLOW> 13.5\n<END OF METADATA>\n~ a remark\nOrigin 1\n 1 : 0.0; 2 : 5.0;\nOrigin\t2\n3 : 1.5;\nOrigin 3\n1:7\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameCounts(String text) {
        OdCounts counts = counts(text, Map.of());
        assertThat(counts.command())
                .isEqualTo(new Command.AddCounts(
                        List.of(
                                new Command.Count("1", "2", 5),
                                new Command.Count("2", "3", 1.5),
                                new Command.Count("3", "1", 7)),
                        0,
                        3600));
        assertThat(counts.skipped().total()).isZero();
    }

    @Test
    void pairsThatCannotBeUsedAreCountedByReason() {
        OdCounts counts = counts(
                "from,to,trips\n1,2,10\n4,9,1\n1,4,1\n2,2,1\n,1,1\n1,3,-2\n1,3,many\n",
                Map.of("from", "23:00", "until", "01:00", "sample", "25"));
        assertThat(counts.command())
                .isEqualTo(new Command.AddCounts(List.of(new Command.Count("1", "2", 2.5)), 0, 7200));
        assertThat(counts.skipped().counts())
                .isEqualTo(Map.of(
                        "an unknown zone",
                        1,
                        "a zone off the map",
                        1,
                        "within a zone that is a single point",
                        1,
                        "no zone",
                        1,
                        "not a count of trips",
                        2));
    }

    @Test
    void whatCouldBeMisreadIsRefusedOrRemarkedOn() {
        assertThatThrownBy(() -> counts("from;to;trips\n1;2;1,500\n", Map.of()))
                .hasMessageContaining("thousands or decimals");
        assertThatThrownBy(() -> counts("from;to;trips\n1;2;1.500\n2;1;0,5\n", Map.of()))
                .hasMessageContaining("may part thousands");
        assertThat(counts("from;to;trips\n1;2;1.500\n", Map.of()).notes())
                .singleElement()
                .asString()
                .contains("decimal point");
        assertThat(counts("from;to;trips\n1;2;1 500,5\n", Map.of()).command().total())
                .isEqualTo(1500.5);
        assertThatThrownBy(() -> counts("a,b,c\n1,2,3\n2,1,4\n", Map.of())).hasMessageContaining("neither a list");
        assertThatThrownBy(() -> counts("from,to,trips\n1,2,3\n", Map.of("until", "09:00")))
                .hasMessageContaining("needs a start");
        assertThatThrownBy(() -> counts("from,to,trips\n1,2,6000000\n", Map.of()))
                .hasMessageContaining("sample");
        assertThat(counts("<TOTAL OD FLOW> 9\nOrigin 1\n2 : 5;\n", Map.of()).notes())
                .singleElement()
                .asString()
                .contains("cut short");
    }

    @Test
    void cutAndCorruptFilesAreReadOrRefusedByName() {
        forms().forEach(text -> damage(text, damaged -> counts(damaged, Map.of())));
        damage(
                layer(
                        zone("\"id\":1", ring(50, 50, 350, 350), ring(150, 150, 250, 250)),
                        zone("\"id\":1", ring(250, 50, 450, 150))),
                damaged -> read(damaged, Map.of()));
    }

    private void damage(String text, Consumer<String> reader) {
        Random random = new Random(1);
        String letters = "0123456789-.,;:e\"\n[]\0";
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("trials", 40); trial++) {
            StringBuilder copy = new StringBuilder(text);
            if (trial % 4 == 0) {
                copy.setLength(random.nextInt(text.length()));
            }
            for (int change = 0; change < trial % 4; change++) {
                copy.setCharAt(random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
            }
            try {
                reader.accept(copy.toString());
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).startsWith(folder.toString()).doesNotContain("Exception", "null");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
