package org.fleetlens.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlens.common.Words;

/** A minute of the bundled "busy" with a million vehicles beside one with 100,000, each a whole process with a 4 GB heap. */
final class FleetSuite {
    private static final int LAPS = Integer.getInteger("laps", 3);
    private static final int[] FLEETS = {100_000, 1_000_000};

    private FleetSuite() {}

    static void run(Report report) {
        long[][] whole = new long[FLEETS.length][LAPS];
        long[][] stepping = new long[FLEETS.length][LAPS];
        long[] updates = new long[FLEETS.length];
        try {
            Path folder = Files.createTempDirectory("fleetlens-fleet");
            for (int lap = 0; lap < LAPS; lap++) {
                for (int size = 0; size < FLEETS.length; size++) {
                    Launch minute = busy(folder, FLEETS[size], 60);
                    Launch start = busy(folder, FLEETS[size], 0);
                    whole[size][lap] = minute.nanos();
                    stepping[size][lap] = minute.nanos() - start.nanos();
                    updates[size] = updates(minute) - updates(start);
                }
            }
            Files.delete(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        String peer = "our time with 100,000";
        report.line(
                "A million vehicles, whole process",
                peer,
                Report.median(whole[1]),
                Report.median(whole[0]),
                "at most 15× the time");
        report.line(
                "The same, less a run of no steps", peer, Report.median(stepping[1]), Report.median(stepping[0]), "");
        report.fact(
                "Index updates in those steps",
                "%s and %s: %s×"
                        .formatted(
                                Words.count(updates[1]),
                                Words.count(updates[0]),
                                Words.decimal(updates[1] / (double) updates[0], 1)),
                "");
    }

    private static Launch busy(Path folder, int vehicles, int seconds) throws IOException {
        Launch run = Launch.ofOurs(folder, "4g", "run busy --json --set vehicles=" + vehicles + " --until " + seconds);
        if (run.json().requiredAt("/results/vehicles").asInt() != vehicles) {
            throw new IllegalStateException("the world does not hold " + vehicles + " vehicles");
        }
        return run;
    }

    private static long updates(Launch run) throws IOException {
        return run.json().requiredAt("/counters/qplusr/index_updates").asLong();
    }
}
