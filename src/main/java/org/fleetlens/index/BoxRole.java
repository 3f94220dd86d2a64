package org.fleetlens.index;

/** What a box means to its index. The role alone decides how it is drawn. */
public enum BoxRole {
    /** A cell of a partition of space. */
    QUADRANT,
    /** The minimum bounding rectangle of a tree node's entries. */
    MBR,
    /** An area that holds objects directly. */
    REGION,
    /** An extended box that an object must leave before it reports. */
    EMBR,
    /** A box that searches use where it differs from the one that updates use. */
    SEARCH_BOX;

    /** As in a list of layers. */
    public String plural() {
        return switch (this) {
            case QUADRANT -> "quadrants";
            case MBR -> "MBRs";
            case REGION -> "regions";
            case EMBR -> "EMBRs";
            case SEARCH_BOX -> "search boxes";
        };
    }
}
