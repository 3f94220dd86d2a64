package org.fleetlens.common;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists whose places are objects' ids, with null where there is none. */
public final class ById {
    private ById() {}

    /** Makes room for an id. It adds one place at a time, since setting the size would copy the list for each new id. */
    public static <T> void grow(List<@Nullable T> list, int id) {
        while (list.size() <= id) {
            list.add(null);
        }
    }
}
