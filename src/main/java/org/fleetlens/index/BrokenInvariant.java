package org.fleetlens.index;

import java.util.Locale;

/** A structure has broken one of its own rules, or given a wrong answer. That is a fault in the index. */
public final class BrokenInvariant extends RuntimeException {
    public BrokenInvariant(String message) {
        super(message);
    }

    /** Fails with "node: rule" unless the rule holds. The rule is a format string for the details. */
    public static void require(boolean holds, Object node, String rule, Object... details) {
        if (!holds) {
            throw new BrokenInvariant(node + ": " + String.format(Locale.ROOT, rule, details));
        }
    }
}
