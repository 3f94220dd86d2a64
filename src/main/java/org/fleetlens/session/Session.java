package org.fleetlens.session;

import java.nio.file.Files;
import java.util.Optional;
import org.fleetlens.formats.Source;
import org.fleetlens.simulation.Scenario;

/**
 * A scenario with its map.
 *
 * @param checksum the SHA-256 of the map file that the session was made on
 * @param savedSeconds the clock when it was saved, and where it opens
 * @param savedDigest the digest at that moment; empty in a session written by hand
 */
public record Session(
        Source map, String checksum, Scenario scenario, long savedSeconds, String savedDigest, View view) {
    /** An empty world on a map. */
    public static Session on(Source map) {
        return new Session(map, "", Scenario.empty(), 0, "", View.STANDARD);
    }

    /** A variant. The saved digest does not apply to it. */
    public Session with(Scenario variant) {
        return new Session(map, checksum, variant, savedSeconds, "", view);
    }

    /** The same session on a map that the user has found or vouched for. */
    public Session relocated(Source found) {
        return new Session(found, "", scenario, savedSeconds, savedDigest, view);
    }

    /** Where a headless run stops: the duration, or for an open-ended session its last recorded moment. */
    public long end() {
        long lastCommand = scenario.commands().stream()
                .mapToLong(Scenario.Timed::seconds)
                .max()
                .orElse(0);
        return scenario.duration() > 0 ? scenario.duration() : Math.max(savedSeconds, lastCommand);
    }

    /** What is wrong with the map, if it is missing or is not the file that the session was made on. */
    public Optional<String> mapProblem() {
        if (map instanceof Source.OnDisk file && !Files.isRegularFile(file.path())) {
            return Optional.of("The session's map, " + map.name() + ", is missing.");
        }
        return checksum.isEmpty() || checksum.equalsIgnoreCase(map.checksum())
                ? Optional.empty()
                : Optional.of("The session's map, " + map.name() + ", has changed since the session was saved.");
    }
}
