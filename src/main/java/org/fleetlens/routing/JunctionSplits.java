package org.fleetlens.routing;

import java.util.BitSet;
import java.util.List;
import org.fleetlens.common.MinHeap;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.TurnRules;

/**
 * Chooses the junctions that a {@link RoutingGraph} must split, into one node for each way of arriving.
 *
 * <p>A junction that is left whole lets every turn be taken for nothing, turning round included. So those are split
 * where some turn is forbidden or takes time, or towards which a vehicle is moving. A fastest way turns round only to
 * get back to one of these, and can do so at its neighbour for the usual cost. So the split goes on along the two-way
 * roads from there, until the way out and back is dearer than that.
 */
final class JunctionSplits {
    private JunctionSplits() {}

    static BitSet all(RoadNetwork network) {
        BitSet split = new BitSet();
        split.set(0, network.knowsTurns() ? network.junctionCount() : 0);
        return split;
    }

    /** For searches from standing vehicles, and from those of these origins that move. */
    static BitSet needed(TravelTimes times, List<? extends Origin> origins, DestinationAreas areas) {
        RoadNetwork network = times.network();
        if (!network.knowsTurns() || times.turns().hasDelays()) {
            return all(network);
        }
        TurnRules rules = times.turns().rules();
        BitSet split = new BitSet();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (rules.isRuled(arc)) {
                split.set(network.head(arc));
            }
        }
        areas.arcs().forEach(arc -> {
            split.set(network.head(arc));
            split.set(network.tail(arc));
        });
        for (Origin origin : origins) {
            if (origin instanceof Origin.Moving moving) {
                split.set(network.head(rules.arcOf(moving.state())));
            }
        }
        MinHeap heap = new MinHeap();
        split.stream().forEach(junction -> spread(times, junction, -1, heap));
        while (!heap.isEmpty() && heap.minKey() <= times.turns().turnRound()) {
            long outAndBack = heap.minKey();
            int junction = heap.pop();
            if (!split.get(junction)) {
                split.set(junction);
                spread(times, junction, outAndBack, heap);
            }
        }
        return split;
    }

    /** The first step, from -1, does not count. */
    private static void spread(TravelTimes times, int junction, long outAndBack, MinHeap heap) {
        RoadNetwork network = times.network();
        for (int slot = network.firstOut(junction); slot < network.firstOut(junction + 1); slot++) {
            int arc = network.outArc(slot);
            int back = RoadNetwork.reverse(arc);
            if (times.isOpen(arc) && times.isOpen(back)) {
                heap.push(outAndBack < 0 ? 0 : outAndBack + times.millis(arc) + times.millis(back), network.head(arc));
            }
        }
    }
}
