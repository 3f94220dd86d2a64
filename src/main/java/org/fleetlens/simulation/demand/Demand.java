package org.fleetlens.simulation.demand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.RoadSet;
import org.fleetlens.simulation.config.BookingSettings;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.model.PositionSampler;
import org.fleetlens.simulation.model.RandomStreams;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.jspecify.annotations.Nullable;

/**
 * Where requests come from: the steady flow, the flows between zones, and bookings. Each flow and each surge has a
 * random stream of its own, so two variants meet the same people wherever they have the same demand.
 */
public final class Demand {
    /** A request that is still to come, at {@code seconds}. The fleet learns of it {@code ahead} seconds sooner; 0 leaves that to the settings. */
    @Immutable
    public record Booking(
            long seconds, RoadPosition from, @Nullable RoadPosition to, String label, int party, long ahead) {
        public Booking(long seconds, RoadPosition from, @Nullable RoadPosition to, String label, int party) {
            this(seconds, from, to, label, party, 0);
        }

        private long askedAt() {
            return seconds - ahead;
        }
    }

    private static final double MOST_PER_HOUR = 600_000;
    private static final int MOST_FLOWS = 1_000;
    public static final int MOST_BOOKED = 5_000_000;

    /** A Poisson process at any changing rate. Empty lists of spots stand for anywhere. */
    private static final class Poisson {
        final Random random;
        final List<RoadPosition> origins;
        final List<RoadPosition> destinations;
        /** How many requests' worth of flow must pass before the next one. */
        double untilNext;

        Poisson(Random random, List<RoadPosition> origins, List<RoadPosition> destinations) {
            this.random = random;
            this.origins = origins;
            this.destinations = destinations;
            drawNext();
        }

        void drawNext() {
            untilNext -= StrictMath.log(1 - random.nextDouble());
        }
    }

    private final RoadMap map;
    private final RoadSet kerbs;
    private final People people;
    private final RandomStreams streams;
    private final Clock clock;
    private final Poisson steady;
    private final Map<DemandFlow, Poisson> flows = new LinkedHashMap<>();
    private final Reservations reservations;

    /** In the order in which they ask. Those before {@code admitted} have come. */
    private List<Booking> bookings = List.of();

    private int admitted;
    /** Those before this have had their chance to book ahead, and these have taken it. */
    private int foreseen;

    private final BitSet reserved = new BitSet();
    private int flowsMade;
    private Zones zones = Zones.NONE;
    /** How often each origin of a surge or a flow has been used, so that a second one there has other people. */
    private final Map<String, Integer> uses = new HashMap<>();

    public Demand(RoadMap map, People people, RandomStreams streams, Clock clock) {
        this.map = map;
        this.people = people;
        this.streams = streams;
        this.clock = clock;
        kerbs = map.roadsFor(RoadMap.Traveller.PERSON);
        steady = new Poisson(streams.flow(), List.of(), List.of());
        reservations = new Reservations(people);
    }

    public Reservations reservations() {
        return reservations;
    }

    public List<DemandFlow> flows() {
        return List.copyOf(flows.keySet());
    }

    public Zones zones() {
        return zones;
    }

    /** The requests that are booked stay where they are. */
    public void setZones(Zones others) {
        zones = others;
    }

    /** Books requests that are drawn from a random stream of their own. */
    public void bookDrawn(Function<Random, List<Booking>> draw) {
        String name = "zones " + clock.now();
        book(draw.apply(streams.stream(name + " " + uses.getOrDefault(name, 0))));
        uses.merge(name, 1, Integer::sum);
    }

    /** A party of 0 gets its size from the settings. */
    public void addNow(RoadPosition position, String label, int party) {
        people.add(people.draw(position, kerbs.random(streams.crowds()), (double) clock.now(), label, party));
    }

    public void book(List<Booking> more) {
        if (bookings.size() - admitted + more.size() > MOST_BOOKED) {
            throw new InputException("At most " + Words.count(MOST_BOOKED) + " requests can be waiting to appear.");
        }
        List<Booking> all = new ArrayList<>();
        IntStream.range(admitted, bookings.size()).filter(i -> !reserved.get(i)).forEach(i -> all.add(bookings.get(i)));
        all.addAll(more);
        all.sort(Comparator.comparingLong(Booking::askedAt));
        bookings = List.copyOf(all);
        admitted = 0;
        foreseen = 0;
        reserved.clear();
        admit();
    }

    public void surge(Intervention.Surge surge) {
        new PositionSampler(
                        map,
                        RoadMap.Traveller.PERSON,
                        streams.crowds(),
                        clock.config().settings())
                .requireRoom(surge.count(), 0);
        List<RoadPosition> origins = spots(surge.from());
        Random random = streamFor(surge.from(), null);
        book(IntStream.range(0, surge.count())
                .mapToObj(i -> new Booking(
                        clock.now() + (long) (random.nextDouble() * surge.seconds()),
                        pick(origins, random),
                        kerbs.random(random),
                        "",
                        0))
                .toList());
    }

