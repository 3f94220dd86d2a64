package org.fleetlens.index;

import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;

/** An index that knows how its objects move, and so can say where they will be. */
public interface Forecast {
    /** An object, where it is expected. */
    record Expected(int id, Point at) {}

    /** The objects that will be inside a box some seconds from now, if each keeps to the motion that it last reported. */
    List<Expected> rangeAhead(Box box, double seconds);

    /** Has an object report its present motion now, without waiting until it has strayed from the last one. */
    void announce(int id, double vx, double vy);
}
