package org.fleetlens.simulation.frame;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlens.attributes.Pairs;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.Assignment;
import org.fleetlens.dispatch.Shortlist;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.Measure;
import org.fleetlens.index.NodeId;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.Way;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.config.VehicleSettings;
import org.fleetlens.simulation.frame.Detail.Fact;
import org.fleetlens.simulation.model.DispatchRound;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Stint;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;
import org.fleetlens.simulation.tracking.EventLog;
import org.fleetlens.simulation.world.World;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Detail} of a subject. */
final class Inspector {
    private static final int MOST_LINKS = 12;
    private static final int MOST_ENTRIES = 100;
    private static final int MOST_REASONS = 4;

    private final World world;
    private @Nullable Explained explained;

    /** Explaining costs a table row, so the last one is kept from frame to frame. */
    private record Explained(int person, Assignment assignment, Shortlist shortlist) {}

    Inspector(World world) {
        this.world = world;
    }

    Optional<Detail> inspect(Subject subject, List<Frame.IndexView> indexes) {
        if (subject instanceof Subject.OfVehicle vehicle) {
            return world.fleet().find(vehicle.id()).map(found -> vehicle(found, indexes));
        }
        if (subject instanceof Subject.OfPerson person) {
            return world.people().find(person.id()).map(this::person);
        }
        if (subject instanceof Subject.OfStand stand) {
            return world.stands().find(stand.id()).map(found -> stand(found, indexes));
        }
        if (subject instanceof Subject.OfCharger charger) {
            return world.charging()
                    .chargers()
                    .find(charger.id())
                    .map(found -> ElectricFacts.charger(found, street(found.position())));
        }
        if (subject instanceof Subject.OfWatch watch) {
            return Optional.ofNullable(world.activeIndexes().watches().get(watch.id()))
                    .map(found -> StandingFacts.watch(found, world.activeIndexes(), world.settings()));
        }
        if (subject instanceof Subject.OfRoad road) {
            return Optional.of(road(road));
        }
        Subject.OfNode wanted = (Subject.OfNode) subject;
        return indexes.stream()
                .filter(index -> index.name().equals(wanted.index()))
                .findFirst()
                .flatMap(index -> index.nodes().stream()
                        .filter(node -> node.id().equals(wanted.node()))
                        .findFirst()
                        .map(node -> node(wanted, node, index)));
    }

    private Detail vehicle(Vehicle vehicle, List<Frame.IndexView> indexes) {
        List<Fact> facts = new ArrayList<>();
        Stint stint = vehicle.stint();
        facts.add(fact(
                "State",
                stint != null
                        ? (stint.raw() ? "Recorded, raw" : "Recorded, matched to the roads")
                        : switch (vehicle.state()) {
                            case OFF_DUTY -> "Off duty";
                            case PARKED ->
                                vehicle.course() == null && world.driver().isCutOff(vehicle)
                                        ? "Free, but trapped by a closure"
                                        : "Free, parked";
                            case CRUISING -> "Free, cruising";
                            case RETURNING ->
                                vehicle.stand() == null ? "Free, moving towards demand" : "Free, going to a stand";
                            case FETCHING -> "Fetching";
                            case CARRYING -> "Carrying";
                            case TO_CHARGER -> "Driving to a charger";
                            case CHARGING -> "At a charger";
                            case FLAT -> "Its battery is flat";
                        }));
        ElectricFacts.addBattery(facts, vehicle, world.settings());
        for (VehicleTask.Stop stop : vehicle.schedule().stops()) {
            facts.add(new Fact(
                    stop instanceof VehicleTask.PickUp ? "Picks up" : "Drops off",
                    "person " + stop.person().id(),
                    new Subject.OfPerson(stop.person().id())));
        }
        if (vehicle.aboard() > 0) {
            facts.add(fact("Aboard", vehicle.aboard() + " on " + vehicle.seats() + " seats"));
        }
        if (vehicle.shift() != null) {
            facts.add(fact("Shift", vehicle.shift().toString()));
        }
        if (vehicle.stand() != null) {
            facts.add(new Fact(
                    "Stand",
                    "stand " + vehicle.stand().id(),
                    new Subject.OfStand(vehicle.stand().id())));
        }
        if (vehicle.isOnRoad()) {
            facts.add(fact("Street", street(vehicle.position())));
        }
        facts.add(fact("Speed", Words.decimal(3.6 * Point.distance(0, 0, vehicle.vx(), vehicle.vy()), 0) + " km/h"));
        if (stint != null) {
            facts.add(fact("Recorded as", stint.match().trace().vehicle()));
            facts.add(fact("Trace", stint.match().trace().id()));
            facts.add(fact("Leaves", "at " + TimeOfDay.at(world.settings(), stint.end())));
        } else {
            facts.add(
                    vehicle.course() == null
                            ? fact(
                                    "When free",
                                    world.clock()
                                            .config()
                                            .habitOf(vehicle.habit())
                                            .label())
                            : fact("Movement", vehicle.course().movement()));
        }
        if (world.activeIndexes().listener() instanceof EventLog log) {
            log.latest(
                            event -> event.vehicle() == vehicle.id()
                                    && event.seconds() <= world.clock().now()
                                    && event.kind().equals(Measure.UPLINK.key()),
                            MOST_REASONS)
                    .forEach(event -> facts.add(fact(
                            "Sent " + TimeOfDay.at(world.settings(), event.seconds()),
                            event.index().title() + ": "
                                    + (event.why().isEmpty()
                                            ? "after " + event.operation().split(" ", 2)[0]
                                                    + "; the index does not say why."
                                            : event.why()))));
        }
        Map<String, String> own = vehicle.profile().pairs();
        own.remove(VehicleSettings.STATE);
        for (Frame.IndexView index : indexes) {
            if (index.monitor() != null && index.monitor().resident() != null) {
                StandingFacts.addResidence(facts, index, index.monitor().resident(), world.settings());
            }
        }
        List<Subject.OfNode> holder = addNodes(
                facts,
                indexes.stream().filter(index -> index.monitor() == null).toList(),
                node -> node.entries().contains(vehicle.id()));
        indexes.stream()
                .filter(index -> index.preprocessors() > 0 && !index.nodes().isEmpty())
                .forEach(index -> facts.add(
                        fact(index.choice().title(), "pre-processor " + (vehicle.id() % index.preprocessors() + 1))));
        return new Detail(
                new Subject.OfVehicle(vehicle.id()),
                "Vehicle " + vehicle.id(),
                facts,
                FrameBuilder.ahead(vehicle),
                null,
                List.of(),
                List.of(),
                holder,
                List.of(),
                Pairs.spell(own));
    }

