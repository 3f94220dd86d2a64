package org.fleetlens.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.cli.Main;
import org.fleetlens.common.Numbers;

/** A whole process that has ended: what it printed, how long it took, and the CPU time of all its threads and children. */
record Launch(String output, long nanos, long cpuNanos) {
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.,]+)s");

    /** FleetLens as a user starts it: from the jar that FLEETLENS_JAR names, or else from these classes. */
    static Launch ofOurs(Path folder, String heap, String arguments) throws IOException {
        String jar = System.getenv("FLEETLENS_JAR");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx" + heap));
        command.addAll(
                jar != null
                        ? List.of("-jar", Path.of(jar).toAbsolutePath().toString())
                        : List.of("-cp", classPath(), Main.class.getName()));
        command.addAll(List.of(arguments.split(" ", -1)));
        return of(folder, command);
    }

    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The words are split at spaces. */
    static Launch of(Path folder, String words) throws IOException {
        return of(folder, List.of(words.split(" ", -1)));
    }

    /** It runs under a POSIX shell, whose "times" ends with the user and system time of its children. */
    private static Launch of(Path folder, List<String> command) throws IOException {
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of("sh", "-c", "\"$@\" && times >&2", "sh"), command.stream())
                                .toList())
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.onExit().join().exitValue();
        long nanos = System.nanoTime() - start;
        List<String> said = Files.readAllLines(errors);
        Files.delete(errors);
        if (status == 127) {
            throw new IOException(command.get(0) + " was not found");
        }
        if (status != 0) {
            throw new IllegalStateException(command.get(0) + " failed: " + String.join("\n", said));
        }
        double seconds = MINUTES_AND_SECONDS
                .matcher(said.get(said.size() - 1))
                .results()
                .mapToDouble(time -> 60 * Numbers.parse(time.group(1)) + Numbers.parse(time.group(2)))
                .sum();
        return new Launch(output, nanos, Math.round(seconds * 1e9));
    }

    /** What our command printed under --json. */
    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(output);
    }
}
