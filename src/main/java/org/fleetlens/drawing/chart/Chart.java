package org.fleetlens.drawing.chart;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlens.drawing.surface.Figure;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.geometry.Box;

/** Lines with their intervals, bars side by side, areas on top of each other, or scattered points with dashed lines to judge them by. */
public record Chart(Form form, String title, Axis x, Axis y, List<Series> series) implements Figure {
    public enum Form {
        LINES,
        BARS,
        STACK,
        POINTS,
        /** Named points, of which those of the first series are joined. */
        FRONTIER
    }

    /** With {@code names}, the values 0, 1, 2 and so on stand for them. */
    public record Axis(String label, Kind kind, List<String> names) {
        public enum Kind {
            FITTED,
            FROM_ZERO,
            LOG,
            CLOCK
        }

        public static Axis of(String label, Kind kind) {
            return new Axis(label, kind, List.of());
        }

        public static Axis named(String label, List<String> names) {
            return new Axis(label, Kind.FITTED, names);
        }

        private boolean holds(double value) {
            return Double.isFinite(value) && (kind != Kind.LOG || value > 0);
        }
    }

    /** An interval that is NaN is not drawn. */
    public record Value(double x, double y, double low, double high) {
        public static Value of(double x, double y) {
            return new Value(x, y, Double.NaN, Double.NaN);
        }
    }

    /** {@code hue} is a place in the palette's list for series. Only a frontier has {@code labels}, one for each value. */
    public record Series(String name, int hue, List<Value> values, List<String> labels) {
        public Series(String name, int hue, List<Value> values) {
            this(name, hue, values, List.of());
        }
    }

    private static final double LEFT = 58;
    private static final double LINE = 17;
    private static final int MOST_MARKED = 40;

    @Override
    public int heightFor(int width) {
        return Math.max(230, Math.min(380, width * 11 / 20));
    }

    @Override
    public void draw(Surface surface, int width, int height, Palette palette) {
        TextStyle small = new TextStyle(11, false, palette.quietInk(), 0);
        surface.fill(0, 0, width, height, palette.paper());
        surface.text(title, width / 2.0, 12, 0, new TextStyle(12.5, true, palette.ink(), 0));
        double top = legend(surface, width, palette) + 6;
        List<List<Value>> values = form == Form.STACK
                ? stacked()
                : series.stream()
                        .map(each -> each.values.stream()
                                .filter(value -> x.holds(value.x) && y.holds(value.y))
                                .toList())
                        .toList();
        Scale across = Scale.of(
                x,
                values.stream().flatMap(List::stream).mapToDouble(Value::x).summaryStatistics(),
                LEFT,
                width - 20,
                62);
        Scale up = Scale.of(
                y,
                values.stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(value -> DoubleStream.of(value.y, value.low, value.high))
                        .filter(y::holds)
                        .map(value -> y.kind == Axis.Kind.FROM_ZERO && lowest(values) >= 0 ? Math.max(0, value) : value)
                        .summaryStatistics(),
                height - 40,
                top,
                30);
        for (double tick : up.ticks()) {
            surface.fill(
                    LEFT,
                    up.at(tick) - 0.5,
                    across.to(),
                    up.at(tick) + 0.5,
                    Palette.faded(palette.quietInk(), tick == 0 ? 0.7 : 0.16));
            surface.text(up.label(tick), LEFT - 6 - surface.widthOf(up.label(tick), small) / 2, up.at(tick), 0, small);
        }
        double free = Double.NEGATIVE_INFINITY;
        for (double tick : across.ticks()) {
            double half = surface.widthOf(across.label(tick), small) / 2;
            if (half > 0 && across.at(tick) - half > free) {
                surface.fill(
                        across.at(tick) - 0.5, up.from(), across.at(tick) + 0.5, up.from() + 4, palette.quietInk());
                surface.text(across.label(tick), Math.min(across.at(tick), width - half), up.from() + 13, 0, small);
                free = across.at(tick) + half + 4;
            }
        }
        surface.text(x.label, (LEFT + across.to()) / 2, height - 9, 0, small);
        surface.text(y.label, 9, (top + up.from()) / 2, -Math.PI / 2, small);
        for (int i = 0; i < values.size(); i++) {
            switch (form) {
                case LINES -> line(surface, values.get(i), across, up, series.get(i).hue, palette);
                case POINTS -> points(surface, values.get(i), across, up, series.get(i).hue, palette);
                case FRONTIER -> frontier(surface, values.size() - 1 - i, across, up, palette);
                case BARS -> bars(surface, values, i, across, up, palette);
                case STACK ->
                    area(
                            surface,
                            values.get(values.size() - 1 - i),
                            across,
                            up,
                            palette.series(series.get(values.size() - 1 - i).hue));
            }
        }
        if (form == Form.FRONTIER) {
            PointNames names = new PointNames(surface, new Box(LEFT, top - 8, width, up.from()));
            values.forEach(all -> all.forEach(value -> names.avoid(across.at(value.x), up.at(value.y))));
            for (int i = 0; i < series.size(); i++) {
                Series each = series.get(i);
                TextStyle style = i == 0 ? new TextStyle(11, true, palette.ink(), 0) : small;
                for (int point = 0; point < Math.min(MOST_MARKED, each.labels.size()); point++) {
                    Value value = each.values.get(point);
                    names.write(each.labels.get(point), across.at(value.x), up.at(value.y), style);
                }
            }
        }
    }

