package org.fleetlens.ui.model.world;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.fleetlens.dispatch.Assignment;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.MatcherComparison;
import org.fleetlens.drawing.annotation.ComparisonAnnotation;
import org.fleetlens.session.OpenSession;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Notices;
import org.jspecify.annotations.Nullable;

/** The last comparison of the matchers, and which of its methods is drawn. */
public final class MatcherComparisonModel {
    /** A contest, and the moment whose people and vehicles it was held on. */
    public record Result(MatcherComparison comparison, long seconds) {}

    private final WorldModel world;
    private final ViewModel view;
    private final Notices notices;
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private MatcherComparison.@Nullable Entry picked;
    private boolean onShow;

    public MatcherComparisonModel(WorldModel world, ViewModel view, Notices notices) {
        this.world = world;
        this.view = view;
        this.notices = notices;
        world.onWorld(map -> {
            result.set(Optional.empty());
            pick(null);
        });
        world.playing().subscribe(this::draw);
    }

    public ReadOnlyObjectProperty<Optional<Result>> result() {
        return result.getReadOnlyProperty();
    }

    /** Pauses, so that the pairs are drawn on the world that they are about. */
    public void hold() {
        Optional<OpenSession> asked = world.session();
        boolean wasPlaying = world.playing().get();
        world.setPlaying(false);
        Jobs.then(
                world.ask((run, progress) -> new Result(run.compareMatchers(progress), run.now())),
                held -> {
                    if (asked.equals(world.session())) {
                        result.set(Optional.of(held));
                        notices.say("Compared " + held.comparison.entries().size()
                                + " methods. Pick one to see its pairs.");
                    }
                },
                failure -> {
                    notices.report(failure);
                    if (wasPlaying && asked.equals(world.session())) {
                        world.setPlaying(true);
                    }
                });
    }

    public void pick(MatcherComparison.@Nullable Entry entry) {
        picked = entry;
        draw();
    }

    /** The pairs are on the map only while their table is on show, and the world stands still. */
    public void setOnShow(boolean shown) {
        onShow = shown;
        draw();
    }

    /** Makes the picked method the one that Run assignment uses. */
    public void adopt() {
        MatcherComparison.Entry entry = picked;
        if (entry != null) {
            world.change(BatchPolicy.CANDIDATES, entry.rule().toString());
            world.perform(
                    new Command.Change(
                            BatchPolicy.MATCHER.key(), entry.matcher().name()),
                    "Candidates: " + entry.rule() + ".");
        }
    }

    private void draw() {
        Assignment assignment = picked == null || !onShow || world.playing().get() ? null : picked.assignment();
        if (assignment == null && !(view.annotation().get().orElse(null) instanceof ComparisonAnnotation)) {
            return;
        }
        view.annotation()
                .set(
                        assignment == null
                                ? Optional.empty()
                                : result.get().map(held -> new ComparisonAnnotation(held.comparison, assignment)));
    }
}
