package org.fleetlens.simulation;

import org.fleetlens.common.Settings;

/** The time and the rules in force, for every part of the world to read. */
final class Clock {
    long now;
    Rules rules;

    Clock(Settings settings) {
        rules = new Rules(settings);
    }

    long secondOfDay() {
        return rules.secondOfDay(now);
    }

    /** Whether the warm-up is over. */
    boolean counts() {
        return now >= rules.warmUp;
    }
}
