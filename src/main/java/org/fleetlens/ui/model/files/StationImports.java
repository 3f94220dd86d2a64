package org.fleetlens.ui.model.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.figure.Thumbnail;
import org.fleetlens.formats.chargers.ChargerTable;
import org.fleetlens.formats.chargers.ChargingStations;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.network.RoadMap;
import org.fleetlens.session.OpenSession;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.ui.model.app.Dialogs;
import org.fleetlens.ui.model.app.Proposal;
import org.fleetlens.ui.model.world.WorldModel;

/** Adds OpenStreetMap's charging stations as chargers, after a preview. */
public record StationImports(WorldModel world, Dialogs dialogs) {
    public static final String HELP =
            "The charging stations in the map's own OpenStreetMap file or, if it has none, in one that you choose.";

    private static final Dialogs.FileKind FILES =
            new Dialogs.FileKind("OpenStreetMap files", List.of("*.osm", "*.pbf", "*.xml", "*.gz", "*.bz2"));

    public void add() {
        world.session()
                .map(OpenSession::map)
                .flatMap(loaded -> loaded.format().startsWith("OpenStreetMap")
                        ? Optional.of(loaded.source())
                        : dialogs.chooseToOpen(
                                        "This map is not from OpenStreetMap. Choose a file with its charging stations",
                                        FILES)
                                .<Source>map(Source.OnDisk::new))
                .ifPresent(this::add);
    }

    public void add(Source source) {
        world.map()
                .flatMap(map -> world.frame().flatMap(frame -> review(source, map, frame.settings())))
                .ifPresent(table -> world.perform(
                        ChargerTable.command(table),
                        table.skipped().total() == 0
                                ? ""
                                : "Skipped " + Words.count(table.skipped().total(), "station", "stations") + "."));
    }

    /** The form has the plugs and the power of a station that does not say. */
    private Optional<PointTable> review(Source source, RoadMap map, Settings settings) {
        List<Parameter> fields = Stream.of(EnergySettings.PLUGS, EnergySettings.POWER)
                .<Parameter>map(usual -> new Parameter.Quantity(
                        usual.key(),
                        usual.label() + ", if unknown",
                        usual.unit(),
                        usual.standard(),
                        usual.min(),
                        usual.max(),
                        usual.whole(),
                        "For a station whose tags do not say."))
                .toList();
        return dialogs.review(new Proposal<PointTable>(
                "Add OpenStreetMap's charging stations",
                "Add to the world",
                copy(fields, settings, Settings.of(fields)),
                (options, progress) -> Proposal.Preview.of(preview -> {
                    PointTable table = ChargingStations.read(source, map, copy(fields, options, settings), progress);
                    preview.picture = Thumbnail.ofRows(map, table.positions());
                    preview.facts.put("Found", List.of(table.summary()));
                    preview.facts.put("Assumed", table.notes());
                    preview.facts.put("Skipped", table.skipped().lines());
                    return table;
                }),
                ""));
    }

    private static Settings copy(List<Parameter> fields, Settings from, Settings to) {
        Settings filled = to;
        for (Parameter field : fields) {
            filled = filled.with(field.key(), from.text(field));
        }
        return filled;
    }
}
