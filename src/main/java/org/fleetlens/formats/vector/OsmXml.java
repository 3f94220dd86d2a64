package org.fleetlens.formats.vector;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.fleetlens.common.InputException;
import org.fleetlens.formats.io.ServerWords;
import org.fleetlens.formats.io.Xml;

/** Reads OpenStreetMap's XML, as the API, Overpass and JOSM write it. */
final class OsmXml {
    private OsmXml() {}

    static void read(Xml xml, FeatureLayer layer) throws XMLStreamException {
        OsmData data = new OsmData(layer, "OpenStreetMap XML");
        for (String name = xml.nextChild(1); !name.isEmpty(); name = xml.nextChild(1)) {
            layer.progress.report("Reading the file", 0);
            // JOSM keeps what the user has deleted, and marks it.
            boolean deleted = xml.attribute("action").equals("delete")
                    || xml.attribute("visible").equals("false");
            if (deleted && !layer.wanted.corrected()) {
                continue;
            }
            switch (name) {
                case "node" -> node(xml, stamp(xml, xml.wholeAttribute("id"), deleted), data);
                case "way" -> way(xml, stamp(xml, xml.wholeAttribute("id"), deleted), layer, data);
                case "relation" -> relation(xml, deleted, data);
                case "remark" -> requireWhole(xml.text());
                default -> {}
            }
        }
        data.finish();
    }

    /** Overpass reports a query that failed half-way in a remark at the end of an otherwise good file. */
    private static void requireWhole(String remark) {
        if (remark.toLowerCase(Locale.ROOT).contains("error")) {
            throw new InputException("the server stopped early, so the data is incomplete: " + ServerWords.quote(remark)
                    + " Try a smaller area, or again later.");
        }
    }

    private static OsmData.Stamp stamp(Xml xml, long id, boolean deleted) {
        return new OsmData.Stamp(id, (int) Xml.number(xml.attribute("version")), deleted);
    }

    private static void node(Xml xml, OsmData.Stamp stamp, OsmData data) throws XMLStreamException {
        data.node(stamp, Xml.number(xml.attribute("lon")), Xml.number(xml.attribute("lat")));
        Map<String, String> tags = new HashMap<>();
        for (String child = xml.nextChild(2); !child.isEmpty(); child = xml.nextChild(2)) {
            if (child.equals("tag")) {
                tags.put(xml.attribute("k"), xml.attribute("v"));
            }
        }
        if (!tags.isEmpty()) {
            data.nodeTags(stamp, tags);
        }
    }

    /** A damaged id is no reason to refuse the roads: its member counts as missing. */
    private static void relation(Xml xml, boolean deleted, OsmData data) throws XMLStreamException {
        OsmData.Stamp stamp = stamp(xml, idOrNone(xml.attribute("id")), deleted);
        Map<String, String> tags = new HashMap<>();
        List<Consumer<Members>> read = new ArrayList<>();
        for (String child = xml.nextChild(2); !child.isEmpty(); child = xml.nextChild(2)) {
            if (child.equals("tag")) {
                tags.put(xml.attribute("k"), xml.attribute("v"));
            } else if (child.equals("member")) {
                String type = xml.attribute("type");
                long id = idOrNone(xml.attribute("ref"));
                String role = xml.attribute("role");
                read.add(members -> members.member(type, id, role));
            }
        }
        data.relation(stamp, tags, members -> read.forEach(each -> each.accept(members)));
    }

    private static long idOrNone(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException notWhole) {
            return Long.MIN_VALUE;
        }
    }

    private static void way(Xml xml, OsmData.Stamp stamp, FeatureLayer layer, OsmData data) throws XMLStreamException {
        LongArrayList nodes = new LongArrayList();
        Map<String, String> all = new HashMap<>();
        for (String child = xml.nextChild(2); !child.isEmpty(); child = xml.nextChild(2)) {
            if (child.equals("nd")) {
                nodes.add(xml.wholeAttribute("ref"));
                FeatureLayer.requireRoom(nodes.size());
                // Overpass's "out geom" has the positions here, and no nodes.
                data.nodes.add(nodes.topLong(), 0, Xml.number(xml.attribute("lon")), Xml.number(xml.attribute("lat")));
            } else if (child.equals("tag")) {
                all.put(xml.attribute("k"), xml.attribute("v"));
            }
        }
        data.member(stamp, nodes::toLongArray);
        if (data.wants(all.containsKey("highway"), "ferry".equals(all.get("route")), !all.isEmpty())) {
            Map<String, String> tags = new HashMap<>();
            all.forEach((key, value) -> layer.put(tags, key, value));
            data.way(stamp, nodes.toLongArray(), tags);
        } else {
            data.otherWay(stamp);
        }
    }
}
