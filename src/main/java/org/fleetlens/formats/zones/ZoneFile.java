package org.fleetlens.formats.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.formats.vector.Feature;
import org.fleetlens.formats.vector.FeatureLayer;
import org.fleetlens.formats.vector.VectorFile;
import org.fleetlens.formats.vector.Wanted;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.demand.Zone;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.scenario.Command;

/**
 * The zones of a GIS file, on a map.
 *
 * @param summary what was read, in a sentence
 * @param skipped the features that are no part of any zone
 * @param notes what the user should check, a sentence each
 */
public record ZoneFile(Zones zones, String summary, Skipped skipped, List<String> notes) {
    private static final List<String> IDS = List.of(
            "(location|zone|taz|node)(id|no|nr|num|number|code)|taz(ce)?",
            "geoid",
            "id",
            "zone|code|no",
            "(object|f)id",
            "name");
    private static final List<String> NAMES = List.of("(zone|taz)?name", "zone|label");

    private static final Pattern POINT = Pattern.compile("(?i)^(srid=\\d+;\\s*)?point\\s*[zm]*\\s*\\(");

    private static final double USUAL_COVER = 0.5;

    /** The first half of reading. */
    public static FeatureLayer features(Source source, Settings options, Progress progress) {
        return VectorFile.read(
                source, new Wanted(Feature.Kind.POLYGON, options.text(MapOptions.LAYER), "", field -> true), progress);
    }

    /** Whether the first rows of a table have one point each, as WKT, and a column that is named for zones. */
    public static boolean startsAsCentroids(List<List<String>> top) {
        return top.size() > 1
                && top.get(0).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                        .anyMatch(name -> name.matches(IDS.get(0) + "|geoid|zone"))
                && top.get(1).stream().filter(POINT.asPredicate()).count() == 1;
    }

    /** The nodes of another simulator's network as zones, since its demand runs from node to node. */
    public static ZoneFile ofNodes(RoadMap map, Predicate<String> wanted, double snap) {
        if (map.ids().nodes().isEmpty()) {
            throw new InputException(
                    "Counts need zones, and this map has no numbered nodes to stand for them. Add a file of zones first (--zones FILE).");
        }
        Map<String, Point> nodes =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        nodes.putAll(map.ids().nodes());
        nodes.keySet().removeIf(wanted.negate());
        if (nodes.isEmpty()) {
            throw new InputException(
                    "The counts name no node of this network. Add a file of their zones first (--zones FILE).");
        }
        List<Command.Outline> outlines = nodes.entrySet().stream()
                .map(node -> new Command.Outline(
                        node.getKey(), "", ZoneShapes.wkt(map.projection().toPlace(node.getValue()))))
                .toList();
        return select(
                Zones.onMap(outlines, map, snap),
                nodes.keySet(),
                "each a node of the network",
                new Skipped(),
                ZoneOptions.DEFAULTS,
                snap);
    }

    /** The field for {@link ZoneOptions#ID}; empty if none has a usual name. */
    public static String usualId(FeatureLayer layer) {
        return usual(layer, IDS, "");
    }

    public static String usualName(FeatureLayer layer, String id) {
        return usual(layer, NAMES, id);
    }

    private static String usual(FeatureLayer layer, List<String> patterns, String taken) {
        return patterns.stream()
                .flatMap(pattern -> layer.fields.stream()
                        .filter(field -> field.replaceAll("[^a-z]", "").matches(pattern)))
                .filter(field -> !field.equals(taken))
                .findFirst()
                .orElse("");
    }

