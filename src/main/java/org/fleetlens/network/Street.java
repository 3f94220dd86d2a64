package org.fleetlens.network;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.fleetlens.geometry.Point;

/**
 * Roads that continue one another under one name or number, or under none.
 *
 * @param arcs end to end; an arc may run against a one-way road
 */
public record Street(String label, IntList arcs) {
    /** Two roads continue one another if the turn between them is under 60 degrees. */
    private static final double LEAST_STRAIGHTNESS = 0.5;

    private record Joint(int arc, int other, double straightness) {}

    /** Divides a network into streets. At each junction the straightest pairs of like-named roads are joined first. */
    public static List<Street> of(RoadNetwork network) {
        int[] partner = new int[network.arcCount()];
        Arrays.fill(partner, -1);
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            for (Joint joint : joints(network, junction)) {
                if (partner[joint.arc] < 0 && partner[joint.other] < 0) {
                    partner[joint.arc] = joint.other;
                    partner[joint.other] = joint.arc;
                }
            }
        }
        List<Street> streets = new ArrayList<>();
        BitSet used = new BitSet();
        // Streets with an end come first; what is left after them is rings.
        for (boolean rings : List.of(false, true)) {
            for (int first = 0; first < partner.length; first++) {
                if (!used.get(RoadNetwork.roadOf(first)) && (rings || partner[first] < 0)) {
                    streets.add(new Street(label(network, first), follow(first, partner, used)));
                }
            }
        }
        return streets;
    }

    /** The whole street as x, y, x, y, …. */
    public FloatList line(RoadNetwork network) {
        FloatArrayList line = new FloatArrayList();
        for (int i = 0; i < arcs.size(); i++) {
            int arc = arcs.getInt(i);
            line.size(Math.max(0, line.size() - 2));
            network.shapes()
                    .trace(
                            RoadNetwork.roadOf(arc),
                            network.along(arc, 0),
                            network.along(RoadNetwork.reverse(arc), 0),
                            line);
        }
        return line;
    }

    private static IntList follow(int first, int[] partner, BitSet used) {
        IntArrayList arcs = new IntArrayList();
        for (int arc = first; arc >= 0 && !used.get(RoadNetwork.roadOf(arc)); arc = partner[RoadNetwork.reverse(arc)]) {
            used.set(RoadNetwork.roadOf(arc));
            arcs.add(arc);
        }
        return arcs;
    }

    private static List<Joint> joints(RoadNetwork network, int junction) {
        List<Joint> joints = new ArrayList<>();
        int end = network.firstOut(junction + 1);
        for (int slot = network.firstOut(junction); slot < end; slot++) {
            for (int later = slot + 1; later < end; later++) {
                int arc = network.outArc(slot);
                int other = network.outArc(later);
                if (label(network, arc).equals(label(network, other))) {
                    Point a = heading(network, arc);
                    Point b = heading(network, other);
                    joints.add(new Joint(arc, other, -(a.x() * b.x() + a.y() * b.y())));
                }
            }
        }
        joints.removeIf(joint -> joint.straightness < LEAST_STRAIGHTNESS);
        joints.sort(Comparator.comparingDouble(joint -> -joint.straightness));
        return joints;
    }

    /** The unit vector along which an arc leaves its tail. */
    private static Point heading(RoadNetwork network, int arc) {
        Shapes shapes = network.shapes();
        int from = RoadNetwork.isForward(arc)
                ? shapes.first(RoadNetwork.roadOf(arc))
                : shapes.last(RoadNetwork.roadOf(arc));
        int to = RoadNetwork.isForward(arc) ? from + 1 : from - 1;
        double length = Math.abs(shapes.offset(to) - shapes.offset(from));
        return new Point((shapes.x(to) - shapes.x(from)) / length, (shapes.y(to) - shapes.y(from)) / length);
    }

    private static String label(RoadNetwork network, int arc) {
        return network.traits(RoadNetwork.roadOf(arc)).label();
    }
}
