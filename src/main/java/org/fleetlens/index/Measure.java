package org.fleetlens.index;

import org.fleetlens.common.Api;

/** The counters that all indexes share, so that they can be compared. */
@Api
public enum Measure {
    MOVES("moves_seen", "Moves seen"),

    UPLINK("uplink_messages", "Messages up"),
    DOWNLINK("downlink_messages", "Messages down"),
    BROADCASTS("broadcasts", "Broadcasts"),
    UPDATES("index_updates", "Index updates"),
    SPLITS("splits", "Splits"),
    MERGES("merges", "Merges"),
    PAGES("page_accesses", "Page accesses"),
    CHECKED("objects_checked", "Objects checked"),
    JOINS("joins_and_leaves", "Joined or left");

    private final String key;
    private final String label;

    Measure(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** This and the next mean the same for every index. */
    public static Counter declareMoves(Counters counters) {
        return counters.declare(
                MOVES,
                "Changes of position or velocity that the vehicles' own devices saw. A parked vehicle makes none.");
    }

    public static Counter declareJoins(Counters counters) {
        return counters.declare(
                JOINS, "Vehicles that joined or left the index. All join again when a parameter rebuilds it.");
    }
}
