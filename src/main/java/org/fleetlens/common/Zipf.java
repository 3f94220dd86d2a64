package org.fleetlens.common;

import java.util.Arrays;
import java.util.Random;

/** Draws ranks from 0, where rank r has the weight 1 / (r + 1)^skew. The draws are the same on every platform. */
@Immutable
public final class Zipf {
    private final double[] upTo;

    public Zipf(int size, double skew) {
        upTo = new double[size];
        double sum = 0;
        for (int rank = 0; rank < size; rank++) {
            sum += StrictMath.pow(rank + 1, -skew);
            upTo[rank] = sum;
        }
    }

    public int rank(Random random) {
        int found = Arrays.binarySearch(upTo, random.nextDouble() * upTo[upTo.length - 1]);
        return found >= 0 ? found : -found - 1;
    }
}
