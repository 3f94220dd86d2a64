package org.fleetlens.simulation.model;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.scenario.ChargerCommand;

/** The chargers, in order of id: those that users have placed, and those that the settings plan. */
public final class Chargers {
    private static final int MOST = 5_000;

    private final RoadMap map;
    private final EnergyMeter meter;
    private final List<Charger> all = new ArrayList<>();
    private int placed;

    public Chargers(RoadMap map, EnergyMeter meter) {
        this.map = map;
        this.meter = meter;
    }

    public List<Charger> all() {
        return all;
    }

    public Optional<Charger> find(int id) {
        return all.stream().filter(charger -> charger.id() == id).findFirst();
    }

    /** If one is refused, none is added. */
    public List<Charger> place(List<ChargerCommand.Site> sites, double snap) {
        if (placed + sites.size() > MOST) {
            throw new InputException("A world takes at most " + Words.count(MOST) + " chargers.");
        }
        List<Charger> added = new ArrayList<>();
        for (ChargerCommand.Site site : sites) {
            added.add(make(
                    placed + added.size() + 1,
                    site.name(),
                    map.snap(site.at(), RoadMap.Traveller.PERSON, snap),
                    site.rating()));
        }
        placed += added.size();
        all.addAll(added);
        all.sort(Comparator.comparingInt(Charger::id));
        return added;
    }

    /**
     * Makes these the planned chargers, and returns those that had to go. One that keeps its place keeps its vehicles.
     * Their ids lie above the placed ones', so that changing the plan leaves later commands their meaning.
     */
    public List<Charger> plan(List<RoadPosition> sites, ChargerCommand.Rating rating, long now) {
        List<Charger> gone = all.stream()
                .filter(charger -> charger.isPlanned()
                        && (charger.id() - MOST > sites.size()
                                || !sites.get(charger.id() - MOST - 1).equals(charger.position())))
                .toList();
        all.removeAll(gone);
        for (int i = 0; i < sites.size(); i++) {
            Optional<Charger> kept = find(MOST + 1 + i);
            kept.ifPresent(charger -> charger.rate(rating, now));
            if (kept.isEmpty()) {
                all.add(make(MOST + 1 + i, "Planned charger " + (i + 1), sites.get(i), rating));
            }
        }
        all.sort(Comparator.comparingInt(Charger::id));
        return gone;
    }

    private Charger make(int id, String name, RoadPosition at, ChargerCommand.Rating rating) {
        return new Charger(id, name, id > MOST, at, map.network().pointAt(at), rating, meter);
    }

    /** Nearest first, in a straight line. They are put in order only as far as they are read. */
    public Iterator<Charger> around(Point point) {
        double[] metres = new double[all.size()];
        Arrays.setAll(metres, i -> point.distanceTo(all.get(i).point()));
        IntHeapPriorityQueue nearest = new IntHeapPriorityQueue(
                IntStream.range(0, metres.length).toArray(),
                (a, b) -> metres[a] != metres[b] ? Double.compare(metres[a], metres[b]) : a - b);
        return Stream.generate(() -> all.get(nearest.dequeueInt()))
                .limit(metres.length)
                .iterator();
    }
}
