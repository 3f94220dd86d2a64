package org.fleetlens.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlens.common.Packer;
import org.fleetlens.common.Unpacker;
import org.fleetlens.geometry.Box;

/** A network as bytes. What is quick to derive is left out, and derived again by the same code. */
public final class PackedNetwork {
    private PackedNetwork() {}

    public static void write(RoadNetwork network, Packer out) {
        IdentityHashMap<RoadTraits, Integer> kinds = new IdentityHashMap<>();
        List<RoadTraits> distinct = new ArrayList<>();
        int[] kindOf = new int[network.roadCount()];
        for (int road = 0; road < kindOf.length; road++) {
            if (kinds.putIfAbsent(network.traits(road), distinct.size()) == null) {
                distinct.add(network.traits(road));
            }
            kindOf[road] = kinds.getOrDefault(network.traits(road), 0);
        }
        writeTraits(distinct, out);
        out.wholes(kindOf)
                .whole(network.junctionCount())
                .wholes(IntStream.range(0, network.arcCount())
                        .map(network::tail)
                        .toArray())
                .wholes(IntStream.range(0, network.roadCount())
                        .map(network::level)
                        .toArray());
        network.shapes().pack(out);
        Box box = network.bounds();
        out.numbers(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()})
                .wholes(IntStream.range(0, network.roadCount())
                        .filter(road -> !network.inCore(road))
                        .toArray())
                .flag(network.knowsTurns());
        if (network.knowsTurns()) {
            writeFeatures(network, out);
        }
    }

    public static RoadNetwork read(Unpacker in) {
        RoadTraits[] kinds = readTraits(in);
        int[] kindOf = in.wholes();
        RoadTraits[] traits = new RoadTraits[kindOf.length];
        Arrays.setAll(traits, road -> kinds[kindOf[road]]);
        int junctions = in.whole();
        int[] tails = in.wholes();
        int[] levels = in.wholes();
        Shapes shapes = new Shapes(in.wholes(), in.numbers(), in.numbers());
        double[] box = in.numbers();
        BitSet core = new BitSet();
        core.set(0, traits.length);
        Arrays.stream(in.wholes()).forEach(core::clear);
        RoadNetwork plain = new RoadNetwork(
                junctions, tails, traits, levels, shapes, new Box(box[0], box[1], box[2], box[3]), core);
        return in.flag() ? new RoadNetwork(plain, readFeatures(plain, in), core) : plain;
    }

    /** In columns, which are read in bulk. Each name stands once. */
    @SuppressWarnings("EnumOrdinal") // only the build that wrote the bytes reads them
    private static void writeTraits(List<RoadTraits> all, Packer out) {
        Map<String, Integer> words = new LinkedHashMap<>();
        IntArrayList codes = new IntArrayList();
        DoubleArrayList speeds = new DoubleArrayList();
        for (RoadTraits traits : all) {
            codes.add(4 * traits.roadClass().ordinal() + (traits.link() ? 2 : 0) + (traits.tunnel() ? 1 : 0));
            codes.add((int) words.computeIfAbsent(traits.name(), word -> words.size()));
            codes.add((int) words.computeIfAbsent(traits.ref(), word -> words.size()));
            speeds.add(traits.forwardKmh());
            speeds.add(traits.backwardKmh());
        }
        out.list(words.keySet(), out::text).wholes(codes.toIntArray()).numbers(speeds.toDoubleArray());
    }

    private static RoadTraits[] readTraits(Unpacker in) {
        List<String> words = in.list(in::text);
        int[] codes = in.wholes();
        double[] speeds = in.numbers();
        RoadClass[] classes = RoadClass.values();
        RoadTraits[] all = new RoadTraits[speeds.length / 2];
        Arrays.setAll(
                all,
                i -> new RoadTraits(
                        classes[codes[3 * i] / 4],
                        (codes[3 * i] & 2) != 0,
                        speeds[2 * i],
                        speeds[2 * i + 1],
                        (codes[3 * i] & 1) != 0,
                        words.get(codes[3 * i + 1]),
                        words.get(codes[3 * i + 2])));
        return all;
    }

    private static void writeFeatures(RoadNetwork network, Packer out) {
        RoadFeatures features = network.turns().features();
        out.list(features.bans(), ban -> out.wholes(ban.toIntArray()))
                .wholes(IntStream.range(0, network.arcCount())
                        .filter(features::isBlocked)
                        .toArray())
                .wholes(IntStream.range(0, network.arcCount())
                        .filter(features::isDestinationOnly)
                        .toArray())
                .wholes(IntStream.range(0, network.roadCount())
                        .filter(features::isRoundabout)
                        .toArray());
        for (Control control : EnumSet.complementOf(EnumSet.of(Control.NONE))) {
            out.wholes(IntStream.range(0, network.arcCount())
                    .filter(arc -> features.control(arc) == control)
                    .toArray());
        }
        out.flag(features.drivesOnTheLeft());
    }

    private static RoadFeatures readFeatures(RoadNetwork plain, Unpacker in) {
        RoadFeatures.Builder features = new RoadFeatures.Builder(plain);
        in.list(in::wholes).forEach(features::ban);
        Arrays.stream(in.wholes()).forEach(features::block);
        Arrays.stream(in.wholes()).forEach(features::destinationOnly);
        Arrays.stream(in.wholes()).forEach(features::roundabout);
        for (Control control : EnumSet.complementOf(EnumSet.of(Control.NONE))) {
            Arrays.stream(in.wholes()).forEach(arc -> features.control(arc, control));
        }
        return features.drivesOnTheLeft(in.flag()).features();
    }
}
