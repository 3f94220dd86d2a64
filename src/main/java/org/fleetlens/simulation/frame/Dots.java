package org.fleetlens.simulation.frame;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.fleetlens.simulation.fleet.Driver;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.simulation.model.Vehicle;

/** Many vehicles or people at one moment, in flat arrays. Immutable. */
public final class Dots {
    private static final int STRIDE = 6;

    private final int[] ids;
    private final Status[] kinds;
    /** x, y, the x and y of a step ago, vx, vy. */
    private final float[] values;

    /** Empty in a world that has had no battery. */
    private final float[] levels;

    private Dots(int size, boolean electric) {
        levels = new float[electric ? size : 0];
        ids = new int[size];
        kinds = new Status[size];
        values = new float[STRIDE * size];
    }

    static Dots ofVehicles(List<Vehicle> vehicles, Driver driver, boolean electric) {
        Dots dots = new Dots(vehicles.size(), electric);
        for (int i = 0; i < vehicles.size(); i++) {
            Vehicle vehicle = vehicles.get(i);
            dots.ids[i] = vehicle.id();
            dots.kinds[i] = driver.status(vehicle);
            dots.put(i, 0, vehicle.x(), vehicle.y());
            dots.put(i, 2, vehicle.lastX(), vehicle.lastY());
            dots.put(i, 4, vehicle.vx(), vehicle.vy());
            if (electric) {
                dots.levels[i] = vehicle.battery() == null
                        ? Float.NaN
                        : (float) vehicle.battery().level();
            }
        }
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
            dots.ids[i] = person.id();
            dots.kinds[i] = person.state() == Person.State.WAITING
                    ? Status.WAITING
                    : person.state() == Person.State.CUT_OFF ? Status.CUT_OFF : Status.ASSIGNED;
            dots.put(i, 0, person.point().x(), person.point().y());
            dots.put(i, 2, person.point().x(), person.point().y());
        }
        return dots;
    }

    private void put(int i, int field, double x, double y) {
        values[STRIDE * i + field] = (float) x;
        values[STRIDE * i + field + 1] = (float) y;
    }

    public int size() {
        return ids.length;
    }

    public int id(int i) {
        return ids[i];
    }

    public Status kind(int i) {
        return kinds[i];
    }

    /** {@code glide} runs from 0, where the dot was a step ago, to 1, where it is. */
    public double x(int i, double glide) {
        return values[STRIDE * i + 2] * (1 - glide) + values[STRIDE * i] * glide;
    }

    public double y(int i, double glide) {
        return values[STRIDE * i + 3] * (1 - glide) + values[STRIDE * i + 1] * glide;
    }

    public double vx(int i) {
        return values[STRIDE * i + 4];
    }

    public double vy(int i) {
        return values[STRIDE * i + 5];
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
