package org.fleetlens.ui.widgets;

import javafx.geometry.Point2D;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;

/** The outlines that show a gesture over a picture. They take no room and no clicks. */
public final class Sketch {
    /** The radius of the ring that marks where the keyboard points. */
    public static final double SIGHT_RADIUS = 7;

    private final Pane pane;
    private final Rectangle band;
    private final Line line;

    public Sketch(Pane pane) {
        this.pane = pane;
        band = add(new Rectangle());
        line = add(new Line());
    }

    /** A further outline, hidden at first, which the caller places and shows. */
    public Circle circle(double radius) {
        return add(new Circle(radius));
    }

    private <T extends Shape> T add(T shape) {
        shape.setVisible(false);
        shape.setManaged(false);
        shape.setMouseTransparent(true);
        pane.getChildren().add(Widgets.styled(shape, "sketch"));
        return shape;
    }

    public void showBand(Point2D corner, Point2D opposite) {
        band.setX(Math.min(corner.getX(), opposite.getX()));
        band.setY(Math.min(corner.getY(), opposite.getY()));
        band.setWidth(Math.abs(corner.getX() - opposite.getX()));
        band.setHeight(Math.abs(corner.getY() - opposite.getY()));
        band.setVisible(true);
    }

    public void showLine(Point2D from, Point2D to) {
        line.setStartX(from.getX());
        line.setStartY(from.getY());
        line.setEndX(to.getX());
        line.setEndY(to.getY());
        line.setVisible(true);
    }

    /** Hides the band and the line. */
    public void hide() {
        band.setVisible(false);
        line.setVisible(false);
    }
}
