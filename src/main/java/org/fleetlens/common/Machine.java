package org.fleetlens.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The computer and the program, as a report or a log names them. */
public final class Machine {
    private Machine() {}

    /** The build writes it into a resource, since a run from the classes has no manifest. */
    public static String version() {
        try (InputStream in = Machine.class.getResourceAsStream("version.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static String describe() {
        Runtime runtime = Runtime.getRuntime();
        return "%s, %s, a heap of %s MB; %s; Java %s; FleetLens %s"
                .formatted(
                        processor(),
                        Words.count(runtime.availableProcessors(), "core", "cores"),
                        Words.count(runtime.maxMemory() >> 20),
                        System.getProperty("os.name"),
                        System.getProperty("java.version"),
                        version());
    }

    private static String processor() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(System.getProperty("os.arch"));
        } catch (IOException notLinux) {
            return System.getProperty("os.arch");
        }
    }
}
