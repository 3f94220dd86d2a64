package org.fleetlens.simulation.check;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fleetlens.diagnosis.Answer;
import org.fleetlens.diagnosis.Diagnosis;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.simulation.query.HistoryResult;
import org.fleetlens.simulation.query.QueryResult;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.world.World;
import org.jspecify.annotations.Nullable;

/** Checking mode: verifies the world and each index's invariants, and holds answers against a scan. */
public final class Checker {
    private final WorldInvariants invariants = new WorldInvariants();
    private final TimeLedger ledger = new TimeLedger();
    private final EnergyLedger energy = new EnergyLedger();
    private final @Nullable Predicate<IndexChoice> closely;

    /** The indexes that pass {@code closely} are also checked after every operation. Null for none. */
    public Checker(@Nullable Predicate<IndexChoice> closely) {
        this.closely = closely;
    }

    /** One like it, that has seen nothing yet. */
    public Checker afresh() {
        return new Checker(closely);
    }

    /** Before a step or a command. */
    public void prepare(World world) {
        if (closely != null && world.activeIndexes().watcher() == null) {
            world.activeIndexes().setWatcher(new OperationWatch(world, closely));
        }
    }

    /** After a command or, with null, a step. Returns the first fault. {@code thrown} has those of the plug-ins that were just switched off. */
    public Optional<Fault> check(World world, @Nullable Command command, List<BrokenInvariant> thrown) {
        Optional<Fault> early =
                watched(world).or(() -> thrown.stream().findFirst().map(broken -> plain(world, broken)));
        if (early.isPresent()) {
            return early;
        }
        try {
            Optional<Fault> wrong = command == null ? Optional.empty() : checkAnswer(world, command);
            if (wrong.isPresent()) {
                return wrong;
            }
            invariants.check(world);
            ledger.check(world);
            energy.check(world);
        } catch (BrokenInvariant broken) {
            return Optional.of(plain(world, broken));
        }
        return world.activeIndexes().all().stream()
                .map(active -> Examination.atRest(world, active).run(() -> Probes.run(world, active)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Takes the first fault that was found straight after an operation. */
    public Optional<Fault> watched(World world) {
        if (!(world.activeIndexes().watcher() instanceof OperationWatch watch)) {
            return Optional.empty();
        }
        watch.settle();
        watch.first().ifPresent(found -> world.activeIndexes().setWatcher(null));
        return watch.first();
    }

    private static Fault plain(World world, BrokenInvariant broken) {
        return new Fault(broken, world.clock().now(), "", Diagnosis.NONE);
    }

    private static Optional<Fault> checkAnswer(World world, Command command) {
        HistoryResult recalled = world.historyQueries().shown();
        if (recalled != null && recalled.seconds() == world.clock().now() && command instanceof Command.HistoryQuery) {
            world.historyQueries().check(recalled);
        }
        QueryResult result = world.positionQueries().last();
        if (result == null
                || result.seconds() != world.clock().now()
                || result.ahead() > 0
                || !(command instanceof Command.RangeQuery || command instanceof Command.NearestQuery)) {
            return Optional.empty();
        }
        int count = command instanceof Command.NearestQuery query ? query.count() : 0;
        IntList expected = result.nearest()
                ? world.positionQueries().scanNearest(result.box(), count)
                : world.positionQueries().scanRange(result.box());
        return result.work().stream()
                .filter(work -> !expected.equals(work.ids()))
                .findFirst()
                .map(work -> wrongAnswer(world, work.index(), new Answer(result.box(), count, work.ids(), expected)));
    }

    private static Fault wrongAnswer(World world, IndexChoice choice, Answer answer) {
        BrokenInvariant broken =
                new BrokenInvariant("it answers " + answer.given() + ", but a scan finds " + answer.expected());
        return world.activeIndexes().all().stream()
                .filter(active -> active.choice().equals(choice))
                .findFirst()
                .map(active -> Examination.atRest(world, active).fault(broken, answer))
                .orElseGet(() -> plain(world, broken.in(choice.name())));
    }
}
