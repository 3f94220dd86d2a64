package org.fleetlens.formats.chargers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.vector.Feature;
import org.fleetlens.formats.vector.FeatureLayer;
import org.fleetlens.formats.vector.VectorFile;
import org.fleetlens.formats.vector.Wanted;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.scenario.ChargerCommand;

/** Reads the charging stations of an OpenStreetMap file, nodes and ways, as a {@link ChargerTable}. */
public final class ChargingStations {
    private ChargingStations() {}

    /** What a station does not say is as the {@code world}'s settings have it. Refuses a file with none that can be used. */
    public static PointTable read(Source source, RoadMap map, Settings world, Progress progress) {
        if (!VectorFile.isOsm(source)) {
            throw new InputException("this is not an OpenStreetMap file, XML or PBF.").in(source.name());
        }
        FeatureLayer layer = VectorFile.read(
                source,
                new Wanted(Feature.Kind.POINT, "", "", StationTags::isRead, StationTags::isStation, true),
                progress);
        double snap = world.number(RoadMap.SNAP);
        Skipped skipped = new Skipped();
        Skipped assumed = new Skipped();
        Set<String> seen = new HashSet<>();
        List<PointTable.Row> rows = new ArrayList<>();
        for (Feature feature : layer.features) {
            // A way that lacks some of its nodes comes in parts.
            if (!seen.add(feature.place)) {
                continue;
            }
            StationTags station = new StationTags(feature.tags);
            Place place = middle(feature);
            Optional<RoadPosition> position = map.trySnap(place, RoadMap.Traveller.PERSON, snap);
            if (position.isEmpty() || station.obstacle().isPresent()) {
                skipped.add(
                        station.obstacle().orElse("no connected road within " + Words.distance(snap)), feature.place);
                continue;
            }
            ChargerCommand.Rating rating =
                    rating(station, ChargerCommand.Rating.of(world), what -> assumed.add(what, feature.place));
            rows.add(new PointTable.Row(
                    feature.place,
                    0,
                    place,
                    position.get(),
                    null,
                    0,
                    0,
                    Double.NaN,
                    0,
                    ChargerTable.cells(station.name(), rating)));
        }
        if (rows.isEmpty()) {
            throw new InputException(
                            skipped.total() == 0
                                    ? "it has no charging station (amenity=charging_station). A file of roads alone has lost them: download the area again, or use a whole extract."
                                    : "none of its charging stations can be used. Skipped: "
                                            + String.join("; ", skipped.lines()) + ".")
                    .in(source.name());
        }
        return ChargerTable.summed(PointTable.untimed(rows, skipped, assumed.lines()));
    }

    private static ChargerCommand.Rating rating(
            StationTags station, ChargerCommand.Rating usual, Consumer<String> assumed) {
        int plugs = station.capacity();
        if (plugs == 0) {
            plugs = station.socketCount() > 0 ? station.socketCount() : usual.plugs();
            assumed.accept(
                    station.socketCount() > 0
                            ? "No capacity, so each socket counts as a plug"
                            : "No number of plugs, so " + ChargerTable.usualPlugs(usual));
        }
        DoubleSummaryStatistics outputs = station.outputs();
        if (outputs.getCount() == 0) {
            assumed.accept("No power, so " + ChargerTable.usualPower(usual));
            return new ChargerCommand.Rating(plugs, usual.kw());
        }
        if (outputs.getMin() < outputs.getMax()) {
            assumed.accept("Sockets that differ in power, so each plug gives their mean");
        }
        return new ChargerCommand.Rating(plugs, Math.rint(10 * outputs.getAverage()) / 10);
    }

    /** Of its box. */
    private static Place middle(Feature feature) {
        double[] xy = feature.parts.get(0);
        double[] middle = new double[2];
        Arrays.setAll(middle, axis -> {
            DoubleSummaryStatistics span = IntStream.range(0, xy.length / 2)
                    .mapToDouble(i -> xy[2 * i + axis])
                    .summaryStatistics();
            return (span.getMin() + span.getMax()) / 2;
        });
        return new Place(middle[0], middle[1]);
    }
}
