package org.fleetlens.ui.sidebar;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.fleetlens.common.Parameter;
import org.fleetlens.routing.JunctionSettings;
import org.fleetlens.simulation.config.BookingSettings;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.ui.forms.AttributeTable;
import org.fleetlens.ui.forms.ProfileEditor;
import org.fleetlens.ui.forms.ShareTable;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.InterventionModel;
import org.fleetlens.ui.model.world.Tool;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.ParameterField;
import org.fleetlens.ui.widgets.Widgets;

/** A planner's levers: on the city and the fleet, and on the demand. */
final class PlanPanels {
    private static final Parameter.Quantity LENGTH = new Parameter.Quantity(
            "session.length",
            "Lasts",
            "min",
            0,
            0,
            Scenario.LONGEST_SECONDS / 60.0,
            true,
            "How long the session runs. 0 leaves it open.");

    private PlanPanels() {}

    static Node city(Models models) {
        InterventionModel interventions = models.interventions();
        Form form = new Form(models.notices());
        form.heading("Roads");
        form.row(
                "On the map",
                tool(models, "Close", InterventionModel.Kind.CLOSE),
                tool(models, "Slow", InterventionModel.Kind.SLOW),
                tool(models, "Reopen", InterventionModel.Kind.REOPEN));
        TextField name = Widgets.explained(new TextField(), "A road's name or number. Enter closes all of it.");
        name.setId("road-name");
        name.textProperty().bindBidirectional(interventions.roadName());
        name.setPromptText("road name");
        name.setPrefWidth(0);
        HBox.setHgrow(name, Priority.ALWAYS);
        name.setOnAction(event -> interventions.byName(InterventionModel.Kind.CLOSE, name.getText()));
        SplitMenuButton byName = Widgets.explained(
                new SplitMenuButton(
                        Widgets.item(
                                "Slow it", () -> interventions.byName(InterventionModel.Kind.SLOW, name.getText())),
                        Widgets.item(
                                "Reopen it", () -> interventions.byName(InterventionModel.Kind.REOPEN, name.getText())),
                        Widgets.item("Reopen all roads", interventions::reopenAll)),
                "Close every road of this name.");
        byName.setText("Close");
        byName.setOnAction(name.getOnAction());
        byName.setMinWidth(Region.USE_PREF_SIZE);
        form.row("By name", name, byName);
        form.add(InterventionModel.PERCENT, interventions::change);
        Form access = form.fold("One-way streets and turns", "Close one direction, put up a barrier, or ban a turn.");
        access.add(InterventionModel.DIRECTION, interventions::change);
        access.row(
                "Access",
                tool(models, "One-way", InterventionModel.Kind.ONE_WAY),
                tool(models, "Barrier", InterventionModel.Kind.BARRIER));
        access.row(
                "Turns",
                tool(models, "Ban", InterventionModel.Kind.BAN_TURN),
                tool(models, "Allow", InterventionModel.Kind.ALLOW_TURN));
        fleet(form, models);
        speeds(form, models);
        return following(form, models);
    }

    private static void fleet(Form form, Models models) {
        InterventionModel interventions = models.interventions();
        form.heading("Fleet");
        form.field(
                InterventionModel.VEHICLES,
                interventions::change,
                Widgets.button("Add", "Add this many vehicles at random places.", interventions::addVehicles),
                Widgets.button("Withdraw", "The newest vehicles leave, each after its ride.", interventions::withdraw));
        form.field(
                InterventionModel.FROM,
                interventions::change,
                new ParameterField(InterventionModel.UNTIL, interventions::change, models.notices()),
                Widgets.button(
                        "Add",
                        "Add that many vehicles, on duty between these times every day.",
                        interventions::addShift));
        form.row(
                "Stands",
                Widgets.button(
                        "Draw", Tool.STAND.advice(), () -> models.tools().tool().set(Tool.STAND)),
                tool(models, "Move", InterventionModel.Kind.MOVE_STAND));
        AttributeTable.ofNewVehicles(models.world(), models.notices())
                .addTo(form.fold("Kinds and seats", "What the vehicles that you add are like."));
    }

