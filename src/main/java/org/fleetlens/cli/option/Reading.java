package org.fleetlens.cli.option;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.session.MapCache;
import org.fleetlens.session.Session;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a road file is read. */
public final class Reading {
    private final Map<String, String> given = new LinkedHashMap<>();

    @Option(names = "--layer", paramLabel = "NAME", description = "The map's layer, if its file has several.")
    void layer(String value) {
        given.put(MapOptions.LAYER.key(), value);
    }

    @Option(names = "--crs", paramLabel = "CRS", description = "The map's coordinates: an EPSG code, or 'metres'.")
    public void crs(String value) {
        given.put(MapOptions.CRS.key(), value);
    }

    @Option(names = "--class-field", paramLabel = "FIELD", description = "The field with the road class, or 'none'.")
    void classField(String value) {
        given.put(MapOptions.CLASS.key(), value);
    }

    @Option(names = "--speed-field", paramLabel = "FIELD", description = "The field with the speed limit, or 'none'.")
    void speedField(String value) {
        given.put(MapOptions.SPEED.key(), value);
    }

    @Option(
            names = "--speed-unit",
            paramLabel = "UNIT",
            description = "The unit of speeds that name none: km/h, mph, m/s or knots.")
    void speedUnit(String value) {
        given.put(MapOptions.SPEED_UNIT.key(), value);
    }

    @Option(
            names = "--oneway-field",
            paramLabel = "FIELD",
            description = "The field that marks one-way roads, or 'none'.")
    void oneWayField(String value) {
        given.put(MapOptions.ONE_WAY.key(), value);
    }

    @Option(names = "--name-field", paramLabel = "FIELD", description = "The field with the street name, or 'none'.")
    void nameField(String value) {
        given.put(MapOptions.NAME.key(), value);
    }

    @Option(names = "--noding", description = "Join lines that cross without a shared vertex.")
    void noding(boolean value) {
        given.put(MapOptions.NODING.key(), value ? "yes" : "no");
    }

    @Option(names = "--clip", paramLabel = "W,S,E,N", description = "Keep only the roads in this box.")
    void clip(String value) {
        given.put(MapOptions.CLIP.key(), value);
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a Shapefile's table or of CSV, such as windows-1250.")
    void encoding(String value) {
        given.put(MapOptions.ENCODING.key(), value);
    }

    @Mixin
    public RuleFlags rules;

    /** {@code start} has the values that no flag gives, and {@code set} is the command's {@code --set}. */
    public LoadedMap read(String map, Settings start, Map<String, String> set) {
        return MapCache.usual()
                .read(
                        Bundle.MAPS.resolve(map),
                        start.with(given).with(rules.given).with(Overrides.ofMap(set)),
                        Progress.NONE);
    }

    public Session applyTo(Session session) {
        return rules.applyTo(session.readingAs(session.options().with(given)));
    }
}
