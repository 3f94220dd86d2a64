package org.fleetlens.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.cli.Cli;
import org.fleetlens.common.Machine;
import org.fleetlens.formats.io.Bundle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The built jar, used as one who has downloaded it would. It runs with {@code ./mvnw -Pjar}. */
class DownloadIT {
    private static Download download;

    @BeforeAll
    static void copyTheJar(@TempDir Path folder) throws Exception {
        download = Download.into(folder);
    }

    @AfterAll
    static void letItFinishWriting() throws Exception {
        download.archives();
    }

    static List<String> sessions() {
        return Bundle.SESSIONS.names();
    }

    static List<String> lessons() {
        return Bundle.LESSONS.names();
    }

    @ParameterizedTest
    @MethodSource("sessions")
    void aBundledSessionRunsAsItDoesFromTheSource(String name) throws Exception {
        assertThat(Download.json(download.run("run", name, "--until", "10", "--json")))
                .isEqualTo(Cli.json("run", name, "--until", 10));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyPageOfABundledLessonPlays(String name) throws Exception {
        Path page = download.folder().resolve(name + ".html");
        Download.json(download.run("figure", name, "--out", page.toString(), "--json"));
        assertThat(page).isNotEmptyFile();
    }

    @Test
    void theBundledMapsComePrepared(@TempDir Path folder) throws Exception {
        Download fresh = Download.into(folder);
        String[] route = {"route", "--map=gothenburg", "--from=11.9273,57.6895", "--to=11.9034,57.7367", "--json"};
        assertThat(fresh.run(route).out())
                .isNotBlank()
                .isEqualTo(Cli.run((Object[]) route).out());
        Download.json(fresh.run("run", "default", "--until", "600", "--json"));
        Download.json(fresh.run("run", "helsinki-cabs", "--until", "600", "--json"));
        assertThat(fresh.home().resolve("cache/maps")).doesNotExist();

        Download.json(fresh.run("run", "gothenburg", "--set", "roads.vehicle=taxi", "--until", "1", "--json"));
        assertThat(fresh.home().resolve("cache/maps")).isNotEmptyDirectory();
        fresh.archives();
    }

    @Test
    void sqliteWritesAndReadsAGeoPackage() throws Exception {
        Fixtures.write(download.folder(), "village.geojson", Fixtures.village());
        assertThat(Download.json(download.run("map", "village.geojson", "--out", "vägar.gpkg", "--json"))
                        .get("roads"))
                .isNotNull()
                .isEqualTo(Download.json(download.run("map", "vägar.gpkg", "--json"))
                        .get("roads"));
    }

    @Test
    void theWindowShowsTheMapAndAgainWithItsArchive() throws Exception {
        assumeTrue(!OS.LINUX.isCurrentOs() || System.getenv("DISPLAY") != null, "there is no display");
        for (int start = 0; start < 2; start++) {
            Cli result = download.run("open", "helsinki-cabs", "--measure", "1");
            assertThat(Download.json(result).get("vehicles").asInt()).isEqualTo(60);
            assertThat(download.archives()).anyMatch(file -> file.toString().contains("window-"));
        }
    }

    @Test
    void anotherSystemIsToldWhyItHasNoWindowAndHasTheCommands() throws Exception {
        List<String> other = List.of("-Dos.arch=riscv64");
        Cli window = download.finish(download.fleetlens(other).start());
        assertThat(window.status()).isEqualTo(2);
        assertThat(window.err().lines()).singleElement().asString().contains("on riscv64", "works without a window");
        assertThat(Download.json(download.finish(
                        download.fleetlens(other, "map", "helsinki", "--json").start())))
                .isEqualTo(Cli.json("map", "helsinki"));
    }

    @Test
    void theReleasedEntryPointTakesAPlugInThatWasCompiledAgainstTheJar() throws Exception {
        Path classes = download.folder().resolve("classes");
        Path plugin = download.folder().resolve("mine.jar");
        String jar = download.jar().toString();
        try (Stream<Path> sources = Files.list(Path.of("src/example/java/org/example"))) {
            tool(
                    "javac",
                    Stream.concat(
                                    Stream.of("-encoding", "UTF-8", "-proc:none", "-cp", jar, "-d", classes.toString()),
                                    sources.map(Path::toString))
                            .toArray(String[]::new));
        }
        tool("jar", "cf", plugin.toString(), "-C", classes.toString(), ".", "-C", "src/example/resources", ".");
        String main = "org.fleetlens.cli.Main";
        assertThat(download.finish(download.java(List.of("-cp", jar, main, "list", "--plugin", plugin.toString()))
                                .start())
                        .out())
                .contains("boxtree");
        assertThat(download.run("--version").out().strip()).isEqualTo("FleetLens " + Machine.version());
    }

    private static void tool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }
}
