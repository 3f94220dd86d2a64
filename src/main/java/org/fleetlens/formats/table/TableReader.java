package org.fleetlens.formats.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.simulators.MatsimTable;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.demand.Zones;

/** A table whose cells have been read and whose columns have been guessed, ready to be shown or placed on a map. */
public final class TableReader {

    /** More trips than this add little to what is learned from them. */
    private static final int ENOUGH_TRIPS = 200_000;

    private final Source source;
    private final Settings options;
    private final Progress progress;
    private final TableFile.Opened opened;

    /** Of a large table, only the first. */
    private final List<Csv.Row> lines;

    public TableReader(Source source, Settings options, Progress progress) {
        this.source = source;
        this.progress = progress;
        opened = TableFile.open(
                source,
                options.text(TableOptions.ENCODING),
                options.text(TableOptions.SHEET),
                cells -> Columns.isHeader(cells, options),
                progress);
        lines = opened.content().rows();
        if (lines.isEmpty()) {
            throw new InputException(
                    source.name() + ": the table is empty. It needs a header, id,lon,lat, and a row for each point.");
        }
        this.options = WktPlaces.found(lines, options);
    }

    /** The header, and the first few rows. */
    public List<List<String>> top(int rows) {
        return lines.stream().limit(1L + rows).map(Csv.Row::cells).toList();
    }

    /** The header and every row, as written. */
    public List<Csv.Row> lines() {
        return Collections.unmodifiableList(naming(() -> opened.whole(progress).rows()));
    }

    public Sheets sheets() {
        return opened.sheets();
    }

    public boolean isEncodingGuessed() {
        return opened.content().encodingGuessed();
    }

    /** The column that each of the {@link TableOptions} gets by its name alone. */
    public Map<String, String> guesses(PointTable.Kind kind) {
        return guessed(kind).chosen();
    }

    /** The name of the column that is read for an option; empty if there is none. */
    public String column(PointTable.Kind kind, Parameter option) {
        return new Columns(lines.get(0).cells(), options, kind).chosen().getOrDefault(option.key(), "");
    }

    /** As in "line 4". */
    public String where(PointTable.Row row) {
        return Placing.where(lines.get(0).line() > 0, row.line());
    }

    private Columns guessed(PointTable.Kind kind) {
        return new Columns(lines.get(0).cells(), WktPlaces.found(lines, TableOptions.DEFAULTS), kind);
    }

    public PointTable.Kind likelyKind() {
        Columns columns = guessed(PointTable.Kind.TRIPS);
        String hints = (source.name().replaceAll(".*[/\\\\]", "") + columns.names).toLowerCase(Locale.ROOT);
        Columns ofChargers = guessed(PointTable.Kind.CHARGERS);
        boolean vehicles = hints.matches("(?s).*(vehicle|cab|taxi|fleet|seats|battery).*");
        boolean rated = ofChargers.of(TableOptions.PLUGS) >= 0 && ofChargers.of(TableOptions.POWER) >= 0;
        if (rated && !vehicles) {
            return PointTable.Kind.CHARGERS;
        }
        if (columns.of(TableOptions.TIME) >= 0 || isByZone() || columns.of(TableOptions.TO_X) >= 0) {
            return PointTable.Kind.TRIPS;
        }
        if (hints.matches("(?s).*(charger|plugs).*") || (!vehicles && hints.matches("(?s).*(charging|\\bkw\\b).*"))) {
            return PointTable.Kind.CHARGERS;
        }
        return hints.matches("(?s).*(stand|rank).*")
                ? PointTable.Kind.STANDS
                : vehicles ? PointTable.Kind.VEHICLES : PointTable.Kind.PEOPLE;
    }

    /** Whether, as trips, its rows name zones in place of coordinates. */
    public boolean isByZone() {
        Settings zoned = WktPlaces.found(lines, TableOptions.DEFAULTS)
                .with(TableOptions.FROM_ZONE.key(), options.text(TableOptions.FROM_ZONE));
        return new Columns(lines.get(0).cells(), zoned, PointTable.Kind.TRIPS).isByZone(zoned);
    }

    public PointTable place(PointTable.Kind kind, RoadMap map, double snapLimit) {
        return place(kind, map, snapLimit, Zones.NONE);
    }

    public PointTable place(PointTable.Kind kind, RoadMap map, double snapLimit, Zones zones) {
        return place(kind, map, snapLimit, zones, Integer.MAX_VALUE);
    }

    /** Trips to learn from: all of them or, of a large table, an even sample. */
    public PointTable placeEnough(RoadMap map, double snapLimit) {
        return place(PointTable.Kind.TRIPS, map, snapLimit, Zones.NONE, ENOUGH_TRIPS);
    }

    private PointTable place(PointTable.Kind kind, RoadMap map, double snapLimit, Zones zones, int most) {
        return naming(() -> {
            if (MatsimTable.isOne(source)) {
                TableFile.Content resolved = LinkPlaces.resolved(opened.content(), map);
                Columns named = new Columns(resolved.rows().get(0).cells(), options, kind);
                return new Placing(resolved, kind, named, options, map, snapLimit, Zones.NONE).all(progress);
            }
            Columns columns = new Columns(lines.get(0).cells(), options, kind);
            if (columns.isByZone(options) && zones.isEmpty()) {
                throw new InputException("its trips name zones, under "
                        + Words.quote(columns.names.get(columns.of(TableOptions.FROM_ZONE)))
                        + ", and have no coordinates. Add a file of those zones first (--zones FILE, with 'run').");
            }
            if (!columns.isByZone(options) && (columns.of(TableOptions.X) < 0 || columns.of(TableOptions.Y) < 0)) {
                throw new InputException(
                        "no header names a longitude and a latitude column. Start the table with the line id,lon,lat, or say which they are (--table x=… --table y=…).");
            }
            Optional<TripCut> cut = opened.large()
                    .filter(table -> kind == PointTable.Kind.TRIPS)
                    .map(table -> new TripCut(table, columns, options, most, progress));
            TableFile.Content content =
                    cut.map(part -> opened.with(part.rows())).orElseGet(() -> opened.whole(progress));
            Settings settled = cut.map(TripCut::options).orElse(options);
            PointTable placed = new Placing(content, kind, columns, settled, map, snapLimit, zones).all(progress);
            return cut.map(part -> part.explain(placed)).orElse(placed);
        });
    }

    /** Puts the file's name before whatever the work refuses. */
    public <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refused) {
            throw TableFile.naming(source, refused);
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException(
                    source.name()
                            + ": its rows do not fit in memory. Give trips a time window or a sample, or start Java with more, such as -Xmx4g.",
                    tooLarge);
        }
    }
}
