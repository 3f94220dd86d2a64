package org.fleetlens.simulation.scenario;

import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.jspecify.annotations.Nullable;

/** A change to the world. Everything that a user does to it is one of these, so a list of them replays a run. Each is a record, with a handler in {@code simulation.command}. */
public interface Command {
    /** A circle on the map; the radius is in metres. */
    record Brush(Place centre, double radius) {}

    /** A rectangle on the map, by two opposite corners. */
    record Area(Place corner, Place opposite) {
        /** In metres. */
        public Box on(RoadMap map) {
            return Box.spanning(map.locate(corner), map.locate(opposite));
        }
    }

    /** One party at each place, each with a random destination. The other lists are empty or as long; they mean what a {@link Trip}'s do. */
    record PlacePeople(List<Place> places, List<String> ids, List<Integer> parties) implements Command {
        public PlacePeople(List<Place> places) {
            this(places, List.of(), List.of());
        }
    }

    /** People at random, within the brush or else anywhere. */
    record AddPeople(int count, @Nullable Brush brush) implements Command {}

    /** Each place has its attributes, as "kind=van seats=6"; with none, they are drawn as the settings say. */
    record PlaceVehicles(
            List<Place> places,
            IdleBehaviour habit,
            List<String> attributes,
            List<Label> labels,
            List<BatterySpec> batteries)
            implements Command {
        public PlaceVehicles(List<Place> places, IdleBehaviour habit, List<String> attributes, List<Label> labels) {
            this(places, habit, attributes, labels, List.of());
        }

        public PlaceVehicles(List<Place> places, IdleBehaviour habit, List<String> attributes) {
            this(places, habit, attributes, List.of());
        }

        public PlaceVehicles(List<Place> places, IdleBehaviour habit) {
            this(places, habit, List.of());
        }
    }

    /**
     * A request that appears so many seconds after its command. With no destination, it gets a random one.
     *
     * @param id what the user calls it, or empty
     * @param party 0 leaves the size to the settings
     * @param fromZone the id of the zone on whose roads the seed places it, if {@code from} is null
     * @param toZone the same for {@code to}; empty for none
     * @param ahead how many seconds before its time it is booked; 0 leaves that to the settings
     */
    record Trip(
            long after,
            @Nullable Place from,
            @Nullable Place to,
            String id,
            int party,
            String fromZone,
            String toZone,
            long ahead) {
        public Trip(
                long after,
                @Nullable Place from,
                @Nullable Place to,
                String id,
                int party,
                String fromZone,
                String toZone) {
            this(after, from, to, id, party, fromZone, toZone, 0);
        }

        public Trip(long after, Place from, @Nullable Place to, String id, int party) {
            this(after, from, to, id, party, "", "");
        }

        public Trip(long after, Place from, @Nullable Place to) {
            this(after, from, to, "", 0);
        }

        public Trip at(long time) {
            return new Trip(time, from, to, id, party, fromZone, toZone, ahead);
        }
    }

    record AddTrips(List<Trip> trips) implements Command {}

    /** A zone: its polygons or its point as WKT, in the map's own coordinates. The name may be empty. */
    record Outline(String id, String name, String wkt) {}

    /** Replaces the world's zones. {@code offMap} has the ids of the others in their file, so that reports can tell them from unknown ones. */
    record SetZones(List<Outline> zones, List<String> offMap) implements Command {}

    /** The trips from one zone to another, by their ids. It need not be a whole number. */
    record Count(String from, String to, double trips) {}

    /** An origin-destination matrix, whose trips the seed spreads over so many {@code seconds}, from so many {@code after} the command. */
    record AddCounts(List<Count> counts, long after, long seconds) implements Command {
        public double total() {
            return counts.stream().mapToDouble(Count::trips).sum();
        }
    }

    /** A small stand at the kerb nearest to each place, unless it would meet another stand. */
    record PlaceStands(List<Place> places) implements Command {}

    record AddVehicles(int count, @Nullable Brush brush, IdleBehaviour habit) implements Command {}

    record AddStand(Area area) implements Command {}

    record RemovePerson(int id) implements Command {}

    /** The vehicle's passenger, if any, is set down and waits again. */
    record RemoveVehicle(int id) implements Command {}

    record RemoveStand(int id) implements Command {}

    /** Runs the assignment query on the waiting people and free vehicles, and sends the vehicles off. */
    record Assign() implements Command {}

    record Change(String key, String value) implements Command {}

    /** Replaces the learned regions by the places where vehicles have stood idle since the last time. */
    record LearnRegions() implements Command {}

    record ForgetRegions() implements Command {}

    /** Queries are commands because they poll vehicles, which the counters show. */
    record RangeQuery(Area area, int ahead) implements Command {
        /** In seconds. A query about now is 0 ahead. */
        public static final int FARTHEST_AHEAD = 3_600;
    }

    /** Who was in an area between two times, in seconds from the start. */
    record HistoryQuery(Area area, double since, double until) implements Command {}

    record Trajectory(int id) implements Command {}

    record NearestQuery(Place place, int count) implements Command {}

    /** A standing query. Conditions are written "kind=van seats=4..8". */
    record AddWatch(Area area, String conditions) implements Command {}

    record EditWatch(int id, Area area, String conditions) implements Command {}

    record RemoveWatch(int id) implements Command {}

    /** Square standing queries at random, with a side in metres. */
    record AddWatches(int count, double side, boolean skewed) implements Command {
        public static final int LONGEST_SIDE = 1_000_000;
    }

    record ClearWatches() implements Command {}

    /** Replaces all of a vehicle's attributes but its state. */
    record SetAttributes(int id, String attributes) implements Command {}
}
