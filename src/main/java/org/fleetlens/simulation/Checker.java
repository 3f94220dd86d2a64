package org.fleetlens.simulation;

import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Guarded;
import org.jspecify.annotations.Nullable;

/** Checking mode: verifies the world and each index's invariants, and holds answers against a scan. */
final class Checker {
    private final Audit audit = new Audit();

    /** After a command or, with null, a step. Throws a {@link BrokenInvariant} for the first fault. */
    void check(World world, @Nullable Command command) {
        if (command != null) {
            checkAnswer(world, command);
        }
        audit.check(world);
        for (Slot slot : world.tracking.slots) {
            try {
                slot.index.check();
                Probes.run(world, slot).ifPresent(wrong -> {
                    throw slot.index instanceof Guarded guarded
                            ? guarded.fault().orElse(new BrokenInvariant(wrong))
                            : new BrokenInvariant(wrong);
                });
            } catch (BrokenInvariant broken) {
                throw broken.ofIndex(slot.choice.name());
            }
        }
    }

    private static void checkAnswer(World world, Command command) {
        Recollection recalled = world.lastRecollection;
        if (recalled != null && recalled.seconds() == world.clock.now && command instanceof Command.HistoryQuery) {
            Memories.check(world, recalled);
        }
        Answer answer = world.lastAnswer;
        if (answer != null
                && answer.seconds() == world.clock.now
                && (command instanceof Command.RangeQuery || command instanceof Command.NearestQuery)) {
            world.queries.check(answer, command instanceof Command.NearestQuery query ? query.count() : 0);
        }
    }
}
