package org.fleetlens.simulation.frame;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.fleetlens.simulation.fleet.Driver;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.simulation.model.Vehicle;

/** Many vehicles or people at one moment, in flat arrays. Immutable. */
public final class Dots {
    private static final Status[] KINDS = Status.values();

    private final int[] ids;
    private final byte[] kinds;

    // An array for each number: a picture reads only some of them, and the collector handles small arrays more cheaply.
    private final float[] xs;
    private final float[] ys;
    private final float[] lastXs;
    private final float[] lastYs;
    private final float[] vxs;
    private final float[] vys;

    /** The places, sorted by kind, and where each kind starts among them. */
    private final int[] byKind;

    private final int[] kindStarts = new int[KINDS.length + 1];

    /** Empty in a world that has had no battery. */
    private final float[] levels;

    private Dots(int size, boolean electric) {
        levels = new float[electric ? size : 0];
        ids = new int[size];
        kinds = new byte[size];
        xs = new float[size];
        ys = new float[size];
        lastXs = new float[size];
        lastYs = new float[size];
        vxs = new float[size];
        vys = new float[size];
        byKind = new int[size];
    }

    static Dots ofVehicles(List<Vehicle> vehicles, Driver driver, boolean electric) {
        Dots dots = new Dots(vehicles.size(), electric);
        for (int i = 0; i < vehicles.size(); i++) {
            Vehicle vehicle = vehicles.get(i);
            dots.put(i, vehicle.id(), driver.status(vehicle), vehicle.x(), vehicle.y());
            dots.lastXs[i] = (float) vehicle.lastX();
            dots.lastYs[i] = (float) vehicle.lastY();
            dots.vxs[i] = (float) vehicle.vx();
            dots.vys[i] = (float) vehicle.vy();
            if (electric) {
                dots.levels[i] = vehicle.battery() == null
                        ? Float.NaN
                        : (float) vehicle.battery().level();
            }
        }
        dots.sortByKind();
        return dots;
    }

    /** The people at the kerb. Passengers show as their vehicles. */
    static Dots ofPeople(Collection<Person> everyone) {
        List<Person> people = everyone.stream()
                .filter(person -> person.state() != Person.State.RIDING)
                .toList();
        Dots dots = new Dots(people.size(), false);
        for (int i = 0; i < people.size(); i++) {
            Person person = people.get(i);
            Status kind = person.state() == Person.State.WAITING
                    ? Status.WAITING
                    : person.state() == Person.State.CUT_OFF ? Status.CUT_OFF : Status.ASSIGNED;
            dots.put(i, person.id(), kind, person.point().x(), person.point().y());
            dots.lastXs[i] = dots.xs[i];
            dots.lastYs[i] = dots.ys[i];
        }
        dots.sortByKind();
        return dots;
    }

    @SuppressWarnings("EnumOrdinal") // never stored
    private static byte code(Status kind) {
        return (byte) kind.ordinal();
    }

    private void put(int i, int id, Status kind, double x, double y) {
        ids[i] = id;
        kinds[i] = code(kind);
        xs[i] = (float) x;
        ys[i] = (float) y;
    }

    private void sortByKind() {
        for (byte kind : kinds) {
            kindStarts[kind + 1]++;
        }
        for (int kind = 0; kind < KINDS.length; kind++) {
            kindStarts[kind + 1] += kindStarts[kind];
        }
        int[] next = kindStarts.clone();
        for (int i = 0; i < kinds.length; i++) {
            byKind[next[kinds[i]]++] = i;
        }
    }

    /** The places of the dots of one kind, ascending. */
    public IntList placesOf(Status kind) {
        return new IntImmutableList(byKind).subList(kindStarts[code(kind)], kindStarts[code(kind) + 1]);
    }

    public int size() {
        return ids.length;
    }

    public int id(int i) {
        return ids[i];
    }

    public Status kind(int i) {
        return KINDS[kinds[i]];
    }

    /** {@code glide} runs from 0, where the dot was a step ago, to 1, where it is. */
    public double x(int i, double glide) {
        return lastXs[i] * (1 - glide) + xs[i] * glide;
    }

    public double y(int i, double glide) {
        return lastYs[i] * (1 - glide) + ys[i] * glide;
    }

    public double vx(int i) {
        return vxs[i];
    }

    public double vy(int i) {
        return vys[i];
    }

    /** Whether any has a battery, or has had one. */
    public boolean isElectric() {
        return levels.length > 0;
    }

    /** How full its battery is, from 0 to 1; NaN if it has none. */
    public double level(int i) {
        return isElectric() ? levels[i] : Double.NaN;
    }

    /** The place of an id, or -1. Ids ascend. */
    public int placeOf(int id) {
        return Math.max(-1, Arrays.binarySearch(ids, id));
    }
}
