package org.fleetlens.simulation.frame;

import java.util.Optional;
import org.fleetlens.index.NodeId;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.simulation.scenario.Command;

/** Something that can be selected and inspected. */
public sealed interface Subject {
    record OfVehicle(int id) implements Subject {}

    record OfPerson(int id) implements Subject {}

    record OfStand(int id) implements Subject {}

    /** A planned one follows the settings, so it cannot be changed or removed by itself. */
    record OfCharger(int id, @Override String name, boolean planned) implements Subject {
        @Override
        public Optional<Command> removal() {
            return planned ? Optional.empty() : Optional.of(new ChargerCommand.Remove(id));
        }
    }

    record OfWatch(int id) implements Subject {}

    record OfRoad(int road) implements Subject {}

    record OfNode(String index, NodeId node) implements Subject {}

    /** The command that deletes it. Index nodes come and go by themselves. */
    default Optional<Command> removal() {
        if (this instanceof OfVehicle vehicle) {
            return Optional.of(new Command.RemoveVehicle(vehicle.id));
        }
        if (this instanceof OfPerson person) {
            return Optional.of(new Command.RemovePerson(person.id));
        }
        if (this instanceof OfWatch watch) {
            return Optional.of(new Command.RemoveWatch(watch.id));
        }
        return this instanceof OfStand stand ? Optional.of(new Command.RemoveStand(stand.id)) : Optional.empty();
    }

    /** As in "vehicle 12". */
    default String name() {
        if (this instanceof OfRoad) {
            return "this road";
        }
        if (this instanceof OfVehicle vehicle) {
            return "vehicle " + vehicle.id;
        }
        if (this instanceof OfPerson person) {
            return "person " + person.id;
        }
        if (this instanceof OfWatch watch) {
            return "standing query " + watch.id;
        }
        return this instanceof OfStand stand ? "stand " + stand.id : ((OfNode) this).node.toString();
    }
}
