package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.study.Estimate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
    @TempDir
    Path folder;

    private Path session;

    @BeforeEach
    void writeASession() {
        Fixtures.write(folder, "village.geojson", Fixtures.village());
        String settings =
                "\"settings\": {\"indexes\": \"none\", \"demand.rate\": 2, \"dispatch.repeat\": 10}, \"commands\": [{\"at\": 0, \"do\": \"add-vehicles\", \"count\": 6}";
        session = Fixtures.write(
                folder,
                "plan.json",
                "{\"format\": \"fleetlens-session\", \"version\": 1, \"map\": {\"path\": \"village.geojson\"}, \"seed\": 1, \"duration\": 3600, "
                        + settings + "], \"variants\": [{\"name\": \"<b>&Closed\", " + settings
                        + ", {\"at\": 0, \"do\": \"slow\", \"percent\": 50}]}]}");
    }

    private Object[] sweep(String out, Object... more) {
        return Stream.concat(
                        Stream.of(
                                "sweep",
                                session,
                                "--vary",
                                "vehicles=3,5,8",
                                "--vary",
                                "dispatch.policy=batch,shared",
                                "--runs",
                                2,
                                "--out",
                                folder.resolve(out)),
                        Stream.of(more))
                .toArray();
    }

    @Test
    void anIntervalIsStudents() {
        Estimate estimate = Estimate.of(DoubleStream.of(1, 2, 3, 4, Double.NaN, 5));
        assertThat(estimate.high()).as("3 + 2.776 × √(2.5 / 5)").isCloseTo(4.963, within(0.001));
        assertThat(estimate.low()).isCloseTo(1.037, within(0.001));
    }

    @Test
    void theIntervalOfAShareStaysWithinItsBounds() throws IOException {
        Cli.json("fleet", session, "--runs", 2, "--within", 1, "--share", 50, "--out", folder.resolve("fleet"));
        assertThat(Files.readAllLines(folder.resolve("fleet/fleets.csv")).stream()
                        .skip(1)
                        .flatMap(row -> Stream.of(row.split(",")).skip(1))
                        .map(Double::valueOf))
                .isNotEmpty()
                .allMatch(share -> share >= 0 && share <= 100);
    }

    @Test
    void aSessionDiffersFromItselfByExactlyZero() {
        JsonNode differences =
                Cli.json("compare", session, session, "--runs", 3).get("differences");
        assertThat(differences.get("wait_mean_seconds").get("a").asDouble()).isPositive();
        assertThat(differences)
                .hasSize(Metrics.ALL.size())
                .filteredOn(each -> !each.get("low").isNull())
                .hasSizeGreaterThanOrEqualTo(Metrics.BASIC.size())
                .allSatisfy(each -> assertThat(Stream.of("difference", "low", "high")
                                .map(key -> each.get(key).toString()))
                        .containsOnly("0.0"));
        assertThat(Cli.run("compare", session, session, "--runs", 2).out())
                .contains("Mean wait: no clear difference")
                .doesNotContain("Energy", "Cost");
    }

    @Test
    void aFigureThatOneVariantLacksIsGivenForTheOther() {
        assertThat(Cli.run(
                                "compare",
                                session,
                                "--runs",
                                2,
                                "--set",
                                "cost.km=1",
                                "--set-b",
                                "cost.hour=30",
                                "--set-b",
                                "battery.kwh=40",
                                "--set-b",
                                "chargers.count=1")
                        .out())
                .containsPattern("Energy used: [\\d.]+ kWh in .* has no such figure")
                .containsPattern("Cost: [\\d.]+ higher in")
                .doesNotContain("Revenue");
    }

    @Test
    void aSweepOfChargersMarksWhatIsUnbeatenAndShowsTheEnergy() throws IOException {
        Path out = folder.resolve("electric");
        Cli.refused("no vehicle has a battery", "sweep", session, "--vary", "chargers.count=1,2", "--out", out);
        JsonNode options = Cli.json(
                        "sweep",
                        session,
                        "--runs",
                        1,
                        "--vary",
                        "cost.kwh=1,2",
                        "--vary",
                        "chargers.count=1",
                        "--vary",
                        "chargers.where=depot",
                        "--vary",
                        "battery.kwh=40",
                        "--out",
                        out)
                .get("cost_and_wait");
        assertThat(options).extracting(each -> each.get("unbeaten").asBoolean()).containsExactly(true, false);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Cost against waiting time", "<th>Peak power", "<td>yes")
                .doesNotContain("Revenue");
    }

    @Test
    void aComparisonPairsItsRunsAndWritesAPageThatStandsAlone() throws IOException {
        JsonNode differences = Cli.json("compare", session, "--runs", 4, "--out", folder.resolve("report"))
                .get("differences");
        assertThat(differences.get("counted_requests").get("high").asDouble())
                .as("the same people")
                .isZero();
        assertThat(differences.get("ride_mean_seconds").get("b").asDouble())
                .isCloseTo(2 * differences.get("ride_mean_seconds").get("a").asDouble(), withinPercentage(5));
        assertThat(differences.get("wait_mean_seconds").get("low").asDouble()).isPositive();
        assertThat(differences.get("wait_mean_seconds").get("b").asDouble())
                .isCloseTo(
                        IntStream.rangeClosed(1, 4)
                                .mapToDouble(seed -> Cli.json("run", session + "#<b>&closed", "--seed", seed)
                                        .get("results")
                                        .get("wait_mean_seconds")
                                        .asDouble())
                                .average()
                                .orElseThrow(),
                        within(0.002));
        assertThat(Files.readString(folder.resolve("report/report.html")))
                .contains("&lt;b&gt;&amp;Closed", "<svg", "data:image/png", "Slow all roads to 50%", "Test data")
                .contains("nobody gives up", "<br><small>")
                .containsOnlyOnce(">Waiting times<")
                .doesNotContain("<b>", "<script", "src=\"http");
        assertThat(Files.readAllLines(folder.resolve("report/runs.csv"))).hasSize(9);
    }

    @Test
    void shardsMergeIntoTheWholeSweepAndAMissingOneIsNamed() throws IOException {
        assertThat(Cli.json(sweep("whole")).get("run_now").asInt()).isEqualTo(12);
        Cli.json(sweep("one", "--shard", "1/3"));
        Cli.json(sweep("other", "--shard", "0/3"));
        Cli.refused(
                "4 of 12 runs are missing. Run these shards again: 2/3.",
                "merge",
                folder.resolve("one"),
                folder.resolve("other"));
        Cli.json(sweep("other", "--shard", "2/3"));
        Cli.json("merge", folder.resolve("one"), folder.resolve("other"), "--out", folder.resolve("merged"));
        for (String file : List.of("runs.csv", "means.csv", "report.html")) {
            assertThat(folder.resolve("merged").resolve(file))
                    .hasSameTextualContentAs(folder.resolve("whole").resolve(file));
        }
        Files.writeString(folder.resolve("whole/runs/000003.json"), "{\"sha");
        assertThat(Cli.json(sweep("whole")).get("run_now").asInt()).isOne();
        Cli.refused("holds the runs of another study", sweep("whole", "--seed", 7));
    }

    @Test
    void killingASweepLosesNoFinishedRun() throws Exception {
        Object[] arguments = sweep("killed", "--until", 40_000);
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java"),
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Main.class.getName()),
                                Stream.of(arguments))
                        .map(Object::toString)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && !Files.exists(folder.resolve("killed/runs/000002.json"))) {
            Thread.sleep(5);
        }
        process.destroyForcibly().waitFor();
        long finished = IntStream.range(0, 12)
                .filter(run -> Files.exists(folder.resolve("killed/runs/%06d.json".formatted(run))))
                .count();
        assertThat(finished).isPositive();
        assertThat(Cli.json(arguments).get("run_now").asLong()).isEqualTo(12 - finished);
    }

    @Test
    void theSmallestFleetMeetsTheGoalAndOneFewerDoesNot() {
        int vehicles = Cli.json("fleet", session, "--share", 90, "--within", 1.5, "--runs", 2)
                .get("vehicles")
                .asInt();
        IntToDoubleFunction share = size -> IntStream.of(1, 2)
                .mapToDouble(seed -> Cli.json(
                                "run",
                                session,
                                "--seed",
                                seed,
                                "--set",
                                "vehicles=" + size,
                                "--set",
                                "results.target=1.5")
                        .get("results")
                        .get("within_target_percent")
                        .asDouble())
                .average()
                .orElseThrow();
        assertThat(share.applyAsDouble(vehicles)).isGreaterThanOrEqualTo(90);
        assertThat(share.applyAsDouble(vehicles - 1)).isLessThan(90);
        assertThat(Cli.run("fleet", session, "--within", 0.1, "--set", "dispatch.repeat=60", "--runs", 2)
                        .out())
                .contains("No fleet will do");
    }

    @Test
    void anArchiveOpensWithoutTheOriginalFiles() throws IOException {
        JsonNode digest = Cli.json("run", session + "#<b>&Closed").get("digest");
        Cli.json("pack", session, "--out", folder.resolve("plan.zip"));
        Files.delete(session);
        Files.delete(folder.resolve("village.geojson"));
        assertThat(Cli.json("run", folder.resolve("plan.zip") + "#<b>&Closed").get("digest"))
                .isEqualTo(digest);
    }

    @Test
    void badStudiesAreRefusedBeforeTheyStart() {
        Cli.refused("There is no variant 'x'. The session has: Baseline", "run", session + "#x");
        Cli.refused("Runs of each must be a whole number from 2 to 1000, not", "compare", session, "--runs", 1);
        Cli.refused("this is a file", "compare", session, "--out", session);
        Cli.refused("within its warm-up", "compare", session, "--set", "results.warmup=60");
        Cli.refused("A shard is I/N", sweep("out", "--shard", "4/3"));
        Cli.refused("There is no setting 'colour'", sweep("out", "--vary", "colour=1,2"));
        Cli.refused("each only once", sweep("out", "--vary", "vehicles=1"));
        Cli.refused("A profile is flat, rush", "run", session, "--set", "traffic.main=9:50 8:50");
        Cli.refused("add up to at most 100", "run", session, "--set", "demand.party=2:80 3:30");
        Cli.refused("not the folder of a sweep", "merge", folder);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aComparisonSaysWhenItEndsBeforeTheVariantsPart() throws IOException {
        Files.writeString(
                session,
                Files.readString(session).replace("\"at\": 0, \"do\": \"slow\"", "\"at\": 900, \"do\": \"slow\""));
        assertThat(Cli.run("compare", session, "--runs", 2, "--until", 600).err())
                .contains("differ only after these runs end");
        assertThat(Cli.run("compare", session, "--runs", 2, "--until", 1_200).err())
                .isEmpty();
    }

    @Test
    void aQuestionAboutThePastDoesNotDisturbAStudy() {
        assertThat(Cli.run(
                                "compare",
                                "history",
                                "history",
                                "--runs",
                                2,
                                "--until",
                                910,
                                "--set",
                                "vehicles=5",
                                "--set",
                                "demand.rate=1")
                        .err())
                .isEmpty();
    }
}
