package org.fleetlens.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.common.Immutable;

/**
 * The fleet at one moment, with the distances so far.
 *
 * @param vehicles how many there are of each of {@link #KINDS}
 * @param waiting the people at the kerb
 */
@Immutable
public record Sample(long seconds, List<Integer> vehicles, int waiting, double emptyMetres, double loadedMetres) {
    public static final List<Dots.Kind> KINDS = List.of(
            Dots.Kind.CARRYING,
            Dots.Kind.FETCHING,
            Dots.Kind.FREE,
            Dots.Kind.PARKED,
            Dots.Kind.OFF_DUTY,
            Dots.Kind.TRAPPED);

    private static final long FINE_SECONDS = 14L * DayProfile.DAY;

    /** Every minute, and after two weeks every hour. */
    static boolean isDue(long now) {
        return now % (now < FINE_SECONDS ? 60 : 3_600) == 0;
    }

    static Sample of(World world) {
        Map<Dots.Kind, Integer> counts = new EnumMap<>(Dots.Kind.class);
        world.fleet.all().forEach(vehicle -> counts.merge(Dots.kindOf(vehicle, world.driver), 1, Integer::sum));
        return new Sample(
                world.clock.now,
                KINDS.stream().map(kind -> counts.getOrDefault(kind, 0)).toList(),
                (int) world.people.all().stream()
                        .filter(person -> person.state != Person.State.RIDING)
                        .count(),
                world.driver.emptyMetres,
                world.driver.loadedMetres);
    }
}
