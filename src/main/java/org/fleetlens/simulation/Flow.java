package org.fleetlens.simulation;
import org.jspecify.annotations.Nullable;
import org.fleetlens.geometry.Point;

/** Lasting demand between two zones. A zone that is null is the whole map. */
public record Flow(int id, double perHour, @Nullable Zone from, @Nullable Zone to) {
/** A circle, in metres. */
public record Zone(Point centre, double radius) {}
}
