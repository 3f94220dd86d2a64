package org.fleetlens.cli;

import org.fleetlens.common.Progress;
import org.fleetlens.formats.Bundle;
import org.fleetlens.formats.LoadedMap;
import org.fleetlens.formats.MapReader;
import org.fleetlens.network.RoadNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "map",
        description = "Reports on a road file.",
        footer = {"", "Example:", "  fleetlens map gothenburg"})
final class MapCommand implements Runnable {
    @Parameters(paramLabel = "MAP", description = "A GeoJSON file, plain or gzipped, or a bundled name.")
    String map;

    @Mixin
    Output output;

    @Override
    public void run() {
        LoadedMap loaded = MapReader.read(Bundle.MAPS.resolve(map), Progress.NONE);
        RoadNetwork network = loaded.map().network();
        output.json
                .put("junctions", network.junctionCount())
                .put("roads", network.roadCount())
                .put("length_km", Output.rounded(network.totalLength() / 1000))
                .put("core_length_km", Output.rounded(network.coreLength() / 1000))
                .put("crs", loaded.map().projection().crs())
                .put("credit", loaded.map().credit());
        loaded.skipped().counts().forEach(output.json.putObject("skipped")::put);
        loaded.assumed().counts().forEach(output.json.putObject("assumed")::put);
        loaded.report().forEach(output::lines);
        output.print();
    }
}
