package org.fleetlens.ui.model.world;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPicks;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.ui.model.app.Notices;
import org.jspecify.annotations.Nullable;

/** What the Change tool does, with its options, and the levers that it and the Plan panels make. */
public final class InterventionModel {
    public enum Kind {
        CLOSE("Close roads", "Click a road to close it, or drag a rectangle over several."),
        SLOW("Slow roads", "Click a road to slow it, or drag a rectangle over an area."),
        REOPEN("Reopen roads", "Click a closed or slowed road, or drag a rectangle over several."),
        ONE_WAY(
                "Make a street one-way",
                "Click two places on a street, or drag along it, in the direction that is to stay open."),
        BAN_TURN(
                "Ban a turn",
                "Click the road before a junction and then the road after it, or drag from one to the other."),
        ALLOW_TURN(
                "Allow a turn",
                "Click the road before a banned turn and then the road after it, or drag from one to the other."),
        BARRIER(
                "Place or remove a barrier",
                "Click a street near the end at which it is to be closed to cars, or click a barrier to remove it."),
        SURGE("A surge", "Click where the crowd comes out."),
        HOT_SPOT("A hot spot", "Click where people keep asking for rides."),
        FLOW("A flow between zones", "Drag from where people start to where they go."),
        MOVE_STAND("Move a stand", "Drag a stand to its new place."),
        CHARGER(
                "Place a charger",
                "Click near a street to place a charger, with the plugs and power of the Electric tab.");

        private final String label;
        private final String advice;

        Kind(String label, String advice) {
            this.label = label;
            this.advice = advice;
        }

        public String label() {
            return label;
        }

        public String advice() {
            return advice;
        }

        public boolean isOfRoads() {
            return this == CLOSE || this == SLOW || this == REOPEN;
        }

        public boolean hasBrush() {
            return this == SURGE || this == HOT_SPOT || this == FLOW;
        }
    }

    public static final Parameter.Choice DIRECTION = new Parameter.Choice(
            "direction",
            "Direction",
            List.of("both", "north", "east", "south", "west"),
            "Both directions, or only the one that runs this way.");
    public static final Parameter.Quantity PERCENT = new Parameter.Quantity(
            "percent", "Slow to", "% of speed", 50, 1, 99, false, "How much of its speed a slowed road keeps.");
    public static final Parameter.Quantity PEOPLE = new Parameter.Quantity(
            "surge", "A surge is", "people", 300, 1, 250_000, true, "How many requests a surge brings.");
    public static final Parameter.Quantity MINUTES =
            new Parameter.Quantity("within", "Within", "min", 15, 0, 1_440, true, "Over how long a surge is spread.");
    public static final Parameter.Quantity RATE = new Parameter.Quantity(
            "rate",
            "A zone has",
            "people/h",
            120,
            0.1,
            600_000,
            false,
            "The requests of a hot spot or a flow. The daily profile scales them.");
    public static final Parameter.Quantity RADIUS = new Parameter.Quantity(
            "zone", "Radius", "m", 400, 1, 10_000, false, "The size of a surge, a hot spot or a zone.");
    public static final Parameter.Quantity VEHICLES = new Parameter.Quantity(
            "fleet", "Vehicles", "", 20, 1, 250_000, true, "How many vehicles to add or withdraw.");
    public static final Parameter.Phrase FROM =
            TimeOfDay.parameter("shift-from", "Shift", "06:00", "When the shift starts, every day.");
    public static final Parameter.Phrase UNTIL = TimeOfDay.parameter(
            "shift-until", "until", "14:00", "When the shift ends. A vehicle finishes its ride first.");

    private static final double CLICK_PIXELS = 12;

