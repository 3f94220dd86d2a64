package org.fleetlens.ui.model.world;

import org.fleetlens.network.RoadMap;

/** What a click or a drag on the map does. */
public enum Tool {
    SELECT("Select", "Click a person, vehicle, stand, charger, query or box to inspect it. Drag to pan."),
    PERSON("Person", "Click near a street to add a person."),
    VEHICLE("Vehicle", "Click near a street to add a vehicle."),
    CROWD("Crowd", "Click or drag to paint a crowd. The Inject tab sets who, how many and how wide."),
    STAND("Stand", "Drag a rectangle over a street to make a stand."),
    QUERY("Query", "Drag a rectangle to find the vehicles in it, or click to find the nearest ones."),
    WATCH("Watch", "Drag a rectangle to make a standing query, with the conditions of the Watch tab."),
    CHANGE("Change", "Close or slow roads, change turns, add demand or place chargers, as the tabs on the left say."),
    HISTORY("History", "Drag a rectangle to see who was there, or click a road for its space-time diagram."),
    ROUTE("Route", "Click two places to see the fastest way between them, and how much of it is waiting.");

    private final String label;
    private final String advice;

    Tool(String label, String advice) {
        this.label = label;
        this.advice = advice;
    }

    public String label() {
        return label;
    }

    public String advice() {
        return advice;
    }

    /** The advice that suits the open map. */
    public String advice(WorldModel world) {
        if (world.map().filter(RoadMap::isFreeSpace).isEmpty()) {
            return advice;
        }
        return switch (this) {
            case VEHICLE -> "Click anywhere to add a vehicle.";
            case ROUTE -> "A route needs roads, and free space has none.";
            case PERSON, STAND -> "People and stands need roads, and free space has none.";
            default -> advice;
        };
    }
}
