package org.fleetlens.speeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.SpeedsFile;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.NetworkBuilder;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.SpeedProfile;
import org.fleetlens.simulation.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationTest {
    private static final List<ObservedTrip> TRIPS = PlantedTrips.trips(3_000, 0.15);
    private static final Calibration CLEAN = new Calibration(PlantedTrips.MAP, TRIPS, "planted", Progress.NONE);

    @TempDir
    Path folder;

    /** The median over the arcs of how far the learned speed is from the planted one, as a share. */
    private static double miss(SpeedProfile speeds, int slot) {
        double[] shares = speeds.shares(slot);
        return Accuracy.median(IntStream.range(0, shares.length)
                .mapToDouble(arc -> Math.abs(shares[arc] / PlantedTrips.share(arc, slot) - 1))
                .toArray());
    }

    @Test
    void plantedSpeedsAreFoundByAreaDirectionHourAndKindOfDay() {
        assertThat(List.of(3, 8, 32))
                .allSatisfy(slot -> assertThat(miss(CLEAN.speeds(), slot)).isLessThan(0.1));
        assertThat(CLEAN.speeds().secondsPerTrip()).isCloseTo(PlantedTrips.SECONDS_PER_TRIP, within(12.0));
        assertThat(CLEAN.keepsWeekendApart()).isTrue();
        // Noise of 0.15 alone makes a mean error of 12%.
        assertThat(CLEAN.after().meanError()).isBetween(11.0, 14.0);
        assertThat(CLEAN.after().medianRatio()).isCloseTo(1, within(0.02));
        assertThat(CLEAN.before().meanError()).isGreaterThan(50);
    }

    @Test
    void theErrorIsThatOfTripsWhichHadNoSayInTheFit() {
        List<ObservedTrip> usable =
                TRIPS.stream().filter(trip -> trip.seconds() > 200).limit(500).toList();
        Calibration one = new Calibration(PlantedTrips.MAP, usable, "", Progress.NONE);
        Calibration other = new Calibration(
                PlantedTrips.MAP,
                IntStream.range(0, usable.size())
                        .mapToObj(i -> lasting(usable.get(i), usable.get(i).seconds() * (i % 5 == 4 ? 2 : 1)))
                        .toList(),
                "",
                Progress.NONE);
        assertThat(one.skipped().total()).isZero();
        assertThat(other.checks())
                .extracting(Calibration.Check::after)
                .isEqualTo(one.checks().stream().map(Calibration.Check::after).toList());
        assertThat(other.after().medianRatio()).isCloseTo(one.after().medianRatio() / 2, within(1e-9));
    }

    private static ObservedTrip lasting(ObservedTrip trip, double seconds) {
        return new ObservedTrip(trip.place(), trip.from(), trip.to(), trip.slot(), seconds);
    }

    @Test
    void badRowsAreReportedAndWildOnesDoNotBendTheFit() {
        double[] wrong = {5, -300, 40_000, Double.NaN, 2_500};
        Calibration dirty = new Calibration(
                PlantedTrips.MAP,
                IntStream.range(0, TRIPS.size())
                        .mapToObj(i -> i % 29 < wrong.length ? lasting(TRIPS.get(i), wrong[i % 29]) : TRIPS.get(i))
                        .toList(),
                "",
                Progress.NONE);
        assertThat(dirty.skipped().counts())
                .containsKeys(
                        "under a minute long",
                        "it ends before it begins",
                        "over two hours long",
                        "no end time",
                        "slower than 1 km/h");
        assertThat(miss(dirty.speeds(), 8)).isLessThan(miss(CLEAN.speeds(), 8) + 0.025);
    }

    @Test
    void weekendTripsAloneServeEveryDay() {
        Calibration weekend = new Calibration(
                PlantedTrips.MAP,
                TRIPS.stream().filter(trip -> trip.slot() == 32).limit(300).toList(),
                "",
                Progress.NONE);
        assertThat(weekend.speeds().shares(8)).isEqualTo(weekend.speeds().shares(32));
        assertThat(miss(weekend.speeds(), 32)).isLessThan(0.15);
    }

    @Test
    void tooFewTripsAreRefusedAndTheWorkCanBeCancelled() {
        assertThatThrownBy(() -> new Calibration(PlantedTrips.MAP, TRIPS.subList(0, 20), "", Progress.NONE))
                .hasMessageContaining("at least 50 usable trips");
        assertThatThrownBy(() -> new Calibration(PlantedTrips.MAP, TRIPS, "", (phase, share) -> {
                    if (phase.startsWith("Fitting")) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    private SpeedProfile read(String text, RoadMap map) {
        return SpeedsFile.read(new Source.OnDisk(Fixtures.write(folder, "speeds.csv", text)), map);
    }

    @Test
    void theFileReadsBackAndRefusesDamageAndOtherMaps() throws IOException {
        SpeedsFile.write(CLEAN.speeds(), PlantedTrips.MAP, folder.resolve("written.csv"));
        String text = Files.readString(folder.resolve("written.csv"));
        SpeedProfile again = read(text, PlantedTrips.MAP);
        for (int slot : List.of(0, 8, 32)) {
            assertThat(again.shares(slot)).containsExactly(CLEAN.speeds().shares(slot), within(0.001));
        }
        assertThat(again.provenance()).isEqualTo(CLEAN.speeds().provenance());
        assertThat(again.skipped()).isEmpty();
        assertThat(read(text, Fixtures.onPlane(Fixtures.grid(19))).skipped())
                .anyMatch(line -> line.startsWith("road not on this map"));
        assertThatThrownBy(() -> read(text, Town.GRID)).hasMessageContaining("made for another map");
        assertThatThrownBy(() -> read(text.substring(0, text.lastIndexOf("\nroad,")), PlantedTrips.MAP))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(text.replace("8-9h", "soon"), PlantedTrips.MAP))
                .hasMessageContaining("cannot have");
        assertThatThrownBy(() -> read(text.replace("factors,,,,1,", "factors,,,,2,"), PlantedTrips.MAP))
                .hasMessageContaining("newer FleetLens");
    }

    @Test
    void everyRoadGetsItsOwnFactorBackThoughCutOffOrOverlapped() {
        NetworkBuilder builder = new NetworkBuilder();
        Stream.of(
                        new double[] {0, 0, 1000, 0},
                        // Cut off: beside the core, and far from it.
                        new double[] {100, 10, 200, 10},
                        new double[] {100, 300, 200, 300},
                        // Over a part of the first, and out and back along one line.
                        new double[] {600, 0, 700, 0},
                        new double[] {0, 500, 100, 500, 20, 500, 20, 520})
                .forEach(line -> builder.add(line, Fixtures.street(36, 36)));
        RoadMap map = Fixtures.onPlane(builder.build());
        RoadNetwork network = map.network();
        assertThat(IntStream.range(0, network.roadCount()).filter(network::inCore))
                .hasSize(1);
        Factors factors = new Factors(network, new Point(0, 0));
        double[] values = new double[factors.count()];
        Arrays.fill(values, 1);
        IntStream.range(0, network.arcCount()).forEach(arc -> values[factors.arc(arc)] = 0.3 + 0.05 * arc);
        LearnedSpeeds speeds = new LearnedSpeeds(
                factors, values, new int[values.length], 0, CLEAN.speeds().fit());
        SpeedsFile.write(speeds, map, folder.resolve("written.csv"));
        SpeedProfile again = SpeedsFile.read(new Source.OnDisk(folder.resolve("written.csv")), map);
        assertThat(again.skipped()).isEmpty();
        assertThat(again.shares(8)).containsExactly(speeds.shares(8), within(1e-9));
        double[] own = read("x,y,kmh\n500,0,18\n150,10,9\n", map).shares(8);
        assertThat(new double[] {own[0], own[2]}).containsExactly(new double[] {0.5, 0.25}, within(1e-9));
    }

    @Test
    void aPlannersTableGivesItsRoadsTheirSpeedsAndTheOthersLeanOnThem() {
        SpeedProfile table = read(
                "x;y;Direction;Hour;Speed (km/h);note\n50;0;E;7-9;9;\n50;0;westbound;08:00;18;\n50;0;;22-2;36;\n9999;0;;8;20;\n50;0;;8;fast;\n",
                Town.GRID);
        RoadNetwork network = Town.GRID.network();
        int east = RoadNetwork.forwardArc(
                Town.GRID.snap(new Place(50, 0), RoadMap.Traveller.VEHICLE, 1).road());
        int elsewhere = network.arcCount() - 1;
        assertThat(new double[] {
                    table.shares(8)[east],
                    table.shares(8)[east + 1],
                    table.shares(8)[elsewhere],
                    table.shares(7)[elsewhere],
                    table.shares(25)[east]
                })
                .containsExactly(new double[] {0.25, 0.5, 1 / 3.0, 0.25, 1}, within(1e-9));
        assertThat(table.shares(12)[east]).isBetween(0.25, 1.0);
        assertThat(table.skipped())
                .hasSize(3)
                .anyMatch(line -> line.contains("no such road") && line.contains("line 5"))
                .anyMatch(line -> line.contains("note"));
        assertThat(read("x,y,mph\n50,0,10\n", Town.GRID).shares(0)[east]).isCloseTo(16.09344 / 36, within(1e-9));
        assertThatThrownBy(() -> read("road,speed\nNowhere Lane,20\n", Town.GRID))
                .hasMessageContaining("another map");
        assertThatThrownBy(() -> read("x,y,direction,kmh\n50,0,1,20\n", Town.GRID))
                .hasMessageContaining("no point of the compass");
        assertThatThrownBy(() -> read("a,b\n1,2\n", Town.GRID)).hasMessageContaining("no speeds");
    }
}