    public int addFlow(Intervention.AddFlow add) {
        if (!(add.perHour() > 0 && add.perHour() <= MOST_PER_HOUR) || flows.size() == MOST_FLOWS || kerbs.isEmpty()) {
            throw new InputException("A flow brings more than 0 and at most " + Words.count((long) MOST_PER_HOUR)
                    + " people an hour to streets with a kerb, and a world holds at most " + Words.count(MOST_FLOWS)
                    + " flows.");
        }
        List<RoadPosition> origins = spots(add.from());
        List<RoadPosition> destinations = spots(add.to());
        flows.put(
                new DemandFlow(++flowsMade, add.perHour(), zone(add.from()), zone(add.to())),
                new Poisson(streamFor(add.from(), add.to()), origins, destinations));
        return flowsMade;
    }

    public void removeFlow(int id) {
        if (!flows.keySet().removeIf(flow -> flow.id() == id)) {
            throw new InputException("There is no flow " + id + " in the world.");
        }
    }

    /** Lets one second pass. Demand pauses while the world is full. */
    public void tick() {
        admit();
        // A flow's bookings follow the profile at their set times.
        double booking = bookedShare();
        double booked = booking == 0
                ? 0
                : booking * clock.config().demand().at((clock.secondOfDay() + ahead()) % TimeOfDay.DAY);
        double share = (1 - booking) * clock.config().demand().at(clock.secondOfDay()) + booked;
        pass(steady, clock.config().flowPerMinute() / 60 * share, booked / share);
        for (Map.Entry<DemandFlow, Poisson> flow : flows.entrySet()) {
            pass(flow.getValue(), flow.getKey().perHour() / 3600 * share, booked / share);
        }
    }

    private double bookedShare() {
        return clock.config().settings().number(BookingSettings.BOOKED) / 100;
    }

    private long ahead() {
        return 60L * clock.config().settings().whole(BookingSettings.AHEAD);
    }

    /** The same request books, or does not, in every variant. */
    private boolean books(long seconds, RoadPosition from, @Nullable RoadPosition to, double share) {
        return share > 0 && streams.of((double) seconds, from, to == null ? from : to, 2) < share;
    }

    private void admit() {
        for (;
                admitted < bookings.size() && bookings.get(admitted).askedAt() <= clock.now() && !people.isFull();
                admitted++) {
            if (!reserved.get(admitted)) {
                ask(bookings.get(admitted));
            }
        }
        double share = bookedShare();
        for (foreseen = Math.max(foreseen, admitted);
                share > 0
                        && foreseen < bookings.size()
                        && bookings.get(foreseen).askedAt() <= clock.now() + ahead();
                foreseen++) {
            Booking coming = bookings.get(foreseen);
            if (coming.ahead == 0 && books(coming.seconds, coming.from, coming.to, share)) {
                reserved.set(foreseen);
                ask(coming);
            }
        }
    }

    private void ask(Booking due) {
        Request request = people.draw(
                due.from,
                due.to != null ? due.to : kerbs.random(streams.crowds()),
                (double) due.seconds,
                due.label,
                due.party);
        if (due.seconds > clock.now()) {
            reservations.add(request.booked((double) clock.now(), request.time()));
        } else {
            people.add(request);
        }
    }

    private void pass(Poisson stream, double requests, double bookedShare) {
        stream.untilNext -= kerbs.isEmpty() || people.isFull() ? 0 : requests;
        while (stream.untilNext < 0 && !people.isFull()) {
            Request request = people.draw(
                    pick(stream.origins, stream.random),
                    pick(stream.destinations, stream.random),
                    (double) clock.now(),
                    "",
                    0);
            if (books(clock.now(), request.from(), request.to(), bookedShare)) {
                reservations.add(request.booked(request.time(), request.time() + ahead()));
            } else {
                people.add(request);
            }
            stream.drawNext();
        }
    }

    private Random streamFor(Command.@Nullable Brush from, Command.@Nullable Brush to) {
        String name = clock.now() + " " + (from == null ? "" : from.centre()) + " " + (to == null ? "" : to.centre());
        return streams.stream(name + " " + uses.merge(name, 1, Integer::sum));
    }

    private RoadPosition pick(List<RoadPosition> spots, Random random) {
        return spots.isEmpty() ? kerbs.random(random) : spots.get(random.nextInt(spots.size()));
    }

    private List<RoadPosition> spots(Command.@Nullable Brush brush) {
        return brush == null ? List.of() : PositionSampler.under(brush, map, kerbs);
    }

    private DemandFlow.@Nullable Zone zone(Command.@Nullable Brush brush) {
        return brush == null ? null : new DemandFlow.Zone(map.locate(brush.centre()), brush.radius());
    }
}