    /** The second half. The polygons are the zones, or else the points. */
    public static ZoneFile of(
            Source source, FeatureLayer layer, Settings options, RoadMap map, double snap, Progress progress) {
        try {
            layer.requireChosen();
            Feature.Kind kind = Stream.of(Feature.Kind.POLYGON, Feature.Kind.POINT)
                    .filter(each -> layer.features.stream().anyMatch(feature -> feature.kind == each))
                    .findFirst()
                    .orElseThrow(() -> new InputException("it holds no polygons and no points, so it has no zones."));
            String id = field(layer, options.text(ZoneOptions.ID), usualId(layer));
            if (id.isEmpty()) {
                throw new InputException(
                        "no field looks like a zone's id. Say which it is (--zone-id FIELD). " + fieldsOf(layer));
            }
            String name = field(layer, options.text(ZoneOptions.NAME), usualName(layer, id));
            Map<String, List<Feature>> byId = group(layer, kind, id);

            ZoneShapes shapes = new ZoneShapes(
                    map, options.text(MapOptions.CRS).isEmpty() ? layer.crs : options.text(MapOptions.CRS));
            List<Command.Outline> outlines = new ArrayList<>();
            byId.forEach((each, features) -> {
                progress.report("Placing the zones", 0);
                (kind == Feature.Kind.POINT ? shapes.point(features.get(0)) : shapes.area(features))
                        .ifPresent(wkt -> outlines.add(
                                new Command.Outline(each, features.get(0).tags.getOrDefault(name, ""), wkt)));
            });
            return select(
                    Zones.onMap(outlines, map, snap),
                    byId.keySet(),
                    "by the field " + Words.quote(id),
                    layer.skipped,
                    options,
                    snap);
        } catch (InputException refused) {
            throw refused.in(source.name());
        }
    }

    private static Map<String, List<Feature>> group(FeatureLayer layer, Feature.Kind kind, String field) {
        Map<String, List<Feature>> byId = new LinkedHashMap<>();
        for (Feature feature : layer.features) {
            String id = feature.tags.getOrDefault(field, "");
            if (feature.kind != kind || feature.parts.isEmpty()) {
                layer.skipped.add(kind == Feature.Kind.POINT ? "not a point" : "not a polygon", feature.place);
            } else if (!feature.parts.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
                layer.skipped.add("coordinates that are not numbers", feature.place);
            } else if (id.isEmpty()) {
                layer.skipped.add("no id", feature.place);
            } else if (kind == Feature.Kind.POINT && byId.containsKey(id)) {
                layer.skipped.add("a second point with the same id", feature.place);
            } else {
                byId.computeIfAbsent(id, first -> new ArrayList<>()).add(feature);
            }
        }
        return byId;
    }

    private static ZoneFile select(
            List<Zone> near, Set<String> ids, String origin, Skipped skipped, Settings options, double snap) {
        double least = options.number(ZoneOptions.COVER) / 100;
        List<Zone> kept = new ArrayList<>();
        Skipped grazed = new Skipped();
        for (Zone zone : near) {
            double cover = zone.spots() == 0 ? -1 : zone.cover(snap);
            if (cover >= least) {
                kept.add(zone);
                if (cover < USUAL_COVER) {
                    grazed.add(
                            "Zones that lie mostly more than " + Words.distance(snap) + " from their roads on this map",
                            (zone.id() + " " + zone.outline().name()).strip());
                }
            }
        }
        if (kept.isEmpty()) {
            throw new InputException("none of its " + Words.count(ids.size(), "zone", "zones")
                    + " has a connected road of this map. Check its coordinate system (--zone-crs).");
        }
        Set<String> offMap = new LinkedHashSet<>(ids);
        kept.forEach(zone -> offMap.remove(zone.id()));
        return new ZoneFile(
                new Zones(kept, List.copyOf(offMap)),
                Words.count(kept.size(), "zone", "zones") + " on the map"
                        + (offMap.isEmpty() ? "" : ", and " + Words.count(offMap.size()) + " off it")
                        + ", " + origin + ".",
                skipped,
                grazed.lines().stream()
                        .map(
                                line -> line
                                        + ". All their trips use those few roads. To leave them out, ask for a cover of 50% (--zone-cover 50).")
                        .toList());
    }

    private static String field(FeatureLayer layer, String asked, String usual) {
        if (!asked.isEmpty() && !asked.equals("none") && !layer.fields.contains(asked)) {
            throw new InputException("it has no field " + Words.quote(asked) + ". " + fieldsOf(layer));
        }
        return asked.isEmpty() ? usual : asked.equals("none") ? "" : asked;
    }

    private static String fieldsOf(FeatureLayer layer) {
        return layer.fields.isEmpty()
                ? "It has no fields."
                : "Its fields are: " + String.join(", ", layer.fields) + ".";
    }
}
