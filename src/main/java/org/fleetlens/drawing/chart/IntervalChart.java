package org.fleetlens.drawing.chart;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.List;
import org.fleetlens.drawing.surface.Figure;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.drawing.surface.TextStyle;

/** Differences with their intervals, about a line at zero. The rows have different units, so each has its own scale. */
public record IntervalChart(String title, List<Row> rows) implements Figure {
    public record Row(String label, double value, double low, double high, String words) {}

    private static final int TOP = 46;
    private static final int ROW = 22;

    @Override
    public int heightFor(int width) {
        return TOP + ROW * rows.size() + 4;
    }

    @Override
    public void draw(Surface surface, int width, int height, Palette palette) {
        TextStyle plain = new TextStyle(11, false, palette.ink(), 0);
        TextStyle quiet = new TextStyle(11, false, palette.quietInk(), 0);
        surface.fill(0, 0, width, height, palette.paper());
        surface.text(title, width / 2.0, 12, 0, new TextStyle(12.5, true, palette.ink(), 0));
        double left = 16
                + rows.stream()
                        .mapToDouble(row -> surface.widthOf(row.label, plain))
                        .max()
                        .orElse(0);
        double right = width
                - 16
                - rows.stream()
                        .mapToDouble(row -> surface.widthOf(row.words, plain))
                        .max()
                        .orElse(0);
        double zero = (left + right) / 2;
        // A browser would draw plain spaces as one.
        surface.text("← less" + "\u00a0".repeat(4) + "more →", zero, TOP - 12, 0, quiet);
        String note = "Each row has its own scale.";
        surface.text(note, 4 + surface.widthOf(note, quiet) / 2, TOP - 12, 0, quiet);
        for (int i = 0; i < rows.size(); i += 2) {
            surface.fill(0, TOP + ROW * i, width, TOP + ROW * (i + 1), Palette.faded(palette.quietInk(), 0.07));
        }
        surface.fill(zero - 0.5, TOP - 2, zero + 0.5, height - 2, palette.quietInk());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            float y = TOP + ROW * (i + 0.5f);
            boolean clear = row.low > 0 || row.high < 0;
            int colour = clear ? palette.blue() : palette.quietInk();
            double perUnit = (right - zero - 6) / Math.max(1e-12, Math.max(Math.abs(row.low), Math.abs(row.high)));
            surface.text(row.label, 4 + surface.widthOf(row.label, plain) / 2, y, 0, plain);
            surface.text(row.words, right + 10 + surface.widthOf(row.words, plain) / 2, y, 0, clear ? plain : quiet);
            if (Double.isFinite(row.low + row.high)) {
                surface.polyline(
                        FloatList.of((float) (zero + perUnit * row.low), y, (float) (zero + perUnit * row.high), y),
                        Pen.solid(colour, 2.4));
                surface.stamp(new Marker(
                                Marker.Form.CIRCLE,
                                clear ? 4.5 : 3,
                                clear ? colour : palette.paper(),
                                colour,
                                clear ? 0 : 1.5))
                        .at(zero + perUnit * row.value, y, 1, 0);
            }
        }
    }
}
