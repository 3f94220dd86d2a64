package org.fleetlens.matching;

import java.util.stream.IntStream;
import org.fleetlens.common.Progress;

/**
 * Rough prices for a complete square graph, from a few rounds of Bertsekas's auction with a falling minimum bid. Any
 * prices are a sound start for {@link AugmentingPaths}. These spare it the long searches that costs from a map bring.
 */
final class Auction {
    private static final int ROUNDS = 5;
    private static final int FALL = 8;
    /** A round that takes more bids for each row than this is a price war, and no help. */
    private static final int MOST_BIDS = 100;

    private Auction() {}

    static double[] prices(CostGraph graph, Progress progress) {
        int size = graph.rows();
        double[] price = new double[size];
        if (size < 2) {
            return price;
        }
        double[] sample = IntStream.range(0, size)
                .mapToDouble(row -> graph.cost[graph.first[row] + (row + size / 2) % size])
                .sorted()
                .toArray();
        // A power of two, and not too small a one, keeps sums of whole costs exact.
        double step = Math.scalb(1.0, Math.getExponent((sample[size / 2] - sample[0]) / 4));
        for (int round = 0; round < ROUNDS && step > 0x1p-8; round++, step /= FALL) {
            progress.report("Matching", 0);
            if (!bid(graph, price, step)) {
                return new double[size];
            }
        }
        return price;
    }

    /** Each row takes its cheapest column, and raises the price until its second choice is better by the step. */
    private static boolean bid(CostGraph graph, double[] price, double step) {
        int[] holder = Matching.nobody(price.length);
        double[] cost = graph.cost;
        long bidsLeft = (long) MOST_BIDS * price.length;
        for (int start = 0; start < price.length; start++) {
            for (int row = start; row != Matching.UNMATCHED; ) {
                int first = graph.first[row];
                int best = 0;
                double least = Double.POSITIVE_INFINITY;
                double second = Double.POSITIVE_INFINITY;
                for (int column = 0; column < price.length; column++) {
                    double outlay = cost[first + column] + price[column];
                    if (outlay < second) {
                        if (outlay < least) {
                            second = least;
                            least = outlay;
                            best = column;
                        } else {
                            second = outlay;
                        }
                    }
                }
                price[best] += second - least + step;
                int outbid = holder[best];
                holder[best] = row;
                row = outbid;
                if (--bidsLeft == 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
