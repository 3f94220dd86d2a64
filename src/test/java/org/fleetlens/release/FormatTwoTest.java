package org.fleetlens.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fleetlens.cli.Cli;
import org.fleetlens.formats.io.Source;
import org.fleetlens.session.Session;
import org.fleetlens.session.SessionFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The sessions that release 2.0 saved replay to their digests, and give its results. */
class FormatTwoTest {
    private static final Path FOLDER = Release.FOLDER.resolveSibling("2.0");

    @TestFactory
    List<DynamicTest> everySessionReplays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : Files.readAllLines(FOLDER.resolve("answers.jsonl"))) {
            JsonNode released = new ObjectMapper().readTree(line);
            String name = released.get("session").asText();
            tests.add(dynamicTest(name, () -> {
                Path file = FOLDER.resolve("sessions").resolve(name);
                Session session = SessionFile.read(new Source.OnDisk(file));
                JsonNode now = Cli.json("run", file, "--until", session.savedSeconds());
                assertThat(now.get("digest").asText()).isEqualTo(session.savedDigest());
                ReleasedAnswersTest.requireWithin("2.0/" + name, released.get("answer"), now);
            }));
        }
        assertThat(FOLDER.resolve("sessions").toFile().list((folder, name) -> name.matches(".*\\.(fleetlens|zip)")))
                .hasSameSizeAs(tests);
        return tests;
    }
}
