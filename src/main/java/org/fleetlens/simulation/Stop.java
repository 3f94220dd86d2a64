package org.fleetlens.simulation;

import org.fleetlens.network.RoadPosition;

/** One call in a vehicle's plan. */
record Stop(Person person, boolean pickUp) {
    RoadPosition at() {
        return pickUp ? person.position : person.destination;
    }
}
