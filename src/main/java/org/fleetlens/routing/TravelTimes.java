package org.fleetlens.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.fleetlens.common.Immutable;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;

/**
 * The time to drive each arc, and the rules for starting and ending in the middle of one. A vehicle may turn round
 * anywhere on a two-way road. On a one-way road it drives round the block to reach a position behind it.
 */
@Immutable
public final class TravelTimes {
    /** The time of what cannot be driven. Small enough that the sum of two does not overflow. */
    public static final int NEVER = Integer.MAX_VALUE / 2;

    private final RoadNetwork network;
    private final int[] millis;

    private TravelTimes(RoadNetwork network, int[] millis) {
        this.network = network;
        this.millis = millis;
    }

    public static TravelTimes freeFlow(RoadNetwork network) {
        int[] millis = new int[network.arcCount()];
        for (int arc = 0; arc < millis.length; arc++) {
            double speed = network.metresPerSecond(arc);
            long rounded = speed == 0 ? NEVER : Math.round(1000 * network.length(RoadNetwork.roadOf(arc)) / speed);
            millis[arc] = (int) Math.max(1, Math.min(NEVER, rounded));
        }
        return new TravelTimes(network, millis);
    }

    /** These times, with some arcs closed. */
    public TravelTimes closing(BitSet arcs) {
        return slowed(arc -> arcs.get(arc) ? Double.POSITIVE_INFINITY : 1);
    }

    /** These times, each multiplied by its arc's factor. An infinite factor closes the arc. */
    public TravelTimes slowed(IntToDoubleFunction factor) {
        int[] changed = new int[millis.length];
        Arrays.setAll(
                changed,
                arc -> isOpen(arc)
                        ? (int) Math.max(1, Math.min(NEVER, Math.round(millis[arc] * factor.applyAsDouble(arc))))
                        : NEVER);
        return new TravelTimes(network, changed);
    }

    public RoadNetwork network() {
        return network;
    }

    /** At least 1, or {@link #NEVER}. */
    public int millis(int arc) {
        return millis[arc];
    }

    public boolean isOpen(int arc) {
        return millis[arc] < NEVER;
    }

    /** The time from the tail of an arc to a position on its road. */
    public int fromTail(int arc, RoadPosition position) {
        double share = share(arc, position);
        return share == 0 ? 0 : isOpen(arc) ? (int) Math.round(share * millis[arc]) : NEVER;
    }

    /** The time from a position to the head of an arc of its road. */
    public int toHead(int arc, RoadPosition position) {
        return share(arc, position) == 1 ? 0 : isOpen(arc) ? millis[arc] - fromTail(arc, position) : NEVER;
    }

    /** The time between two positions without leaving their road; {@link #NEVER} if they do not share one. */
    public int direct(RoadPosition from, RoadPosition to) {
        if (from.road() != to.road()) {
            return NEVER;
        }
        if (from.offset() == to.offset()) {
            return 0;
        }
        int arc = directArc(from, to);
        return isOpen(arc) ? fromTail(arc, to) - fromTail(arc, from) : NEVER;
    }

    static int directArc(RoadPosition from, RoadPosition to) {
        return RoadNetwork.forwardArc(from.road()) + (to.offset() < from.offset() ? 1 : 0);
    }

    private double share(int arc, RoadPosition position) {
        double forward = position.offset() / network.length(position.road());
        return RoadNetwork.isForward(arc) ? forward : 1 - forward;
    }
}
