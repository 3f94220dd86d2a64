package org.fleetlens.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.TableLook;
import org.fleetlens.formats.vector.Feature;
import org.fleetlens.formats.vector.Roadless;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecognitionTest {
    private static final String AREA = "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,0]]]}\n";
    private static final String LINE = "{\"type\":\"LineString\",\"coordinates\":[[0,0],[1,0]]}\n";

    @TempDir
    Path folder;

    @Test
    void oneLineAnywhereMakesAMapAndEndsTheLook() throws IOException {
        assertThat(Roadless.kinds(file("a.geojsonl", AREA.repeat(3)), Progress.NONE))
                .containsExactly(Feature.Kind.POLYGON);
        assertThat(Roadless.kinds(file("b.geojsonl", AREA.repeat(3) + LINE), Progress.NONE))
                .isEmpty();
        assertThat(Roadless.kinds(file("cut.geojsonl", AREA + "{\"type"), Progress.NONE))
                .isEmpty();
        AtomicInteger read = new AtomicInteger();
        assertThat(Roadless.kinds(file("c.geojsonl", LINE.repeat(1_000)), (phase, share) -> read.incrementAndGet()))
                .isEmpty();
        assertThat(read).hasValueBetween(1, 5);
    }

    @Test
    void everyFileOfAZipIsLookedAt() throws IOException {
        assertThat(Roadless.kinds(zip("noted.zip", "a.geojson", AREA, "readme.txt", "Ours"), Progress.NONE))
                .containsExactly(Feature.Kind.POLYGON);
        assertThat(Roadless.kinds(zip("two.zip", "a.geojson", AREA, "b.geojson", AREA), Progress.NONE))
                .containsExactly(Feature.Kind.POLYGON);
        assertThat(Roadless.kinds(zip("both.zip", "a.geojson", AREA, "b.geojson", LINE), Progress.NONE))
                .isEmpty();
    }

    @Test
    void onlyASquareOfNumbersOrALaterSheetLeavesCountsInDoubt() throws IOException {
        assertThat(counts(file("square.csv", "0,2,1\n5,-,1\n1,1,0\n"))).isEqualTo(TableLook.Counts.PERHAPS);
        assertThat(counts(file("places.csv", "12,57\n12,58\n13,57\n"))).isEqualTo(TableLook.Counts.NO);
        assertThat(counts(file("named.csv", "lon,lat\n12,57\n"))).isEqualTo(TableLook.Counts.NO);
        assertThat(counts(file("titled.csv", "Morning peak\nfrom,to,trips\n1,2,3\n")))
                .isEqualTo(TableLook.Counts.SURELY);
        assertThat(counts(zip("later.zip", "notes.csv", "by,on\nus,Monday\n", "od.txt", "from,to,trips\n1,2,3\n")))
                .isEqualTo(TableLook.Counts.PERHAPS);
    }

    private static TableLook.Counts counts(Source source) {
        return TableLook.of(source, Progress.NONE).counts();
    }

    private Source file(String name, String text) throws IOException {
        return new Source.OnDisk(Files.writeString(folder.resolve(name), text));
    }

    private Source zip(String name, String first, String one, String second, String other) throws IOException {
        return new Source.OnDisk(Files.write(
                folder.resolve(name),
                Samples.zip(Map.of(
                        first, one.getBytes(StandardCharsets.UTF_8), second, other.getBytes(StandardCharsets.UTF_8)))));
    }
}
