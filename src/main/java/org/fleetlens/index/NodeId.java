package org.fleetlens.index;

import org.fleetlens.common.Api;

/** Names a node for as long as it exists, in words that a user can read: "quadrant 14". */
@Api
public record NodeId(String kind, int number) {
    @Override
    public String toString() {
        return kind + " " + number;
    }
}
