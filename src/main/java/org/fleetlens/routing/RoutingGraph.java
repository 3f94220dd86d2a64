package org.fleetlens.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.MinHeap;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.TurnRules;

/**
 * The graph that every search runs on. A junction is one <em>node</em>, or, if it is {@linkplain JunctionSplits split},
 * one for each way of arriving: each state of the {@link TurnRules}, and in a destination-only area each of those twice,
 * as started there or as entered. An <em>edge</em> is a turn and the whole arc after it. With nothing split, the nodes
 * are the junctions and the edges are the arcs.
 *
 * <p>Closed roads and forbidden turns have edges too, which take {@link TravelTimes#NEVER}. So other times seldom change
 * the graph's shape, and then need no new hierarchy.
 */
@Immutable
public final class RoutingGraph {
    /** Takes the ways between a position and the graph: a node, the time, and the arc that is driven, or -1 if none is. */
    public interface Gates {
        void add(int node, int millis, int arc);
    }

    /** What two graphs must share to share a hierarchy. */
    static final class Shape {
        final int[] junction;

        /** Node v's edges run from first[v] to first[v + 1] - 1. */
        final int[] first;

        final int[] head;

        private Shape(int[] junction, int[] first, int[] head) {
            this.junction = junction;
            this.first = first;
            this.head = head;
        }

        boolean sameAs(Shape other) {
            return Arrays.equals(junction, other.junction)
                    && Arrays.equals(first, other.first)
                    && Arrays.equals(head, other.head);
        }
    }

    final Shape shape;

    /** Of each edge. */
    final int[] arc;

    private final int[] turnMillis;
    private final TravelTimes times;
    private final RoadNetwork network;
    private final TurnRules rules;
    private final BitSet split;

    /** Junction j has the nodes from firstNode[j] to firstNode[j + 1] - 1. */
    private final int[] firstNode;

    /** A way of arriving is 2 × state, plus 1 if it has entered a destination-only area. A whole junction's is -1. */
    private final int[] arrival;

    private final int[] nodeOfArrival;

    /** For searches from standing vehicles, and from those of these origins that move. */
    public static RoutingGraph of(TravelTimes times, List<? extends Origin> origins) {
        DestinationAreas areas = new DestinationAreas(times);
        return new RoutingGraph(times, JunctionSplits.needed(times, origins, areas), areas);
    }

    RoutingGraph(TravelTimes times, BitSet split) {
        this(times, split, new DestinationAreas(times));
    }

    private RoutingGraph(TravelTimes times, BitSet split, DestinationAreas areas) {
        this.times = times;
        this.split = split;
        network = times.network();
        rules = times.turns().rules();
        firstNode = new int[network.junctionCount() + 1];
        nodeOfArrival = new int[2 * rules.stateCount()];
        arrival = numberNodes(areas);
        int[] junction = new int[arrival.length];
        int[] first = new int[arrival.length + 1];
        IntArrayList heads = new IntArrayList();
        IntArrayList arcs = new IntArrayList();
        IntArrayList turns = new IntArrayList();
        for (int at = 0; at < network.junctionCount(); at++) {
            for (int node = firstNode[at]; node < firstNode[at + 1]; node++) {
                junction[node] = at;
                for (int slot = network.firstOut(at); slot < network.firstOut(at + 1); slot++) {
                    int out = network.outArc(slot);
                    if (split.isEmpty() || network.metresPerSecond(out) > 0) {
                        arcs.add(out);
                        heads.add(nodeOfArrival[arrivalAfter(arrival[node], out, areas)]);
                        turns.add(turnMillis(arrival[node], out, areas));
                    }
                }
                first[node + 1] = heads.size();
            }
        }
        shape = new Shape(junction, first, heads.toIntArray());
        arc = arcs.toIntArray();
        turnMillis = turns.toIntArray();
    }

    private RoutingGraph(RoutingGraph same, TravelTimes times) {
        this.times = times;
        shape = same.shape;
        arc = same.arc;
        turnMillis = same.turnMillis;
        network = same.network;
        rules = same.rules;
        split = same.split;
        firstNode = same.firstNode;
        arrival = same.arrival;
        nodeOfArrival = same.nodeOfArrival;
    }

    /** The graph for other times. It shares all that it can with this one. */
    RoutingGraph with(TravelTimes others, BitSet otherSplit) {
        boolean sameTurns = others.turns() == times.turns()
                && (!rules.features().hasDestinationOnly()
                        || IntStream.range(0, network.arcCount())
                                .allMatch(each -> others.isOpen(each) == times.isOpen(each)));
        return sameTurns && otherSplit.equals(split)
                ? new RoutingGraph(this, others)
                : new RoutingGraph(others, otherSplit);
    }

    /** Fills {@link #firstNode} and {@link #nodeOfArrival}, and returns each node's way of arriving. */
    private int[] numberNodes(DestinationAreas areas) {
        int[] arrivals = IntStream.range(0, split.isEmpty() ? 0 : nodeOfArrival.length)
                .filter(way -> {
                    int last = rules.arcOf(way / 2);
                    return split.get(network.head(last))
                            && network.metresPerSecond(last) > 0
                            && (way % 2 == 0 || areas.holds(way / 2));
                })
                .toArray();
        for (int way : arrivals) {
            firstNode[junctionOf(way) + 1]++;
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            firstNode[junction + 1] += firstNode[junction] + (split.get(junction) ? 0 : 1);
        }
        Arrays.setAll(nodeOfArrival, way -> split.get(junctionOf(way)) ? -1 : firstNode[junctionOf(way)]);
        int[] ofNode = new int[firstNode[network.junctionCount()]];
        Arrays.fill(ofNode, -1);
        int[] next = firstNode.clone();
        for (int way : arrivals) {
            nodeOfArrival[way] = next[junctionOf(way)]++;
            ofNode[nodeOfArrival[way]] = way;
        }
        return ofNode;
    }

