package org.fleetlens.script;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.jspecify.annotations.Nullable;

/** One line of a script. */
public sealed interface Operation {
    /** The object that it is about, if any. */
    default Optional<String> subject() {
        return Optional.ofNullable(
                this instanceof Insert insert
                        ? insert.id
                        : this instanceof Move move
                                ? move.id
                                : this instanceof Change change
                                        ? change.id
                                        : this instanceof Delete delete
                                                ? delete.id
                                                : this instanceof Velocity velocity ? velocity.id : null);
    }

    /** Whether it has an answer. */
    default boolean asks() {
        return this instanceof Range
                || this instanceof Nearest
                || this instanceof RangeAhead
                || this instanceof Result
                || this instanceof Recall
                || this instanceof Assign;
    }

    /** Names the index for the whole script. */
    record Use(String index, Map<String, String> values) implements Operation {}

    /** A two-way road, which is there from the start. Roads meet where they share a point. */
    record Road(List<Point> points) implements Operation {}

    /** Replaces all the regions. */
    record Regions(List<Box> boxes) implements Operation {}

    /** Sets the time, and moves nothing. */
    record Clock(double seconds) implements Operation {}

    record Recall(Box box, double since, double until) implements Operation {}

    record Cost(String person, String vehicle, double cost) implements Operation {}

    /** Pairs the objects of kind=person with the others. */
    record Assign(String matcher) implements Operation {}

    record Region(Box box) implements Operation {}

    record Insert(String id, Point at, @Nullable Point velocity, Map<String, String> attributes) implements Operation {}

    /** With no velocity, it keeps the one that it has. */
    record Move(String id, Point to, @Nullable Point velocity) implements Operation {}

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
