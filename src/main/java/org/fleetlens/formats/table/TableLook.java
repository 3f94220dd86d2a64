package org.fleetlens.formats.table;

import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.formats.io.Source;

/**
 * What the start of a table says of its use, whatever kind of file holds it.
 *
 * @param top its header and the first rows after it; none if it cannot be read
 */
public record TableLook(List<List<String>> top, Counts counts) {
    private static final int TOP_ROWS = 3;
    private static final int MOST_SHEETS = 10;

    /** Whether it holds counts of trips between zones. A square of bare numbers may, as may a later sheet. */
    public enum Counts {
        NO,
        PERHAPS,
        SURELY
    }

    public static TableLook of(Source source, Progress progress) {
        try {
            TableFile.Opened first = open(source, "", progress);
            List<List<String>> top = top(first);
            Counts counts = counts(first);
            if (counts == Counts.NO
                    && first.sheets().names().stream()
                            .filter(sheet -> !sheet.equals(first.sheets().read()))
                            .limit(MOST_SHEETS)
                            .anyMatch(sheet -> counts(open(source, sheet, progress)) != Counts.NO)) {
                counts = Counts.PERHAPS;
            }
            return new TableLook(top, counts);
        } catch (InputException leftToTheReader) {
            return new TableLook(List.of(), Counts.NO);
        }
    }

    private static TableFile.Opened open(Source source, String sheet, Progress progress) {
        return TableFile.open(
                source,
                "",
                sheet,
                cells -> Columns.namesZones(cells, TableOptions.DEFAULTS) || OdMatrix.isHeader(cells),
                progress);
    }

    private static List<List<String>> top(TableFile.Opened table) {
        return table.content().rows().stream()
                .limit(TOP_ROWS)
                .map(Csv.Row::cells)
                .toList();
    }

    private static Counts counts(TableFile.Opened table) {
        List<List<String>> top = top(table);
        if (top.size() < 2) {
            return Counts.NO;
        }
        if (OdFile.isList(top.get(0)) || OdMatrix.startsAsOne(top)) {
            return Counts.SURELY;
        }
        int rows = table.content().rows().size();
        int columns = top.get(0).size();
        boolean square = table.large().isPresent() ? rows <= columns : rows == columns;
        return square && top.stream().flatMap(List::stream).allMatch(TableLook::isCount) ? Counts.PERHAPS : Counts.NO;
    }

    private static boolean isCount(String cell) {
        return cell.isEmpty() || cell.equals("-") || Numbers.parse(cell) >= 0;
    }
}
