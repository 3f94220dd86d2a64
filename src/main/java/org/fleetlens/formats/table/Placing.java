package org.fleetlens.formats.table;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.crs.Crs;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Plane;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.model.Person;
import org.jspecify.annotations.Nullable;

/** Puts the rows of one table on a map. */
final class Placing {
    private static final String SWAPPED = "longitude and latitude look swapped";

    /** Where a row lies; see {@link PointTable.Row}. */
    private record Ends(
            Place place, RoadPosition position, @Nullable Place goal, Map<String, String> zones) {}

    private final PointTable.Kind kind;
    private final Columns columns;
    private final Settings options;
    private final RoadMap map;
    private final double snapLimit;
    private final List<Csv.Row> body;
    private final boolean hasLines;
    private final boolean hasGoals;
    private final Crs crs;
    /** Null unless the rows are trips by zone. */
    private final @Nullable ZoneIds zoneIds;

    private final Skipped skipped = new Skipped();
    private final Skipped oddParties = new Skipped();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    /** Null unless the rows are trips. */
    private final @Nullable TripClock clock;
    /** The first trip that was read. The others' times are true distances from it. */
    private Times.@Nullable Moment anchor;

    Placing(
            TableFile.Content content,
            PointTable.Kind kind,
            Columns columns,
            Settings options,
            RoadMap map,
            double snapLimit,
            Zones zones) {
        this.kind = kind;
        this.columns = columns;
        this.options = options;
        this.map = map;
        this.snapLimit = snapLimit;
        body = content.rows().subList(1, content.rows().size());
        hasLines = content.rows().get(0).line() > 0;
        zoneIds = columns.isByZone(options) ? new ZoneIds(zones) : null;
        hasGoals = zoneIds != null
                ? columns.of(TableOptions.TO_ZONE) >= 0
                : kind == PointTable.Kind.TRIPS
                        && columns.of(TableOptions.TO_X) >= 0
                        && columns.of(TableOptions.TO_Y) >= 0;
        crs = content.crs().isEmpty() || map.projection() instanceof Plane ? Crs.METRES : Crs.of(content.crs());
        notes.addAll(content.notes());
        clock = kind == PointTable.Kind.TRIPS ? new TripClock(body, columns, options, notes::add) : null;
    }

    PointTable all(Progress progress) {
        List<PointTable.Row> rows = new ArrayList<>();
        for (Csv.Row line : body) {
            progress.report("Placing the rows", rows.size() / (double) body.size());
            row(line).ifPresent(rows::add);
        }
        if (skipped.counts().getOrDefault(SWAPPED, 0) > rows.size()) {
            throw new InputException(SWAPPED + ". Swap them (--table swap="
                    + (options.text(TableOptions.SWAP).equals("yes") ? "no" : "yes")
                    + "), or exchange the two column names.");
        }
        PointTable.requireAny(rows, skipped);

        oddParties.lines().forEach(line -> notes.add(line + ". Those count as not given."));
        if (clock == null) {
            return PointTable.untimed(rows, skipped, notes);
        }
        if (!hasGoals) {
            notes.add(
                    "No destination columns were found, so every trip goes to a random place. If the table has them, say which they are (--table "
                            + (zoneIds == null ? "to-x=… --table to-y=…)." : "to-zone=…)."));
        }
        if (zoneIds != null && !clock.isTimed() && columns.of(TableOptions.COUNT) >= 0) {
            notes.add("Each row is one trip, whatever stands under "
                    + Words.quote(columns.names.get(columns.of(TableOptions.COUNT)))
                    + ". If that counts trips, add the table as counts between zones (--od FILE).");
        }
        return new TripWindow(options, skipped, this::where).select(rows, clock.isTimed(), notes);
    }

    private String where(long line) {
        return where(hasLines, line);
    }

    static String where(boolean hasLines, long line) {
        return hasLines ? "line " + line : line > 0 ? "feature " + line : "a feature";
    }

