package org.fleetlens.index;

import java.util.List;
import java.util.function.IntPredicate;
import org.fleetlens.common.InputException;
import org.fleetlens.geometry.Box;

/**
 * An index of where objects are now. It models both ends of the radio link: the device on each object, which sees
 * every move and decides whether to report it, and the server, which knows only what it was told or has asked for.
 * Every message between the two is counted. Answers are exact all the same.
 *
 * <p>Ids are small non-negative ints, positions metres, and velocities metres a second. A repeated or unknown id, or a
 * number that is not finite, is refused with an {@link InputException} and changes nothing.
 */
public interface PositionIndex {
    /** Tells the time, which never goes back. Every object that has a velocity is moved after it, before any query. */
    default void setClock(double seconds) {}

    void insert(int id, double x, double y, double vx, double vy);

    void move(int id, double x, double y, double vx, double vy);

    void delete(int id);

    /** The ids inside a box, in any order. */
    int[] range(Box box);

    /** The k nearest eligible ids in a straight line, nearest first, ties by id. */
    int[] nearest(double x, double y, int k, IntPredicate eligible);

    /** Offers the places where objects tend to rest. They do not overlap. An index may ignore them. */
    default void setRegions(List<Box> regions) {}

    /** The structure as it is now, parents before their children. Counts nothing and changes nothing. */
    List<IndexNode> describe();

    /** Throws a {@link BrokenInvariant} that names the first rule which does not hold. Counts nothing. */
    void check();
}
