package org.fleetlens.ui.model.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Sha256;
import org.fleetlens.engine.Playback;
import org.fleetlens.session.OpenSession;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.scenario.IgnoredSettings;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.study.Case;
import org.fleetlens.study.Comparison;
import org.fleetlens.study.Shard;
import org.fleetlens.study.SmallestFleet;
import org.fleetlens.study.Sweep;
import org.fleetlens.ui.model.app.Home;
import org.fleetlens.ui.model.world.VariantModel;
import org.fleetlens.ui.model.world.WorldModel;

/** Runs one study at a time in the background, and keeps its report. */
public final class StudyModel {
    public enum Kind {
        COMPARE,
        SWEEP,
        FLEET
    }

    private final WorldModel world;
    private final VariantModel variants;

    private final Home home;
    private final ReportRunner runner;
    private final List<Consumer<Kind>> openers = new ArrayList<>();

    public StudyModel(WorldModel world, VariantModel variants, Home home, ReportRunner runner) {
        this.world = world;
        this.variants = variants;
        this.home = home;
        this.runner = runner;
    }

    public ReportRunner runner() {
        return runner;
    }

    public void onOpen(Consumer<Kind> listener) {
        openers.add(listener);
    }

    /** Asks for the window of a study. The world pauses, to leave it the cores. */
    public void open(Kind kind) {
        world.setPlaying(false);
        openers.forEach(listener -> listener.accept(kind));
    }

    /** The session's length or, if it has none, as far as it has been played, and at least an hour. */
    public long usualMinutes() {
        return world.playback()
                .map(Playback::timeline)
                .map(timeline -> ((timeline.scenario().duration() > 0
                                        ? timeline.scenario().duration()
                                        : Math.max(3_600, timeline.furthest()))
                                + 59)
                        / 60)
                .orElse(60L);
    }

    public void compare(String a, String b, long minutes, int runs, boolean resample) {
        Supplier<Case> first = subject(a, minutes);
        Supplier<Case> second = subject(b, minutes);
        runner.start(progress -> new Comparison(first.get(), second.get(), runs, resample, progress).report());
    }

    /** Its runs are kept in the user's folder, so the same sweep goes on where it stopped. */
    public void sweep(String name, List<String> varied, long minutes, int runs) {
        Supplier<Case> wanted = subject(name, minutes);
        runner.start(progress -> {
            Case subject = wanted.get();
            Sweep.Plan plan =
                    Sweep.plan(subject, varied.stream().map(Sweep.Varied::parse).toList(), runs);
            IgnoredSettings.refuse(
                    plan.varied().stream()
                            .map(Sweep.Varied::key)
                            .filter(key -> IgnoredSettings.holds(EnergySettings.ALL, key))
                            .toList(),
                    plan.varied().stream()
                            .flatMap(each -> each.values().stream()
                                    .map(value -> subject.scenario().overriding(Map.of(each.key(), value))))
                            .toList(),
                    subject.session().map().map().isFreeSpace());
            Path folder = home.folder()
                    .resolve("sweeps")
                    .resolve(Sha256.of(plan.toString()).substring(0, 16));
            Sweep.fill(subject, plan, Shard.WHOLE, folder, progress);
            return Sweep.merge(List.of(folder)).report();
        });
    }

    public void smallestFleet(String name, double share, String within, long minutes, int runs) {
        Supplier<Case> subject = subject(name, minutes);
        runner.start(progress -> new SmallestFleet(subject.get(), share, within, runs, progress).report());
    }

    /** As the variant is now. A refusal comes from the supplier, so that it is reported like any other. */
    private Supplier<Case> subject(String name, long minutes) {
        Optional<OpenSession> session = world.session();
        Optional<Scenario> scenario = variants.scenario(name);
        return () -> new Case(
                name,
                session.orElseThrow(() -> new InputException("Open a session first.")),
                scenario.orElseThrow(),
                60 * minutes);
    }
}
