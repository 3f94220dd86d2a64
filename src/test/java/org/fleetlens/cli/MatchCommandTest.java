package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.matching.Matchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchCommandTest {
    @TempDir
    Path folder;

    private Path file(String text) {
        return Fixtures.write(folder, "costs.csv", text.replace("/", "\n"));
    }

    @Test
    void thePublishedOptimumOfTheOrLibrary() {
        JsonNode result = Cli.json("match", Fixtures.data("matrices/assign500.txt"));
        assertThat(result.get("total").asText()).isEqualTo("991");
        assertThat(result.get("assigned").asInt()).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        4,1,3/2,0,5/3,2,2            ! 3 ! 5
        4;1,5/2,25;7                 ! 2 ! 3.75
        4  1/ 2 7                    ! 2 ! 3
        4, 1//2, 7/                  ! 2 ! 3
        sep=;/4;1/2;7                ! 2 ! 3
        ,cab,van/ann,4,1/bo,2,7      ! 2 ! 3
        Costs for May//4,1/2,7       ! 2 ! 3
        cab,van/4,1/2,7              ! 2 ! 3
        0,0/0,0                      ! 2 ! 0
        7,7,7/7,7,7/7,7,7/7,7,7      ! 3 ! 21
        1,inf/2,Inf                  ! 1 ! 1
        1,9/,/3,                     ! 2 ! 12
        ,/,                          ! 0 ! 0
        /                            ! 0 ! 0
        -5,1/2,-1                    ! 2 ! -6
        0.1,9/9,0.2                  ! 2 ! 0.3
        1/5                          ! 1 ! 1
        2/4 1 2/7                    ! 2 ! 3
        4/1 2 5/2 2 3/2 1 9/4 4 1    ! 3 ! 15
        """)
    void matricesAsPeopleSaveThem(String text, int assigned, String total) {
        JsonNode result = Cli.json("match", file(text));
        assertThat(result.get("assigned").asInt()).isEqualTo(assigned);
        assertThat(result.get("total").asText()).isEqualTo(total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        1,2,3/4,5         ! row 2, column 3
        1,2/4,5,6         ! row 2, column 3
        1,2/4,five        ! row 2, column 2: 'five'
        one,2/4,5         ! row 1, column 1: 'one'
        NaN,NaN/4,5       ! row 1, column 1: 'NaN'
        1,2//-inf,5       ! row 2, column 1 (line 3)
        1,2/#VALUE,4      ! row 2, column 1
        1,1e400/3,4       ! row 1, column 2
        "1,500",2/3,4     ! decimals or thousands
        3/1 2 3 4 5 6 7   ! row 3, column 2 is missing
        9999999/1 2       ! row 1, column 3 is missing
        4/1 2 5/1 2 6     ! a second time
        4/1 5 5/1 2 6     ! from 1 to 4
        """)
    void aBadMatrixIsRefusedWithItsCell(String text, String message) {
        Cli.refused(message, "match", file(text));
    }

    @Test
    void everyMatcherEndsOnTheEdgeCasesAndOnlyExactTakesNegativeCosts() {
        for (String matcher : Matchers.names()) {
            assertThat(Cli.json("match", file("0,0/,/0,0"), "--matcher", matcher)
                            .get("assigned")
                            .asInt())
                    .isEqualTo(2);
            assertThat(Cli.json("match", file(""), "--matcher", matcher)
                            .get("assigned")
                            .asInt())
                    .isZero();
            assertThat(Cli.run("match", file("1,-2"), "--matcher", matcher).status())
                    .isEqualTo(matcher.equals("exact") ? 0 : 2);
        }
    }

    @Test
    void numberedLabelsGetAWarningAndAnOption() {
        Path frame = file(",0,1/0,4,1/1,2,7");
        assertThat(Cli.run("match", frame).err()).contains("--labels");
        Path out = folder.resolve("pairs.csv");
        assertThat(Cli.json("match", frame, "--labels", "--out", out)
                        .get("total")
                        .asInt())
                .isEqualTo(3);
        assertThat(out).hasContent("row,column,cost\n0,1,1\n1,0,2\n");
    }

    @Test
    void closingTheBridgeLengthensTheRouteOverIt() {
        List<String> route = List.of(
                "route",
                "--map",
                "gothenburg",
                "--from=11.8890464,57.6822287",
                "--to=11.8990535,57.7026881",
                "--close");
        assertThat(Cli.json(Stream.concat(route.stream(), Stream.of("älvsborgsbron"))
                                .toArray())
                        .get("seconds")
                        .asDouble())
                .isCloseTo(911.0, withinPercentage(0.5));
        Cli.refused(
                "Similar names: Älvsborgsbron",
                Stream.concat(route.stream(), Stream.of("Alvsborgsbro")).toArray());
    }
}
