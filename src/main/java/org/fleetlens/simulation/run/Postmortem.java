package org.fleetlens.simulation.run;

import java.util.Optional;
import org.fleetlens.common.Progress;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.Indexes;
import org.fleetlens.simulation.check.Checker;
import org.fleetlens.simulation.check.Fault;
import org.fleetlens.simulation.check.Transcript;

/** Plays a run again from its start, to find where an index first went wrong or to write its operations down. The run stays as it is. */
public final class Postmortem {
    private Postmortem() {}

    /** Checks one index after every operation up to a moment, and returns its first fault. */
    public static Optional<Fault> firstFault(Run run, IndexChoice choice, long seconds, Progress progress) {
        Run replay = run.afresh();
        Checker close = new Checker(choice::equals);
        for (long second = 0; second <= seconds; second++) {
            progress.report("Checking every operation", second / (seconds + 1.0));
            close.prepare(replay.world);
            replay.advanceTo(second, Progress.NONE);
            Optional<Fault> found = close.watched(replay.world);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** An operation script that ends in this fault, which must be an index's. */
    public static String transcript(Run run, Fault found, Progress progress) {
        IndexChoice choice = Indexes.named(found.broken().index());
        return found.script(transcript(run, choice, found.seconds(), progress), choice);
    }

    /** An operation script that brings an index from nothing to where it is at a moment, and ends with that moment's checks. */
    public static String transcript(Run run, IndexChoice choice, long seconds, Progress progress) {
        Run replay = run.afresh();
        Transcript transcript = new Transcript(choice);
        replay.world.activeIndexes().setListener(transcript);
        for (long second = 0; second <= seconds; second++) {
            progress.report("Writing the operations down", second / (seconds + 1.0));
            replay.advanceTo(second, Progress.NONE);
            transcript.requireRoom();
        }
        return transcript.text(replay.world);
    }
}
