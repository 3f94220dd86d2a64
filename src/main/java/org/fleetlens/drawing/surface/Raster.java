package org.fleetlens.drawing.surface;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Surface} of premultiplied pixels in memory, for one thread. Lines, rectangles and markers, which come in thousands, are written straight into the array. Slanted dashes, polygons and images go through Java2D.
 */
public final class Raster implements Surface {
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);
    private static final int MOST_CACHED = 512;

    /** Text is turned in steps of half a degree, so that a street's name is smoothed once and not at every zoom. */
    private static final double SLANT_STEP = Math.PI / 360;

    private final double density;
    private final BufferedImage image;
    private final int[] pixels;
    private final Strokes strokes;
    private final Graphics2D graphics;
    private final Path2D.Float path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    private final Map<Marker, Stamp> stamps = new HashMap<>();
    private final Map<Label, Sprite> labels = new HashMap<>();

    private record Label(String text, int slant, TextStyle textStyle) {}

    /** The size is in logical pixels, and {@code density} is the number of real pixels across each. */
    public Raster(int width, int height, double density) {
        this.density = density;
        image = new BufferedImage(
                (int) Math.ceil(width * density), (int) Math.ceil(height * density), BufferedImage.TYPE_INT_ARGB_PRE);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        strokes = new Strokes(pixels, image.getWidth(), image.getHeight());
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        graphics.scale(density, density);
    }

    public BufferedImage image() {
        return image;
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** The live pixels, row by row. */
    public int[] pixels() {
        return pixels;
    }

    @Override
    public double density() {
        return density;
    }

    /** A raster for a view: the used one, with its old pixels, if that suits. */
    public static Raster suiting(Viewport view, double density, @Nullable Raster used) {
        return used != null && used.suits(view, density) ? used : new Raster(view.width(), view.height(), density);
    }

    private boolean suits(Viewport view, double wantedDensity) {
        return density == wantedDensity
                && image.getWidth() == (int) Math.ceil(view.width() * density)
                && image.getHeight() == (int) Math.ceil(view.height() * density);
    }

    /** The colour must be opaque. */
    public void clear(int colour) {
        Arrays.fill(pixels, colour);
    }

    @Override
    public void image(Raster other, double left, double top, double right, double bottom) {
        graphics.drawImage(
                other.image,
                new AffineTransform(
                        (right - left) / other.image.getWidth(),
                        0,
                        0,
                        (bottom - top) / other.image.getHeight(),
                        left,
                        top),
                null);
    }

    /**
     * Replaces every pixel: those in a rectangle by the nearest of an opaque picture that is stretched into it, and the
     * rest by a colour. It takes a fraction of the time of {@link #clear} and {@link #image}.
     */
    public void stretch(Raster other, double left, double top, double right, double bottom, int ground) {
        int width = image.getWidth();
        int[] columns = nearest(width, left, right, other.image.getWidth());
        int[] rows = nearest(image.getHeight(), top, bottom, other.image.getHeight());
        for (int row = 0; row < rows.length; row++) {
            int start = row * width;
            if (rows[row] < 0) {
                Arrays.fill(pixels, start, start + width, ground);
            } else if (row > 0 && rows[row] == rows[row - 1]) {
                System.arraycopy(pixels, start - width, pixels, start, width);
            } else {
                stretchRow(other.pixels, rows[row] * other.image.getWidth(), columns, start, ground);
            }
        }
    }

    private void stretchRow(int[] source, int from, int[] columns, int start, int ground) {
        for (int column = 0; column < columns.length; column++) {
            pixels[start + column] = columns[column] < 0 ? ground : source[from + columns[column]];
        }
    }

    /** For each pixel along an axis, which of so many lies there if they span from one place to another; -1 for none. */
    private int[] nearest(int pixelCount, double from, double to, int count) {
        int[] nearest = new int[pixelCount];
        for (int i = 0; i < pixelCount; i++) {
            double place = ((i + 0.5) / density - from) / (to - from) * count;
            nearest[i] = place >= 0 && place < count ? (int) place : -1;
        }
        return nearest;
    }

    @Override
    public void polyline(FloatList points, Pen pen) {
        if (!pen.dashed()) {
            strokes.polyline(points, pen, density);
            return;
        }
        path.reset();
        trace(points);
        graphics.setColor(new Color(pen.colour(), true));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_BEVEL,
                1,
                new float[] {Pen.DASH, Pen.GAP},
                0));
        graphics.draw(path);
    }

    @Override
    public void polygon(List<FloatList> rings, int colour) {
        path.reset();
        rings.forEach(this::trace);
        graphics.setColor(new Color(colour, true));
        graphics.fill(path);
    }

    private void trace(FloatList points) {
        path.moveTo(points.getFloat(0), points.getFloat(1));
        for (int i = 2; i < points.size(); i += 2) {
            path.lineTo(points.getFloat(i), points.getFloat(i + 1));
        }
    }

    /** Snapped to whole pixels, so that it is crisp. */
    @Override
    public void rectangle(double left, double top, double right, double bottom, Pen pen) {
        int thickness = (int) Math.max(1, Math.round(pen.width() * density));
        int x0 = real(left) - thickness / 2;
        int y0 = real(top) - thickness / 2;
        int x1 = real(right) - thickness / 2;
        int y1 = real(bottom) - thickness / 2;
        side(x0, x1 + thickness, y0, thickness, true, pen);
        side(x0, x1 + thickness, y1, thickness, true, pen);
        side(y0 + thickness, y1, x0, thickness, false, pen);
        side(y0 + thickness, y1, x1, thickness, false, pen);
    }

    private void side(int from, int to, int across, int thickness, boolean level, Pen pen) {
        int end = Math.min(to, level ? image.getWidth() : image.getHeight());
        int dash = pen.dashed() ? real(Pen.DASH) : end - from;
        int period = Math.max(1, dash + real(Pen.GAP));
        for (int start = from < 0 ? from % period : from; start < end; start += period) {
            int stop = Math.min(end, start + dash);
            if (level) {
                blend(start, across, stop, across + thickness, pen.colour());
            } else {
                blend(across, start, across + thickness, stop, pen.colour());
            }
        }
    }

    @Override
    public void fill(double left, double top, double right, double bottom, int colour) {
        blend(real(left), real(top), real(right), real(bottom), colour);
    }

    private void blend(int left, int top, int right, int bottom, int colour) {
        int ink = premultiplied(colour);
        int width = image.getWidth();
        int firstColumn = Math.max(0, left);
        int columns = Math.min(width, right) - firstColumn;
        int firstRow = Math.max(0, top);
        int rows = Math.min(image.getHeight(), bottom) - firstRow;
        if (columns <= 0 || rows <= 0) {
            return;
        }
        int start = firstRow * width + firstColumn;
        if (columns == 1) {
            blendColumn(start, rows, width, ink);
        } else {
            for (int row = 0; row < rows; row++) {
                blendRow(start + row * width, columns, ink);
            }
        }
    }

    private void blendColumn(int start, int rows, int width, int ink) {
        boolean opaque = ink >>> 24 == 255;
        for (int row = 0, at = start; row < rows; row++, at += width) {
            pixels[at] = opaque ? ink : Sprite.over(ink, pixels[at]);
        }
    }

    private void blendRow(int start, int columns, int ink) {
        if (ink >>> 24 == 255) {
            Arrays.fill(pixels, start, start + columns, ink);
        } else {
            for (int at = start; at < start + columns; at++) {
                pixels[at] = Sprite.over(ink, pixels[at]);
            }
        }
    }

    @Override
    public Stamp stamp(Marker marker) {
        if (stamps.size() > MOST_CACHED) {
            stamps.clear();
        }
        return stamps.computeIfAbsent(marker, unused -> {
            Sprite[] turns = new Sprite[marker.form() == Marker.Form.ARROW ? Sprite.TURNS : 1];
            Arrays.setAll(turns, turn -> Sprite.of(marker, turn, density));
            return (x, y, right, down) -> put(turns[turns.length == 1 ? 0 : Sprite.turn(right, down)], x, y);
        });
    }

    @Override
    public Stamp speck(int colour, double side) {
        return new Specks(pixels, image.getWidth(), image.getHeight(), density, premultiplied(colour))
                .ofSize(Math.max(1, real(side)));
    }

    private void put(Sprite sprite, double x, double y) {
        sprite.drawOn(pixels, image.getWidth(), image.getHeight(), real(x), real(y));
    }

    @Override
    public void text(String text, double x, double y, double angle, TextStyle textStyle) {

        if (labels.size() > MOST_CACHED) {
            labels.clear();
        }
        put(
                labels.computeIfAbsent(
                        new Label(text, (int) Math.round(angle / SLANT_STEP), textStyle),
                        label -> Sprite.of(outline(text, textStyle), label.slant * SLANT_STEP, textStyle, density)),
                x,
                y);
    }

    @Override
    public double widthOf(String text, TextStyle textStyle) {
        return font(textStyle).getStringBounds(text, SMOOTH).getWidth();
    }

    private static Shape outline(String text, TextStyle textStyle) {
        TextLayout layout = new TextLayout(text.isEmpty() ? " " : text, font(textStyle), SMOOTH);
        return layout.getOutline(
                AffineTransform.getTranslateInstance(-layout.getAdvance() / 2, 0.35 * textStyle.size()));
    }

    private static Font font(TextStyle textStyle) {
        return new Font(Font.SANS_SERIF, textStyle.bold() ? Font.BOLD : Font.PLAIN, 1)
                .deriveFont((float) textStyle.size());
    }

    /** Far enough off any screen, yet safe to add to. */
    private int real(double logical) {
        return (int) Math.floor(Math.max(-1e6, Math.min(1e6, logical * density)) + 0.5);
    }

    private static int premultiplied(int colour) {
        return Sprite.ink(colour, 1);
    }
}
