package org.fleetlens.simulation.demand;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fleetlens.common.Immutable;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;

/** Where the requests of the last half hour were made, or the latest of them. */
public final class RecentRequests implements Events.RequestListener {
    private static final int SECONDS = 1_800;
    private static final int MOST = 2_000;

    @Immutable
    private record Made(RoadPosition at, long seconds) {}

    private final Deque<Made> requests = new ArrayDeque<>();
    private final Clock clock;

    public RecentRequests(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void requested(Person person) {
        requests.add(new Made(person.position(), clock.now()));
        if (requests.size() > MOST) {
            requests.removeFirst();
        }
    }

    /** Oldest first. */
    public List<RoadPosition> places() {
        return requests.stream()
                .filter(request -> clock.now() - request.seconds <= SECONDS)
                .map(Made::at)
                .toList();
    }
}
