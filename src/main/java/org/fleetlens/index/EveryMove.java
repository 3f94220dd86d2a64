package org.fleetlens.index;

/** The counters of an index whose objects report every move. */
public final class EveryMove {
    private final Counter moves;
    private final Counter joins;
    private final Counter uplink;
    private final Counter updates;

    /** {@code update} says what one index update is. */
    public EveryMove(Counters counters, String update) {
        moves = Measure.declareMoves(counters);
        uplink = counters.declare(Measure.UPLINK, "Vehicle to server: every move, join and leave.");
        updates = counters.declare(Measure.UPDATES, update);
        joins = Measure.declareJoins(counters);
    }

    public void moved(int id) {
        moves.count();
        report(id);
    }

    public void joinedOrLeft(int id) {
        joins.count();
        report(id);
    }

    private void report(int id) {
        uplink.countFor(id);
        updates.countFor(id);
    }
}
