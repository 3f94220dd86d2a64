package org.fleetlens.simulation.world;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.routing.JunctionSettings;
import org.fleetlens.routing.Router;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.VehicleSettings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.demand.Demand;
import org.fleetlens.simulation.demand.People;
import org.fleetlens.simulation.demand.RecentRequests;
import org.fleetlens.simulation.energy.Charging;
import org.fleetlens.simulation.fleet.BookingDesk;
import org.fleetlens.simulation.fleet.Dispatcher;
import org.fleetlens.simulation.fleet.Driver;
import org.fleetlens.simulation.fleet.Fleet;
import org.fleetlens.simulation.fleet.Rebalancer;
import org.fleetlens.simulation.fleet.Replays;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.FreeSpaceMovement;
import org.fleetlens.simulation.model.HeapRoom;
import org.fleetlens.simulation.model.RandomStreams;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Stands;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.query.HistoryQueries;
import org.fleetlens.simulation.query.PositionQueries;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.simulation.results.Results;
import org.fleetlens.simulation.results.Statistics;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.tracking.ActiveIndexes;
import org.fleetlens.simulation.tracking.StandingQueries;
import org.fleetlens.simulation.tracking.VehicleAttributes;
import org.fleetlens.simulation.traffic.Roadworks;
import org.fleetlens.simulation.traffic.Traffic;

/** The true state of everything. It is moved on a second at a time, and otherwise changed only by commands. */
public final class World {
    private final RoadMap map;
    private final Clock clock;
    private final RandomStreams streams;
    private final Traffic traffic;
    private final People people;
    private final Demand demand;
    private final Stands stands;
    private final ActiveIndexes activeIndexes;
    private final VehicleAttributes vehicleAttributes;
    private final FreeSpaceMovement freeSpace;
    private final Driver driver;
    private final Fleet fleet;
    private final Replays replays;
    private final Charging charging;
    private final Dispatcher dispatcher;
    private final BookingDesk bookingDesk;
    private final Rebalancer rebalancer;
    private final Regions regions;
    private final PositionQueries positionQueries;
    private final HistoryQueries historyQueries;
    private final StandingQueries standingQueries;
    private final Metrics metrics;
    private final Events events = new Events();

    public World(RoadMap map, Supplier<Router> router, long seed, Settings settings) {
        RoadNetwork network = map.network();
        this.map = map;
        clock = new Clock(settings);
        streams = new RandomStreams(seed);
        traffic = new Traffic(map, router, clock);
        people = new People(map, traffic, streams, clock, events);
        demand = new Demand(map, people, streams, clock);
        stands = new Stands(map);
        activeIndexes = new ActiveIndexes(map, settings);
        events.add(activeIndexes.recorder());
        vehicleAttributes = new VehicleAttributes(streams.traits());
        freeSpace = new FreeSpaceMovement(network.bounds(), streams);
        driver = new Driver(network, traffic, stands, people, streams, clock, events);
        fleet = new Fleet(network, driver, freeSpace, vehicleAttributes, activeIndexes);
        replays = new Replays(fleet, driver, activeIndexes);
        charging = new Charging(map, traffic, stands, people, fleet, driver, clock, activeIndexes.notices());
        dispatcher = new Dispatcher(traffic, people, fleet, driver, activeIndexes, clock, charging);
        bookingDesk = new BookingDesk(demand.reservations(), traffic, dispatcher, driver, clock);
        rebalancer = new Rebalancer(network, dispatcher, driver, events.add(new RecentRequests(clock)), clock);
        regions = new Regions(stands, fleet, activeIndexes);
        positionQueries = new PositionQueries(activeIndexes, fleet);
        historyQueries = new HistoryQueries(activeIndexes, fleet, clock);
        standingQueries = new StandingQueries(network.body(), vehicleAttributes, activeIndexes, streams.watches());
        metrics = new Metrics(new Statistics.Sources(network, clock, people, fleet, driver, charging, traffic), events);
    }

