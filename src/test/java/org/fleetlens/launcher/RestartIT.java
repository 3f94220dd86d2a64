package org.fleetlens.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fleetlens.cli.Cli;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar's second process is not to be told from the first. It runs with {@code ./mvnw -Pjar}. */
class RestartIT {
    private static final String[] ROUTE = {
        "route", "--map=gothenburg", "--from=11.9273,57.6895", "--to=11.9034,57.7367", "--close=Älvsborgsbron", "--json"
    };
    private static final String[] ENDLESS = {"run", "day", "--until", "800000"};

    private Download download;

    @BeforeEach
    void copyTheJar(@TempDir Path folder) throws Exception {
        download = Download.into(folder);
    }

    @AfterEach
    void letItFinishWriting() throws Exception {
        download.archives();
    }

    @Test
    void theAnswerIsTheSameWithNoArchiveAWholeOneAndADamagedOne() throws Exception {
        Cli plain = download.finish(
                download.fleetlens(List.of("-Xshare:auto"), ROUTE).start());
        assertThat(Download.json(plain).get("metres").asDouble()).isPositive();
        assertThat(download.archives()).isEmpty();

        assertThat(download.run(ROUTE)).isEqualTo(plain);
        Path archive = download.archives().get(0);
        assertThat(download.run(ROUTE)).isEqualTo(plain);
        // With -Xshare:on, Java refuses to start unless it can use the archive.
        assertThat(download.finish(download.fleetlens(List.of("-Xshare:on", "-XX:SharedArchiveFile=" + archive), ROUTE)
                        .start()))
                .isEqualTo(plain);

        byte[] bytes = Files.readAllBytes(archive);
        Arrays.fill(bytes, 10_000, bytes.length, (byte) 7);
        Files.write(archive, bytes);
        assertThat(download.run(ROUTE)).isEqualTo(plain);
        assertThat(download.archives()).containsExactly(archive);
        assertThat(new ClassArchive(archive.getParent().toFile()).isWhole()).isTrue();
    }

    @Test
    void aCacheThatCannotBeWrittenIsNotMentioned() throws Exception {
        Files.writeString(download.home(), "not a folder");

        Cli result =
                download.run("route", "--map=gothenburg", "--set=roads.vehicle=taxi", ROUTE[2], ROUTE[3], "--json");
        assertThat(Download.json(result).get("metres").asDouble()).isPositive();
        assertThat(result.err()).isEmpty();
    }

    @Test
    void flagsAndTheExitStatusPassThrough() throws Exception {
        ProcessBuilder small = download.fleetlens(List.of(), "run", "plane", "--vehicles", "250000", "--until", "1");
        small.environment().put("JAVA_TOOL_OPTIONS", "-Xmx24m");
        Cli result = download.finish(small.start());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).containsOnlyOnce("Picked up").contains("Java has 24 MB");
        assertThat(download.archives()).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void standardInputPassesThrough() throws Exception {
        Path table =
                Files.writeString(download.folder().resolve("people.csv"), "lon,lat\n24.945,60.170\n24.946,60.171\n");
        Cli result = download.finish(
                download.fleetlens(List.of(), "run", "helsinki", "--people", "/dev/stdin", "--until", "1", "--json")
                        .redirectInput(table.toFile())
                        .start());
        assertThat(Download.json(result).at("/results/requests").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stoppingTheLauncherStopsTheProgram(boolean forcibly) throws Exception {
        Process launcher = download.fleetlens(List.of(), ENDLESS).start();
        try {
            Download.await("the second process", () -> launcher.children().anyMatch(RestartIT::hasWorked));
            ProcessHandle child = launcher.children().findAny().orElseThrow();
            if (forcibly) {
                launcher.destroyForcibly();
            } else {
                launcher.destroy();
            }
            Download.await("its end", () -> child.info().command().isEmpty() || !child.isAlive());
            assertThat(download.finish(launcher).out()).isEmpty();
        } finally {
            launcher.destroy();
        }
    }

    private static boolean hasWorked(ProcessHandle process) {
        return process.info()
                .totalCpuDuration()
                .filter(time -> time.toMillis() > 500)
                .isPresent();
    }
}
