package org.fleetlens.index;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Window;
import org.fleetlens.network.Way;
import org.fleetlens.network.Ways;

/** An index of where objects have been on the roads. Each answer includes the movement that is still going on. */
public interface HistoryIndex extends Index {
    /** The key of the gauge that holds the number of entries. */
    String ENTRIES = "entries";

    /**
     * What has been recorded.
     *
     * @param full whether the memory limit has stopped the recording
     * @param approximate whether there has been movement that the index cannot hold
     */
    record Span(double since, double until, boolean full, boolean approximate) {}

    /** A bottom tree's box, with time as x and position as y. Entries are at level 0. */
    record Rectangle(Box box, int level) {}

    /** One way's movements and boxes, as far as they meet a span of time. */
    record Diagram(Way way, List<Stretch> movements, List<Rectangle> rectangles) {}

    /**
     * The object's device has seen it drive between two offsets of a road, or stand at one. An object joins with its
     * first call, and each later one starts when the one before ended.
     *
     * @param speed the same number for as long as the speed stays the same; 0 while it stands
     */
    void travel(int id, int road, double from, double to, double start, double end, double speed);

    /** The paper's window query: the pieces of movement inside a window and a closed span of time, in any order. */
    void window(Window window, double since, double until, Consumer<Stretch> pieces);

    /** The paper's range query: whose pieces those are, in ascending order. */
    default int[] range(Window window, double since, double until) {
        BitSet ids = new BitSet();
        window(window, since, until, piece -> ids.set(piece.id()));
        return ids.stream().toArray();
    }

    /** In order of time. An object that has left keeps its past; one that was never here has none. */
    List<Stretch> trajectory(int id);

    Span span();

    /** Counts nothing. */
    Diagram diagram(int road, double since, double until);

    /** The ways that the index's model divides the roads into. */
    Ways ways();
}
