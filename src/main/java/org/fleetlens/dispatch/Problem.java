package org.fleetlens.dispatch;

import java.util.List;
import java.util.function.IntFunction;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.QuadrantSearch;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Router;

/**
 * The people and free vehicles of one moment. Everywhere in this package they go by their places in these lists.
 *
 * @param quadrants finds a person's candidates by the quadrant rule
 */
public record Problem(
        Router router,
        List<RoadPosition> people,
        List<RoadPosition> vehicles,
        IntFunction<QuadrantSearch.Found> quadrants) {
    /** A problem with no world behind it. The quadrant rule gets a Q+Rtree of the vehicles, with no regions. */
    public static Problem standalone(
            Router router, List<RoadPosition> people, List<RoadPosition> vehicles, Settings settings) {
        RoadNetwork network = router.times().network();
        PositionIndex index = Indexes.named("qplusr").create(network.bounds(), settings, new Counters());
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            Point point = network.pointAt(vehicles.get(vehicle));
            index.insert(vehicle, point.x(), point.y(), 0, 0);
        }
        return new Problem(router, people, vehicles, person -> {
            Point point = network.pointAt(people.get(person));
            return ((QuadrantSearch) index).candidates(point.x(), point.y(), vehicle -> true);
        });
    }

    /** How many person-vehicle pairs there are. */
    long pairs() {
        return (long) people.size() * vehicles.size();
    }
}
