package org.fleetlens.formats.traces;

import java.io.IOException;
import java.io.InputStream;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.io.TextFile;
import org.fleetlens.formats.io.Unpacked;
import org.fleetlens.formats.table.TableFile;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.TraceClock;
import org.fleetlens.formats.table.TraceTable;
import org.fleetlens.mapmatching.Trace;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.SpeedProfile;
import org.fleetlens.simulation.config.TimeOfDay;

/**
 * A file of GPS traces that has been read.
 *
 * @param start the wall clock at its first point, in seconds; the traces' times count from there
 * @param notes what the reader has guessed
 */
public record TraceFile(String format, List<Trace> traces, long start, Skipped skipped, List<String> notes) {
    public static final int MOST_POINTS = 1_000_000;

    public static final List<String> PATTERNS =
            Stream.concat(Stream.of("*.gpx"), TableFile.PATTERNS.stream()).toList();

    /** Those of the {@link TableOptions} that bear on traces. */
    public static final List<Parameter> OPTIONS = List.of(
            TableOptions.ID,
            TableOptions.TIME,
            TableOptions.X,
            TableOptions.Y,
            TableOptions.DATES,
            TableOptions.NUMBERS,
            TableOptions.ENCODING,
            TableOptions.SWAP,
            TableOptions.FROM,
            TableOptions.UNTIL);

    private static final int HEAD_BYTES = 1 << 18;
    private static final Pattern TIMED_LINE = Pattern.compile("(?i)\"(" + String.join("|", TimedLines.LISTS)
            + ")\"\\s*+:\\s*+\\[|\\[(\\s*+[-+.\\de]++\\s*+,){3}\\s*+\\d{9}");

    /** How sure it is, from a file's beginning, that it holds traces. */
    public enum Look {
        NO,
        PERHAPS,
        SURELY
    }

    public static Look look(Source source) {
        try {
            String text = head(source);
            if (text.startsWith("<") || source.name().toLowerCase(Locale.ROOT).endsWith(".gpx")) {
                return !text.startsWith("<") || text.contains("<gpx") ? Look.SURELY : Look.NO;
            }
            if (text.startsWith("{")) {
                return TIMED_LINE.matcher(text).find() ? Look.PERHAPS : Look.NO;
            }
            if (text.indexOf('\0') >= 0 || !TraceTable.suggests(text)) {
                return Look.NO;
            }
            return text.contains("[[") ? Look.SURELY : Look.PERHAPS;
        } catch (InputException unreadable) {
            // Whoever reads it as something else will say why.
            return Look.NO;
        }
    }

    private static String head(Source source) {
        try (InputStream in = Unpacked.open(source)) {
            return TextFile.decode(in.readNBytes(HEAD_BYTES))
                    .replace("\uFEFF", "")
                    .stripLeading();
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }

    public static TraceFile read(Source source, Settings options, RoadMap map, Progress progress) {
        return read(source, options, map, table -> {}, progress);
    }

    /** {@code ifTable} sees a table once its columns have been guessed, even if it is then refused. */
    public static TraceFile read(
            Source source, Settings options, RoadMap map, Consumer<TraceTable> ifTable, Progress progress) {
        try {
            String head = head(source);
            TraceCollector points = new TraceCollector(options, map, progress);
            if (head.startsWith("<")) {
                Gpx.read(source, points);
                return points.finish("GPX");
            }
            if (head.startsWith("{") && TimedLines.read(source, points)) {
                return points.finish("GeoJSON");
            }
            TraceTable table = new TraceTable(source, options, place -> TraceCollector.isOn(map, place), progress);
            ifTable.accept(table);
            TraceCollector rows = new TraceCollector(options, map, progress);
            rows.setCrs(table.crs());
            table.read(rows, progress);
            return rows.finish("a table");
        } catch (IOException failure) {
            throw source.unreadable(failure);
        } catch (InputException refused) {
            throw String.valueOf(refused.getMessage()).startsWith(source.name() + ": ")
                    ? refused
                    : refused.in(source.name());
        }
    }

    /** From the first point to the last. */
    public long seconds() {
        return traces.stream()
                .mapToLong(trace -> trace.seconds(trace.fixes().size() - 1))
                .max()
                .orElse(0);
    }

    /** How many it names. */
    public long vehicles() {
        return traces.stream().map(Trace::vehicle).distinct().count();
    }

    public String summary() {
        return "%s of %s, from %s to %s"
                .formatted(
                        Words.count(traces.size(), "trace", "traces"),
                        Words.count(vehicles(), "vehicle", "vehicles"),
                        TraceClock.spell(start),
                        TraceClock.spell(start + seconds()));
    }

    /** The hour of a time in the traces, as a {@link SpeedProfile} counts. With no date, it is a weekday. */
    public int slot(long seconds) {
        return SpeedProfile.slot(
                TraceClock.weekday(start + seconds).orElse(DayOfWeek.MONDAY),
                Math.floorMod(start + seconds, TimeOfDay.DAY));
    }
}
