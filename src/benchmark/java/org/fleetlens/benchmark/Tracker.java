package org.fleetlens.benchmark;

import com.github.davidmoten.rtree.RTree;
import com.github.davidmoten.rtree.geometry.Geometries;
import com.github.davidmoten.rtree.geometry.Point;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.PositionIndex;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** One of our indexes, or a peer, following its own copy of a {@link Swarm}. */
abstract class Tracker {
    final Swarm swarm;

    Tracker(int size) {
        swarm = new Swarm(size);
    }

    /** Moves every point to where the swarm has it now. */
    abstract void follow();

    /** The sum of the ids inside a box. */
    abstract long range(Box box);

    /** Takes some steps, and times the index alone. */
    final Report.Lap steps(int count) {
        long nanos = 0;
        for (int step = 0; step < count; step++) {
            swarm.step();
            long start = System.nanoTime();
            follow();
            nanos += System.nanoTime() - start;
        }
        return new Report.Lap(
                range(Box.around(swarm.space.centre().x(), swarm.space.centre().y(), 500)), nanos);
    }

    /** The hashing paper's queries: squares of 1% of the space, anywhere in it. */
    final Report.Lap queries(int count) {
        Random random = new Random(2);
        double side = swarm.space.width();
        List<Box> boxes = Stream.generate(() -> Box.around(
                        side * random.nextDouble(0.05, 0.95), side * random.nextDouble(0.05, 0.95), 0.05 * side))
                .limit(count)
                .toList();
        return Report.timed(() -> boxes.stream().mapToLong(this::range).sum());
    }

    static final class Ours extends Tracker {
        final PositionIndex index;
        private int seconds;

        Ours(String name, int size, Settings settings) {
            super(size);
            index = (PositionIndex) Indexes.named(name).create(swarm.space, settings, new Counters(), null);
            for (int id = 0; id < size; id++) {
                index.insert(id, swarm.x[id], swarm.y[id], 0, 0);
            }
        }

        @Override
        void follow() {
            index.setClock(++seconds);
            for (int id = 0; id < swarm.x.length; id++) {
                index.move(id, swarm.x[id], swarm.y[id], swarm.x[id] - swarm.lastX[id], swarm.y[id] - swarm.lastY[id]);
            }
        }

        @Override
        long range(Box box) {
            long sum = 0;
            for (int id : index.range(box)) {
                sum += id;
            }
            return sum;
        }
    }

    static final class Jts extends Tracker {
        private final Quadtree tree = new Quadtree();
        private final Object[] ids;

        Jts(int size) {
            super(size);
            ids = IntStream.range(0, size).boxed().toArray();
            for (int id = 0; id < size; id++) {
                tree.insert(at(swarm.x[id], swarm.y[id]), ids[id]);
            }
        }

        private static Envelope at(double x, double y) {
            return new Envelope(x, x, y, y);
        }

        @Override
        void follow() {
            for (int id = 0; id < ids.length; id++) {
                tree.remove(at(swarm.lastX[id], swarm.lastY[id]), ids[id]);
                tree.insert(at(swarm.x[id], swarm.y[id]), ids[id]);
            }
        }

        /** It answers with candidates, which must be tested. */
        @Override
        long range(Box box) {
            long[] sum = {0};
            tree.query(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()), item -> {
                int id = (Integer) item;
                sum[0] += box.contains(swarm.x[id], swarm.y[id]) ? id : 0;
            });
            return sum[0];
        }
    }

    static final class Davidmoten extends Tracker {
        private RTree<Integer, Point> tree = RTree.star().create();

        Davidmoten(int size) {
            super(size);
            for (int id = 0; id < size; id++) {
                tree = tree.add(id, Geometries.point(swarm.x[id], swarm.y[id]));
            }
        }

        @Override
        void follow() {
            for (int id = 0; id < swarm.x.length; id++) {
                tree = tree.delete(id, Geometries.point(swarm.lastX[id], swarm.lastY[id]))
                        .add(id, Geometries.point(swarm.x[id], swarm.y[id]));
            }
        }

        @Override
        long range(Box box) {
            long[] sum = {0};
            tree.search(Geometries.rectangle(box.minX(), box.minY(), box.maxX(), box.maxY()))
                    .forEach(entry -> sum[0] += entry.value());
            return sum[0];
        }
    }
}