    private int junctionOf(int way) {
        return network.head(rules.arcOf(way / 2));
    }

    private int arrivalAfter(int way, int out, DestinationAreas areas) {
        int next = way < 0 ? out : rules.next(way / 2, out);
        return 2 * next + (way >= 0 && areas.enters(way / 2, way % 2 == 1, next) ? 1 : 0);
    }

    private int turnMillis(int way, int out, DestinationAreas areas) {
        if (way < 0) {
            return 0;
        }
        return way % 2 == 1 && !areas.holds(rules.next(way / 2, out))
                ? TravelTimes.NEVER
                : times.turns().millis(way / 2, out);
    }

    public TravelTimes times() {
        return times;
    }

    public int nodeCount() {
        return arrival.length;
    }

    public boolean isSplit(int junction) {
        return split.get(junction);
    }

    /** The only one of a whole junction. */
    public int firstNode(int junction) {
        return firstNode[junction];
    }

    /** The node at the head of a state's arc, for a vehicle that has started on that arc. */
    public int nodeAfter(int state) {
        return nodeOfArrival[2 * state];
    }

    int millis(int edge) {
        return Math.min(TravelTimes.NEVER, turnMillis[edge] + times.millis(arc[edge]));
    }

    /** Takes a turn that can be made into an arc: the node before it, its time, and the node at the arc's end. */
    public interface Turns {
        void add(int from, int millis, int to);
    }

    public void turnsInto(int wanted, Turns turns) {
        int tail = network.tail(wanted);
        for (int node = firstNode[tail]; node < firstNode[tail + 1]; node++) {
            for (int edge = shape.first[node]; edge < shape.first[node + 1]; edge++) {
                if (arc[edge] == wanted && turnMillis[edge] < TravelTimes.NEVER) {
                    turns.add(node, turnMillis[edge], shape.head[edge]);
                }
            }
        }
    }

    /** The ways from an origin to the end of its first arc. */
    public void exits(Origin origin, Gates gates) {
        RoadPosition at = origin.position();
        int junction = times.junctionAt(origin);
        if (origin instanceof Origin.Moving moving) {
            int own = rules.arcOf(moving.state());
            if (!split.get(network.head(own))) {
                throw new IllegalArgumentException("this graph was not made for a vehicle that moves along arc " + own);
            }
            gates.add(nodeAfter(moving.state()), times.toHead(own, at), own);
        } else if (junction >= 0) {
            for (int out : times.waysOut(junction)) {
                if (times.isOpen(out)) {
                    gates.add(nodeAfter(out), times.turns().start(out) + times.millis(out), out);
                }
            }
        } else {
            for (int own = RoadNetwork.forwardArc(at.road()); RoadNetwork.roadOf(own) == at.road(); own++) {
                if (!network.knowsTurns() || times.isOpen(own)) {
                    gates.add(nodeAfter(own), times.turns().start(own) + times.toHead(own, at), own);
                }
            }
        }
    }

    /** The ways from the last junction to a target, and to a stop there. */
    public void entries(RoadPosition target, Gates gates) {
        int junction = times.junctionAt(target);
        if (junction >= 0) {
            for (int node = firstNode[junction]; node < firstNode[junction + 1]; node++) {
                int last = arrival[node] < 0 ? -1 : rules.arcOf(arrival[node] / 2);
                if (last < 0 || !rules.isBlocked(last)) {
                    gates.add(
                            node,
                            last < 0 ? times.turns().perTrip() : times.turns().stop(last),
                            -1);
                }
            }
            return;
        }
        for (int own = RoadNetwork.forwardArc(target.road()); RoadNetwork.roadOf(own) == target.road(); own++) {
            int last = own;
            int millis = times.fromTail(last, target) + times.turns().stop(last);
            if (!network.knowsTurns()) {
                gates.add(network.tail(last), millis, last);
            } else if (times.isOpen(last)) {
                turnsInto(last, (node, turn, end) -> gates.add(node, turn + millis, last));
            }
        }
    }

    /**
     * Dijkstra's search from all origins at once.
     *
     * @return for each arc, the milliseconds in which a vehicle would have turned into it; NEVER beyond the limit
     */
    public int[] reach(List<? extends Origin> origins, double limit) {
        int[] entered = new int[network.arcCount()];
        Arrays.fill(entered, TravelTimes.NEVER);
        MinHeap heap = new MinHeap();
        for (Origin origin : origins) {
            boolean atJunction = times.junctionAt(origin) >= 0;
            exits(origin, (node, millis, first) -> {
                heap.push(millis, node);
                if (atJunction) {
                    entered[first] = times.turns().start(first);
                }
            });
        }
        BitSet settled = new BitSet();
        while (!heap.isEmpty() && heap.minKey() <= limit) {
            long millis = heap.minKey();
            int node = heap.pop();
            if (!settled.get(node)) {
                settled.set(node);
                for (int edge = shape.first[node]; edge < shape.first[node + 1]; edge++) {
                    if (millis(edge) < TravelTimes.NEVER) {
                        entered[arc[edge]] = (int) Math.min(entered[arc[edge]], millis + turnMillis[edge]);
                        heap.push(millis + millis(edge), shape.head[edge]);
                    }
                }
            }
        }
        return entered;
    }
}