    private Detail person(Person person) {
        List<Fact> facts = new ArrayList<>();
        facts.add(fact(
                "State",
                switch (person.state()) {
                    case WAITING -> "Waiting, no vehicle yet";
                    case ASSIGNED -> "Being fetched";
                    case CUT_OFF -> "Cut off by a closure";
                    case RIDING -> "Riding";
                }));
        if (person.vehicle() != null) {
            facts.add(new Fact(
                    "Vehicle",
                    "vehicle " + person.vehicle().id(),
                    new Subject.OfVehicle(person.vehicle().id())));
        }
        long now = world.clock().now();
        facts.add(fact(
                "Waited",
                Words.duration(Math.max(
                        0, (Double.isNaN(person.pickedUpAt()) ? now : person.pickedUpAt()) - person.appearedAt()))));
        if (person.isBooked()) {
            facts.add(fact(
                    "Booked",
                    person.isAhead(now)
                            ? "for " + Words.duration(person.appearedAt() - now) + " from now"
                            : Words.duration(person.appearedAt() - person.bookedAt()) + " ahead"));
        }
        if (person.awaitsPromisedPickUp()) {
            facts.add(fact("Promised", "a wait of at most " + Words.duration(person.pickUpBy() - person.appearedAt())));
        }
        if (person.party() > 1 || !person.need().isEmpty()) {
            facts.add(fact("Party", person.party() + (person.need().isEmpty() ? "" : ", needs a " + person.need())));
        }
        if (Double.isFinite(person.longestRide())) {
            facts.add(fact("Promised", "a ride of at most " + Words.duration(person.longestRide())));
        }
        facts.add(fact("From", street(person.position())));
        facts.add(fact("To", street(person.destination())));
        List<Box> quadrants = List.of();
        List<Detail.Offer> offers = List.of();
        DispatchRound round = person.round();
        if (round == null) {
            facts.add(fact("Candidates", "Run an assignment to see them."));
        } else {
            Assignment assignment = round.assignment();
            Shortlist shortlist = shortlist(person, assignment);
            quadrants = shortlist.quadrants();
            offers = shortlist.best().stream()
                    .map(candidate -> new Detail.Offer(
                            round.vehicleIds().getInt(candidate.vehicle()),
                            world.map()
                                    .network()
                                    .pointAt(assignment
                                            .problem()
                                            .vehicles()
                                            .get(candidate.vehicle())
                                            .position()),
                            candidate.millis() / 1000.0,
                            candidate.chosen()))
                    .toList();
            facts.add(fact("Considered", "at " + TimeOfDay.at(world.settings(), round.seconds())));
            assignment
                    .whyUnassigned(person.placeInRound())
                    .ifPresent(why -> facts.add(fact("Unassigned", why.reason())));
            facts.add(fact(
                    "Searched",
                    quadrants.isEmpty()
                            ? "no quadrants: the rule was " + assignment.rule()
                            : Words.count(quadrants.size(), "quadrant", "quadrants")));
            facts.add(fact("Candidates", Words.count(shortlist.count())));
        }
        return new Detail(
                new Subject.OfPerson(person.id()),
                "Person " + person.id(),
                facts,
                FrameBuilder.ahead(person.vehicle()),
                world.map().network().pointAt(person.destination()),
                quadrants,
                offers,
                List.of(),
                List.of(),
                "");
    }

    private Shortlist shortlist(Person person, Assignment assignment) {
        if (explained == null || explained.person != person.id() || explained.assignment != assignment) {
            explained = new Explained(person.id(), assignment, assignment.explain(person.placeInRound()));
        }
        return explained.shortlist;
    }

