package org.fleetlens.simulation.demand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The rides that are booked for a set time, until a vehicle has to be found for them. */
public final class Reservations {
    private final People people;

    /** In order of their set times. */
    private final List<Request> open = new ArrayList<>();

    Reservations(People people) {
        this.people = people;
    }

    void add(Request booking) {
        int place = open.size();
        while (place > 0 && open.get(place - 1).time() > booking.time()) {
            place--;
        }
        open.add(place, booking);
    }

    public boolean isEmpty() {
        return open.isEmpty();
    }

    /** Those for up to a time, soonest first. */
    public List<Request> until(double time) {
        return open.stream().takeWhile(booking -> booking.time() <= time).toList();
    }

    /** Brings some into the world, by their places in order of time. */
    public void release(BitSet places) {
        List<Request> first = open.subList(0, places.length());
        List<Request> kept = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            if (!places.get(i) || !people.admit(first.get(i))) {
                kept.add(first.get(i));
            }
        }
        first.clear();
        open.addAll(0, kept);
    }
}
