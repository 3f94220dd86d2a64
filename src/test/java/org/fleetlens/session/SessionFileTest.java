package org.fleetlens.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlens.Fixtures;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.Backdrop;
import org.fleetlens.geometry.Place;
import org.fleetlens.mapmatching.Fix;
import org.fleetlens.mapmatching.Tolerances;
import org.fleetlens.mapmatching.Trace;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.AddTraces;
import org.fleetlens.simulation.scenario.BatterySpec;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.simulation.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionFileTest {
    private static final Place PLACE = new Place(12.005, 57.702);
    private static final Command.Area AREA = new Command.Area(new Place(12.004, 57.701), new Place(12.006, 57.703));
    private static final List<Command> ONE_OF_EACH = List.of(
            new Command.PlacePeople(List.of(PLACE)),
            new Command.AddPeople(3, new Command.Brush(PLACE, 90)),
            new Command.PlaceVehicles(
                    List.of(PLACE, PLACE),
                    IdleBehaviour.STAY,
                    List.of("kind=van", ""),
                    List.of(),
                    List.of(new BatterySpec(60.0, 17.5, 80.0), BatterySpec.FLEET)),
            new Command.AddTrips(List.of(new Command.Trip(0, PLACE, null), new Command.Trip(7, PLACE, PLACE))),
            new Command.AddVehicles(4, null, IdleBehaviour.CRUISE),
            new Command.PlaceVehicles(List.of(PLACE, PLACE), IdleBehaviour.STAY, List.of("kind=van", "")),
            new Command.LearnRegions(),
            new Command.ForgetRegions(),
            new Command.AddStand(AREA),
            new Command.Change("dispatch.matcher", "greedy"),
            new Command.Assign(),
            new Command.RangeQuery(AREA, 0),
            new Command.ClearWatches(),
            new Command.AddWatch(AREA, "kind=van"),
            new Command.AddWatches(2, 150.5, true),
            new Command.EditWatch(1, AREA, "seats=4..8"),
            new Command.RemoveWatch(2),
            new Command.SetAttributes(1, "kind=bus colour=red"),
            new Command.NearestQuery(PLACE, 2),
            new Command.RemovePerson(2),
            new Command.RemoveVehicle(1),
            new Command.RemoveStand(1),
            new Command.SetZones(
                    List.of(new Command.Outline("a", "All", "POLYGON ((11 57, 13 57, 13 58, 11 58, 11 57))")),
                    List.of("b")),
            new Command.AddCounts(List.of(new Command.Count("a", "a", 2.5)), 5, 60),
            new Command.PlaceStands(List.of(PLACE)),
            new ChargerCommand.Add(
                    List.of(new ChargerCommand.Site(PLACE, new ChargerCommand.Rating(2, 22.5), "Dépôt"))),
            new ChargerCommand.Rate(1, new ChargerCommand.Rating(4, 150)),
            new ChargerCommand.Remove(1),
            new AddTraces(
                    List.of(new Trace("t", "cab", List.of(new Fix(0, 12.005, 57.701), new Fix(30, 12.0051, 57.703)))),
                    true,
                    new Tolerances(7.5, 60)),
            new Intervention.Close(Intervention.Roads.named("Storgatan").towards(0.0)),
            new Intervention.Slow(new Intervention.Roads("", null, AREA, null), 40),
            new Intervention.Reopen(new Intervention.Roads("", PLACE, null, null)),
            new Intervention.OneWay(new Intervention.Roads("Storgatan", null, null, 0.0)),
            new Intervention.SetTurn(new Place(12.005, 57.701), new Place(12.006, 57.7), false),
            new Intervention.SetBarrier(new Place(12.005, 57.704), true),
            new Intervention.Withdraw(1),
            new Intervention.AddShift(2, 0, 3_660, IdleBehaviour.REBALANCE),
            new Intervention.MoveStand(2, new Place(12.005, 57.703)),
            new Intervention.Surge(5, new Command.Brush(PLACE, 90), 60),
            new Intervention.AddFlow(30.5, new Command.Brush(PLACE, 90), new Command.Brush(PLACE, 50)),
            new Intervention.RemoveFlow(1),
            new Command.HistoryQuery(AREA, 2.5, 60),
            new Command.Trajectory(1));

    @TempDir
    Path folder;

    private Session saved;
    private Path file;

    @BeforeEach
    void saveASession() throws IOException {
        Files.createDirectories(folder.resolve("work/maps"));
        OpenSession open = new OpenSession(
                Session.on(new Source.OnDisk(Fixtures.write(folder, "work/maps/village.geojson", Fixtures.village()))),
                Progress.NONE);
        open.run().perform(new Command.Change("indexes", "qplusr,mon-route"), Progress.NONE);
        for (Command command : ONE_OF_EACH) {
            open.run().perform(command, Progress.NONE);
            open.run().advanceTo(open.run().now() + 3, Progress.NONE);
        }
        saved = open.snapshot(
                new View(
                        List.of("qplusr", ""),
                        List.of("heat"),
                        List.of("names"),
                        List.of(PLACE, PLACE),
                        List.of(new Backdrop.Choice(
                                folder.resolve("water.gpkg"), "lakes", "epsg:3006", Backdrop.Style.GREEN)),
                        Optional.of(folder.resolve("town.pmtiles")),
                        "plan"),
                Variants.NONE.opening("Other", Scenario.empty()));
        file = folder.resolve("work/plan.json");
        SessionFile.write(saved, file);
    }

    private Session readEdited(String from, String to) throws IOException {
        assertThat(Files.readString(file)).contains(from);
        return SessionFile.read(new Source.OnDisk(Fixtures.write(
                folder, "work/edited.json", Files.readString(file).replace(from, to))));
    }

    @Test
    void everyKindOfCommandSurvivesSavingAndTheFolderCanBeMoved() throws IOException {
        assertThat(ONE_OF_EACH.stream().<Class<?>>map(Command::getClass).distinct())
                .containsExactlyInAnyOrderElementsOf(Fixtures.commandTypes());
        Session read = SessionFile.read(new Source.OnDisk(
                Files.move(folder.resolve("work"), folder.resolve("moved")).resolve("plan.json")));
        assertThat(read.variants()).isEqualTo(saved.variants());
        assertThat(read.scenario().commands()).isEqualTo(saved.scenario().commands());
        OpenSession open = new OpenSession(read, Progress.NONE);
        assertThat(open.resume(Progress.NONE)).isEmpty();
        assertThat(open.run().digest()).isEqualTo(saved.savedDigest());
    }

    /** The fixture was saved by the first release. It is never to be edited. */
    @Test
    void aSessionOfFormatOneKeepsItsMeaning() throws URISyntaxException {
        Session read = SessionFile.read(new Source.OnDisk(Path.of(
                getClass().getResource("format-1/every-command.fleetlens").toURI())));
        assertThat(read.scenario().commands().stream()
                        .map(Scenario.Timed::command)
                        .skip(1))
                .hasSize(33)
                .isSubsetOf(ONE_OF_EACH);
        assertThat(read.variants().names())
                .containsExactlyElementsOf(saved.variants().names());
        assertThat(read.view().panes()).containsExactly("qplusr", "");
        OpenSession open = new OpenSession(read, Progress.NONE);
        assertThat(open.resume(Progress.NONE)).isEmpty();
        assertThat(open.run().now()).isEqualTo(99);
        assertThat(open.run().digest()).isEqualTo(read.savedDigest());
    }

    @Test
    void anEditThatChangesTheReplayIsNoticed() throws IOException {
        assertThat(new OpenSession(readEdited("\"seed\": 1", "\"seed\": 2"), Progress.NONE)
                        .resume(Progress.NONE)
                        .orElseThrow())
                .contains("does not give the world that was saved");
    }

    @Test
    void aMissingOrChangedMapIsNamedAndCanBeReplaced() throws IOException {
        Session read = SessionFile.read(new Source.OnDisk(file));
        Path moved = Files.move(folder.resolve("work/maps/village.geojson"), folder.resolve("elsewhere.geojson"));
        assertThat(read.mapProblem().orElseThrow()).contains("village.geojson, is missing");
        Fixtures.write(folder, "work/maps/village.geojson", Fixtures.village() + " ");
        assertThat(read.mapProblem().orElseThrow()).contains("has changed");
        assertThat(new OpenSession(read.relocated(new Source.OnDisk(moved)), Progress.NONE).resume(Progress.NONE))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            "version": 2 > "version": 99 > saved by a newer FleetLens
            "seed": 1 > "seed": "x" > seed must be a whole number
            "seed": 1 > "seed": 1, "sead": 2 > Check its spelling
            "do":"assign" > "do":"fly" > commands[11].do must be one of
            "count":3 > "count":-3 > commands[2].count
            "qplusr.margin": "100" > "qplusr.margin": "-1" > from 0 to 10000 m
            "commands": [ > "commands": [[ > damaged at line
            """)
    void damageIsNamed(String from, String to, String message) {
        assertThatThrownBy(() -> readEdited(from, to))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("edited.json")
                .hasMessageContaining(message);
    }

    @Test
    void everyBundledSessionStartsWithoutAWarning() {
        for (String name : Bundle.SESSIONS.names()) {
            Session session = SessionFile.read(Bundle.SESSIONS.resolve(name));
            Run run = new OpenSession(session, Progress.NONE).run();
            run.checkEverything();
            run.advanceTo(20, Progress.NONE);
            List<String> warnings = new ArrayList<>();
            run.drainWarnings(warnings::add);
            assertThat(warnings).isEmpty();
            assertThat(run.results().vehicles()).isPositive();
            assertThat(session.scenario().duration()).isPositive();
        }
    }
}