    /** The line is that of the longest way that an index of history puts the road in. */
    private Detail road(Subject.OfRoad subject) {
        RoadNetwork network = world.map().network();
        FloatList line = new FloatArrayList();
        world.activeIndexes().all().stream()
                .flatMap(active -> active.index() instanceof HistoryIndex history
                        ? Stream.of(history.ways().of(subject.road()))
                        : Stream.empty())
                .max(Comparator.comparingDouble(Way::length))
                .ifPresent(way -> way.trace(0, way.length())
                        .forEach(point -> line.addAll(FloatList.of((float) point.x(), (float) point.y()))));
        return new Detail(
                subject,
                Words.capitalised(street(new RoadPosition(subject.road(), 0))),
                List.of(
                        fact("Class", network.traits(subject.road()).roadClass().tag()),
                        fact("Length", Words.distance(network.length(subject.road())))),
                line,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                "");
    }

    private Detail stand(Stand stand, List<Frame.IndexView> indexes) {
        List<Vehicle> own = world.fleet().all().stream()
                .filter(vehicle -> stand.equals(vehicle.stand()))
                .toList();
        long parked = own.stream()
                .filter(vehicle -> vehicle.state() == Vehicle.State.PARKED)
                .count();
        List<Fact> facts = new ArrayList<>(List.of(
                fact("Size", size(stand.box())),
                fact("Parked here", Words.count(parked)),
                fact("On their way", Words.count(own.size() - parked))));
        List<Subject.OfNode> region =
                addNodes(facts, indexes, node -> node.box().equals(stand.box()) && node.role() == BoxRole.REGION);
        return new Detail(
                new Subject.OfStand(stand.id()),
                "Stand " + stand.id(),
                facts,
                FloatList.of(),
                null,
                List.of(stand.box()),
                List.of(),
                region,
                List.of(),
                "");
    }

    private Detail node(Subject.OfNode subject, IndexNode node, Frame.IndexView index) {
        List<Fact> facts = new ArrayList<>(List.of(fact("Index", index.choice().title())));
        if (node.hasDepth()) {
            facts.add(fact("Depth", Words.count(node.depth())));
        }
        facts.add(fact("Size", size(node.box())));
        StandingFacts.addCell(facts, node.id(), index, world.activeIndexes());
        List<NodeId> children = index.nodes().stream()
                .filter(other -> node.id().equals(other.parent()))
                .map(IndexNode::id)
                .toList();
        if (children.isEmpty() && node.role() != BoxRole.PARTITION) {
            facts.add(fact("Vehicles", Words.count(node.entries().size())));
        }
        addList(
                facts,
                "Holds",
                node.entries().size(),
                MOST_ENTRIES,
                i -> new Subject.OfVehicle(node.entries().getInt(i)));
        addLinks(
                facts,
                "Parent",
                subject.index(),
                Stream.ofNullable(node.parent()).toList());
        addLinks(facts, "Children", subject.index(), children);
        addLinks(facts, "Links to", subject.index(), node.links());
        addLinks(
                facts,
                "Linked from",
                subject.index(),
                index.nodes().stream()
                        .filter(other -> other.links().contains(node.id()))
                        .map(IndexNode::id)
                        .toList());

        return new Detail(
                subject,
                Words.capitalised(node.id().toString()),
                facts,
                FloatList.of(),
                null,
                List.of(),
                List.of(),
                List.of(subject),
                List.of(),
                "");
    }

    private static void addLinks(List<Fact> facts, String label, String index, List<NodeId> nodes) {
        addList(facts, label, nodes.size(), MOST_LINKS, i -> new Subject.OfNode(index, nodes.get(i)));
    }

    /** Adds a link for each of the first few of some subjects, and says how many more there are. */
    static void addList(List<Fact> facts, String label, int count, int most, IntFunction<Subject> subjectAt) {
        for (int i = 0; i < Math.min(count, most); i++) {
            Subject subject = subjectAt.apply(i);
            facts.add(new Fact(i == 0 ? label : "", subject.name(), subject));
        }
        if (count > most) {
            facts.add(fact("", "and " + Words.count(count - most) + " more"));
        }
    }

    /** Adds a fact for each index's matching node, and returns those nodes. */
    private static List<Subject.OfNode> addNodes(
            List<Fact> facts, List<Frame.IndexView> indexes, Predicate<IndexNode> match) {
        List<Subject.OfNode> found = new ArrayList<>();
        for (Frame.IndexView index : indexes) {
            index.nodes().stream().filter(match).findFirst().ifPresent(node -> {
                found.add(new Subject.OfNode(index.name(), node.id()));
                facts.add(new Fact(index.choice().title(), node.id().toString(), found.get(found.size() - 1)));
            });
        }
        return found;
    }

    private String street(RoadPosition position) {
        String label = world.map().network().traits(position.road()).label();
        return label.isEmpty() ? "an unnamed road" : label;
    }

    static String size(Box box) {
        return Words.distance(box.width()) + " × " + Words.distance(box.height());
    }

    private static Fact fact(String label, String value) {
        return new Fact(label, value, null);
    }
}
