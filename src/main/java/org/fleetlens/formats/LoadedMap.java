package org.fleetlens.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;

/**
 * A road file that has been read, with the report on it.
 *
 * @param skipped the features that did not become roads
 * @param assumed the tag values that could not be used
 */
public record LoadedMap(Source source, RoadMap map, Skipped skipped, Skipped assumed) {
    /** The report in words: some lines for each heading. */
    public Map<String, List<String>> report() {
        RoadNetwork network = map.network();
        Map<String, List<String>> report = new LinkedHashMap<>();
        report.put("Junctions", List.of(Words.count(network.junctionCount())));
        report.put("Roads", List.of(Words.count(network.roadCount())));
        report.put("Length", List.of(Words.decimal(network.totalLength() / 1000, 1) + " km"));
        report.put("Connected core", List.of(Words.decimal(network.coreLength() / 1000, 1) + " km"));
        report.put("Coordinates", List.of(map.projection().crs()));
        report.put("Credit", map.credit().lines().toList());
        report.put("Skipped", skipped.lines());
        report.put("Assumed", assumed.lines());
        return report;
    }

    /** The lines of the report on roads that were lost to bad coordinates, rather than left out by the road rules. */
    public List<String> losses() {
        return skipped.lines().stream()
                .filter(line -> line.startsWith(MapReader.NOT_DEGREES) || line.startsWith(MapReader.FAR_OFF))
                .toList();
    }
}
