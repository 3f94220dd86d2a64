package org.fleetlens.drawing.surface;

/**
 * Small squares of one premultiplied ink, for dots that come in hundreds of thousands. One that would cross the picture's
 * edge is left out.
 */
final class Specks {
    private final int[] pixels;
    private final int width;
    private final int height;
    private final double density;
    private final int ink;

    Specks(int[] pixels, int width, int height, double density, int ink) {
        this.pixels = pixels;
        this.width = width;
        this.height = height;
        this.density = density;
        this.ink = ink;
    }

    /** In real pixels. The two usual sizes have no loop, which would cost more than their pixels do. */
    Surface.Stamp ofSize(int size) {
        return switch (size) {
            case 1 -> (x, y, right, down) -> one(corner(x, y, 1));
            case 2 -> (x, y, right, down) -> four(corner(x, y, 2));
            default -> (x, y, right, down) -> square(corner(x, y, size), size);
        };
    }

    /** The place of the top left pixel, or -1. */
    private int corner(double x, double y, int size) {
        double left = x * density - (size - 1) / 2.0;
        double top = y * density - (size - 1) / 2.0;
        return left >= 0 && top >= 0 && left < width - size + 1 && top < height - size + 1
                ? ((int) top) * width + (int) left
                : -1;
    }

    private void one(int at) {
        if (at >= 0) {
            blend(at);
        }
    }

    private void four(int at) {
        if (at >= 0) {
            blend(at);
            blend(at + 1);
            blend(at + width);
            blend(at + width + 1);
        }
    }

    private void square(int at, int size) {
        for (int row = 0; at >= 0 && row < size; row++) {
            for (int column = 0; column < size; column++) {
                blend(at + row * width + column);
            }
        }
    }

    private void blend(int at) {
        pixels[at] = Sprite.over(ink, pixels[at]);
    }
}
