package org.fleetlens.formats.vector;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fleetlens.common.Skipped;
import org.fleetlens.network.AccessRules;

/** Collects OpenStreetMap nodes, ways and relations in any order, and then joins them into features. */
final class OsmData {
    static final String CREDIT = "© OpenStreetMap contributors, ODbL 1.0";

    /** One version of an object. The version is 0 where the file gives none. */
    record Stamp(long id, int version, boolean deleted) {}

    private record Way(long id, LongArrayList nodes, Map<String, String> tags) {}

    private record TaggedNode(Stamp stamp, Map<String, String> tags) {}

    final OsmNodes nodes = new OsmNodes();

    private final FeatureLayer layer;
    private final boolean corrected;
    private final List<Way> everyWay = new ArrayList<>();
    private final Newest<Way> newestWays;
    private final Newest<Restriction> restrictions;
    private final Newest<TaggedNode> taggedNodes = new Newest<>("node", new Skipped());
    /** Many ways have the same tags. */
    private final Map<Map<String, String>, Map<String, String>> tagSets = new HashMap<>();

    private final Multipolygons multipolygons = new Multipolygons();
    private long references;

    OsmData(FeatureLayer layer, String format) {
        this.layer = layer;
        corrected = layer.wanted.corrected();
        newestWays = new Newest<>("way", layer.skipped);
        restrictions = new Newest<>("relation", layer.skipped);
        layer.format = format;
        layer.crs = FeatureLayer.DEGREES;
        layer.credit = CREDIT;
    }

    void node(Stamp stamp, double longitude, double latitude) {
        if (stamp.deleted) {
            nodes.delete(stamp.id, stamp.version);
        } else {
            nodes.add(stamp.id, stamp.version, longitude, latitude);
        }
    }

    void nodeTags(Stamp stamp, Map<String, String> all) {
        if (wantsPoints() ? layer.wanted.tagged().test(all) : (isBackdrop() && all.containsKey("place"))) {
            taggedNodes.put(stamp.id, stamp.version, 0, new TaggedNode(stamp, kept(all)));
        }
        layer.markTags(all).ifPresent(tags -> taggedNodes.put(stamp.id, stamp.version, 0, new TaggedNode(stamp, tags)));
    }

    /** Whether a node may be wanted for any of its tags. */
    boolean wantsPoints() {
        return layer.wanted.kind() == Feature.Kind.POINT;
    }

    private boolean isBackdrop() {
        return layer.wanted.kind() == null;
    }

    private Map<String, String> kept(Map<String, String> all) {
        Map<String, String> tags = new HashMap<>();
        all.forEach((key, value) -> layer.put(tags, key, value));
        return tags;
    }

    /** Takes any way, wanted or not. {@code ids} is asked only if it may be part of an area. */
    void member(Stamp stamp, Supplier<long[]> ids) {
        if (isBackdrop() && !stamp.deleted) {
            long[] own = ids.get();
            references += own.length;
            FeatureLayer.requireRoom(references / 2);
            multipolygons.way(stamp.id, own);
        }
    }

    /** Roads are the ways with a highway tag, and a backdrop all other ways that have any tag. */
    boolean wants(boolean isHighway, boolean isFerry, boolean hasTags) {
        return layer.wanted.kind() == Feature.Kind.LINE
                ? (isHighway || (corrected && isFerry))
                : (!isHighway && hasTags);
    }

    void way(Stamp stamp, long[] ids, Map<String, String> tags) {
        if (!layer.wanted.tagged().test(tags)) {
            otherWay(stamp);
            return;
        }
        references += ids.length;
        FeatureLayer.requireRoom(isBackdrop() ? references / 2 : references);
        Way way = new Way(stamp.id, LongArrayList.wrap(ids), tagSets.computeIfAbsent(tags, Map::copyOf));
        if (!corrected) {
            everyWay.add(way);
        } else if (stamp.deleted) {
            otherWay(stamp);
        } else {
            newestWays.put(stamp.id, stamp.version, ids.length, way);
        }
    }

    /** One that is not wanted may still replace an older version that was. */
    void otherWay(Stamp stamp) {
        if (corrected) {
            newestWays.end(stamp.id, stamp.version, stamp.deleted);
        }
    }