    private Optional<PointTable.Row> row(Csv.Row line) {
        String where = where(line.line());
        Optional<Times.Moment> time = clock == null ? Optional.of(Times.Moment.of(0)) : clock.start(line);
        if (time.isEmpty() || line.cells().stream().skip(columns.names.size()).anyMatch(cell -> !cell.isEmpty())) {
            skipped.add(time.isEmpty() ? "the time cannot be read" : "more cells than the header has", where);
            return Optional.empty();
        }
        Ends ends = (zoneIds == null ? byPlace(line, where) : byZone(zoneIds, line, where)).orElse(null);
        if (ends == null) {
            return Optional.empty();
        }
        String id = line.cell(columns.of(TableOptions.ID)).isEmpty() ? where : line.cell(columns.of(TableOptions.ID));
        if ((kind == PointTable.Kind.PEOPLE || kind == PointTable.Kind.VEHICLES) && !ids.add(id)) {
            throw new InputException(where + " repeats the id " + Words.quote(id)
                    + ". Give each row its own id, or remove the id column.");
        }
        Times.Moment start = time.get();
        if (anchor == null || (anchor.offset().isEmpty() && start.offset().isPresent())) {
            anchor = start;
        }
        return Optional.of(new PointTable.Row(
                id,
                line.line(),
                ends.place,
                ends.position,
                ends.goal,
                anchor.wall() + start.since(anchor),
                start.wall(),
                clock == null ? Double.NaN : clock.duration(line, start),
                kind == PointTable.Kind.TRIPS || kind == PointTable.Kind.PEOPLE ? party(line, where) : 0,
                switch (kind) {
                    case VEHICLES -> otherCells(line);
                    case CHARGERS ->
                        Stream.of(TableOptions.ID, TableOptions.PLUGS, TableOptions.POWER)
                                .collect(Collectors.toMap(Parameter::key, option -> line.cell(columns.of(option))));
                    case PEOPLE, TRIPS, STANDS -> ends.zones;
                }));
    }

    private Optional<Ends> byPlace(Csv.Row line, String where) {
        Optional<Place> place = place(line, TableOptions.X, TableOptions.Y);
        Optional<RoadPosition> position = snap(place, "", where);
        Optional<Place> goal = hasGoals ? place(line, TableOptions.TO_X, TableOptions.TO_Y) : Optional.empty();
        return position.isEmpty()
                        || (hasGoals && snap(goal, "destination: ", where).isEmpty())
                ? Optional.empty()
                : Optional.of(new Ends(place.orElseThrow(), position.get(), goal.orElse(null), Map.of()));
    }

    /** The places are only examples, for a preview. The world draws its own. */
    private Optional<Ends> byZone(ZoneIds finder, Csv.Row line, String where) {
        List<String> cells = Stream.of(TableOptions.FROM_ZONE, TableOptions.TO_ZONE)
                .limit(hasGoals ? 2 : 1)
                .map(option -> line.cell(columns.of(option)))
                .toList();
        return finder.ends(cells, where, skipped).map(zones -> {
            RoadPosition example = zones.from().random(new Random(HashCommon.murmurHash3(line.line())));
            return new Ends(
                    map.projection().toPlace(map.network().pointAt(example)),
                    example,
                    null,
                    Map.of(
                            TableOptions.FROM_ZONE.key(),
                            zones.from().id(),
                            TableOptions.TO_ZONE.key(),
                            zones.to() == null ? "" : zones.to().id()));
        });
    }

    /** Taxi meters record 0 where the driver typed nothing. */
    private int party(Csv.Row line, String where) {
        String cell = line.cell(columns.of(TableOptions.PARTY));
        double size = Numbers.parse(cell);
        if (size >= 1 && size <= Person.LARGEST_PARTY && size == Math.rint(size)) {
            return (int) size;
        }
        if (!cell.isEmpty()) {
            oddParties.add(
                    "Party sizes that are not whole numbers from 1 to " + Words.count(Person.LARGEST_PARTY), where);
        }
        return 0;
    }

    private Optional<Place> place(Csv.Row line, Parameter east, Parameter north) {
        double x = WktPlaces.coordinate(line.cell(columns.of(east)), east);
        double y = WktPlaces.coordinate(line.cell(columns.of(north)), north);
        double[] xy = options.text(TableOptions.SWAP).equals("yes") ? new double[] {y, x} : new double[] {x, y};
        if (columns.of(east) == 0 && Double.isFinite(x + y)) {
            crs.toDegrees(xy);
        }
        return Double.isFinite(xy[0] + xy[1]) ? Optional.of(new Place(xy[0], xy[1])) : Optional.empty();
    }

    private Optional<RoadPosition> snap(Optional<Place> place, String prefix, String where) {
        RoadMap.Traveller traveller =
                kind == PointTable.Kind.VEHICLES ? RoadMap.Traveller.VEHICLE : RoadMap.Traveller.PERSON;
        Optional<RoadPosition> position = place.flatMap(at -> map.trySnap(at, traveller, snapLimit));
        if (position.isEmpty()) {
            skipped.add(
                    place.isEmpty()
                            ? prefix + "coordinates missing or not numbers"
                            : map.trySnap(place.get().swapped(), traveller, snapLimit)
                                            .isPresent()
                                    ? prefix + SWAPPED
                                    : prefix + "no connected road within " + Words.distance(snapLimit),
                    where);
        }
        return position;
    }

    /** The attribute "state" is the simulation's own. */
    private Map<String, String> otherCells(Csv.Row line) {
        Map<String, String> cells = new LinkedHashMap<>();
        columns.others()
                .filter(column -> !line.cell(column).isEmpty())
                .forEach(column -> cells.putIfAbsent(
                        PointTable.Row.word(columns.names.get(column)).replaceFirst("^state$", "state_in_table"),
                        line.cell(column)));
        return cells;
    }
}
