package org.fleetlens.network;

/**
 * What a road's tags say, once the road rules have been applied.
 *
 * @param forwardKmh the free-flow speed in the direction of drawing, or 0 where that direction is barred
 * @param name the street name, or empty
 * @param ref the road number, or empty
 */
public record RoadTraits(
        RoadClass roadClass,
        boolean link,
        double forwardKmh,
        double backwardKmh,
        boolean tunnel,
        String name,
        String ref) {
    public boolean oneWay() {
        return forwardKmh == 0 || backwardKmh == 0;
    }

    /** Whether a person can stand at the roadside: not on a motorway, and not in a tunnel. */
    public boolean hasKerb() {
        return roadClass != RoadClass.MOTORWAY && !tunnel;
    }

    /** The name, else the number, else empty. */
    public String label() {
        return name.isEmpty() ? ref : name;
    }

    public RoadTraits withBackward(double kmh) {
        return new RoadTraits(roadClass, link, forwardKmh, kmh, tunnel, name, ref);
    }
}
