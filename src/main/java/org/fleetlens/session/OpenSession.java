package org.fleetlens.session;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Sha256;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.formats.map.Scenery;
import org.fleetlens.formats.table.SpeedsFile;
import org.fleetlens.formats.vector.Companions;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.simulation.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** A session with its map read and its run begun. */
public final class OpenSession {
    private final Session session;
    private final LoadedMap map;
    private final RoadMap driven;
    private final String checksum;
    private final Run run;
    private final FutureTask<Router> router;
    private @Nullable Scenery scenery;

    /** Reads the map. The run stands at its start, with no command carried out. */
    public OpenSession(Session session, Progress progress) {
        this(session, readMap(session, progress));
    }

    public static LoadedMap readMap(Session session, Progress progress) {
        session.mapProblem().ifPresent(problem -> {
            throw new InputException(
                    problem + " Locate it in the window, or with 'run --map FILE', and save the session.");
        });
        return MapCache.usual().read(session.map(), session.options(), progress);
    }

    /** The same with the session's map already read. */
    public OpenSession(Session session, LoadedMap map) {
        this.session = session;
        this.map = map;
        driven = withSpeeds(session, map.map());
        checksum = session.checksum().isEmpty() ? Companions.checksum(session.map()) : session.checksum();
        RoadNetwork network = map.map().network();
        router = new FutureTask<>(() -> Router.prepare(TravelTimes.freeFlow(network), MapCache.usual()));

        run = fresh(session.scenario());
    }

    private static RoadMap withSpeeds(Session session, RoadMap map) {
        session.speedsProblem().ifPresent(problem -> {
            throw new InputException(problem + " Put it back, or name another (--speeds FILE).");
        });
        return session.speeds()
                .map(file -> map.withSpeeds(SpeedsFile.read(new Source.OnDisk(file.path()), map)))
                .orElse(map);
    }

    /** Another run on the same map, at its start. Safe for any thread. */
    public Run fresh(Scenario scenario) {
        return new Run(driven, () -> await(router), scenario);
    }

    /** The same for the same map, read in the same way, and the same scenario, wherever the files lie. */
    public String fingerprint(Scenario scenario) {
        return Sha256.of(SessionFile.identity(new Session(
                session.map(),
                session.options(),
                checksum,
                session.speeds(),
                scenario,
                0,
                "",
                View.STANDARD,
                Variants.NONE)));
    }

    /** Those that the session was opened with. */
    public Variants variants() {
        return session.variants();
    }

    /** Whoever needs the router first prepares it; anyone else waits for them. */
    private static Router await(FutureTask<Router> router) {
        router.run();
        try {
            return router.get();
        } catch (InterruptedException | ExecutionException failure) {
            throw new IllegalStateException("the router could not be prepared", failure);
        }
    }

    /** Prepares the router now, on this thread, so that the first route does not have to. */
    public void prepareRouter() {
        router.run();
    }

    /** A sentence on where the speeds come from under these settings. */
    public String speeds(Settings settings) {
        return Traffic.provenance(driven, settings);
    }

    public boolean hasOldRules() {
        return session.hasOldRules();
    }

    /** Read when it is first asked for. Safe for any thread. */
    public synchronized Scenery scenery(Progress progress) {
        if (scenery == null) {
            scenery = Scenery.of(map, progress);
        }
        return scenery;
    }

    /** Whether it began as a map alone. */
    public boolean isBlank() {
        return session.scenario().commands().isEmpty();
    }

    public View view() {
        return session.view();
    }

    public LoadedMap map() {
        return map;
    }

    public Run run() {
        return run;
    }

    /** Replays to the saved moment. Returns a warning if that is not the world that was saved. */
    public Optional<String> resume(Progress progress) {
        long goal = session.savedSeconds();
        Progress inner =
                (phase, share) -> progress.report("Replaying the session", run.now() / (double) Math.max(1, goal));
        run.advanceTo(0, inner);
        while (run.now() < goal) {
            inner.report("", 0);
            run.advanceTo(run.now() + 1, inner);
        }
        return mismatch();
    }

    /** A warning if the run stands at the saved moment but is not the world that was saved. */
    public Optional<String> mismatch() {
        boolean differs = run.now() == session.savedSeconds()
                && !session.savedDigest().isEmpty()
                && !session.savedDigest().equals(run.digest());
        return differs
                ? Optional.of("The replay does not give the world that was saved at " + Words.clock(run.now())
                        + ". The session or its map has been edited.")
                : Optional.empty();
    }

    /** The session as it is now. Call it from the thread that drives the run. */
    public Session snapshot(View view, Variants variants) {
        return new Session(
                session.map(),
                session.options(),
                checksum,
                session.speeds(),
                run.scenario(),
                run.now(),
                run.digest(),
                view,
                variants);
    }

    /** The session as it was given, set to open at its start. */
    public Session atStart() {
        return new Session(
                session.map(),
                session.options(),
                checksum,
                session.speeds(),
                session.scenario(),
                0,
                "",
                session.view(),
                session.variants());
    }
}
