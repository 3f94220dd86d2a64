package org.fleetlens.drawing.surface;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.stream.IntStream;

/** A marker or a label, smoothed once and then copied into a {@link Raster} as often as it is needed. */
final class Sprite {
    /** The directions in which an arrow is drawn. */
    static final int TURNS = 32;

    private static final double HALO = 1.5;

    /** The slopes at which one turn gives way to the next, within the first eighth of the circle. */
    private static final DoubleList TURN_SLOPES = DoubleList.of(IntStream.range(0, TURNS / 8)
            .mapToDouble(turn -> Math.tan((turn + 0.5) * 2 * Math.PI / TURNS))
            .toArray());

    private final Rectangle bounds;
    private final int[] pixels;

    private Sprite(Shape shape, int fill, int rim, double rimWidth) {
        Rectangle room = shape.getBounds();
        room.grow((int) Math.ceil(rimWidth) + 2, (int) Math.ceil(rimWidth) + 2);
        Coverage coverage = new Coverage(shape, rimWidth, room);
        int[] inked = new int[room.width * room.height];
        Rectangle used = new Rectangle(0, 0, -1, -1);
        for (int at = 0; at < inked.length; at++) {
            inked[at] = over(ink(fill, coverage.ofShape(at)), ink(rim, coverage.ofRim(at)));
            if (inked[at] != 0) {
                used.add(at % room.width, at / room.width);
            }
        }

        // Without its blank border, a small marker has under half the pixels to copy.
        bounds = new Rectangle(room.x + used.x, room.y + used.y, used.width + 1, used.height + 1);
        pixels = new int[bounds.width * bounds.height];
        for (int row = 0; row < bounds.height; row++) {
            System.arraycopy(inked, (used.y + row) * room.width + used.x, pixels, row * bounds.width, bounds.width);
        }
    }

    /** A colour, premultiplied, as it lies on a pixel of which it covers a share. */
    static int ink(int colour, double share) {
        return scaled(colour | 0xFF000000, (int) ((colour >>> 24) * share + 0.5));
    }

    static Sprite of(Marker marker, int turn, double density) {
        return new Sprite(
                placed(marker.outline(), 2 * Math.PI * turn / TURNS, density),
                marker.fill(),
                marker.rim(),
                marker.rimWidth() * density);
    }

    static Sprite of(Shape letters, double angle, TextStyle textStyle, double density) {
        return new Sprite(placed(letters, angle, density), textStyle.colour(), textStyle.halo(), HALO * density);
    }

    private static Shape placed(Shape shape, double angle, double density) {
        AffineTransform transform = AffineTransform.getScaleInstance(density, density);
        transform.rotate(angle);
        return transform.createTransformedShape(shape);
    }

    /** The nearest of the {@link #TURNS} to a direction. */
    static int turn(double right, double down) {
        double longer = Math.max(Math.abs(right), Math.abs(down));
        double shorter = Math.min(Math.abs(right), Math.abs(down));
        int turn = 0;
        for (int i = 0; i < TURNS / 8; i++) {
            turn += shorter > longer * TURN_SLOPES.getDouble(i) ? 1 : 0;
        }
        turn = Math.abs(down) > Math.abs(right) ? TURNS / 4 - turn : turn;
        turn = right < 0 ? TURNS / 2 - turn : turn;
        return (down < 0 ? -turn : turn) & (TURNS - 1);
    }

    void drawOn(int[] target, int width, int height, int x, int y) {
        int left = x + bounds.x;
        int top = y + bounds.y;
        int firstColumn = Math.max(0, -left);
        int endColumn = Math.min(bounds.width, width - left);
        for (int row = Math.max(0, -top), endRow = Math.min(bounds.height, height - top); row < endRow; row++) {
            int from = row * bounds.width;
            int to = (top + row) * width + left;
            for (int column = firstColumn; column < endColumn; column++) {
                int ink = pixels[from + column];
                if (ink != 0) {
                    target[to + column] = over(ink, target[to + column]);
                }
            }
        }
    }

    /** One premultiplied colour laid over another. */
    static int over(int ink, int ground) {
        return ink + scaled(ground, 255 - (ink >>> 24));
    }

    /** Each channel times share / 255, rounded, two channels at a time. */
    static int scaled(int colour, int share) {
        int even = (colour & 0xFF00FF) * share + 0x800080;
        int odd = ((colour >>> 8) & 0xFF00FF) * share + 0x800080;
        return (((even + ((even >>> 8) & 0xFF00FF)) >>> 8) & 0xFF00FF)
                | ((odd + ((odd >>> 8) & 0xFF00FF)) & 0xFF00FF00);
    }
}
