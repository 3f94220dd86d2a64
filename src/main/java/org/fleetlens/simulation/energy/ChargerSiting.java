package org.fleetlens.simulation.energy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.RoadSet;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Stands;

/** Sites the chargers that the settings plan. The seed has no part in it, so every run of a study has the same ones. */
final class ChargerSiting {
    private static final int SAMPLES = 4_000;
    private static final int ROUNDS = 12;

    private ChargerSiting() {}

    static List<RoadPosition> sites(RoadMap map, Stands stands, int count, String where) {
        if (count == 0 || map.isFreeSpace()) {
            return List.of();
        }
        List<Stand> all = stands.all();
        if (where.equals("stands") && !all.isEmpty()) {
            return IntStream.range(0, count)
                    .mapToObj(i -> stands.spot(all.get(i % all.size()), 0.5))
                    .toList();
        }
        return where.equals("depot") ? Collections.nCopies(count, spread(map, 1).get(0)) : spread(map, count);
    }

    /** Lloyd's k-means over points of the kerbs, so that there are more chargers where there are more streets. */
    private static List<RoadPosition> spread(RoadMap map, int count) {
        RoadSet kerbs = map.roadsFor(RoadMap.Traveller.PERSON);
        Random random = new Random(0);
        List<Point> samples = Stream.generate(() -> map.network().pointAt(kerbs.random(random)))
                .limit(SAMPLES)
                .toList();
        Point[] centres = samples.subList(0, count).toArray(Point[]::new);
        for (int round = 0; round < ROUNDS; round++) {
            double[][] sums = new double[count][3];
            for (Point sample : samples) {
                double[] sum = sums[nearest(centres, sample)];
                sum[0] += sample.x();
                sum[1] += sample.y();
                sum[2]++;
            }
            Arrays.setAll(
                    centres,
                    i -> sums[i][2] == 0 ? centres[i] : new Point(sums[i][0] / sums[i][2], sums[i][1] / sums[i][2]));
        }
        return Stream.of(centres)
                .map(centre -> kerbs.snap(centre, Double.MAX_VALUE).orElseThrow())
                .toList();
    }

    private static int nearest(Point[] centres, Point sample) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < centres.length; i++) {
            double metres = sample.distanceTo(centres[i]);
            if (metres < least) {
                least = metres;
                best = i;
            }
        }
        return best;
    }
}
