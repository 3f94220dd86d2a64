package org.fleetlens.script;

import java.util.Map;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;

/** One line of a script. */
public sealed interface Operation {
    record Region(Box box) implements Operation {}

    record Insert(String id, Point at, Map<String, String> attributes) implements Operation {}

    record Move(String id, Point to) implements Operation {}

    /** Gives an object new values of some attributes. */
    record Change(String id, Map<String, String> attributes) implements Operation {}

    record Delete(String id) implements Operation {}

    /** The object moves at this velocity whenever time passes. */
    record Velocity(String id, Point perSecond) implements Operation {}

    record Wait(double seconds) implements Operation {}

    record Range(Box box) implements Operation {}

    record Nearest(Point to, int count) implements Operation {}

    record RangeAhead(Box box, double seconds) implements Operation {}

    record Watch(String id, Box box, Map<String, String> conditions) implements Operation {}

    record Result(String id) implements Operation {}

    record Unwatch(String id) implements Operation {}
}