    /** {@code members} is asked only for those that are wanted. */
    void relation(Stamp stamp, Map<String, String> tags, Consumer<Members> members) {
        if (isBackdrop()
                && !stamp.deleted
                && "multipolygon".equals(tags.get("type"))
                && !tags.containsKey("highway")
                && layer.wanted.tagged().test(tags)) {
            multipolygons.relation(stamp.id, kept(tags), members);
        }
        boolean restricts = tags.getOrDefault("type", "").startsWith("restriction");
        if (!layer.wanted.marks()) {
            layer.turnRestrictions += restricts ? 1 : 0;
        } else if (restricts && !stamp.deleted) {
            Restriction restriction = Restriction.of(stamp.id, tags, members);
            references += restriction.ways().count() + 1;
            FeatureLayer.requireRoom(references);
            restrictions.put(stamp.id, stamp.version, (int) restriction.ways().count(), restriction);
        } else {
            restrictions.end(stamp.id, stamp.version, stamp.deleted);
            if (!stamp.deleted && "ferry".equals(tags.get("route"))) {
                layer.skipped.add(AccessRules.FERRY, AccessRules.ferry(tags, "relation " + stamp.id));
            }
        }
    }

    void finish() {
        if (!corrected) {
            nodes.sort();
            everyWay.forEach(this::join);
            return;
        }
        nodes.sortKeepingNewest();
        for (Way way : newestWays.values()) {
            // A ferry leaves the extract, so it is named whether or not its nodes are there.
            if (layer.wanted.marks() && "ferry".equals(way.tags.get("route"))) {
                layer.skipped.add(AccessRules.FERRY, AccessRules.ferry(way.tags, "way " + way.id));
            } else {
                join(way);
            }
        }
        multipolygons.addTo(layer, nodes);
        for (TaggedNode node : taggedNodes.values()) {
            int found = nodes.find(node.stamp.id);
            if (found >= 0 && nodes.version(found) <= node.stamp.version) {
                (layer.wanted.marks() ? layer.marks : layer.features).add(point(node.stamp.id, found, node.tags));
            }
        }
        for (Restriction restriction : restrictions.values()) {
            layer.restrictions.add(restriction);
            layer.turnRestrictions++;
            restriction
                    .viaNodes()
                    .longStream()
                    .filter(id -> nodes.find(id) >= 0)
                    .forEach(id -> layer.viaNodes.put(id, point(id, nodes.find(id), Map.of())));
        }
    }

    private Feature point(long id, int index, Map<String, String> tags) {
        return new Feature(
                "node " + id,
                Feature.Kind.POINT,
                tags,
                List.of(new double[] {nodes.longitude(index), nodes.latitude(index)}),
                new long[] {id},
                id);
    }

    /** A way is cut where a node is missing, as at the edge of an extract: the gap stays a gap. An area is closed across it, but a coast is no area. */
    private void join(Way way) {
        if (isBackdrop()
                && way.nodes.size() > 3
                && way.nodes.getLong(0) == way.nodes.topLong()
                && !"coastline".equals(way.tags.get("natural"))) {
            double[] ring = nodes.line(way.nodes.toLongArray());
            if (ring.length >= 6) {
                layer.add("way " + way.id, Feature.Kind.POLYGON, way.tags, List.of(ring));
            }
            return;
        }
        double[] xy = new double[2 * way.nodes.size()];
        int start = 0;
        for (int i = 0; i < way.nodes.size(); i++) {
            int found = nodes.find(way.nodes.getLong(i));
            if (found >= 0) {
                xy[2 * i] = nodes.longitude(found);
                xy[2 * i + 1] = nodes.latitude(found);
            } else {
                if (start == 0) {
                    layer.skipped.add("the parts of a way whose nodes are missing", "way " + way.id);
                }
                add(way, xy, start, i);
                start = i + 1;
            }
        }
        add(way, xy, start, way.nodes.size());
    }

    private void add(Way way, double[] xy, int from, int to) {
        if (to - from > 1) {
            long[] ids = way.nodes.elements();
            boolean whole = to - from == ids.length;
            boolean area = layer.wanted.kind() != Feature.Kind.LINE && whole && ids[0] == ids[to - 1];
            layer.add(new Feature(
                    "way " + way.id,
                    area ? Feature.Kind.POLYGON : Feature.Kind.LINE,
                    way.tags,
                    List.of(whole ? xy : Arrays.copyOfRange(xy, 2 * from, 2 * to)),
                    whole ? ids : Arrays.copyOfRange(ids, from, to),
                    way.id));
        }
    }
}
