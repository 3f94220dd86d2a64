package org.fleetlens.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.fleetlens.Fixtures;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.Router;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.simulation.scenario.Scenario;

/** A checked run on a grid of streets, 1 km square at 10 m/s, for tests to give commands to. */
public final class Town {
    public static final RoadMap GRID = Fixtures.onPlane(Fixtures.grid(11));
    public static final Router ROUTER = Router.prepare(GRID.network());

    public final Run run;

    public Town(String... settings) {
        this(GRID, ROUTER, settings);
    }

    /** Each setting is KEY=VALUE. */
    public Town(RoadMap map, Router router, String... settings) {
        Scenario scenario = Scenario.empty().overriding(Map.of("indexes", "none"));
        for (String setting : settings) {
            scenario = scenario.overriding(Map.of(setting.split("=", 2)[0], setting.split("=", 2)[1]));
        }
        run = new Run(map, () -> router, scenario);
        run.checkEverything();
    }

    public String perform(Command command) {
        return run.perform(command, Progress.NONE);
    }

    public void cab(double x, double y, String attributes) {
        perform(new Command.PlaceVehicles(List.of(new Place(x, y)), IdleBehaviour.STAY, List.of(attributes)));
    }

    public void charger(double x, double y, int plugs, double kw) {
        perform(new ChargerCommand.Add(
                List.of(new ChargerCommand.Site(new Place(x, y), new ChargerCommand.Rating(plugs, kw), ""))));
    }

    public void trip(long after, double x, double y, double toX, double toY) {
        perform(new Command.AddTrips(List.of(new Command.Trip(after, new Place(x, y), new Place(toX, toY)))));
    }

    public static Intervention.Roads area(double x1, double y1, double x2, double y2) {
        return new Intervention.Roads("", null, new Command.Area(new Place(x1, y1), new Place(x2, y2)), null);
    }

    public List<TripRecord> until(long seconds) {
        run.advanceTo(seconds, Progress.NONE);
        return run.trips();
    }

    /** Anything that a planner might do. Some of it will be refused. */
    public static Command randomLever(Random random) {
        double x = random.nextInt(1000);
        double y = random.nextInt(1000);
        Intervention.Roads roads = area(x, y, x + random.nextInt(300), y + random.nextInt(300))
                .towards(random.nextBoolean() ? null : 90.0 * random.nextInt(4));
        Command.Brush brush = new Command.Brush(new Place(x, y), 150);
        List<String> changes = List.of(
                "dispatch.policy=shared",
                "dispatch.policy=shared",
                "dispatch.policy=nearest",
                "dispatch.policy=batch",
                "dispatch.reassign=yes",
                "dispatch.soon=60",
                "dispatch.longest=1",
                "dispatch.longest=0",
                "dispatch.candidates=nearest:2",
                "dispatch.candidates=quadrant",
                "dispatch.matcher=greedy",
                "dispatch.idle=cruise",
                "dispatch.idle=rebalance",
                "dispatch.idle=own",
                "traffic.load=40",
                "traffic.load=0",
                "traffic.local=60",
                "traffic.local=0:100 0.5:40",
                "demand.boarding=12",
                "demand.boarding=0",
                "demand.patience=3",
                "demand.party=2:30 5:10",
                "demand.needs=van:20");
        String[] change = changes.get(random.nextInt(changes.size())).split("=", 2);
        List<Command> commands = List.of(
                new Intervention.Close(roads),
                new Intervention.Slow(roads, 30),
                new Intervention.Reopen(roads),
                new Intervention.Reopen(Intervention.Roads.ALL),
                new Intervention.Withdraw(1),
                new Intervention.AddShift(2, 60L * random.nextInt(30), 60L * random.nextInt(40), IdleBehaviour.CRUISE),
                new Intervention.MoveStand(1 + random.nextInt(3), new Place(x, y)),
                new Intervention.Surge(8, brush, 30),
                new Intervention.AddFlow(60, brush, null),
                new Intervention.RemoveFlow(1 + random.nextInt(4)),
                new Command.AddStand(Objects.requireNonNull(roads.area())),
                new Command.AddVehicles(2, null, List.of(IdleBehaviour.values()).get(random.nextInt(4))),
                new Command.RemoveVehicle(random.nextInt(30)),
                new Command.RemovePerson(random.nextInt(200)),
                new Command.Assign(),
                new Command.Change(change[0], change[1]),
                new Command.Change(change[0], change[1]),
                new Command.Change(change[0], change[1]),
                new Command.Change(change[0], change[1]));
        return commands.get(random.nextInt(commands.size()));
    }

    public void pullAtRandom(Random random) {
        pull(randomLever(random));
    }

    /** It may be refused. */
    public void pull(Command lever) {
        try {
            perform(lever);
        } catch (InputException refused) {
            assertThat(refused.getMessage()).endsWith(".");
        }
    }
}