    private final WorldModel world;
    private final StringProperty roadName = new SimpleStringProperty("");
    private final ToolModel tools;
    private final ViewModel view;
    private final Notices notices;
    private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.CLOSE);

    /** The first of two clicks. */
    private @Nullable Point first;

    private final ReadOnlyObjectWrapper<Settings> options = new ReadOnlyObjectWrapper<>(
            Settings.of(List.of(DIRECTION, PERCENT, PEOPLE, MINUTES, RATE, RADIUS, VEHICLES, FROM, UNTIL)));

    public InterventionModel(WorldModel world, ToolModel tools, ViewModel view, Notices notices) {
        this.world = world;
        this.tools = tools;
        this.view = view;
        this.notices = notices;
        kind.subscribe(() -> first = null);
        tools.tool().subscribe(() -> first = null);
        world.onWorld(loaded -> first = null);
    }

    public ObjectProperty<Kind> kind() {
        return kind;
    }

    /** Takes the Change tool, for this. */
    public void pick(Kind wanted) {
        kind.set(wanted);
        tools.tool().set(Tool.CHANGE);
    }

    public ReadOnlyObjectProperty<Settings> options() {
        return options.getReadOnlyProperty();
    }

    public void change(Parameter option, String value) {
        options.set(options.get().with(option.key(), value));
    }

    /** The road under a point, if it is near enough on the screen. */
    public Optional<RoadPosition> roadAt(Point at) {
        return world.map()
                .flatMap(map -> map.roadsFor(RoadMap.Traveller.VEHICLE)
                        .snap(at, CLICK_PIXELS * view.viewport().get().scale()));
    }

    public void click(Kind what, Point at) {
        Settings values = options.get();
        world.map().ifPresent(map -> {
            Command.Brush brush = new Command.Brush(map.projection().toPlace(at), values.number(RADIUS));
            switch (what) {
                case CLOSE, SLOW, REOPEN ->
                    roadAt(at)
                            .ifPresentOrElse(
                                    road -> onRoads(
                                            what,
                                            new Intervention.Roads(
                                                    map.network()
                                                            .traits(road.road())
                                                            .name(),
                                                    map.projection()
                                                            .toPlace(map.network()
                                                                    .pointAt(road)),
                                                    null,
                                                    null)),
                                    () -> notices.warn("There is no road under the pointer. " + what.advice));
                case SURGE ->
                    world.perform(new Intervention.Surge(values.whole(PEOPLE), brush, 60L * values.whole(MINUTES)));
                case HOT_SPOT -> world.perform(new Intervention.AddFlow(values.number(RATE), brush, null));
                case FLOW, MOVE_STAND -> notices.warn(what.advice);
                case ONE_WAY, BAN_TURN, ALLOW_TURN -> clickOneOfTwo(at);
                case BARRIER -> toggleBarrier(map, at);
                case CHARGER ->
                    world.frame()
                            .ifPresent(frame -> world.perform(new ChargerCommand.Add(List.of(new ChargerCommand.Site(
                                    map.projection().toPlace(at), ChargerCommand.Rating.of(frame.settings()), "")))));
            }
        });
    }

    private void toggleBarrier(RoadMap map, Point at) {
        try {
            int arc = RoadPicks.nearerEnd(map.network(), at);
            boolean stands = world.frame()
                    .filter(frame -> frame.city().works().turns().isBlocked(arc))
                    .isPresent();
            world.perform(new Intervention.SetBarrier(map.projection().toPlace(at), !stands));
        } catch (InputException refused) {
            notices.report(refused);
        }
    }

    private void clickOneOfTwo(Point at) {
        Point earlier = first;
        first = earlier == null ? at : null;
        if (earlier == null) {
            notices.say("Now click the second place.");
        } else {
            drag(earlier, at);
        }
    }

    /** A named street from one point to the other, and an unnamed road as a whole. */
    private void makeOneWay(RoadMap map, Point from, Point to) {
        Optional<RoadPosition> road = roadAt(from);
        if (road.isEmpty() || from.equals(to)) {
            notices.warn(Kind.ONE_WAY.advice);
            return;
        }
        String name = map.network().traits(road.get().road()).name();
        Box along = Box.spanning(from, to)
                .grownBy(CLICK_PIXELS / 2 * view.viewport().get().scale());
        double heading =
                Math.floorMod(Math.round(Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y()))), 360);
        world.perform(new Intervention.OneWay(
                name.isEmpty()
                        ? new Intervention.Roads(
                                "", map.projection().toPlace(map.network().pointAt(road.get())), null, heading)
                        : new Intervention.Roads(name, null, world.area(along).orElseThrow(), heading)));
    }

    public void drag(Point from, Point to) {
        world.map().map(RoadMap::projection).ifPresent(map -> {
            double radius = options.get().number(RADIUS);
            switch (kind.get()) {
                case CLOSE, SLOW, REOPEN ->
                    onRoads(
                            kind.get(),
                            new Intervention.Roads(
                                    "", null, new Command.Area(map.toPlace(from), map.toPlace(to)), null));
                case FLOW ->
                    world.perform(new Intervention.AddFlow(
                            options.get().number(RATE),
                            new Command.Brush(map.toPlace(from), radius),
                            new Command.Brush(map.toPlace(to), radius)));
                case MOVE_STAND ->
                    world.frame().stream()
                            .flatMap(frame -> frame.stands().stream())
                            .filter(stand -> stand.box()
                                    .grownBy(
                                            CLICK_PIXELS * view.viewport().get().scale())
                                    .contains(from.x(), from.y()))
                            .findFirst()
                            .ifPresentOrElse(
                                    stand -> world.perform(new Intervention.MoveStand(stand.id(), map.toPlace(to))),
                                    () -> notices.warn("Start the drag on a stand: a green rectangle."));
                case SURGE, HOT_SPOT, BARRIER, CHARGER -> click(kind.get(), to);
                case ONE_WAY -> makeOneWay(world.map().orElseThrow(), from, to);
                case BAN_TURN, ALLOW_TURN ->
                    world.perform(new Intervention.SetTurn(
                            map.toPlace(from), map.toPlace(to), kind.get() == Kind.ALLOW_TURN));
            }
        });
    }

    public void byName(Kind what, String name) {
        if (name.isBlank()) {
            notices.warn("Type a road's name or number first.");
        } else {
            onRoads(what, Intervention.Roads.named(name.strip()));
        }
    }

    /** The name that was last typed for a change, or found on the map. */
    public StringProperty roadName() {
        return roadName;
    }

    public void reopenAll() {
        world.perform(new Intervention.Reopen(Intervention.Roads.ALL));
    }

    private void onRoads(Kind what, Intervention.Roads all) {
        int compass = DIRECTION.options().indexOf(options.get().text(DIRECTION)) - 1;
        Intervention.Roads roads = compass < 0 ? all : all.towards(90.0 * compass);
        world.perform(
                what == Kind.CLOSE
                        ? new Intervention.Close(roads)
                        : what == Kind.SLOW
                                ? new Intervention.Slow(roads, options.get().number(PERCENT))
                                : new Intervention.Reopen(roads));
    }

    public void addVehicles() {
        world.perform(new Command.AddVehicles(
                options.get().whole(VEHICLES), null, tools.habit().get()));
    }

    public void withdraw() {
        world.perform(new Intervention.Withdraw(options.get().whole(VEHICLES)));
    }

    public void addShift() {
        world.perform(new Intervention.AddShift(
                options.get().whole(VEHICLES),
                TimeOfDay.parse(options.get().text(FROM)),
                TimeOfDay.parse(options.get().text(UNTIL)),
                tools.habit().get()));
    }
}
