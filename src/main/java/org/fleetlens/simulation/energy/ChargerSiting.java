package org.fleetlens.simulation.energy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.RoadSet;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.Chargers;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Stands;
import org.fleetlens.simulation.scenario.ChargerCommand;

/** Sites the chargers that the settings plan. The seed has no part in it, so every run of a study has the same ones. */
final class ChargerSiting {
    private static final int SAMPLES = 4_000;
    private static final int ROUNDS = 12;

    private final RoadMap map;
    private final Stands stands;
    private final Chargers chargers;

    /** What the planned chargers were sited from. */
    private List<Object> plannedFrom = List.of();

    ChargerSiting(RoadMap map, Stands stands, Chargers chargers) {
        this.map = map;
        this.stands = stands;
        this.chargers = chargers;
    }

    /** Follows the settings and the stands, and returns the chargers that had to go. */
    List<Charger> plan(Settings settings, long now) {
        int count = settings.whole(EnergySettings.COUNT);
        String where = settings.text(EnergySettings.WHERE);
        ChargerCommand.Rating rating = ChargerCommand.Rating.of(settings);
        List<Object> wanted = count == 0 ? List.of() : List.of(count, where, rating, stands.all());
        if (wanted.equals(plannedFrom)) {
            return List.of();
        }
        plannedFrom = wanted;
        return chargers.plan(sites(count, where), rating, now);
    }

    private List<RoadPosition> sites(int count, String where) {
        if (count == 0 || map.isFreeSpace()) {
            return List.of();
        }
        List<Stand> all = stands.all();
        if (where.equals("stands") && !all.isEmpty()) {
            return IntStream.range(0, count)
                    .mapToObj(i -> stands.spot(all.get(i % all.size()), 0.5))
                    .toList();
        }
        return where.equals("depot") ? Collections.nCopies(count, spread(1).get(0)) : spread(count);
    }

    /** Lloyd's k-means over points of the kerbs, so that there are more chargers where there are more streets. */
    private List<RoadPosition> spread(int count) {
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
