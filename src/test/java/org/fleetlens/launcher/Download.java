package org.fleetlens.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fleetlens.cli.Cli;

/** A copy of the built jar in a folder whose name has a space and an ö, with the user's folder beside it. */
record Download(Path folder) {
    private static final int PATIENCE_SECONDS = 300;

    static Download into(Path parent) throws IOException {
        Download download = new Download(Files.createDirectory(parent.resolve("Kurs i Göteborg")));
        Files.copy(Path.of("target/fleetlens.jar"), download.jar());
        return download;
    }

    Path jar() {
        return folder.resolve("fleetlens.jar");
    }

    Path home() {
        return folder.resolve("home");
    }

    /** A command line for Java. What it prints goes to files. */
    ProcessBuilder java(List<String> words) {
        List<String> command = new ArrayList<>(words);
        command.addAll(
                0,
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dfleetlens.home=" + home()));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
    }

    ProcessBuilder fleetlens(List<String> flags, String... args) {
        return java(Stream.of(flags, List.of("-jar", jar().toString()), List.of(args))
                .flatMap(List::stream)
                .toList());
    }

    Cli run(String... args) throws Exception {
        return finish(fleetlens(List.of(), args).start());
    }

    Cli finish(Process process) throws Exception {
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
            return new Cli(process.exitValue(), text("out.txt"), text("err.txt"));
        } finally {
            process.destroyForcibly();
        }
    }

    private String text(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
    }

    /** Expects success, and nothing but JSON on standard output. */
    static JsonNode json(Cli result) throws IOException {
        assertThat(result.status()).as(result.err()).isZero();
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(result.out());
    }

    /** The archives of classes, once none is being made. */
    List<Path> archives() throws Exception {
        await("the archive", () -> cached("claim").isEmpty());
        return cached("classes.jsa");
    }

    private List<Path> cached(String name) throws IOException {
        Path all = home().resolve("cache/classes");
        try (Stream<Path> folders = Files.isDirectory(all) ? Files.list(all) : Stream.empty()) {
            return folders.map(each -> each.resolve(name)).filter(Files::exists).toList();
        }
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        for (int tenths = 0; !condition.call(); tenths++) {
            assertThat(tenths).as("waiting for " + what).isLessThan(10 * PATIENCE_SECONDS);
            Thread.sleep(100);
        }
    }
}
