package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fleetlens.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptCommandTest {
    private static final List<String> FREE = List.of("qplusr", "rstar", "quadtree", "sp", "asp", "qh", "eqh", "tpr");

    @TempDir
    Path folder;

    private Path script(String text) {
        return Fixtures.write(folder, "script.txt", text.replace("/", "\n"));
    }

    @Test
    void everyIndexGivesTheSameAnswersSortedAsText() {
        Path file = script("""
            # a comment
            space 0 0 100 100   # and another
            region 10 10 20 20
            insert b9 12 15 kind=taxi seats=4
            insert b10 50 50
            insert a 50 50
            move b9 -300 40
            range 0 0 50 50
            nearest 50 50 5
            delete a
            range 60 60 70 70
            """);
        for (String index : FREE) {
            JsonNode result = Cli.json("script", file, "--index", index, "--check");
            assertThat(result.get("answers").toString())
                    .as(index)
                    .isEqualTo("[[\"a\",\"b10\"],[\"a\",\"b10\",\"b9\"],[]]");
            assertThat(result.at("/counters/moves_seen").asInt()).isOne();
        }
    }

    /** At this latitude a degree east is half as long as a degree north. */
    @Test
    void onAMapTheScriptIsInDegreesAndDistancesAreInMetres() {
        Path map = Fixtures.write(folder, "village.geojson", Fixtures.village());
        Path file = script(
                "space 12 57.7 12.01 57.705/insert east 12.008 57.7/insert north 12.005 57.702/move north 12.005 57.7021/nearest 12.005 57.7 1/range 12.005 57.7021 12.005 57.7021");
        JsonNode result = Cli.json("script", file, "--index", "imors", "--map", map, "--check");
        assertThat(result.get("answers").toString()).isEqualTo("[[\"east\"],[\"north\"]]");
        assertThat(List.of(
                        result.at("/counters/off_road").asInt(),
                        result.at("/counters/same_sector").asInt()))
                .containsExactly(0, 1);
        Cli.refused("--map", "script", file, "--index", "imors");
        Cli.refused("needs roads", "script", file, "--index", "imors", "--map", "plane");
    }

    @Test
    void timePassesAndTheTprTreeLooksAhead() {
        Path file = script("space 0 0 100 100/insert a 0 0/velocity a 10 0/wait 6/range 59 0 61 0/ahead 99 0 101 0 4");
        assertThat(Cli.json("script", file, "--index", "tpr", "--check")
                        .get("answers")
                        .toString())
                .isEqualTo("[[\"a\"],[\"a\"]]");
        Cli.refused("line 6: sp cannot look ahead", "script", file, "--index", "sp");
    }

    @Test
    void aNewVelocityCountsAtOnceForLookingAhead() {
        Path file = script(
                "space 0 0 100 100/insert a 1 1/velocity a 1 0/ahead 10 0 12 2 10/wait 2/velocity a 0 1/ahead 12 0 14 2 10/ahead 3 11 3 11 10");
        assertThat(Cli.json("script", file, "--index", "tpr", "--check")
                        .get("answers")
                        .toString())
                .isEqualTo("[[\"a\"],[],[\"a\"]]");
    }

    @Test
    void allFiveServeStandingQueriesWithTheScriptsOwnAttributes() {
        Path file = script(
                "space 0 0 100 100/watch q1 0 0 50 50 kind=taxi seats=4..8/insert a 12 15 kind=taxi seats=4/insert b 50 50 kind=taxi seats=9/insert c 1 1"
                        + "/result q1/set b seats=8/result q1/move a 51 0/watch all 0 0 99 99/result q1/unwatch q1/delete b/result all");
        for (String index : List.of("gqr", "bqr", "qr", "mqm", "safe-region")) {
            assertThat(Cli.json("script", file, "--index", index, "--check")
                            .get("answers")
                            .toString()
                            .replace("\"", ""))
                    .as(index)
                    .isEqualTo("[[a],[a,b],[b],[a,c]]");
        }
        Map.of(
                        "watch q 0 0 1 1 colour=red",
                        "no attribute 'colour'",
                        "watch q 0 0 1 1 seats=8..4",
                        "reversed",
                        "insert b 1 1 capability=3",
                        "below GQR's threshold",
                        "result q",
                        "no standing query 'q'",
                        "range 0 0 1 1",
                        "gqr cannot answer range")
                .forEach((line, message) -> Cli.refused(
                        message, "script", script("space 0 0 9 9/insert a 1 1 seats=4/" + line), "--index", "gqr"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        insert a 1 1                                   | line 1: a script starts with 'space
        space 0 0 9 9/insert a 1 1/insert a 2 2        | line 3: the id 'a' is already in use
        space 0 0 9 9//move a 1 1                      | line 3: there is no object 'a'
        space 0 0 9 9/insert a NaN 1                   | line 2: 'NaN' is not a finite number
        space 0 0 9 9/insert a 1e999 1                 | line 2: '1e999' is not a finite number
        space 0 0 9 9/range 5 5 1 1                    | line 2: A rectangle runs from its least
        space 0 0 9 9/range 1 1 5                      | line 2: the line ends too early
        space 0 0 9 9/nearest 1 1 2 3                  | line 2: '3' is one word too many
        space 0 0 9 9/nearest 1 1 -2                   | line 2: the count must be
        space 0 0 9 9/jump a                           | line 2: 'jump' is not an operation
        space 0 0 9 9/watch q 0 0 1 1                  | line 2: qplusr cannot serve standing queries
        space 0 0 9 9/region 0 0 5 5/region 1 1 6 6    | line 3: Regions must not overlap
        """)
    void aBadLineIsRefusedWithItsNumber(String text, String message) {
        Cli.refused(message, "script", script(text), "--index", "qplusr");
    }
}
