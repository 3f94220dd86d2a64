package org.fleetlens.formats.vector;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.zip.DataFormatException;
import java.util.zip.InflaterInputStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.io.Unpacked;
import org.fleetlens.network.NodeRules;

/** Reads OpenStreetMap's PBF format: a sequence of blocks, each a length, a header and a compressed blob. */
final class OsmPbf {
    static final VectorFormat FORMAT = new VectorFormat(
            "OpenStreetMap PBF", List.of("pbf"), (head, ending) -> head.contains("OSMHeader"), OsmPbf::read);

    /** The format's own limits. */
    private static final int LONGEST_HEADER = 64 << 10;

    private static final int LONGEST_BLOB = 32 << 20;
    private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    private final FeatureLayer layer;
    private final OsmData data;
    /** Only then does the format give a meaning to an object's visibility. */
    private boolean history;

    private OsmPbf(FeatureLayer layer) {
        this.layer = layer;
        data = new OsmData(layer, "OpenStreetMap PBF");
    }

    static void read(Source source, FeatureLayer layer) throws IOException {
        OsmPbf file = new OsmPbf(layer);
        int block = 1;
        try (InputStream in = Unpacked.open(source)) {
            for (byte[] length = in.readNBytes(4); length.length > 0; length = in.readNBytes(4), block++) {
                if (length.length < 4) {
                    throw new EOFException();
                }
                layer.progress.report("Reading the file", 0);
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(
                        bytes(in, ByteBuffer.wrap(length).getInt(), LONGEST_HEADER));
                byte[] blob = bytes(in, header.getDatasize(), LONGEST_BLOB);
                if (header.getType().equals("OSMHeader")) {
                    file.requireUnderstood(Osmformat.HeaderBlock.parseFrom(inflate(blob)));
                } else if (header.getType().equals("OSMData")) {
                    file.block(Osmformat.PrimitiveBlock.parseFrom(inflate(blob)));
                }
            }
        } catch (InvalidProtocolBufferException | DataFormatException | IndexOutOfBoundsException damaged) {
            throw new InputException("block " + block + " is damaged. Copy or download the file again.", damaged);
        }
        file.data.finish();
    }

    private static byte[] bytes(InputStream in, int length, int most) throws IOException, DataFormatException {
        if (length < 0 || length > most) {
            throw new DataFormatException();
        }
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }

