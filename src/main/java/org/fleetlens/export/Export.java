package org.fleetlens.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.analysis.ZoneResult;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.frame.ChargerView;
import org.fleetlens.simulation.frame.Focus;
import org.fleetlens.simulation.frame.FrameBuilder;
import org.fleetlens.simulation.model.DispatchRound;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.results.Journal;
import org.fleetlens.simulation.results.Tracks;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Label;
import org.jspecify.annotations.Nullable;

/** What can be exported of a run. */
public enum Export {
    PAIRS("Pairs with their routes"),
    TRIPS("Trips"),
    POSITIONS("Vehicle positions"),
    HISTORY("The last history query"),
    ROADS("Roads"),
    BOXES("Index boxes"),
    COUNTERS("Counters"),
    RIDES("Trips along the roads driven"),
    EVENTS("Log of events"),
    ZONES("Results by zone"),
    CHARGERS("Chargers with their results");

    private final String label;

    Export(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Export named(String word) {
        return Stream.of(values())
                .filter(each -> each.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no export " + Words.quote(word) + ". Choose one of "
                        + Stream.of(values()).map(Export::word).collect(Collectors.joining(", ")) + "."));
    }

    /** For a run at its start that will be exported at its end. It saves {@link #of} from playing the run again. */
    public void prepare(Run run) {
        if (this == RIDES) {
            run.listen(Tracks.class, world -> new Tracks());
        } else if (this == EVENTS) {
            run.listen(Journal.class, Journal::new);
        }
    }

    /** Call it from the thread that drives the run. The layer no longer depends on the run. */
    public OutLayer of(Run run, RoadMap map, Progress progress) {
        return switch (this) {
            case PAIRS -> pairs(new FrameBuilder(run).take(Focus.NONE).round(), run);
            case TRIPS -> TripLayers.trips(run.trips(), run.labels());
            case RIDES ->
                TripLayers.rides(
                        run.trips(),
                        run.heard(Tracks.class, world -> new Tracks(), progress).all(),
                        run.labels(),
                        map.network());
            case EVENTS ->
                TripLayers.events(
                        run.heard(Journal.class, Journal::new, progress).entries(), run.labels());
            case ZONES -> ZoneExport.of(ZoneResult.of(run.world()));
            case CHARGERS -> chargers(ChargerView.of(run.world()));
            case POSITIONS -> PositionLayer.of(run);
            case HISTORY ->
                Layers.visits(
                        Optional.ofNullable(
                                        new FrameBuilder(run).take(Focus.NONE).history())
                                .orElseThrow(() -> new InputException("No question about the past has been asked yet."))
                                .visits(),
                        run.labels());
            case ROADS -> Layers.roads(map.network());
            case BOXES ->
                Layers.boxes(
                        new FrameBuilder(run)
                                .take(new Focus(null, List.copyOf(run.counters().keySet()), ""))
                                .indexes(),
                        map.network().bounds());
            case COUNTERS -> Layers.counters(run.counters());
        };
    }

    private static OutLayer chargers(List<ChargerView> chargers) {
        if (chargers.isEmpty()) {
            throw new InputException("There are no chargers. Place some, or set " + EnergySettings.COUNT.key() + ".");
        }
        return Layers.chargers(chargers);
    }

    private static OutLayer pairs(@Nullable DispatchRound round, Run run) {
        if (round == null) {
            throw new InputException("There are no pairs yet. Run an assignment first.");
        }
        Map<Integer, String> people = run.trips().stream().collect(Collectors.toMap(TripRecord::id, TripRecord::label));
        Map<Integer, Label> vehicles = run.labels();
        return Layers.pairs(
                        round.assignment(),
                        person -> Integer.toString(round.personIds().getInt(person)),
                        vehicle -> Integer.toString(round.vehicleIds().getInt(vehicle)))
                .plus(
                        OutLayer.columns("person_id", "vehicle_id"),
                        row -> List.of(
                                people.getOrDefault(
                                        Integer.valueOf(row.values().get(0).toString()), ""),
                                vehicles.getOrDefault(
                                                Integer.valueOf(
                                                        row.values().get(1).toString()),
                                                Label.NONE)
                                        .id()));
    }
}
