package org.fleetlens.simulation.frame;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.List;
import java.util.Optional;
import org.fleetlens.attributes.Attribute;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.Contents;
import org.fleetlens.index.Counters;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.StandingIndex;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.routing.TurnCosts;
import org.fleetlens.simulation.analysis.Themes;
import org.fleetlens.simulation.demand.DemandFlow;
import org.fleetlens.simulation.model.DispatchRound;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Stint;
import org.fleetlens.simulation.query.HistoryResult;
import org.fleetlens.simulation.query.QueryResult;
import org.fleetlens.simulation.results.Results;
import org.fleetlens.simulation.tracking.Activity;
import org.fleetlens.simulation.traffic.Roadworks;
import org.jspecify.annotations.Nullable;

/**
 * The world at one moment, for the window to read while the engine goes on. Immutable.
 *
 * @param pickUps every vehicle that is on its way to a person
 * @param copyObstacle why a plug-in makes going back slow; empty if none does
 * @param detail null if nothing is selected, or if it has left the world
 */
public record Frame(
        long seconds,
        Dots vehicles,
        Dots people,
        List<Stand> stands,
        List<ChargerView> chargers,
        int learnedRegions,
        List<PickUp> pickUps,
        Recorded recorded,
        List<Watched> watches,
        List<Attribute> attributes,
        List<IndexView> indexes,
        Results results,
        City city,
        Settings settings,
        String copyObstacle,
        @Nullable DispatchRound round,
        @Nullable QueryResult answer,
        @Nullable HistoryResult history,
        @Nullable Detail detail) {
    /** Beyond this many pick-ups, routes would hide the map, so the rest come as pairs only. */
    public static final int MOST_ROUTES = 1_000;

    /** A vehicle, by its place in the frame's dots, with its person and the way there, which may be empty. */
    public record PickUp(int vehicle, Point person, FloatList route) {}

    /**
     * One index. Its nodes, flashes and heat are empty unless the frame was asked to show it.
     *
     * @param nanos the time that it has taken so far
     * @param preprocessors 0 if it has none
     * @param monitor null unless it serves standing queries
     */
    public record IndexView(
            IndexChoice choice,
            List<Counters.Reading> counters,
            long nanos,
            int preprocessors,
            NodeExtents extents,
            Contents contents,
            List<Activity.Flash> flashes,
            Activity.Heat heat,
            @Nullable Monitor monitor) {
        public String name() {
            return choice.name();
        }

        public List<IndexNode> nodes() {
            return extents.nodes();
        }
    }

    /** What a planner has done to the roads and the demand, and the layers that show its effect. */
    public record City(Roadworks works, TurnCosts turns, List<DemandFlow> flows, Themes themes) {}

    /** The recorded vehicles that are in the world, with the roads that their traces were matched to. */
    public record Recorded(RoadNetwork roads, List<Stint> stints) {}

    /** A standing query. Its count is -1 while no index serves it. */
    public record Watched(int id, Box box, String conditions, int count) {}

    /**
     * More about an index of standing queries.
     *
     * @param group the label of the group whose partition is among the nodes; empty if it has no groups
     * @param resident what the selected vehicle holds
     */
    public record Monitor(
            long serverNanos,
            List<StandingIndex.Group> groups,
            String group,
            StandingIndex.@Nullable Resident resident) {}

    public Optional<Watched> watch(int id) {
        return watches.stream().filter(watch -> watch.id == id).findFirst();
    }

    public Optional<ChargerView> charger(int id) {
        return chargers.stream().filter(charger -> charger.subject().id() == id).findFirst();
    }

    public Optional<IndexView> index(String name) {
        return indexes.stream().filter(index -> index.name().equals(name)).findFirst();
    }
}
