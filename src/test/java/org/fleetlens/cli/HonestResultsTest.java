package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlens.Fixtures;
import org.fleetlens.formats.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On one street with a corner: 0.005° north, which is 556.9 m, and then 0.01° east, which is 596.3 m. */
class HonestResultsTest {
    @TempDir
    Path folder;

    private Path town;
    private Path trips;
    private Path cabs;

    @BeforeEach
    void writeInputs() {
        town = Fixtures.write(
                folder,
                "town.geojson",
                Samples.lines("'highway': 'residential' [[12,57.7],[12,57.705],[12.01,57.705]]"));
        trips = Fixtures.write(
                folder,
                "trips.csv",
                "trip_id,time,passengers,lon,lat,to_lon,to_lat\nT-2,08:10,1,12,57.7,12,57.705\n007,08:00,6,12,57.7,12.01,57.705\n");
        cabs = Fixtures.write(folder, "cabs.csv", "id,lon,lat,seats,depot\nCar,12,57.7,4,01103\nVan,12,57.705,8,17\n");
    }

    private List<String> export(Object session, String what) throws IOException {
        Path out = folder.resolve(what + "-out.csv");
        Cli.json("run", session, "--export", what + "=" + out);
        return Files.readAllLines(out);
    }

    private Path saved() {
        Path session = folder.resolve("plan.fleetlens");
        Cli.json("run", town, "--trips", trips, "--vehicles", cabs, "--until", 0, "--save", session);
        return session;
    }

    @Test
    void aPartyGetsAVehicleThatFitsAndAllKeepTheirIdsThroughASession() throws IOException {
        Path session = saved();
        List<String> lines = export(session, "trips");
        assertThat(lines.get(0)).endsWith("to_lat,person_id,vehicle_id,at_kerb,aboard");
        assertThat(lines.get(1).split(",", -1)).containsSubsequence("delivered", "6", "007", "Van");
        assertThat(lines.get(2)).contains(",T-2,Car,");
        assertThat(export(session, "pairs").get(1)).endsWith(",T-2,Car");
        assertThat(export(session, "events")).anyMatch(line -> line.startsWith("30,assigned,1,2,007,Van,"));
        lines = export(session, "positions");
        assertThat(lines.get(0)).endsWith("lat,vehicle_id,status,depot_as_written");
        assertThat(lines.get(1)).endsWith(",Car,parked,01103");
        assertThat(lines.get(2)).endsWith(",Van,parked,17");
    }

    @Test
    void aRideFollowsTheRoad() throws IOException {
        Path out = folder.resolve("rides.geojson");
        Cli.json("run", saved(), "--export", "rides=" + out);
        JsonNode ride = new ObjectMapper().readTree(out.toFile()).at("/features/0");
        assertThat(ride.at("/geometry/coordinates")).hasSize(3);
        assertThat(ride.at("/geometry/coordinates/1/1").asDouble()).isCloseTo(57.705, within(1e-6));
        assertThat(ride.at("/properties/metres").asDouble()).isCloseTo(556.9 + 596.3, within(0.5));
    }

    @Test
    void aVehicleOffDutyIsNotExportedAsBusy() throws IOException {
        Path session = Fixtures.write(folder, "shift.json", """
   {"format": "fleetlens-session", "version": 1, "map": {"path": "town.geojson"}, "seed": 1, "duration": 60,
    "commands": [{"at": 0, "do": "add-shift", "count": 1, "from": "06:00", "until": "14:00"}]}
   """);
        assertThat(export(session, "positions").get(1)).contains("off duty").doesNotContain("busy");
    }

    @Test
    void aFeaturesOwnIdNamesItsRow() throws IOException {
        Path people = Fixtures.write(folder, "people.geojson", """
   {"features": [{"id": "call-a", "properties": {}, "geometry": {"type": "Point", "coordinates": [12, 57.7]}}]}
   """);
        Path out = folder.resolve("pairs.csv");
        Cli.json("assign", "--map", town, "--people", people, "--vehicles", cabs, "--out", out);
        assertThat(Files.readAllLines(out).get(1)).startsWith("call-a,Car,");
    }

