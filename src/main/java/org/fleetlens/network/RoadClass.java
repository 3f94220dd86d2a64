package org.fleetlens.network;

import java.util.Locale;
import java.util.Optional;

/** The drivable classes of road, most important first, with their speeds where no limit is tagged. */
public enum RoadClass {
    MOTORWAY(100, 60),
    TRUNK(80, 50),
    PRIMARY(60, 45),
    SECONDARY(50, 40),
    TERTIARY(40, 35),
    UNCLASSIFIED(35, 0),
    RESIDENTIAL(30, 0),
    ROAD(30, 0),
    SERVICE(15, 0),
    LIVING_STREET(10, 0);

    private final int kmh;
    private final int linkKmh;

    RoadClass(int kmh, int linkKmh) {
        this.kmh = kmh;
        this.linkKmh = linkKmh;
    }

    /** The class of a lower-case {@code highway} value; a link has the class of the road that it serves. */
    static Optional<RoadClass> of(String highway) {
        for (RoadClass candidate : values()) {
            String tag = candidate.tag();
            if (highway.equals(tag) || (candidate.linkKmh > 0 && highway.equals(tag + "_link"))) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    int kmh(boolean link) {
        return link ? linkKmh : kmh;
    }
}
