package org.fleetlens.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Joins lines where they share a node id or, if they have none, a vertex, and cuts them into roads there. Lines that only cross do not join. */
public final class NetworkBuilder {
    private record Line(IntList nodes, RoadTraits traits) {}

    /** By the low 32 bits of each coordinate in millimetres, which tell points apart on a map up to 4,000 km across. */
    private final Long2IntOpenHashMap nodeAt = new Long2IntOpenHashMap();

    private final List<Point> nodes = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    /**
     * Adds a line given as x, y, x, y, … in metres. Vertices are rounded to millimetres, which hides the last-digit
     * differences between platforms' trigonometry. Returns false, adding nothing, if the line has no length.
     */
    public boolean add(double[] xy, RoadTraits traits) {
        return add(xy, null, traits);
    }

    /** The same, with an id for each vertex. Either all lines have ids, or none. */
    public boolean add(double[] xy, long @Nullable [] ids, RoadTraits traits) {
        IntArrayList line = new IntArrayList(xy.length / 2);
        for (int i = 0; i < xy.length; i += 2) {
            long x = Math.round(xy[i] * 1000);
            long y = Math.round(xy[i + 1] * 1000);
            long key = ids != null ? ids[i / 2] : (x << 32) | (y & 0xFFFFFFFFL);
            int node = nodeAt.getOrDefault(key, nodes.size());
            if (node == nodes.size()) {
                nodeAt.put(key, node);
                nodes.add(new Point(x / 1000.0, y / 1000.0));
            }
            if (line.isEmpty() || line.topInt() != node) {
                line.add(node);
            }
        }
        return line.size() > 1 && lines.add(new Line(line, traits));
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public RoadNetwork build() {
        int[] junctionOf = numberJunctions();
        IntArrayList tails = new IntArrayList();
        IntArrayList start = IntArrayList.of(0);
        DoubleArrayList x = new DoubleArrayList();
        DoubleArrayList y = new DoubleArrayList();
        List<RoadTraits> traits = new ArrayList<>();
        for (Line line : lines) {
            int from = 0;
            for (int to = 1; to < line.nodes.size(); to++) {
                if (junctionOf[line.nodes.getInt(to)] >= 0) {
                    for (int i = from; i <= to; i++) {
                        Point point = nodes.get(line.nodes.getInt(i));
                        // Two nodes on one spot get a millimetre between them, because a piece of road needs a
                        // direction.
                        x.add(
                                i > from && point.x() == x.topDouble() && point.y() == y.topDouble()
                                        ? point.x() + 0.001
                                        : point.x());
                        y.add(point.y());
                    }
                    start.add(x.size());
                    tails.add(junctionOf[line.nodes.getInt(from)]);
                    tails.add(junctionOf[line.nodes.getInt(to)]);
                    traits.add(line.traits);
                    from = to;
                }
            }
        }
        Shapes shapes = new Shapes(start.toIntArray(), x.toDoubleArray(), y.toDoubleArray());
        return new RoadNetwork(
                Arrays.stream(junctionOf).max().orElseThrow() + 1,
                tails.toIntArray(),
                traits.toArray(RoadTraits[]::new),
                shapes,
                IntStream.range(0, traits.size())
                        .mapToObj(shapes::box)
                        .reduce(Box::union)
                        .orElseThrow());
    }

    /** A junction is the end of a line, or a node that is passed twice. Other nodes get -1. */
    private int[] numberJunctions() {
        int[] uses = new int[nodes.size()];
        for (Line line : lines) {
            for (int node : line.nodes) {
                uses[node]++;
            }
            uses[line.nodes.getInt(0)]++;
            uses[line.nodes.getInt(line.nodes.size() - 1)]++;
        }
        int[] junctionOf = new int[uses.length];
        int junctions = 0;
        for (int node = 0; node < uses.length; node++) {
            junctionOf[node] = uses[node] > 1 ? junctions++ : -1;
        }
        return junctionOf;
    }
}
