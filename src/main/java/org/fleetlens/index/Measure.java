package org.fleetlens.index;

/** The counters that all indexes share, so that they can be compared. */
public enum Measure {
    MOVES("moves_seen", "Moves seen"),
    JOINS("joins_and_leaves", "Joined or left"),
    UPLINK("uplink_messages", "Messages up"),
    DOWNLINK("downlink_messages", "Messages down"),
    BROADCASTS("broadcasts", "Broadcasts"),
    UPDATES("index_updates", "Index updates"),
    SPLITS("splits", "Splits"),
    MERGES("merges", "Merges"),
    CHECKED("objects_checked", "Objects checked");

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
}
