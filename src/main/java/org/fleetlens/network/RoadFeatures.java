package org.fleetlens.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;

/**
 * What a map says of its roads beyond their {@link RoadTraits}, under road rules 2. Arcs and roads go by their numbers
 * in the network that it was built for.
 */
@Immutable
public final class RoadFeatures {
    private final List<IntList> bans;
    private final BitSet blocked;
    private final BitSet destinationOnly;
    private final BitSet roundabouts;
    private final Int2ObjectMap<Control> controls;
    private final boolean leftHand;

    private RoadFeatures(Builder from) {
        bans = List.copyOf(from.bans);
        blocked = (BitSet) from.blocked.clone();
        destinationOnly = (BitSet) from.destinationOnly.clone();
        roundabouts = (BitSet) from.roundabouts.clone();
        controls = new Int2ObjectOpenHashMap<>(from.controls);
        leftHand = from.leftHand;
    }

    /** Each is two or more arcs, end to end, that no vehicle may drive one after the other. */
    public List<IntList> bans() {
        return bans;
    }

    /** Whether a barrier stands at the head of an arc, between its road and the junction. It stops both directions. */
    public boolean isBlocked(int arc) {
        return blocked.get(arc);
    }

    void markBlocked(BitSet arcs) {
        arcs.or(blocked);
    }

    public boolean isDestinationOnly(int arc) {
        return destinationOnly.get(arc);
    }

    public boolean isRoundabout(int road) {
        return roundabouts.get(road);
    }

    /** As it is mapped, at the head of an arc. */
    public Control control(int arc) {
        return controls.getOrDefault(arc, Control.NONE);
    }

    public boolean hasSignals() {
        return controls.containsValue(Control.SIGNAL);
    }

    public boolean drivesOnTheLeft() {
        return leftHand;
    }

    public boolean hasDestinationOnly() {
        return !destinationOnly.isEmpty();
    }

    /** Whether any turn is forbidden. */
    public boolean forbidsTurns() {
        return !bans.isEmpty() || !blocked.isEmpty();
    }

    /** Collects the features of one network. Saying the same twice changes nothing. */
    public static final class Builder {
        private final RoadNetwork network;
        private final Set<IntList> bans = new LinkedHashSet<>();
        private final BitSet blocked = new BitSet();
        private final BitSet destinationOnly = new BitSet();
        private final BitSet roundabouts = new BitSet();
        private final Int2ObjectMap<Control> controls = new Int2ObjectOpenHashMap<>();
        private boolean leftHand;

        public Builder(RoadNetwork network) {
            this.network = network;
        }

        /** Forbids driving these arcs one after the other. */
        public Builder ban(int... arcs) {
            if (arcs.length < 2
                    || IntStream.range(1, arcs.length)
                            .anyMatch(i -> network.head(arcs[i - 1]) != network.tail(arcs[i]))) {
                throw new IllegalArgumentException("a ban's arcs must lie end to end: " + Arrays.toString(arcs));
            }
            bans.add(IntList.of(arcs.clone()));
            return this;
        }

        /** Makes a vehicle that leaves the first of these arcs drive the rest, by banning every way off them, turning round too. */
        public Builder only(int... arcs) {
            for (int step = 1; step < arcs.length; step++) {
                int junction = network.head(arcs[step - 1]);
                for (int slot = network.firstOut(junction); slot < network.firstOut(junction + 1); slot++) {
                    int[] off = Arrays.copyOf(arcs, step + 1);
                    off[step] = network.outArc(slot);
                    if (off[step] != arcs[step] && network.metresPerSecond(off[step]) > 0) {
                        ban(off);
                    }
                }
            }
            return this;
        }

        public Builder block(int arc) {
            blocked.set(arc);
            return this;
        }

        public Builder destinationOnly(int arc) {
            destinationOnly.set(arc);
            return this;
        }

        public Builder roundabout(int road) {
            roundabouts.set(road);
            return this;
        }

        /** Of several on one arc, the strongest counts. */
        public Builder control(int arc, Control control) {
            controls.merge(arc, control, (one, other) -> one.compareTo(other) > 0 ? one : other);
            return this;
        }

        public Builder drivesOnTheLeft(boolean left) {
            leftHand = left;
            return this;
        }

        /** The same roads under road rules 2, with these features. */
        public RoadNetwork build() {
            return network.with(features());
        }

        RoadFeatures features() {
            return new RoadFeatures(this);
        }
    }
}
