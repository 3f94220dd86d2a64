package org.fleetlens.drawing.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpriteTest {
    private static final int SIDE = 160;

    /** Java2D draws the same shapes as the oracle. */
    @Test
    void markersAndLettersWithTheirRimsAreThoseOfAGeneralRenderer() {
        Random random = new Random(1);
        List<Marker.Form> forms = List.of(Marker.Form.values());
        for (int round = 0; round < 60; round++) {
            Shape plain = round % 2 == 0
                    ? new Marker(forms.get(round / 2 % forms.size()), 2 + 6 * random.nextDouble(), 0, 0, 0).outline()
                    : new Font(Font.SANS_SERIF, Font.PLAIN, 11)
                            .createGlyphVector(new FontRenderContext(null, true, true), "Åsö 8g")
                            .getOutline();
            double angle = round < 12 ? 0 : 7 * random.nextDouble();
            double density = 1 + random.nextInt(2);
            int[] ours = new int[SIDE * SIDE];
            Sprite.of(plain, angle, new TextStyle(11, false, 0xFFFF0000, 0xFF0000FF), density)
                    .drawOn(ours, SIDE, SIDE, SIDE / 2, SIDE / 2);

            BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.translate(SIDE / 2, SIDE / 2);
            graphics.scale(density, density);
            graphics.rotate(angle);
            graphics.setColor(Color.BLUE);
            graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(plain);
            graphics.setColor(Color.RED);
            graphics.fill(plain);
            int[] theirs = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();

            for (int shift : new int[] {16, 24}) {
                IntSummaryStatistics off = IntStream.range(0, ours.length)
                        .filter(at -> ours[at] != 0 || theirs[at] != 0)
                        .map(at -> Math.abs(((ours[at] >>> shift) & 255) - ((theirs[at] >>> shift) & 255)))
                        .summaryStatistics();
                assertThat(off.getAverage()).as("round %d: %s", round, off).isLessThan(8);
                assertThat(off.getMax()).as("round %d: %s", round, off).isLessThan(128);
            }
        }
    }

    @Test
    void aBlankLabelDrawsNothing() {
        Raster raster = new Raster(9, 9, 1);
        raster.text(" ", 4, 4, 0, new TextStyle(11, false, -1, -1));
        assertThat(raster.pixels()).containsOnly(0);
    }

    @Test
    void anArrowTakesTheNearestTurn() {
        Random random = new Random(2);
        for (int i = 0; i < 5_000; i++) {
            double right = i < 9 ? i % 3 - 1 : random.nextGaussian();
            double down = i < 9 ? Math.floorDiv(i, 3) - 1 : random.nextGaussian();
            assertThat(Sprite.turn(right, down))
                    .isEqualTo(Math.floorMod(Math.round(Math.atan2(down, right) * 16 / Math.PI), 32));
        }
    }

    @Test
    void aStretchedPictureIsTheOneThatJava2dGives() {
        Random random = new Random(3);
        Raster source = new Raster(20, 15, 2);
        Arrays.setAll(source.pixels(), at -> 0xFF000000 | at);
        for (int round = 0; round < 50; round++) {
            // Whole factors keep each pixel's centre off a border, where the two may round apart.
            int left = random.nextInt(60) - 30;
            int top = random.nextInt(60) - 30;
            int factor = 1 + random.nextInt(3);
            Raster ours = new Raster(30, 25, 2);
            ours.stretch(source, left, top, left + 20 * factor, top + 15 * factor, -1);
            Raster theirs = new Raster(30, 25, 2);
            theirs.clear(-1);
            theirs.image(source, left, top, left + 20 * factor, top + 15 * factor);
            assertThat(Arrays.mismatch(ours.pixels(), theirs.pixels())).isEqualTo(-1);
        }
    }

    @Test
    void aSpeckOfAnySizeIsASquare() {
        for (int size = 1; size <= 4; size++) {
            Raster specks = new Raster(8, 8, 1);
            specks.speck(0x80FF0000, size).at(2 + size / 2.0, 3 + size / 2.0, 0, 0);
            Raster filled = new Raster(8, 8, 1);
            filled.fill(2, 3, 2 + size, 3 + size, 0x80FF0000);
            assertThat(specks.pixels()).isEqualTo(filled.pixels());
        }
    }
}
