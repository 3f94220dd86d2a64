package org.fleetlens.script;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Plane;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.NetworkBuilder;
import org.fleetlens.network.RoadClass;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadTraits;
import org.fleetlens.network.Shapes;
import org.jspecify.annotations.Nullable;

/**
 * What a script is played on: its own plane, or a road map. Degrees become metres by one scale for each axis, so a
 * rectangle stays a rectangle and range answers stay exact.
 *
 * @param roads in the same metres; null on the plane
 */
public record Ground(@Nullable RoadNetwork roads, Point origin, double scaleX, double scaleY) {
    public static final Ground PLANE = new Ground(null, new Point(0, 0), 1, 1);

    /** The plane, with the script's own roads if it has any. They are driven at 10 m/s. */
    static Ground drawn(Script script) {
        NetworkBuilder builder = new NetworkBuilder();
        List<Operation.Road> roads = script.all(Operation.Road.class)
                .filter(road -> road.points().stream().distinct().count() > 1)
                .toList();
        roads.forEach(road -> builder.add(
                road.points().stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray(),
                new RoadTraits(RoadClass.RESIDENTIAL, false, 36, 36, false, "", "")));
        return roads.isEmpty() ? PLANE : new Ground(builder.build(), PLANE.origin, 1, 1);
    }

    /** Takes the script to be in the map's coordinates if its first object is near the map, and else in metres. */
    public static Ground of(RoadMap map, Script script, Consumer<String> warnings) {
        RoadNetwork roads = map.network();
        if (map.isFreeSpace() || map.projection() instanceof Plane) {
            return new Ground(map.roadsIfAny(), PLANE.origin, 1, 1);
        }
        Point first = script.lines().stream()
                .map(Script.Line::operation)
                .filter(Operation.Insert.class::isInstance)
                .map(insert -> ((Operation.Insert) insert).at())
                .findFirst()
                .orElse(script.space().centre());
        Box near = roads.bounds().grownBy(roads.bounds().margin());
        if (map.projection()
                .toMetres(new Place(first.x(), first.y()))
                .filter(point -> near.contains(point.x(), point.y()))
                .isEmpty()) {
            warnings.accept(
                    "the script does not start near the map in longitude and latitude, so it is read as metres from the map's middle.");
            return new Ground(roads, PLANE.origin, 1, 1);
        }
        Place middle = map.projection().toPlace(roads.bounds().centre());
        Ground ground = new Ground(
                null,
                new Point(middle.x(), middle.y()),
                metresPerDegree(map, middle, 1, 0),
                metresPerDegree(map, middle, 0, 1));
        return new Ground(ground.redrawn(map), ground.origin, ground.scaleX, ground.scaleY);
    }

    private static double metresPerDegree(RoadMap map, Place at, int east, int north) {
        return 10
                * map.locate(at)
                        .distanceTo(map.locate(new Place(
                                at.x() - Math.copySign(0.1, at.x()) * east,
                                at.y() - Math.copySign(0.1, at.y()) * north)));
    }

    private RoadNetwork redrawn(RoadMap map) {
        Shapes shapes = map.network().shapes();
        NetworkBuilder builder = new NetworkBuilder();
        for (int road = 0; road < map.network().roadCount(); road++) {
            builder.add(
                    IntStream.rangeClosed(shapes.first(road), shapes.last(road))
                            .mapToObj(vertex -> map.projection().toPlace(new Point(shapes.x(vertex), shapes.y(vertex))))
                            .map(place -> metres(new Point(place.x(), place.y())))
                            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                            .toArray(),
                    map.network().traits(road));
        }
        return builder.build();
    }

    Point metres(Point point) {
        return new Point((point.x() - origin.x()) * scaleX, (point.y() - origin.y()) * scaleY);
    }

    Box metres(Box box) {
        return Box.spanning(metres(new Point(box.minX(), box.minY())), metres(new Point(box.maxX(), box.maxY())));
    }

    Point velocity(Point perSecond) {
        return new Point(perSecond.x() * scaleX, perSecond.y() * scaleY);
    }
}