    @Test
    void oneGeoPackageTakesSeveralExportsAndOtherFormatsRefuse() {
        Path out = folder.resolve("out.gpkg");
        Cli.json(
                "run",
                saved(),
                "--export",
                "roads=" + out,
                "--export",
                "positions=" + out,
                "--export",
                "rides=" + folder.resolve("./out.gpkg"));
        assertThat(Cli.json("map", out, "--layer", "roads").get("length_km").asDouble())
                .isCloseTo(1.153, within(0.001));
        assertThat(Cli.json("map", out, "--layer", "rides").get("roads").asInt())
                .isPositive();
        Path table = folder.resolve("out.csv");
        Cli.refused("only a GeoPackage", "run", town, "--export", "roads=" + table, "--export", "trips=" + table);
        Cli.refused("two outputs", "run", town, "--export", "roads=" + table, "--trace", table);
    }

    @Test
    void aTableThatTheWorldCannotTakeIsAnError() {
        Cli.refused(
                "many.csv: ",
                "run",
                town,
                "--set",
                "vehicle.limit=1000",
                "--vehicles",
                Fixtures.write(folder, "many.csv", "lon,lat\n" + "12,57.7\n".repeat(1_001)));
        String columns = IntStream.range(0, 40).mapToObj(i -> ",c" + i).collect(Collectors.joining());
        Cli.refused(
                "at most 32 attributes",
                "run",
                town,
                "--vehicles",
                Fixtures.write(folder, "wide.csv", "lon,lat" + columns + "\n12,57.7" + columns));
        Cli.refused(
                "more than a year",
                "run",
                town,
                "--trips",
                Fixtures.write(
                        folder,
                        "long.csv",
                        "time,lon,lat,to_lon,to_lat\n2015-01-01 08:00,12,57.7,12,57.7\n2017-01-01 08:00,12,57.7,12,57.7"));
    }

    @Test
    void aPartyThatFitsNoVehicleIsSaid() {
        assertThat(Cli.run("run", town, "--trips", trips, "--until", 0, "--set", "vehicle.attributes=seats=4")
                        .err())
                .contains("1 party is too large");
    }

    @Test
    void aSettingThatWouldBeIgnoredIsRefused() {
        Cli.refused(
                "demand.rate would change nothing",
                "route",
                "--map",
                town,
                "--from=12,57.7",
                "--to=12,57.705",
                "--set",
                "demand.rate=3");
        Cli.refused(
                "dispatch.priority would",
                "assign",
                "--map",
                town,
                "--people",
                cabs,
                "--vehicles",
                cabs,
                "--set",
                "dispatch.priority=3");
        Cli.refused(
                "--table sample would",
                "assign",
                "--map",
                town,
                "--people",
                cabs,
                "--vehicles",
                cabs,
                "--table",
                "sample=50");
        Cli.refused("dispatch.policy=shared", "run", town, "--set", "dispatch.detour=10");
        Cli.refused("indexes=rstar", "run", town, "--set", "rstar.capacity=10");
        Cli.refused("traffic.junctions=typical", "run", town, "--set", "junctions.cycle=10");
        Cli.refused("for free space", "run", town, "--set", "free.speed=10");
        Cli.refused("parameters of rstar", "stress", "--index", "rstar", "--set", "qplusr.capacity=4");
        Cli.refused("dispatch.policy=shared", "compare", town, "--until", 10, "--set-b", "dispatch.detour=10");
        Cli.json(
                "compare",
                town,
                "--until",
                10,
                "--runs",
                2,
                "--set",
                "dispatch.detour=10",
                "--set-b",
                "dispatch.policy=shared");
    }

    @Test
    void resampledPairsMeetTheSamePeopleButOthersEachTime() {
        Path session = saved();
        JsonNode requests = Cli.json("compare", session, "--set-b", "demand.boarding=60", "--resample")
                .at("/differences");
        assertThat(requests.at("/counted_requests/high").asDouble()).isZero();
        assertThat(requests.at("/busy_percent/low").asDouble())
                .isLessThan(requests.at("/busy_percent/high").asDouble());
        Cli.refused("no table of trips", "compare", town, "--until", 10, "--set-b", "vehicles=2", "--resample");
    }
}