    private void frontier(Surface surface, int which, Scale across, Scale up, Palette palette) {
        Series each = series.get(which);
        if (which == 0 && each.values.size() > 1) {
            surface.polyline(trace(each.values, across, up), pen(each.hue, palette));
        }
        Surface.Stamp dot =
                surface.stamp(new Marker(Marker.Form.CIRCLE, which == 0 ? 4.5 : 3.5, palette.series(each.hue), 0, 0));
        each.values.forEach(value -> dot.at(across.at(value.x), up.at(value.y), 0, -1));
    }

    private static double lowest(List<List<Value>> values) {
        return values.stream().flatMap(List::stream).mapToDouble(Value::y).min().orElse(0);
    }

    /** Returns where it ends. */
    private double legend(Surface surface, int width, Palette palette) {
        TextStyle textStyle = new TextStyle(11, false, palette.ink(), 0);
        double left = 12;
        double middle = 32;
        for (Series each : series.size() > 1 ? series : List.<Series>of()) {
            double size = surface.widthOf(each.name, textStyle);
            if (left + size + 22 > width && left > 12) {
                left = 12;
                middle += LINE;
            }
            if (form == Form.POINTS && each.hue >= Palette.SERIES) {
                surface.polyline(
                        FloatList.of((float) left, (float) middle, (float) left + 18, (float) middle),
                        pen(each.hue, palette));
            } else if (form == Form.LINES) {
                surface.polyline(
                        FloatList.of((float) left, (float) middle, (float) left + 18, (float) middle),
                        pen(each.hue, palette));
                surface.stamp(marker(each.hue, palette)).at(left + 9, middle, 0, -1);
            } else {
                surface.fill(left + 6, middle - 5, left + 18, middle + 5, palette.series(each.hue));
            }
            surface.text(each.name, left + 22 + size / 2, middle, 0, textStyle);
            left += size + 34;
        }
        return series.size() > 1 ? middle + LINE / 2 : 24;
    }

    private List<List<Value>> stacked() {
        List<List<Value>> layers = new ArrayList<>();
        for (Series each : series) {
            List<Value> below = layers.isEmpty() ? List.of() : layers.get(layers.size() - 1);
            layers.add(IntStream.range(0, each.values.size())
                    .mapToObj(i -> Value.of(
                            each.values.get(i).x, each.values.get(i).y + (below.isEmpty() ? 0 : below.get(i).y)))
                    .toList());
        }
        return layers;
    }

    private static void line(Surface surface, List<Value> values, Scale across, Scale up, int hue, Palette palette) {
        if (values.size() > 1) {
            surface.polyline(trace(values, across, up), pen(hue, palette));
        }
        for (Value value : values.size() <= MOST_MARKED ? values : List.<Value>of()) {
            whisker(surface, value, across.at(value.x), up, palette.series(hue));
            surface.stamp(marker(hue, palette)).at(across.at(value.x), up.at(value.y), 0, -1);
        }
    }

    private static void points(Surface surface, List<Value> values, Scale across, Scale up, int hue, Palette palette) {
        if (hue >= Palette.SERIES) {
            surface.polyline(trace(values, across, up), pen(hue, palette));
        } else {
            Surface.Stamp dot =
                    surface.stamp(new Marker(Marker.Form.CIRCLE, 1.6, Palette.faded(palette.series(hue), 0.4), 0, 0));
            values.forEach(value -> dot.at(across.at(value.x), up.at(value.y), 0, -1));
        }
    }

    /** Bars that have no place in common each take the whole width. */
    private void bars(Surface surface, List<List<Value>> all, int which, Scale across, Scale up, Palette palette) {
        for (Value value : all.get(which)) {
            List<Integer> sharing = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).stream().anyMatch(other -> other.x == value.x))
                    .boxed()
                    .toList();
            double width =
                    Math.min(70, 0.84 * (across.to() - across.from()) / Math.max(1, x.names.size()) / sharing.size());
            double left = across.at(value.x) + width * (sharing.indexOf(which) - sharing.size() / 2.0);
            surface.fill(
                    left,
                    Math.min(up.at(value.y), up.at(0) - (value.y > 0 ? 1 : 0)),
                    left + width,
                    Math.max(up.at(value.y), up.at(0)),
                    palette.series(series.get(which).hue));
            whisker(surface, value, (float) (left + width / 2), up, palette.ink());
        }
    }

    private static void area(Surface surface, List<Value> values, Scale across, Scale up, int colour) {
        if (values.size() > 1) {
            FloatList ring = trace(values, across, up);
            ring.addAll(FloatList.of(ring.getFloat(ring.size() - 2), up.at(0), ring.getFloat(0), up.at(0)));
            surface.polygon(List.of(ring), colour);
        }
    }

    private static void whisker(Surface surface, Value value, float x, Scale up, int colour) {
        if (value.high > value.low) {
            float low = up.at(value.low);
            float high = up.at(value.high);
            surface.polyline(
                    FloatList.of(x - 3, low, x + 3, low, x, low, x, high, x - 3, high, x + 3, high),
                    Pen.solid(colour, 1.1));
        }
    }

    private static FloatList trace(List<Value> values, Scale across, Scale up) {
        FloatList points = new FloatArrayList();
        values.forEach(value -> {
            points.add(across.at(value.x));
            points.add(up.at(value.y));
        });
        return points;
    }

    private static Pen pen(int hue, Palette palette) {
        return new Pen(palette.series(hue), 1.8, hue >= Palette.SERIES);
    }

    private static Marker marker(int hue, Palette palette) {
        return new Marker(
                List.of(Marker.Form.CIRCLE, Marker.Form.SQUARE, Marker.Form.ARROW)
                        .get(hue % 3),
                hue % 3 == 0 ? 3 : 3.8,
                palette.series(hue),
                0,
                0);
    }
}
