package org.fleetlens.network;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;

/**
 * Which turns may be made: those of the map, and a planner's changes to them. A vehicle's <em>state</em> is the arc that
 * it is on, or a further number while it is part of the way through a restriction via ways.
 */
@Immutable
public final class TurnRules {
    /** From one arc into another that starts at its head. */
    public record Turn(int from, int to) {}

    private final RoadNetwork network;
    private final RoadFeatures features;
    private final BanAutomaton automaton;

    /** A planner's word on a turn, true for allowed, and on a barrier, true for standing. */
    private final Map<Turn, Boolean> turns;

    private final Map<Integer, Boolean> barriers;

    /** The arcs at whose heads some turn may be forbidden. */
    private final BitSet ruled = new BitSet();

    private final BitSet blocked = new BitSet();

    TurnRules(RoadNetwork network, RoadFeatures features) {
        this(network, features, new BanAutomaton(network.arcCount(), features.bans()), Map.of(), Map.of());
    }

    private TurnRules(
            RoadNetwork network,
            RoadFeatures features,
            BanAutomaton automaton,
            Map<Turn, Boolean> turns,
            Map<Integer, Boolean> barriers) {
        this.network = network;
        this.features = features;
        this.automaton = automaton;
        this.turns = turns;
        this.barriers = barriers;
        features.markBlocked(blocked);
        automaton.markWatched(ruled);
        barriers.forEach(blocked::set);
        turns.keySet().forEach(turn -> ruled.set(turn.from));
    }

    public RoadFeatures features() {
        return features;
    }

    public int stateCount() {
        return automaton.stateCount();
    }

    public int arcOf(int state) {
        return automaton.arcOf(state);
    }

    /** The state after a turn into an arc. */
    public int next(int state, int arc) {
        return automaton.next(state, arc);
    }

    /** Whether the arc is open, and runs that way, is another matter. A vehicle may turn round before a barrier. */
    public boolean allows(int state, int arc) {
        int from = arcOf(state);
        if (arc != RoadNetwork.reverse(from) && (blocked.get(from) || blocked.get(RoadNetwork.reverse(arc)))) {
            return false;
        }
        return !ruled.get(from) || turns.getOrDefault(new Turn(from, arc), !automaton.bans(state, arc));
    }

    /** Whether a barrier stands at the head of an arc. */
    public boolean isBlocked(int arc) {
        return blocked.get(arc);
    }

    /** False only if every turn from this arc is allowed, and leads to a plain state. */
    public boolean isRuled(int arc) {
        return ruled.get(arc) || blocked.get(arc);
    }

    /** The map's bans that still hold, and the planner's. */
    public Stream<IntList> bans() {
        return Stream.concat(
                features.bans().stream()
                        .filter(ban ->
                                !turns.containsKey(new Turn(ban.getInt(ban.size() - 2), ban.getInt(ban.size() - 1)))),
                changedTurns().stream()
                        .filter(turn -> !isAllowedByPlanner(turn))
                        .map(turn -> IntList.of(turn.from, turn.to)));
    }

    /** Allowing a turn lifts every ban that ends with it. */
    public TurnRules with(Turn turn, boolean allowed) {
        Map<Turn, Boolean> changed = new HashMap<>(turns);
        changed.put(turn, allowed);
        if (allowed
                && features.bans().stream()
                        .noneMatch(ban ->
                                ban.subList(ban.size() - 2, ban.size()).equals(IntList.of(turn.from, turn.to)))) {
            changed.remove(turn);
        }
        return new TurnRules(network, features, automaton, changed, barriers);
    }

    public TurnRules withBarrier(int arc, boolean standing) {
        Map<Integer, Boolean> changed = new HashMap<>(barriers);
        changed.put(arc, standing);
        changed.remove(arc, features.isBlocked(arc));
        return new TurnRules(network, features, automaton, turns, changed);
    }

    public boolean isChanged() {
        return !turns.isEmpty() || !barriers.isEmpty();
    }

    /** Those that a planner has banned or allowed, in order. */
    public List<Turn> changedTurns() {
        return turns.keySet().stream()
                .sorted(Comparator.comparingInt(Turn::from).thenComparingInt(Turn::to))
                .toList();
    }

    public boolean isAllowedByPlanner(Turn turn) {
        return turns.getOrDefault(turn, false);
    }

    /** The arcs at whose heads a planner has placed or removed a barrier, in order. */
    public IntStream changedBarriers() {
        return barriers.keySet().stream().mapToInt(arc -> arc).sorted();
    }
}
