package org.fleetlens.index;

import org.fleetlens.common.Api;

/** What a box means to its index. The role alone decides how it is drawn. */
@Api
public enum BoxRole {
    /** A cell of a partition of space. */
    QUADRANT("quadrants"),
    /** A cell whose load matters. */
    BUCKET("buckets"),
    /** A cell of a partition of queries. */
    PARTITION("partition"),
    /** Where its objects may move without asking the server. */
    DOMAIN("resident domains"),
    /** A piece of road, with its load. */
    SECTOR("road sectors"),
    /** The minimum bounding rectangle of a tree node's entries. */
    MBR("MBRs"),
    /** An area that holds objects directly. */
    REGION("regions"),
    /** An extended box that an object must leave before it reports. */
    EMBR("extended boxes"),
    /** A bucket with the margin by which its objects may overstep it. */
    BORDER("augmented borders"),
    /** A box that searches use where it differs from the one that updates use. */
    SEARCH_BOX("search boxes"),
    /** Where a moving box will be. */
    FORECAST("boxes ahead"),
    /** A node that has just been updated in place. */
    STAYED("updates in place"),
    /** A node that an update has just found by a search. */
    SEARCHED("updates by search");

    private final String plural;

    BoxRole(String plural) {
        this.plural = plural;
    }

    /** As in a list of layers. */
    public String plural() {
        return plural;
    }
}
