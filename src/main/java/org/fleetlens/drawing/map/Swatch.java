package org.fleetlens.drawing.map;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.Footprint;
import org.fleetlens.simulation.model.Status;

/** The legend's samples, drawn with the very pens and markers that draw the map. */
@FunctionalInterface
public interface Swatch {
    int WIDTH = 22;
    int HEIGHT = 16;
    Swatch NONE = (surface, palette) -> {};

    void draw(Surface surface, Palette palette);

    static Swatch of(Status kind) {
        return (surface, palette) -> surface.stamp(DotLayer.marker(kind, DotLayer.FULL_RADIUS, palette))
                .at(WIDTH / 2.0, HEIGHT / 2.0, 1, 0);
    }

    static Swatch of(BoxRole role) {
        return box(palette -> IndexLayer.loadFill(role, 0.6, palette), palette -> IndexLayer.pen(role, 1, palette));
    }

    static Swatch of(Footprint.Kind kind) {
        return box(palette -> QueryLayer.touchFill(kind, palette), palette -> QueryLayer.touchPen(kind, palette));
    }

    static Swatch line(Function<Palette, Pen> pen) {
        return (surface, palette) -> surface.polyline(FloatList.of(2, 12, 20, 4), pen.apply(palette));
    }

    static Swatch area(ToIntFunction<Palette> fill) {
        return (surface, palette) -> surface.fill(2, 2, WIDTH - 2, HEIGHT - 2, fill.applyAsInt(palette));
    }

    static Swatch box(ToIntFunction<Palette> fill, Function<Palette, Pen> pen) {
        return (surface, palette) -> {
            area(fill).draw(surface, palette);
            surface.rectangle(2, 2, WIDTH - 3, HEIGHT - 3, pen.apply(palette));
        };
    }

    /** Steps 0, 1 and 2 of a scale of colours, {@code margin} pixels from the top and the bottom. */
    static Swatch ramp(int margin, ToIntBiFunction<Integer, Palette> colour) {
        return (surface, palette) -> IntStream.range(0, 3)
                .forEach(step -> surface.fill(
                        2 + 6 * step, margin, 8 + 6 * step, HEIGHT - margin, colour.applyAsInt(step, palette)));
    }
}
