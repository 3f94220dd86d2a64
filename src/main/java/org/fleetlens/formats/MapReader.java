package org.fleetlens.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Plane;
import org.fleetlens.network.NetworkBuilder;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadRules;
import org.fleetlens.network.RoadTraits;

/** Reads a road file: its lines, through the road rules and a projection, into a network. */
public final class MapReader {
    static final String NOT_DEGREES = "coordinates that are not longitude and latitude";
    static final String FAR_OFF = "far from the rest of the map";

    private MapReader() {}

    public static LoadedMap read(Source source, Progress progress) {
        if (source instanceof Source.FreeSpace plane) {
            return new LoadedMap(
                    source,
                    new RoadMap(RoadNetwork.none(new Box(0, 0, plane.side(), plane.side())), new Plane(), ""),
                    new Skipped(),
                    new Skipped());
        }
        CompletableFuture<Void> warm = CompletableFuture.runAsync(LocalProjection::warmUp);
        try {
            return Json.read(source, "a GeoJSON road map", parser -> {
                GeoJson file = new GeoJson(parser, progress);
                warm.join();
                return build(source, file, progress);
            });
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException(
                    source.name()
                            + ": the map does not fit in memory. Clip it, or start Java with more, such as -Xmx4g.",
                    tooLarge);
        }
    }

    private static LoadedMap build(Source source, GeoJson file, Progress progress) {
        if (!file.crs.isEmpty() && !file.crs.toUpperCase(Locale.ROOT).matches(".*(CRS:?84|\\b4326\\b|\\b4979\\b).*")) {
            throw new InputException("its coordinates are in " + Words.quote(file.crs.replace("name;", ""))
                    + ". Export it in WGS 84 degrees (EPSG:4326).");
        }
        Skipped assumed = new Skipped();
        List<Line> lines = roads(file, assumed);
        if (lines.isEmpty()) {
            throw noRoads(file.skipped);
        }
        LocalProjection projection = new LocalProjection(new Place(median(lines, 0), median(lines, 1)));
        NetworkBuilder builder = new NetworkBuilder();
        for (int i = 0; i < lines.size(); i++) {
            progress.report("Building the road network", i / (double) lines.size());
            Line line = lines.get(i);
            if (!line.everyPoint(projection::holds)) {
                file.skipped.add(FAR_OFF, line.place);
                continue;
            }
            projection.project(line.coordinates);
            if (!builder.add(line.coordinates, line.traits)) {
                file.skipped.add("no length", line.place);
            }
        }
        if (builder.isEmpty()) {
            throw noRoads(file.skipped);
        }
        return new LoadedMap(source, new RoadMap(builder.build(), projection, file.credit), file.skipped, assumed);
    }

    private static List<Line> roads(GeoJson file, Skipped assumed) {
        RoadRules rules = new RoadRules(
                file.features.stream().anyMatch(feature -> RoadRules.hasClass(feature.tags())), file.skipped, assumed);
        List<Line> lines = new ArrayList<>();
        for (GeoJson.Feature feature : file.features) {
            rules.apply(feature.tags(), feature.place()).ifPresent(traits -> {
                for (double[] part : feature.parts()) {
                    Line line = new Line(feature.place(), traits, part);
                    if (line.everyPoint(LocalProjection::isDegrees)) {
                        lines.add(line);
                    } else {
                        file.skipped.add(NOT_DEGREES, line.place);
                    }
                }
            });
        }
        return lines;
    }

    /** The median, to a hundredth of a degree, so that a stray line cannot pull the centre off the city. */
    private static double median(List<Line> lines, int axis) {
        double[] values = lines.stream()
                .mapToDouble(line -> line.coordinates[axis])
                .sorted()
                .toArray();
        return Math.round(values[values.length / 2] * 100) / 100.0;
    }

    private static InputException noRoads(Skipped skipped) {
        return new InputException("it holds no road that cars can drive on."
                + (skipped.total() == 0 ? "" : " Skipped: " + String.join("; ", skipped.lines()) + "."));
    }

    private static final class Line {
        final String place;
        final RoadTraits traits;
        final double[] coordinates;

        Line(String place, RoadTraits traits, double[] coordinates) {
            this.place = place;
            this.traits = traits;
            this.coordinates = coordinates;
        }

        boolean everyPoint(BiPredicate<Double, Double> test) {
            return IntStream.range(0, coordinates.length / 2)
                    .allMatch(i -> test.test(coordinates[2 * i], coordinates[2 * i + 1]));
        }
    }
}
