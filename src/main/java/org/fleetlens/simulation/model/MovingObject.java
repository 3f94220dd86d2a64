package org.fleetlens.simulation.model;

import org.fleetlens.geometry.Point;

/** Where something is and how it moves, in metres and metres a second: all that an index is told of a vehicle. */
public abstract class MovingObject {
    double x;
    double y;
    double vx;
    double vy;

    /** Where it was a step ago. */
    private double lastX;

    private double lastY;

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double vx() {
        return vx;
    }

    public double vy() {
        return vy;
    }

    public double lastX() {
        return lastX;
    }

    public double lastY() {
        return lastY;
    }

    public Point point() {
        return new Point(x, y);
    }

    public boolean isMoving() {
        return vx != 0 || vy != 0;
    }

    /** The next picture glides from here. */
    public void beginStep() {
        lastX = x;
        lastY = y;
    }
}
