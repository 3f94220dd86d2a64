package org.fleetlens.simulation.model;

import org.fleetlens.network.RoadPosition;
import org.jspecify.annotations.Nullable;

/** One thing that a vehicle is to do. A vehicle with no task stays where it is. */
public sealed interface VehicleTask {
    /** Where the vehicle drives for it; null if it has no goal. */
    @Nullable
    RoadPosition at();

    /** What a vehicle with so many people aboard is called while it carries this out. */
    Vehicle.State state(int aboard);

    /** A drive to a kerb at which a party gets in or out. */
    sealed interface Stop extends VehicleTask {
        Person person();

        @Override
        RoadPosition at();

        @Override
        default Vehicle.State state(int aboard) {
            return aboard > 0 ? Vehicle.State.CARRYING : Vehicle.State.FETCHING;
        }
    }

    record PickUp(@Override Person person) implements Stop {
        @Override
        public RoadPosition at() {
            return person.position();
        }
    }

    record DropOff(@Override Person person) implements Stop {
        @Override
        public RoadPosition at() {
            return person.destination();
        }
    }

    /** An empty drive to a stand, or towards demand. */
    record Relocate(@Override RoadPosition at) implements VehicleTask {
        @Override
        public Vehicle.State state(int aboard) {
            return Vehicle.State.RETURNING;
        }
    }

    /** A drive to a charger, and the stay there. */
    record Charge(Charger charger) implements VehicleTask {
        @Override
        public RoadPosition at() {
            return charger.position();
        }

        @Override
        public Vehicle.State state(int aboard) {
            return Vehicle.State.TO_CHARGER;
        }
    }

    /** Driving at random until there is work. */
    record Cruise() implements VehicleTask {
        @Override
        public @Nullable RoadPosition at() {
            return null;
        }

        @Override
        public Vehicle.State state(int aboard) {
            return Vehicle.State.CRUISING;
        }
    }
}