    private static byte[] inflate(byte[] bytes) throws IOException, DataFormatException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes);
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new InputException(
                    "it is not compressed with zlib, as PBF files usually are. Convert it with 'osmium cat'.");
        }
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] raw = bytes(in, blob.getRawSize(), LONGEST_BLOB);
            // Reading past the end makes zlib verify its checksum.
            if (in.read() >= 0) {
                throw new DataFormatException();
            }
            return raw;
        }
    }

    private void requireUnderstood(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (feature.equals("HistoricalInformation") && layer.wanted.corrected()) {
                history = true;
            } else if (!UNDERSTOOD.contains(feature)) {
                throw new InputException("it needs the PBF feature " + Words.quote(feature)
                        + ". Use an ordinary extract, without history.");
            }
        }
    }

    private void block(Osmformat.PrimitiveBlock block) {
        String[] strings = new String[block.getStringtable().getSCount()];
        IntFunction<String> string = i -> {
            if (strings[i] == null) {
                strings[i] = block.getStringtable().getS(i).toStringUtf8();
            }
            return strings[i];
        };
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            denseNodes(block, group.getDense(), string);
            for (Osmformat.Node node : group.getNodesList()) {
                OsmData.Stamp stamp = stamp(node.getId(), node.getInfo());
                data.node(stamp, longitude(block, node.getLon()), latitude(block, node.getLat()));
                data.nodeTags(stamp, tags(node.getKeysCount(), node::getKeys, node::getVals, string));
            }
            group.getWaysList().forEach(way -> way(block, way, string));
            for (Osmformat.Relation relation : group.getRelationsList()) {
                Map<String, String> tags = tags(relation.getKeysCount(), relation::getKeys, relation::getVals, string);
                data.relation(
                        stamp(relation.getId(), relation.getInfo()),
                        tags,
                        members -> members(relation, members, string));
            }
        }
    }

    private OsmData.Stamp stamp(long id, Osmformat.Info info) {
        return new OsmData.Stamp(
                id, Math.max(0, info.getVersion()), history && info.hasVisible() && !info.getVisible());
    }

    private static Map<String, String> tags(
            int count, IntUnaryOperator keys, IntUnaryOperator values, IntFunction<String> string) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < count; i++) {
            tags.put(string.apply(keys.applyAsInt(i)), string.apply(values.applyAsInt(i)));
        }
        return tags;
    }

    /** Ids and places are each the difference from the one before. All nodes' keys and values are in one list, with a 0 after each node's. */
    private void denseNodes(Osmformat.PrimitiveBlock block, Osmformat.DenseNodes dense, IntFunction<String> string) {
        Osmformat.DenseInfo info = dense.getDenseinfo();
        long id = 0;
        long x = 0;
        long y = 0;
        int next = layer.wanted.marks() || layer.wanted.kind() == null || data.wantsPoints()
                ? 0
                : dense.getKeysValsCount();
        for (int i = 0; i < dense.getIdCount(); i++) {
            id += dense.getId(i);
            x += dense.getLon(i);
            y += dense.getLat(i);
            OsmData.Stamp stamp = new OsmData.Stamp(
                    id,
                    i < info.getVersionCount() ? Math.max(0, info.getVersion(i)) : 0,
                    history && i < info.getVisibleCount() && !info.getVisible(i));
            data.node(stamp, longitude(block, x), latitude(block, y));
            int first = next;
            boolean mayMatter = false;
            for (; next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0; next += 2) {
                String key = string.apply(dense.getKeysVals(next));
                mayMatter |= NodeRules.KEYS.contains(key) || key.equals("place") || data.wantsPoints();
            }
            if (mayMatter) {
                data.nodeTags(
                        stamp,
                        tags(
                                (next - first) / 2,
                                tag -> dense.getKeysVals(first + 2 * tag),
                                tag -> dense.getKeysVals(first + 2 * tag + 1),
                                string));
            }
            next++;
        }
    }

    private void way(Osmformat.PrimitiveBlock block, Osmformat.Way way, IntFunction<String> string) {
        OsmData.Stamp stamp = stamp(way.getId(), way.getInfo());
        data.member(stamp, () -> nodesOf(way));
        boolean highway = false;
        boolean ferry = false;
        for (int i = 0; i < way.getKeysCount(); i++) {
            String key = string.apply(way.getKeys(i));
            highway |= key.equals("highway");
            ferry |= key.equals("route") && string.apply(way.getVals(i)).equals("ferry");
        }
        if (!data.wants(highway, ferry, way.getKeysCount() > 0)) {
            data.otherWay(stamp);
            return;
        }
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < way.getKeysCount(); i++) {
            layer.put(tags, string.apply(way.getKeys(i)), string.apply(way.getVals(i)));
        }
        long[] nodes = nodesOf(way);
        long x = 0;
        long y = 0;
        for (int i = 0; i < way.getLonCount(); i++) {
            x += way.getLon(i);
            y += way.getLat(i);
            data.nodes.add(nodes[i], 0, longitude(block, x), latitude(block, y));
        }
        data.way(stamp, nodes, tags);
    }

    private static long[] nodesOf(Osmformat.Way way) {
        long[] nodes = new long[way.getRefsCount()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = (i == 0 ? 0 : nodes[i - 1]) + way.getRefs(i);
        }
        return nodes;
    }

    private static void members(Osmformat.Relation relation, Members members, IntFunction<String> string) {
        long id = 0;
        for (int i = 0; i < relation.getMemidsCount(); i++) {
            id += relation.getMemids(i);
            members.member(
                    relation.getTypes(i).name().toLowerCase(Locale.ROOT), id, string.apply(relation.getRolesSid(i)));
        }
    }

    private static double longitude(Osmformat.PrimitiveBlock block, long steps) {
        return (block.getLonOffset() + block.getGranularity() * steps) / 1e9;
    }

    private static double latitude(Osmformat.PrimitiveBlock block, long steps) {
        return (block.getLatOffset() + block.getGranularity() * steps) / 1e9;
    }
}
