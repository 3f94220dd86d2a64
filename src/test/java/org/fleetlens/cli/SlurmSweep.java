package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A small sweep in a folder whose name troubles both a shell and Slurm, submitted in an environment of the test's own. */
final class SlurmSweep {
    final Path out;

    private final Path session;
    private final Map<String, String> environment;
    private final List<String> size;

    SlurmSweep(Path parent, Map<String, String> environment, int runs, int seconds) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("Ann's 100%j $HOME"));
        Fixtures.write(folder, "village.geojson", Fixtures.village());
        session = Fixtures.write(folder, "my plan.json", """
                {"format": "fleetlens-session", "version": 1, "map": {"path": "village.geojson"}, "seed": 1,
                 "settings": {"indexes": "none", "demand.rate": 2, "dispatch.repeat": 10},
                 "commands": [{"at": 0, "do": "add-vehicles", "count": 6}]}""");
        out = folder.resolve("the sweep");
        this.environment = environment;
        size = List.of("--runs=" + runs, "--until=" + seconds);
    }

    String[] arguments(Path folder, String... more) {
        return Stream.of(
                        List.of("sweep", session.toString(), "--vary", "vehicles=3,8", "--out", folder.toString()),
                        size,
                        List.of(more))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    /** Runs the command with --slurm, and throws what it refuses. */
    JsonNode submit(String... more) throws IOException {
        SweepCommand command = new SweepCommand();
        StringWriter printed = new StringWriter();
        new CommandLine(CommandSpec.create())
                .addSubcommand(command)
                .setOut(new PrintWriter(printed))
                .parseArgs(arguments(
                        out,
                        Stream.concat(Stream.of("--slurm", "--json"), Stream.of(more))
                                .toArray(String[]::new)));
        command.slurm.environment = environment;
        command.run();
        return new ObjectMapper().readTree(printed.toString());
    }

    void assertReportIsTheUnshardedOne() throws IOException {
        Path whole = out.resolveSibling("whole");
        Cli.json((Object[]) arguments(whole));
        try (Stream<Path> files = Files.list(whole)) {
            assertThat(files.filter(Files::isRegularFile))
                    .contains(whole.resolve("report.html"), whole.resolve("runs.csv"))
                    .allSatisfy(
                            file -> assertThat(out.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }
}
