package org.fleetlens.script;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fleetlens.common.InputException;
import org.fleetlens.geometry.Point;
import org.fleetlens.geometry.Window;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.index.Stretch;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.RoadSet;
import org.fleetlens.network.Ways;
import org.fleetlens.routing.Route;
import org.fleetlens.routing.Router;

/** Plays a script's moves for an index of history: an object drives the fastest way to its new place, while the others stand. */
final class Drives {
    private final HistoryIndex index;
    private final RoadNetwork network;
    private final RoadSet roads;
    private final Router router;
    private final Ways edges;
    private final Map<Integer, RoadPosition> places = new TreeMap<>();
    private final List<Stretch> truth = new ArrayList<>();
    double now;

    Drives(HistoryIndex index, RoadNetwork network) {
        this.index = index;
        this.network = network;
        roads = new RoadSet(network, road -> true);
        router = Router.prepare(network);
        edges = Ways.edges(network);
        index.setClock(0);
    }

    /** Both return where the object is then: on the nearest road. */
    Point join(int id, Point at) {
        places.put(id, snap(at));
        stand(id, now);
        return network.pointAt(snap(at));
    }

    Point drive(int id, Point to) {
        Route route = router.route(Objects.requireNonNull(places.get(id)), snap(to))
                .orElseThrow(() -> new InputException("no road leads there."));
        double time = now;
        for (int leg = 0; leg < route.legs(); leg++) {
            double metres = Math.abs(route.endOffset(leg) - route.startOffset(leg));
            if (metres > 0) {
                double speed = network.metresPerSecond(route.arc(leg));
                travel(
                        id,
                        RoadNetwork.roadOf(route.arc(leg)),
                        route.startOffset(leg),
                        route.endOffset(leg),
                        time,
                        time + metres / speed,
                        speed);
                time += metres / speed;
            }
        }
        places.remove(id);
        waitUntil(time);
        places.put(id, route.goal());
        return network.pointAt(route.goal());
    }

    void leave(int id) {
        places.remove(id);
    }

    void waitUntil(double seconds) {
        places.keySet().stream().filter(id -> seconds > now).forEach(id -> stand(id, seconds));
        now = seconds;
        index.setClock(now);
    }

    private void stand(int id, double until) {
        RoadPosition at = Objects.requireNonNull(places.get(id));
        travel(id, at.road(), at.offset(), at.offset(), now, until, 0);
    }

    private void travel(int id, int road, double from, double to, double start, double end, double speed) {
        truth.add(new Stretch(id, edges.of(road), from, to, start, end));
        index.travel(id, road, from, to, start, end, speed);
    }

    private RoadPosition snap(Point at) {
        return roads.snap(at, Double.MAX_VALUE).orElseThrow();
    }

    int[] scan(Window window, double since, double until) {
        BitSet ids = new BitSet();
        truth.forEach(each -> each.clip(each.way().intervalsIn(window), since, until, piece -> ids.set(piece.id())));
        return ids.stream().toArray();
    }
}
