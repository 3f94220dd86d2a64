package org.fleetlens.index;

/** Names a node for as long as it exists, in words that a user can read: "quadrant 14". */
public record NodeId(String kind, int number) {
    @Override
    public String toString() {
        return kind + " " + number;
    }
}
