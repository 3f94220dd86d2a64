package org.fleetlens.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;

/**
 * A CSV table of people or vehicles, snapped to a map.
 *
 * @param skipped the rows that could not be placed
 */
public record PointTable(List<Row> rows, Skipped skipped) {
    private static final int TITLE_ROWS = 20;
    private static final List<String> LONGITUDE = List.of("lon", "lng", "long", "longitude", "pickuplongitude", "x");
    private static final List<String> LATITUDE = List.of("lat", "latitude", "pickuplatitude", "y");
    private static final List<String> ID = List.of("id", "personid", "vehicleid", "name");

    public record Row(String id, Place place, RoadPosition position) {}

    private record Header(char separator, long line, int width, int id, int longitude, int latitude) {}

    /** Refuses a table in which no row can be placed. */
    public static PointTable read(Source source, RoadMap map, RoadMap.Traveller traveller, double snapLimit) {
        String text = TextFile.read(source);
        try {
            return place(text, header(text), place -> map.trySnap(place, traveller, snapLimit), snapLimit);
        } catch (InputException refused) {
            throw refused.in(source.name());
        }
    }

    private static PointTable place(
            String text, Header header, Function<Place, Optional<RoadPosition>> snap, double snapLimit) {
        List<Row> rows = new ArrayList<>();
        Skipped skipped = new Skipped();
        Set<String> ids = new HashSet<>();
        String swapped = "longitude and latitude look swapped";
        Csv.read(text, header.separator, row -> {
            if (row.line() <= header.line) {
                return true;
            }
            String line = "line " + row.line();
            double x = Numbers.parse(row.cell(header.longitude));
            double y = Numbers.parse(row.cell(header.latitude));
            String id = row.cell(header.id).isEmpty() ? line : row.cell(header.id);
            if (row.cells().stream()
                            .anyMatch(cell -> cell.lines()
                                            .filter(part -> part.indexOf(header.separator) >= 0)
                                            .count()
                                    > 1)
                    && !Double.isFinite(x + y)) {
                throw new InputException(
                        line
                                + " has a quote that is not closed, so it swallows the rows below it. Close or remove the quote.");
            }
            if (row.cells().stream().skip(header.width).anyMatch(cell -> !cell.isEmpty())) {
                skipped.add("more cells than the header has", line);
            } else if (!Double.isFinite(x + y)) {
                skipped.add("coordinates missing or not numbers", line);
            } else {
                Place place = new Place(x, y);
                Optional<RoadPosition> position = snap.apply(place);
                if (position.isEmpty()) {
                    skipped.add(
                            snap.apply(place.swapped()).isPresent()
                                    ? swapped
                                    : "no connected road within " + Words.distance(snapLimit),
                            line);
                } else if (!ids.add(id)) {
                    throw new InputException(line + " repeats the id " + Words.quote(id)
                            + ". Give each row its own id, or remove the id column.");
                } else {
                    rows.add(new Row(id, place, position.get()));
                }
            }
            return true;
        });
        if (skipped.counts().getOrDefault(swapped, 0) > rows.size()) {
            throw new InputException(swapped + ". Exchange the two column names.");
        }
        if (rows.isEmpty()) {
            throw new InputException(
                    skipped.total() == 0
                            ? "the table has a header but no rows."
                            : "no row can be placed on the map. Skipped: " + String.join("; ", skipped.lines()) + ".");
        }
        return new PointTable(rows, skipped);
    }

    /** The first row, under whichever separator, that names both coordinates. What stands above it is a title. */
    private static Header header(String text) {
        if (text.isBlank()) {
            throw new InputException("the table is empty. It needs a header, id,lon,lat, and a row for each point.");
        }
        List<Header> found = new ArrayList<>();
        for (char separator : Csv.SEPARATORS) {
            Csv.read(text, separator, row -> {
                List<String> names = row.cells().stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^a-z]", ""))
                        .toList();
                Header header = new Header(
                        separator,
                        row.line(),
                        names.size(),
                        column(names, ID),
                        column(names, LONGITUDE),
                        column(names, LATITUDE));
                boolean complete = header.longitude >= 0 && header.latitude >= 0;
                if (complete) {
                    found.add(header);
                }
                return !complete && row.line() < TITLE_ROWS;
            });
        }
        return found.stream()
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "no header names a longitude and a latitude column. Start the table with the line id,lon,lat."));
    }

    private static int column(List<String> names, List<String> wanted) {
        return wanted.stream()
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    public List<RoadPosition> positions() {
        return rows.stream().map(Row::position).toList();
    }
}
