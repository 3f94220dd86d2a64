package org.fleetlens.formats.vector;

import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What to read of a file.
 *
 * @param kind the geometry that decides between several layers; null for any
 * @param layer the user's choice of layer, or empty
 * @param encoding the user's choice for a Shapefile's table, or empty
 * @param field which fields to keep, by their names in lower case
 * @param tagged which of OpenStreetMap's ways and areas to keep, by those fields; and which nodes, if points are wanted
 * @param corrected false to read a file just as road rules 1 do, on which old sessions depend
 */
public record Wanted(
        Feature.@Nullable Kind kind,
        String layer,
        String encoding,
        Predicate<String> field,
        Predicate<Map<String, String>> tagged,
        boolean corrected) {
    public Wanted(Feature.@Nullable Kind kind, String layer, String encoding, Predicate<String> field) {
        this(kind, layer, encoding, field, tags -> true, true);
    }

    /** Whether the barriers, signals and restrictions of roads are wanted too. */
    boolean marks() {
        return corrected && kind == Feature.Kind.LINE;
    }
}
