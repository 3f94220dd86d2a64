package org.fleetlens.simulation.model;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.RoadSet;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.scenario.Command;
import org.jspecify.annotations.Nullable;

/** Turns what a command says of where into positions on the roads. It refuses before it draws a random number. */
public final class PositionSampler {

    private static final double LARGEST_BRUSH = 10_000;
    private static final double BRUSH_SPACING = 5;

    private final RoadMap map;
    private final RoadMap.Traveller traveller;
    private final Random random;
    private final Settings settings;

    public PositionSampler(RoadMap map, RoadMap.Traveller traveller, Random random, Settings settings) {
        this.settings = settings;
        this.map = map;
        this.traveller = traveller;
        this.random = random;
    }

    public List<RoadPosition> at(List<Place> places, double snapLimit, int present) {
        requireRoom(places.size(), present);
        return places.stream()
                .map(place -> map.snap(place, traveller, snapLimit))
                .toList();
    }

    /** It refuses at once, but draws only as the stream is read. */
    public Stream<RoadPosition> random(int count, Command.@Nullable Brush brush, int present) {
        requireRoom(count, present);
        RoadSet roads = map.roadsFor(traveller);
        if (brush == null) {
            if (roads.isEmpty()) {
                throw new InputException("This map has no connected road on which they could be placed.");
            }
            return Stream.generate(() -> roads.random(random)).limit(count);
        }
        List<RoadPosition> spots = under(brush, map, roads);
        return Stream.generate(() -> spots.get(random.nextInt(spots.size()))).limit(count);
    }

    /** Never empty. */
    public static List<RoadPosition> under(Command.Brush brush, RoadMap map, RoadSet roads) {
        requireSize(brush);
        Point centre = map.locate(brush.centre());
        List<RoadPosition> spots =
                roads.spots(Box.around(centre.x(), centre.y(), brush.radius()), BRUSH_SPACING).stream()
                        .filter(spot -> map.network().pointAt(spot).distanceTo(centre) <= brush.radius())
                        .toList();
        if (spots.isEmpty()) {
            throw new InputException("There is no connected street under the brush. Move it, or make it larger.");
        }
        return spots;
    }

    public static void requireSize(Command.Brush brush) {
        if (!(brush.radius() >= 1 && brush.radius() <= LARGEST_BRUSH)) {
            throw new InputException("The brush radius must be from 1 m to " + Words.distance(LARGEST_BRUSH) + ".");
        }
    }

    public void requireRoom(int count, int present) {
        boolean people = traveller == RoadMap.Traveller.PERSON;
        String kind = people ? "people" : "vehicles";
        if (count < 1) {
            throw new InputException("The number of " + kind + " to add must be at least 1.");
        }
        int most = people ? WorldSettings.MOST_OBJECTS : settings.whole(WorldSettings.VEHICLE_LIMIT);
        if (count > most - present) {
            throw new InputException("A world holds at most %s %s, so there is room for %s more, not %s.%s"
                    .formatted(
                            Words.count(most),
                            kind,
                            Words.count(Math.max(0, most - present)),
                            Words.count(count),
                            people || most == WorldSettings.MOST_VEHICLES
                                    ? ""
                                    : " The setting " + WorldSettings.VEHICLE_LIMIT.key() + " goes up to "
                                            + Words.count(WorldSettings.MOST_VEHICLES) + "."));
        }
        if (!people) {
            HeapRoom.require(
                    present + count,
                    WorldSettings.indexes(settings).size(),
                    Runtime.getRuntime().maxMemory());
        }
    }
}