    /**
     * One second. Every replay depends on this order. Only the dispatch can be cancelled, and it comes first, so Cancel
     * changes nothing.
     */
    public void step(Progress progress, Consumer<String> warnings) {
        try {
            dispatcher.tick(progress);
        } catch (InputException refused) {
            warnings.accept("The repeated assignment was left out. " + refused.getMessage());
        }
        events.beforeDriving(clock.now());
        int relearn = settings().whole(WorldSettings.RELEARN);
        if (relearn > 0 && clock.now() > 0 && clock.now() % relearn == 0) {
            regions.learn();
        }
        rebalancer.tick();
        clock.tick();
        replays.depart(clock.now());
        fleet.drive(clock.now());
        replays.arrive(clock.now());
        if (traffic.tick(fleet.all())) {
            reroute(clock.config().load() > 0);
        }
        if (clock.secondOfDay() % 60 == 0 && fleet.changeShifts(clock.secondOfDay())) {
            people.setNews(true);
        }
        charging.tick();
        fleet.announceStates();
        standingQueries.churn(settings().number(VehicleSettings.CHURN));
        people.losePatience();
        demand.tick();
        bookingDesk.tick();
        people.refuseOverdue();
        regions.watch(clock.now());
    }

    /** Brings the fleet into line with whatever a command has changed. */
    public void settle() {
        charging.settle();
        fleet.wake();
        fleet.announceStates();
    }

    /** Changes one setting. If that is refused or cancelled, nothing has changed. */
    public void change(String key, String value, Progress progress) {
        Parameter parameter = settings().parameter(key);
        Settings wanted = settings().with(key, value);
        if (parameter.equals(VehicleSettings.CAPABILITY)) {
            WorldSettings.requireCapability(wanted);
        }
        JunctionSettings.requireSuit(map.network(), wanted);
        replays.requireSuit(wanted);
        int indexes = WorldSettings.indexes(wanted).size();
        if (indexes > activeIndexes.all().size()) {
            HeapRoom.require(fleet.all().size(), indexes, Runtime.getRuntime().maxMemory());
        }
        activeIndexes.configure(wanted, progress);
        clock.configure(wanted);
        people.setNews(true);
        if (traffic.refresh() || parameter.equals(PlanSettings.BOARDING)) {
            reroute(false);
        }
        fleet.changeShifts(clock.secondOfDay());
        if (parameter.equals(PlanSettings.IDLE) && !map.isFreeSpace()) {
            dispatcher.free().forEach(Vehicle::standDown);
        }
    }

    /** Closes, slows or reopens roads, and lets everyone find their way again. */
    public void setWorks(Roadworks works) {
        traffic.setWorks(works);
        reroute(false);
        people.roadsChanged();
        for (Vehicle vehicle : fleet.all()) {
            Stand stand = vehicle.stand();
            if (vehicle.state() == Vehicle.State.PARKED
                    && stand != null
                    && !stand.box().contains(vehicle.x(), vehicle.y())) {
                vehicle.setStand(null);
            }
        }
    }

    /** Under load, a fifth of the vehicles look for a better way each time, or they would all take the same one. */
    private void reroute(boolean inTurns) {
        for (Vehicle vehicle : fleet.all()) {
            if (vehicle.isDriven()
                    && (!inTurns
                            || (vehicle.id() + clock.now() / Traffic.LOAD_SECONDS) % 5 == 0
                            || vehicle.schedule().hasPromises())) {
                driver.reroute(vehicle);
            }
        }
        charging.roadsChanged();
    }

    public Settings settings() {
        return clock.config().settings();
    }

    public Results results() {
        return metrics.get(TripStatistics.class).results();
    }

    public Events events() {
        return events;
    }

    public RoadMap map() {
        return map;
    }

    public Clock clock() {
        return clock;
    }

    public RandomStreams streams() {
        return streams;
    }

    public Traffic traffic() {
        return traffic;
    }

    public People people() {
        return people;
    }

    public Demand demand() {
        return demand;
    }

    public Stands stands() {
        return stands;
    }

    public ActiveIndexes activeIndexes() {
        return activeIndexes;
    }

    public VehicleAttributes vehicleAttributes() {
        return vehicleAttributes;
    }

    public FreeSpaceMovement freeSpace() {
        return freeSpace;
    }

    public Driver driver() {
        return driver;
    }

    public Fleet fleet() {
        return fleet;
    }

    public Replays replays() {
        return replays;
    }

    public Charging charging() {
        return charging;
    }

    public Dispatcher dispatcher() {
        return dispatcher;
    }

    public Regions regions() {
        return regions;
    }

    public PositionQueries positionQueries() {
        return positionQueries;
    }

    public HistoryQueries historyQueries() {
        return historyQueries;
    }

    public StandingQueries standingQueries() {
        return standingQueries;
    }

    public Metrics metrics() {
        return metrics;
    }
}