    private static void speeds(Form form, Models models) {
        WorldModel world = models.world();
        form.heading("Speeds");
        Label provenance = Widgets.paragraph("", "note");
        world.onFrame(frame -> provenance.setText(
                world.session().map(session -> session.speeds(frame.settings())).orElse("")));
        form.wide(provenance);
        form.row(
                "From data",
                Widgets.button(
                        "Match or load…",
                        "Learn speeds from observed trips, or read them from a file.",
                        models.speeds()::open));
        form.field(PlanSettings.TYPICAL_SPEED, world::change);
        Form day = form.fold("Speeds over the day", "Slow each kind of road down by the hour, or as it fills.");
        Stream.of(PlanSettings.MOTORWAYS, PlanSettings.MAIN, PlanSettings.LOCAL)
                .forEach(roads -> new ProfileEditor(roads, 150, models).addTo(day));
        day.field(PlanSettings.LOAD, world::change);
        Form junctions = form.fold("Time at junctions", "What signals, signs and turns cost.");
        junctions.add(JunctionSettings.JUNCTIONS, world::change);
        junctions.field(JunctionSettings.TURN_ROUND, world::change);
        int firstDelay = junctions.getChildren().size();
        JunctionSettings.OF_DELAYS.forEach(parameter -> junctions.add(parameter, world::change));
        List<Node> delays = List.copyOf(junctions
                .getChildren()
                .subList(firstDelay, junctions.getChildren().size()));
        world.onFrame(
                frame -> delays.forEach(node -> Widgets.show(node, JunctionSettings.areTypical(frame.settings()))));
    }

    static Node demand(Models models) {
        InterventionModel interventions = models.interventions();
        WorldModel world = models.world();
        Form form = new Form(models.notices());
        form.heading("Requests");
        form.field(WorldSettings.FLOW, world::change);
        new ProfileEditor(PlanSettings.PROFILE, 300, models).addTo(form);
        form.field(PlanSettings.START, world::changeFromStart);
        Button table = Widgets.button(
                "Add a table…",
                "Timed trips, people, vehicles or stands from CSV, xlsx or GeoJSON.",
                models.tables()::chooseAndAdd);
        table.setId("demand-table");
        form.row("Your own", table);
        form.row(
                "By zone",
                Widgets.button(
                        "Zones…",
                        "Add zones from a file of polygons. A table of trips can then name them.",
                        models.zones()::chooseAndAdd),
                Widgets.button(
                        "Counts…",
                        "Add counts of trips between zones: a list, a square matrix or TNTP.",
                        models.zones()::chooseAndAddCounts));
        form.row(
                "On the map",
                tool(models, "Surge", InterventionModel.Kind.SURGE),
                tool(models, "Hot spot", InterventionModel.Kind.HOT_SPOT),
                tool(models, "Flow", InterventionModel.Kind.FLOW));
        Form sizes = form.fold("Size of a surge, hot spot or flow", "How many people the three tools above bring.");
        Stream.of(InterventionModel.PEOPLE, InterventionModel.MINUTES, InterventionModel.RATE, InterventionModel.RADIUS)
                .forEach(option -> sizes.add(option, interventions::change));
        Form parties = form.fold("Parties and needs", "Who travels together, and who needs a kind of vehicle.");
        ShareTable.ofParties(world, models.notices()).addTo(parties);
        ShareTable.ofNeeds(world, models.notices()).addTo(parties);
        Form people = form.fold("Giving up, and getting in", "How long people wait, and how long they take to get in.");
        Stream.of(PlanSettings.PATIENCE, PlanSettings.BOARDING)
                .forEach(parameter -> people.field(parameter, world::change));
        Form bookings = form.fold("Booking ahead", "Who books for a set time, and how early their vehicle is sent.");
        Stream.of(BookingSettings.BOOKED, BookingSettings.AHEAD, BookingSettings.EARLY)
                .forEach(parameter -> bookings.field(parameter, world::change));

        Form session = form.fold("The session", "Its day of the week, and its length.");
        session.add(PlanSettings.WEEKDAY, world::changeFromStart);
        ParameterField length = session.field(
                LENGTH,
                (parameter, value) -> world.edit((run, progress) -> {
                    run.editor().change(run.timeline().scenario().lasting(60 * Long.parseLong(value)), progress);
                    return value.equals("0") ? "The session has no end." : "The session lasts " + value + " min.";
                }));
        world.onFrame(frame -> world.playback()
                .ifPresent(playback -> length.show(
                        Long.toString((playback.timeline().scenario().duration() + 59) / 60))));
        return following(form, models);
    }

    private static Form following(Form form, Models models) {
        models.interventions().options().subscribe(form::show);
        models.world().onFrame(frame -> form.show(frame.settings()));
        return Widgets.styled(form, "tight");
    }

    /** Takes the Change tool for one thing, and stays down while the tool does that. */
    private static ToggleButton tool(Models models, String text, InterventionModel.Kind kind) {
        ToggleButton button = Widgets.explained(new ToggleButton(text), kind.advice());
        button.setId("lever-" + kind.name().toLowerCase(Locale.ROOT));
        button.setMinWidth(Region.USE_PREF_SIZE);
        BooleanBinding inHand = models.tools()
                .tool()
                .isEqualTo(Tool.CHANGE)
                .and(models.interventions().kind().isEqualTo(kind));
        inHand.subscribe(button::setSelected);
        button.setOnAction(event -> {
            if (inHand.get()) {
                models.tools().tool().set(Tool.SELECT);
            } else {
                models.interventions().pick(kind);
            }
        });
        return button;
    }
}
