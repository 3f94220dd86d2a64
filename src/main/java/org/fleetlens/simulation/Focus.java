package org.fleetlens.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the window is looking at, and so what a frame must hold.
 *
 * @param indexes those to describe; if none of them is on, the first that is takes their place
 * @param group the label of the query group whose partition is wanted; a selected vehicle's own overrules it
 */
public record Focus(@Nullable Subject selected, List<String> indexes, String group) {
    public static final Focus NONE = new Focus(null, List.of(), "");
}
