package org.fleetlens.simulation.results;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;
import org.fleetlens.simulation.model.Person;

/** The fares, which are agreed at the pick-up and lost if the ride is never finished. */
final class Fares {
    /** {@code rides} are those that share the cost. */
    @Immutable
    record Takings(double revenue, int rides) {
        Takings plus(Takings other) {
            return new Takings(revenue + other.revenue, rides + other.rides);
        }
    }

    private final Map<Integer, Takings> byPerson = new HashMap<>();

    /** By the minute of the request, so that any warm-up can be left out. */
    private final Map<Long, Takings> paid = new LinkedHashMap<>();

    void agree(Person person, double fare, boolean sharesCost) {
        byPerson.put(person.id(), new Takings(fare, sharesCost ? 1 : 0));
    }

    void end(Person person, boolean delivered) {
        Takings agreed = byPerson.remove(person.id());
        if (agreed != null && delivered) {
            paid.merge((long) (person.appearedAt() / 60), agreed, Takings::plus);
        }
    }

    /** Of the requests from a whole minute on that were delivered, or are riding now. */
    Takings since(double seconds, Collection<Person> present) {
        Takings none = new Takings(0, 0);
        return Stream.concat(
                        paid.entrySet().stream()
                                .filter(minute -> 60 * minute.getKey() >= seconds)
                                .map(Map.Entry::getValue),
                        present.stream()
                                .filter(person ->
                                        person.state() == Person.State.RIDING && person.appearedAt() >= seconds)
                                .map(person -> byPerson.getOrDefault(person.id(), none)))
                .reduce(none, Takings::plus);
    }
}
