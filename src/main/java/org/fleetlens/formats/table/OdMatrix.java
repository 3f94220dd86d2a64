package org.fleetlens.formats.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Csv;

/** A square matrix of counts, with a row for each origin and a column for each destination. */
final class OdMatrix {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |row |column )?(totals?|sum)|all");

    private OdMatrix() {}

    /** A row of ids after an empty corner. */
    static boolean isHeader(List<String> cells) {
        return cells.size() > 2
                && cells.get(0).isEmpty()
                && !cells.get(1).isEmpty()
                && !cells.get(2).isEmpty();
    }

    /** Whether the first rows have the ids of the first columns. */
    static boolean startsAsOne(List<List<String>> top) {
        return top.size() > 2
                && top.get(0).size() > 2
                && IntStream.of(1, 2)
                        .allMatch(i -> !top.get(i).get(0).isEmpty()
                                && top.get(0).get(i).equals(top.get(i).get(0)));
    }

    static void read(List<Csv.Row> rows, OdPairs pairs, Progress progress) {
        List<String> header = rows.get(0).cells();
        List<Integer> columns = IntStream.range(1, header.size())
                .filter(column -> !header.get(column).isEmpty() && !isTotal(header.get(column)))
                .boxed()
                .toList();
        List<Csv.Row> body =
                rows.stream().skip(1).filter(row -> !isTotal(row.cell(0))).toList();
        Set<String> origins = body.stream().map(row -> ZoneIds.key(row.cell(0))).collect(Collectors.toSet());
        Set<String> destinations =
                columns.stream().map(header::get).map(ZoneIds::key).collect(Collectors.toSet());
        if (origins.size() < body.size()
                || destinations.size() < columns.size()
                || body.isEmpty()
                || !origins.equals(destinations)) {
            withoutIds(rows, oddOneOut(body, origins, destinations), pairs, progress);
            return;
        }
        if (body.size() < rows.size() - 1 || header.stream().skip(1).anyMatch(OdMatrix::isTotal)) {
            pairs.notes.add("Its totals are left out.");
        }
        for (Csv.Row row : body) {
            progress.report("Reading the matrix", 0);
            if (row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        "line " + row.line() + " has more cells than the header. Give each column its zone's id.");
            }
            columns.forEach(column -> add(pairs, row.cell(0), header.get(column), row, column));
        }
    }

    private static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    /** A sentence on the first row that no column answers to. Empty unless most ids agree, as a matrix's would. */
    private static String oddOneOut(List<Csv.Row> body, Set<String> origins, Set<String> destinations) {
        return body.stream()
                .filter(row -> !destinations.contains(ZoneIds.key(row.cell(0))))
                .findFirst()
                .filter(row ->
                        2 * origins.stream().filter(destinations::contains).count() >= origins.size())
                .map(row -> "No column has the zone " + Words.quote(row.cell(0)) + " of line " + row.line() + ". ")
                .orElse("");
    }

    private static void withoutIds(List<Csv.Row> rows, String hint, OdPairs pairs, Progress progress) {
        if (rows.size() < 2
                || rows.stream().anyMatch(row -> row.cells().size() != rows.size())
                || rows.get(0).cells().stream()
                        .anyMatch(cell -> !cell.isEmpty() && !cell.equals("-") && Double.isNaN(Numbers.parse(cell)))) {
            throw new InputException(
                    "it is neither a list with the header from,to,trips nor a square matrix with the same zones in its first row and column. "
                            + hint
                            + "If it is a list, say which the columns are (--table from-zone=… --table to-zone=… --table count=…).");
        }
        pairs.notes.add(
                "Its first row and column do not name the same zones, so every cell counts trips, and the zones are 1 to "
                        + rows.size() + ".");
        for (int from = 0; from < rows.size(); from++) {
            progress.report("Reading the matrix", 0);
            for (int to = 0; to < rows.size(); to++) {
                add(pairs, Integer.toString(from + 1), Integer.toString(to + 1), rows.get(from), to);
            }
        }
    }

    private static void add(OdPairs pairs, String from, String to, Csv.Row row, int column) {
        if (!row.cell(column).isEmpty()) {
            pairs.add(from, to, row.cell(column), row.line());
        }
    }
}
