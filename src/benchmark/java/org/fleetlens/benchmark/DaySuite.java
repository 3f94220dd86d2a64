package org.fleetlens.benchmark;

import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.session.OpenSession;
import org.fleetlens.session.Session;
import org.fleetlens.session.SessionFile;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Scenario;

/** The bundled day: how fast it runs, and how long a jump to a moment of it takes. */
final class DaySuite {
    private static final int JUMPS = 40;
    private static final int LAPS = 3;

    private DaySuite() {}

    static void run(Report report) {
        Session session = SessionFile.read(Bundle.SESSIONS.resolve("day"));
        long end = session.end();
        OpenSession open = new OpenSession(session, Progress.NONE);
        Run plain = open.fresh(session.scenario());
        long unbroken = nanos(() -> plain.advanceTo(end, Progress.NONE));
        report.fact(
                "A day of " + Words.count(plain.results().requests()) + " requests",
                Report.time((double) unbroken) + ": " + Words.count(Math.round(end * 1e9 / unbroken)) + "× real time",
                "5,000×");
        Scenario electric = session.scenario()
                .overriding(Map.of(
                        "battery.kwh", "60", "battery.start", "60", "chargers.count", "40", "chargers.plugs", "4"));
        long[] charging = new long[LAPS];
        long[] fuelled = new long[LAPS];
        for (int lap = 0; lap < LAPS; lap++) {
            charging[lap] = nanos(() -> open.fresh(electric).advanceTo(end, Progress.NONE));
            fuelled[lap] = nanos(() -> open.fresh(session.scenario()).advanceTo(end, Progress.NONE));
        }
        report.line(
                "All electric, with 40 chargers",
                "the plain day",
                Report.median(charging),
                Report.median(fuelled),
                "1.5× the time");

        Run run = open.run();
        run.prepareToRewind();
        long kept = nanos(() -> run.advanceTo(end, Progress.NONE));
        report.line("The same, ready to rewind", "our plain run", (double) kept, (double) unbroken, "");
        long[] jumps = new Random(1)
                .longs(JUMPS, 0, end)
                .map(moment -> nanos(() -> run.seek(moment, Progress.NONE)))
                .toArray();
        report.line("A jump, median of " + JUMPS, "playing half the day", Report.median(jumps), unbroken / 2.0, "");
        report.fact(
                "The slowest jump",
                Report.time((double) LongStream.of(jumps).max().orElseThrow()),
                "1 s");
        run.seek(end, Progress.NONE);
        if (!run.digest().equals(plain.digest())) {
            throw new IllegalStateException("the jumps have changed the day");
        }
    }

    private static long nanos(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return System.nanoTime() - start;
    }
}
