package org.fleetlens.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.io.TextFile;

/**
 * The counts of trips between zones that a file holds: as a list, a square matrix or TNTP.
 *
 * @param form which of those, in words
 * @param pairs those with any trips, in the file's order
 * @param top the file's first rows, for a preview
 * @param columns of a list, the column of each option
 */
public record OdFile(
        Source source,
        String form,
        List<Pair> pairs,
        Skipped skipped,
        List<String> notes,
        List<List<String>> top,
        Map<String, String> columns) {
    public static final List<Parameter> COLUMNS =
            List.of(TableOptions.FROM_ZONE, TableOptions.TO_ZONE, TableOptions.COUNT);
    /** The {@link TableOptions} that bear on counts. */
    public static final List<Parameter> OPTIONS = Stream.concat(
                    COLUMNS.stream(),
                    Stream.of(
                            TableOptions.FROM,
                            TableOptions.UNTIL,
                            TableOptions.SAMPLE,
                            TableOptions.ENCODING,
                            TableOptions.SHEET))
            .toList();

    private static final int TOP_ROWS = 5;
    private static final int HEAD_BYTES = 1 << 16;

    /** The zones are as written. */
    public record Pair(String from, String to, double trips, long line) {}

    /** {@code header} hears of a table's first rows before they are judged, so that a form can offer its columns. */
    public static OdFile read(Source source, Settings options, Consumer<List<List<String>>> header, Progress progress) {
        String encoding = options.text(TableOptions.ENCODING);
        OdPairs pairs = new OdPairs();
        if (OdTntp.isOne(head(source))) {
            String text = TextFile.read(new Source.Unpacking(source), encoding).text();
            return named(source, () -> {
                OdTntp.read(text, pairs, progress);
                return pairs.file(source, "TNTP", List.of(), Map.of());
            });
        }
        TableFile.Opened opened = TableFile.open(
                source,
                encoding,
                options.text(TableOptions.SHEET),
                cells -> Columns.namesZones(cells, options) || OdMatrix.isHeader(cells),
                progress);
        TableFile.Content content = named(source, () -> opened.whole(progress));
        List<Csv.Row> rows = content.rows();
        List<List<String>> top =
                rows.stream().limit(TOP_ROWS).map(Csv.Row::cells).toList();
        header.accept(top);
        pairs.notes.addAll(content.notes());
        return named(source, () -> {
            if (rows.isEmpty()) {
                throw new InputException(
                        "the table is empty. It needs a header, from,to,trips, and a row for each pair of zones.");
            }
            if (!Columns.namesZones(top.get(0), options)
                    && COLUMNS.stream().allMatch(column -> options.text(column).isEmpty())) {
                OdMatrix.read(rows, pairs, progress);
                return pairs.file(source, "a matrix", top, Map.of());
            }
            Columns columns = new Columns(top.get(0), options, PointTable.Kind.TRIPS);
            list(rows.subList(1, rows.size()), columns, pairs);
            return pairs.file(source, "a list", top, columns.chosen());
        });
    }

    private static <T> T named(Source source, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException refused) {
            throw TableFile.naming(source, refused);
        }
    }

    private static void list(List<Csv.Row> body, Columns columns, OdPairs pairs) {
        for (Parameter option : COLUMNS) {
            if (columns.of(option) < 0) {
                throw new InputException(
                        "no column is known as " + Words.quote(option.label()) + ". Say which it is (--table "
                                + option.key() + "=…). Its columns are: " + String.join(", ", columns.names) + ".");
            }
        }
        if (columns.of(TableOptions.TIME) >= 0) {
            pairs.notes.add("The column " + Words.quote(columns.names.get(columns.of(TableOptions.TIME)))
                    + " is not used: all counts are spread over the one time window.");
        }
        for (Csv.Row row : body) {
            if (row.cells().stream().skip(columns.names.size()).anyMatch(cell -> !cell.isEmpty())) {
                pairs.skipped.add("more cells than the header has", "line " + row.line());
            } else {
                pairs.add(
                        row.cell(columns.of(TableOptions.FROM_ZONE)),
                        row.cell(columns.of(TableOptions.TO_ZONE)),
                        row.cell(columns.of(TableOptions.COUNT)),
                        row.line());
            }
        }
    }

    /** Whether a file starts as one of counts does, rather than as one of single trips. */
    public static boolean isOne(Source source) {
        String head = head(source);
        return OdTntp.isOne(head)
                || Csv.SEPARATORS.stream().anyMatch(separator -> {
                    List<List<String>> top = head.lines()
                            .limit(3)
                            .map(line -> Stream.of(
                                            line.replace("\"", "").split(Pattern.quote(separator.toString()), -1))
                                    .map(String::strip)
                                    .toList())
                            .toList();
                    return top.size() > 1 && (isList(top.get(0)) || OdMatrix.startsAsOne(top));
                });
    }

    static boolean isList(List<String> header) {
        Columns columns = new Columns(header, TableOptions.DEFAULTS, PointTable.Kind.TRIPS);
        return COLUMNS.stream().allMatch(option -> columns.of(option) >= 0)
                && columns.of(TableOptions.TIME) < 0
                && columns.isByZone(TableOptions.DEFAULTS);
    }

    /** Empty if the file cannot be read. */
    private static String head(Source source) {
        try (InputStream in = new Source.Unpacking(source).open()) {
            return TextFile.decode(in.readNBytes(HEAD_BYTES)).replace("\uFEFF", "");
        } catch (IOException | InputException leftToTheReader) {
            return "";
        }
    }

    /** Whether any pair names a zone, however it is spelt. */
    public Predicate<String> names() {
        Set<String> keys = pairs.stream()
                .flatMap(pair -> Stream.of(pair.from, pair.to))
                .distinct()
                .map(ZoneIds::key)
                .collect(Collectors.toSet());
        return id -> keys.contains(ZoneIds.key(id));
    }
}
