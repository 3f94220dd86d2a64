package org.fleetlens.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.cli.Cli;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The release's command lines, on its own files, give its answers. New keys, names and columns may join them. */
class ReleasedAnswersTest {
    /** These depend on the machine's speed, so they only have to be there. */
    private static final String TIMED = ".*(_ms(/.*)?|/claims/\\d+/(measured|verdict))";

    @TempDir
    static Path out;

    @TestFactory
    List<DynamicTest> everyCommandGivesTheReleasedAnswerAndFiles() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : Release.lines("answers.jsonl")) {
            JsonNode released = new ObjectMapper().readTree(line);
            String command = released.get("command").asText();
            tests.add(dynamicTest(command, () -> requireWithin(command, released.get("answer"), answer(command))));
        }
        Path written = Release.FOLDER.resolve("written");
        try (Stream<Path> files = Files.walk(written)) {
            files.filter(Files::isRegularFile)
                    .map(written::relativize)
                    .forEach(file -> tests.add(dynamicTest(
                            file.toString(), () -> requireColumns(written.resolve(file), out.resolve(file)))));
        }
        return tests;
    }

    @Test
    void aSweepThatTheReleaseBeganIsFinished(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("runs"));
        for (String file : List.of("plan.json", "runs/000000.json")) {
            Files.copy(Release.FOLDER.resolve("sweep").resolve(file), folder.resolve(file));
        }
        assertThat(Cli.json(
                                "sweep",
                                "bridge",
                                "--vary",
                                "vehicles=20,30",
                                "--runs",
                                1,
                                "--until",
                                1_500,
                                "--out",
                                folder)
                        .get("run_now")
                        .asInt())
                .isOne();
        assertThat(folder.resolve("report.html")).exists();
    }

    private static JsonNode answer(String command) {
        // A session brings its own rules, and a bare map must be asked for the released ones.
        String asked = command.matches("(map|route|assign|run gothenburg) .*") ? command + " --rules 1" : command;
        return Cli.json(Stream.of(asked.split(" ", -1))
                .map(word -> word.replace("IN/", Release.FOLDER + "/").replace("OUT/", out + "/"))
                .toArray());
    }

    private static JsonNode number(String text) {
        return text.matches("\\d+")
                ? IntNode.valueOf(Integer.parseInt(text))
                : DoubleNode.valueOf(Double.parseDouble(text));
    }

    static void requireWithin(String path, JsonNode released, JsonNode now) {
        assertThat(now.isMissingNode()).as("%s is gone", path).isFalse();
        if (released.isObject()) {
            released.properties()
                    .forEach(each ->
                            requireWithin(path + "/" + each.getKey(), each.getValue(), now.path(each.getKey())));
        } else if (released.isArray() && path.startsWith("list/")) {
            assertThat(now).as(path).containsAll(released);
        } else if (released.isArray()) {
            // A paper's further claims follow the released ones.
            if (!path.endsWith("/claims")) {
                assertThat(now).as(path).hasSameSizeAs(released);
            }
            for (int i = 0; i < released.size(); i++) {
                requireWithin(path + "/" + i, released.get(i), now.path(i));
            }
        } else if (released.asText().startsWith("OUT/")) {
            assertThat(now.asText().replace(File.separatorChar, '/'))
                    .as(path)
                    .endsWith(released.asText().substring("OUT".length()));
        } else if (!path.matches(TIMED)) {
            assertThat(now)
                    .as(path)
                    .isEqualTo(Corrections.of(path)
                            .map(ReleasedAnswersTest::number)
                            .orElse(released));
        }
    }

    /** The released columns keep their places, since some programs read them by position. */
    private static void requireColumns(Path released, Path now) throws IOException {
        List<NamedCsvRecord> expected = rows(released);
        List<NamedCsvRecord> rows = rows(now);
        // Where each result has a row, new results follow the released ones.
        if (expected.get(0).getHeader().contains("result")) {
            Set<String> results =
                    expected.stream().map(row -> row.getField("result")).collect(Collectors.toSet());
            assertThat(rows.subList(expected.size(), rows.size()))
                    .noneMatch(row -> results.contains(row.getField("result")));
            rows = rows.subList(0, expected.size());
        }
        assertThat(rows).hasSameSizeAs(expected);
        assertThat(rows.get(0).getHeader())
                .startsWith(expected.get(0).getHeader().toArray(String[]::new));
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> cells = new HashMap<>(expected.get(i).getFieldsAsMap());
            String row = Release.FOLDER.relativize(released).toString().replace(File.separatorChar, '/') + "/" + (i + 1)
                    + "/";
            cells.replaceAll((column, value) -> Corrections.of(row + column).orElse(value));
            assertThat(rows.get(i).getFieldsAsMap()).as("row %d", i + 1).containsAllEntriesOf(cells);
        }
    }

    private static List<NamedCsvRecord> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().toList();
        }
    }
}
