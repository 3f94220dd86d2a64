package org.fleetlens.formats.vector;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** Collects OpenStreetMap nodes and ways in any order, and then joins them into features. */
final class OsmData {
    static final String CREDIT = "© OpenStreetMap contributors, ODbL 1.0";
    static final int MOST_NODES = 50_000_000;

    private static final double UNITS = 1e7;

    private static final class Way {
        final long id;
        final long[] nodes;
        final Map<String, String> tags;

        Way(long id, long[] nodes, Map<String, String> tags) {
            this.id = id;
            this.nodes = nodes;
            this.tags = tags;
        }
    }

    private final FeatureLayer layer;
    private final LongArrayList ids = new LongArrayList();
    /** Longitude and latitude in ten-millionths of a degree, as OpenStreetMap keeps them, in one word. */
    private final LongArrayList places = new LongArrayList();

    private final List<Way> ways = new ArrayList<>();
    /** Many ways have the same tags. */
    private final Map<Map<String, String>, Map<String, String>> tagSets = new HashMap<>();

    private boolean sorted = true;
    private long references;

    OsmData(FeatureLayer layer, String format) {
        this.layer = layer;
        layer.format = format;
        layer.crs = FeatureLayer.DEGREES;
        layer.credit = CREDIT;
    }

    /** A node that is not on the earth is left out, and so is missing from its ways. */
    void node(long id, double longitude, double latitude) {
        if (ids.size() == MOST_NODES) {
            throw new InputException(
                    "it has more than " + Words.count(MOST_NODES) + " nodes. Cut out a smaller area first.");
        }
        if (Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90) {
            sorted &= ids.isEmpty() || ids.topLong() <= id;
            ids.add(id);
            places.add((Math.round(longitude * UNITS) << 32) | (Math.round(latitude * UNITS) & 0xFFFFFFFFL));
        }
    }

    /** Roads are the ways with a highway tag, and a backdrop all other ways that have any tag. */
    boolean wants(boolean isHighway, boolean hasTags) {
        return layer.wanted.kind() == Feature.Kind.LINE ? isHighway : !isHighway && hasTags;
    }

    void way(long id, long[] nodes, Map<String, String> tags) {
        references += nodes.length;
        FeatureLayer.requireRoom(references);
        ways.add(new Way(id, nodes, tagSets.computeIfAbsent(tags, Map::copyOf)));
    }

    void relation(String type) {
        layer.turnRestrictions += type.startsWith("restriction") ? 1 : 0;
    }

    /** A way is cut where a node is missing, as at the edge of an extract: the gap stays a gap. */
    void finish() {
        if (!sorted) {
            LongArrays.radixSort(ids.elements(), places.elements(), 0, ids.size());
        }
        for (Way way : ways) {
            double[] xy = new double[2 * way.nodes.length];
            int start = 0;
            for (int i = 0; i < way.nodes.length; i++) {
                int found = Arrays.binarySearch(ids.elements(), 0, ids.size(), way.nodes[i]);
                if (found >= 0) {
                    xy[2 * i] = (places.getLong(found) >> 32) / UNITS;
                    xy[2 * i + 1] = (int) places.getLong(found) / UNITS;
                } else {
                    if (start == 0) {
                        layer.skipped.add("the parts of a way whose nodes are missing", "way " + way.id);
                    }
                    add(way, xy, start, i);
                    start = i + 1;
                }
            }
            add(way, xy, start, way.nodes.length);
        }
    }

    private void add(Way way, double[] xy, int from, int to) {
        if (to - from > 1) {
            boolean whole = to - from == way.nodes.length;
            boolean area = layer.wanted.kind() != Feature.Kind.LINE && whole && way.nodes[0] == way.nodes[to - 1];
            layer.add(new Feature(
                    "way " + way.id,
                    area ? Feature.Kind.POLYGON : Feature.Kind.LINE,
                    way.tags,
                    List.of(whole ? xy : Arrays.copyOfRange(xy, 2 * from, 2 * to)),
                    whole ? way.nodes : Arrays.copyOfRange(way.nodes, from, to)));
        }
    }
}
