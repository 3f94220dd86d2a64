package org.fleetlens.benchmark;

import java.util.Random;
import org.fleetlens.geometry.Box;

/** Points spread evenly over a square, 1,000 to the square kilometre, that take random steps of up to 10 m on each axis. */
final class Swarm {
    private static final double STEP = 10;

    final Box space;
    final double[] x;
    final double[] y;
    final double[] lastX;
    final double[] lastY;
    private final Random random = new Random(1);

    Swarm(int size) {
        double side = 1000 * Math.sqrt(size / 1000.0);
        space = new Box(0, 0, side, side);
        x = random.doubles(size, 0, side).toArray();
        y = random.doubles(size, 0, side).toArray();
        lastX = x.clone();
        lastY = y.clone();
    }

    void step() {
        for (int id = 0; id < x.length; id++) {
            lastX[id] = x[id];
            lastY[id] = y[id];
            x[id] += random.nextDouble(-STEP, STEP);
            y[id] += random.nextDouble(-STEP, STEP);
        }
    }
}
