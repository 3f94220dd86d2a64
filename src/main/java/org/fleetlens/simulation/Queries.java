package org.fleetlens.simulation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counters;
import org.fleetlens.index.PositionIndex;

/** Puts a user's range and nearest queries to the indexes. */
final class Queries {
    private static final int MOST_NEAREST = 1_000;

    private final Tracking tracking;
    private final Fleet fleet;

    Queries(Tracking tracking, Fleet fleet) {
        this.tracking = tracking;
        this.fleet = fleet;
    }

    Answer range(Box box, long now) {
        return ask(
                false,
                box,
                now,
                index -> IntStream.of(index.range(box)).sorted().toArray());
    }

    Answer nearest(Point point, int count, long now) {
        if (count < 1 || count > MOST_NEAREST) {
            throw new InputException(
                    "A nearest query finds from 1 to " + Words.count(MOST_NEAREST) + " vehicles, not " + count + ".");
        }
        return ask(
                true,
                Box.around(point.x(), point.y(), 0),
                now,
                index -> index.nearest(point.x(), point.y(), count, id -> true));
    }

    /** Holds an answer of this moment against a scan of the true positions. */
    void check(Answer answer, int count) {
        Box box = answer.box();
        Stream<Vehicle> scan = answer.nearest()
                ? fleet.all().stream()
                        .sorted(Comparator.comparingDouble(vehicle -> box.distanceSquared(vehicle.x, vehicle.y)))
                        .limit(count)
                : fleet.all().stream().filter(vehicle -> box.contains(vehicle.x, vehicle.y));
        IntList expected = IntArrayList.toList(scan.mapToInt(vehicle -> vehicle.id));
        BrokenInvariant.require(
                expected.equals(answer.ids()),
                "query",
                "the index answers %s, but a scan finds %s",
                answer.ids(),
                expected);
    }

    private Answer ask(boolean nearest, Box box, long now, Function<PositionIndex, int[]> query) {
        Tracking.Slot slot = tracking.slots.get(0);
        List<Counters.Reading> before = slot.counters.read();
        IntList ids = IntArrayList.wrap(query.apply(slot.index));
        List<Counters.Reading> after = slot.counters.read();
        List<Counters.Reading> costs = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            Counters.Reading reading = after.get(i);
            if (reading.total() > before.get(i).total()) {
                costs.add(new Counters.Reading(
                        reading.key(),
                        reading.label(),
                        reading.meaning(),
                        reading.total() - before.get(i).total()));
            }
        }
        IntSet wanted = new IntOpenHashSet(ids);
        List<Point> found = fleet.all().stream()
                .filter(vehicle -> wanted.contains(vehicle.id))
                .map(vehicle -> new Point(vehicle.x, vehicle.y))
                .toList();
        return new Answer(now, nearest, box, ids, found, costs);
    }
}
