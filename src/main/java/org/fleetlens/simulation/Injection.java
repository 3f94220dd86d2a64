package org.fleetlens.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;

/** Carries out the commands that add people and vehicles, on roads or in free space. */
final class Injection {
    private final RoadMap map;
    private final People people;
    private final Fleet fleet;
    private final Roaming roaming;
    private final Sites personSites;
    private final Sites vehicleSites;

    Injection(RoadMap map, People people, Fleet fleet, Roaming roaming, Chance chance) {
        this.map = map;
        this.people = people;
        this.fleet = fleet;
        this.roaming = roaming;
        personSites = new Sites(map, RoadMap.Traveller.PERSON, chance.crowds);
        vehicleSites = new Sites(map, RoadMap.Traveller.VEHICLE, chance.placement);
    }

    /** Says what it did; empty for any other command. */
    Optional<String> apply(Command command, Settings settings, long now) {
        double snap = settings.number(RoadMap.SNAP);
        if (command instanceof Command.PlacePeople place) {
            return addPeople(personSites.at(place.places(), snap, people.all().size()), now);
        } else if (command instanceof Command.AddTrips add) {
            people.book(
                    add.trips().stream().map(trip -> booking(trip, snap, now)).toList(), now);
            return Optional.of("Added " + Words.count(add.trips().size(), "trip", "trips") + ".");
        } else if (command instanceof Command.AddPeople add) {
            return addPeople(
                    personSites.random(add.count(), add.brush(), people.all().size()), now);
        } else if (!(command instanceof Command.PlaceVehicles || command instanceof Command.AddVehicles)) {
            return Optional.empty();
        }
        Consumer<Vehicle> dealer = fleet.dealer(
                settings, command instanceof Command.PlaceVehicles listed ? listed.attributes() : List.of());
        int before = fleet.all().size();
        if (map.isFreeSpace()) {
            fleet.addRoaming(points(command, settings), Roaming.courses(settings), dealer);
        } else if (command instanceof Command.PlaceVehicles place) {
            fleet.add(vehicleSites.at(place.places(), snap, before), place.habit(), dealer);
        } else {
            Command.AddVehicles add = (Command.AddVehicles) command;
            fleet.add(vehicleSites.random(add.count(), add.brush(), before), add.habit(), dealer);
        }
        return Optional.of("Added " + Words.count(fleet.all().size() - before, "vehicle", "vehicles") + ".");
    }

    private People.Booking booking(Command.Trip trip, double snap, long now) {
        Place to = trip.to();
        return new People.Booking(
                now + trip.after(),
                map.snap(trip.from(), RoadMap.Traveller.PERSON, snap),
                to == null ? null : map.snap(to, RoadMap.Traveller.PERSON, snap));
    }

    private Optional<String> addPeople(List<RoadPosition> positions, long now) {
        people.add(positions, (double) now);
        return Optional.of("Added " + Words.count(positions.size(), "person", "people") + ".");
    }

    private List<Point> points(Command command, Settings settings) {
        if (command instanceof Command.PlaceVehicles place) {
            vehicleSites.requireRoom(place.places().size(), fleet.all().size());
            return place.places().stream().map(map::locate).toList();
        }
        Command.AddVehicles add = (Command.AddVehicles) command;
        vehicleSites.requireRoom(add.count(), fleet.all().size());
        if (add.brush() != null) {
            Sites.requireSize(add.brush());
            map.locate(add.brush().centre());
        }
        return Stream.generate(roaming.starts(settings, add.brush()))
                .limit(add.count())
                .toList();
    }
}
