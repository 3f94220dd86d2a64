package org.fleetlens.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * An immutable road graph. A <em>road</em> runs from one junction to the next. Each road r has two <em>arcs</em>:
 * 2r in the direction of drawing and 2r + 1 against it, of which a one-way road allows one. The <em>core</em> is the
 * longest part in which every junction can reach every other; the rest are islands.
 */
@Immutable
public final class RoadNetwork {
    private final int junctions;
    /** The junction at which each arc starts. It ends where its reverse starts. */
    private final int[] tails;

    private final RoadTraits[] traits;
    private final int[] levels;
    private final Shapes shapes;
    private final int[] firstOut;
    private final int[] outArcs;
    private final double[] junctionX;
    private final double[] junctionY;
    private final BitSet core;
    private final Box bounds;
    private final TurnRules turns;
    private final boolean knowsTurns;

    /** A space with no roads. */
    public static RoadNetwork none(Box space) {
        return new RoadNetwork(
                0,
                new int[0],
                new RoadTraits[0],
                new int[0],
                new Shapes(new int[1], new double[0], new double[0]),
                space);
    }

    RoadNetwork(int junctions, int[] tails, RoadTraits[] traits, int[] levels, Shapes shapes, Box bounds) {
        this(junctions, tails, traits, levels, shapes, bounds, LargestComponent.find(junctions, tails, traits, shapes));
    }

    RoadNetwork(int junctions, int[] tails, RoadTraits[] traits, int[] levels, Shapes shapes, Box bounds, BitSet core) {
        this.core = core;
        this.bounds = bounds;
        this.junctions = junctions;
        this.tails = tails;
        this.traits = traits;
        this.levels = levels;
        this.shapes = shapes;
        firstOut = new int[junctions + 1];
        outArcs = new int[tails.length];
        junctionX = new double[junctions];
        junctionY = new double[junctions];
        for (int tail : tails) {
            firstOut[tail + 1]++;
        }
        for (int junction = 0; junction < junctions; junction++) {
            firstOut[junction + 1] += firstOut[junction];
        }
        int[] next = firstOut.clone();
        for (int arc = 0; arc < tails.length; arc++) {
            outArcs[next[tails[arc]]++] = arc;
            int vertex = isForward(arc) ? shapes.first(roadOf(arc)) : shapes.last(roadOf(arc));
            junctionX[tails[arc]] = shapes.x(vertex);
            junctionY[tails[arc]] = shapes.y(vertex);
        }

        turns = new TurnRules(this, new RoadFeatures.Builder(this).features());
        knowsTurns = false;
    }

    /** The core is found unless it is given. */
    RoadNetwork(RoadNetwork plain, RoadFeatures features, @Nullable BitSet knownCore) {
        bounds = plain.bounds;
        junctions = plain.junctions;
        tails = plain.tails;
        traits = plain.traits;
        levels = plain.levels;
        shapes = plain.shapes;
        firstOut = plain.firstOut;
        outArcs = plain.outArcs;
        junctionX = plain.junctionX;
        junctionY = plain.junctionY;
        turns = new TurnRules(plain, features);
        knowsTurns = true;
        core = knownCore != null
                ? knownCore
                : features.forbidsTurns() ? LargestComponent.find(plain, turns) : plain.core;
    }

    RoadNetwork with(RoadFeatures features) {
        return new RoadNetwork(this, features, null);
    }

    /** False under road rules 1, where a vehicle turns round anywhere at no cost, and {@link #turns()} forbids nothing. */
    public boolean knowsTurns() {
        return knowsTurns;
    }

    /** As the map has them. */
    public TurnRules turns() {
        return turns;
    }

    /** Which of two roads that cross lies on top: 0 on the ground, more on a bridge, less in a tunnel. */
    public int level(int road) {
        return levels[road];
    }

    public static int roadOf(int arc) {
        return arc >> 1;
    }

    public static int forwardArc(int road) {
        return 2 * road;
    }

    public static int reverse(int arc) {
        return arc ^ 1;
    }

    public static boolean isForward(int arc) {
        return (arc & 1) == 0;
    }

    public int junctionCount() {
        return junctions;
    }

    public int roadCount() {
        return traits.length;
    }

    public int arcCount() {
        return tails.length;
    }

    public int tail(int arc) {
        return tails[arc];
    }

    public int head(int arc) {
        return tails[reverse(arc)];
    }

    /** The arcs that start at junction j, barred ones included, are outArc(firstOut(j)) to outArc(firstOut(j + 1) - 1). */
    public int firstOut(int junction) {
        return firstOut[junction];
    }

    /** How many ends of roads meet there. */
    public int degree(int junction) {
        return firstOut[junction + 1] - firstOut[junction];
    }

    public int outArc(int slot) {
        return outArcs[slot];
    }

    public Point junction(int junction) {
        return new Point(junctionX[junction], junctionY[junction]);
    }

    /** The free-flow speed, or 0 against a one-way road. */
    public double metresPerSecond(int arc) {
        RoadTraits road = traits[roadOf(arc)];
        return (isForward(arc) ? road.forwardKmh() : road.backwardKmh()) / 3.6;
    }

    public double length(int road) {
        return shapes.length(road);
    }

    /** Turns an offset on the arc's road into metres from the arc's tail, and the other way round. */
    public double along(int arc, double offset) {
        return isForward(arc) ? offset : length(roadOf(arc)) - offset;
    }

    /** The unit vector along which an arc leaves its tail, over its first so many metres. */
    public Point heading(int arc, double metres) {
        Point tail = junction(tail(arc));
        double reach = Math.min(metres, length(roadOf(arc)) / 2);
        Point ahead = pointAt(new RoadPosition(roadOf(arc), along(arc, reach)));
        double distance = Math.max(1e-9, tail.distanceTo(ahead));
        return new Point((ahead.x() - tail.x()) / distance, (ahead.y() - tail.y()) / distance);
    }

    /** In radians from -π to π, positive to the left. A few metres to each side count, not the first short piece alone. */
    public double turnAngle(int from, int to) {
        Point back = heading(reverse(from), 15);
        Point on = heading(to, 15);
        return StrictMath.atan2(back.y() * on.x() - back.x() * on.y(), -back.x() * on.x() - back.y() * on.y());
    }

    public RoadTraits traits(int road) {
        return traits[road];
    }

    /** A new view for a plug-in. */
    public RoadView view() {
        return new RoadView(this);
    }

    public Shapes shapes() {
        return shapes;
    }

    public Point pointAt(RoadPosition position) {
        return shapes.pointAt(position);
    }

    public boolean inCore(int road) {
        return core.get(road);
    }

    public Box bounds() {
        return bounds;
    }

    /** Every road once, islands included, in metres. */
    public double totalLength() {
        return IntStream.range(0, roadCount()).mapToDouble(this::length).sum();
    }

    public double coreLength() {
        return core.stream().mapToDouble(this::length).sum();
    }

    /** The box round all but the outermost junctions: a clipped map has a few long roads that trail far beyond it. */
    public Box body() {
        double[] x = Arrays.stream(junctionX).sorted().toArray();
        double[] y = Arrays.stream(junctionY).sorted().toArray();
        int trim = junctions / 200;
        return trim == 0 ? bounds : new Box(x[trim], y[trim], x[junctions - 1 - trim], y[junctions - 1 - trim]);
    }
}
