package org.fleetlens.formats.vector;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** Reads OpenStreetMap's XML, as the API, Overpass and JOSM write it. */
final class OsmXml {
    private OsmXml() {}

    static void read(Xml xml, FeatureLayer layer) throws XMLStreamException {
        OsmData data = new OsmData(layer, "OpenStreetMap XML");
        for (String name = xml.nextChild(1); !name.isEmpty(); name = xml.nextChild(1)) {
            layer.progress.report("Reading the file", 0);
            // JOSM keeps what the user has deleted, and marks it.
            if (xml.attribute("action").equals("delete")
                    || xml.attribute("visible").equals("false")) {
                continue;
            }
            switch (name) {
                case "node" ->
                    data.node(
                            xml.wholeAttribute("id"),
                            Xml.number(xml.attribute("lon")),
                            Xml.number(xml.attribute("lat")));
                case "way" -> way(xml, layer, data);
                case "relation" -> {
                    for (String child = xml.nextChild(2); !child.isEmpty(); child = xml.nextChild(2)) {
                        if (child.equals("tag") && xml.attribute("k").equals("type")) {
                            data.relation(xml.attribute("v"));
                        }
                    }
                }
                case "remark" -> requireWhole(xml.text());
                default -> {}
            }
        }
        data.finish();
    }

    /** Overpass reports a query that failed half-way in a remark at the end of an otherwise good file. */
    private static void requireWhole(String remark) {
        if (remark.toLowerCase(Locale.ROOT).contains("error")) {
            throw new InputException("the server stopped early, so the data is incomplete: " + Words.quote(remark)
                    + " Try a smaller area, or again later.");
        }
    }

    private static void way(Xml xml, FeatureLayer layer, OsmData data) throws XMLStreamException {
        long id = xml.wholeAttribute("id");
        LongArrayList nodes = new LongArrayList();
        Map<String, String> all = new HashMap<>();
        for (String child = xml.nextChild(2); !child.isEmpty(); child = xml.nextChild(2)) {
            if (child.equals("nd")) {
                nodes.add(xml.wholeAttribute("ref"));
                FeatureLayer.requireRoom(nodes.size());
                // Overpass's "out geom" has the positions here, and no nodes.
                data.node(nodes.topLong(), Xml.number(xml.attribute("lon")), Xml.number(xml.attribute("lat")));
            } else if (child.equals("tag")) {
                all.put(xml.attribute("k"), xml.attribute("v"));
            }
        }
        if (data.wants(all.containsKey("highway"), !all.isEmpty())) {
            Map<String, String> tags = new HashMap<>();
            all.forEach((key, value) -> layer.put(tags, key, value));
            data.way(id, nodes.toLongArray(), tags);
        }
    }
}
