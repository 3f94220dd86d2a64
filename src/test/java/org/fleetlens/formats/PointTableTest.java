package org.fleetlens.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fleetlens.Fixtures;
import org.fleetlens.network.RoadMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointTableTest {
    private static final String CLEAN = "id,lon,lat\nÅsa,11.9735,57.7085\nb,11.952,57.699\n";

    @TempDir
    Path folder;

    private PointTable read(String text, Charset charset) throws IOException {
        return PointTable.read(
                new Source.OnDisk(Files.write(folder.resolve("people.csv"), text.getBytes(charset))),
                Fixtures.gothenburg(),
                RoadMap.Traveller.PERSON,
                500);
    }

    @Test
    void aTableSavedAnotherWayGivesTheSameRows() throws IOException {
        List<PointTable.Row> clean = read(CLEAN, UTF_8).rows();
        assertThat(clean).extracting(PointTable.Row::id).containsExactly("Åsa", "b");
        for (Charset charset :
                List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE, Charset.forName("windows-1252"))) {
            for (String text : List.of(
                    CLEAN.replace(',', ';').replace('.', ','),
                    CLEAN.replace(',', '\t').replace("\n", "\r\n\r\n"),
                    "Our people\n\n" + CLEAN.replace("id,lon,lat", "ID, Longitude, LAT"),
                    "lat,lng,id\n57.7085,11.9735,\"Åsa\"\n57.699,11.952,b")) {
                assertThat(read(text, charset).rows())
                        .as("%s in %s", text, charset)
                        .isEqualTo(clean);
            }
        }
        assertThat(read("\uFEFF" + CLEAN, UTF_8).rows()).isEqualTo(clean);
    }

    @Test
    void badRowsAreSkippedWithTheirLines() throws IOException {
        assertThat(read(CLEAN + "c,0,0\nd,,\ne,11.5,57.6\n", UTF_8).skipped().lines())
                .containsExactly(
                        "coordinates missing or not numbers: 1 (line 5)",
                        "no connected road within 500 m: 2 (line 4, line 6)");
    }

    @Test
    void aTableThatCannotBeUsedSaysWhy() {
        Map.of(
                        "",
                        "the table is empty",
                        "id,lon,lat\n",
                        "no rows",
                        "a,b\n1,2\n",
                        "no header names",
                        CLEAN.replace("lon,lat", "lat,lon"),
                        "look swapped",
                        CLEAN + "b,11.953,57.699\n",
                        "line 4 repeats the id 'b'")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text, UTF_8))
                        .hasMessageContaining("people.csv: ")
                        .hasMessageContaining(message));
    }
}
