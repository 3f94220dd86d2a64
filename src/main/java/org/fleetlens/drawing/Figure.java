package org.fleetlens.drawing;

/** A picture that can be drawn at any size, for the window and for files alike. */
public interface Figure {
    void draw(Surface surface, int width, int height, Palette palette);

    /** The height that suits a width. */
    int heightFor(int width);

    default String svg(int width, Palette palette) {
        Svg svg = new Svg(width, heightFor(width));
        draw(svg, width, heightFor(width), palette);
        return svg.text();
    }

    default Raster raster(int width, double density, Palette palette) {
        Raster raster = new Raster(width, heightFor(width), density);
        draw(raster, width, heightFor(width), palette);
        return raster;
    }
}
