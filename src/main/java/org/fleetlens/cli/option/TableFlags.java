package org.fleetlens.cli.option;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.chargers.ElectricColumns;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.TableReader;
import org.fleetlens.formats.traces.TraceFile;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.demand.Zones;
import picocli.CommandLine.Option;

/** The {@code --table} option. */
public final class TableFlags {
    private static final String PREFIX = "^(people|trips|vehicles|stands|chargers|od|traces)\\.";

    @Option(
            names = "--table",
            paramLabel = "KEY=VALUE",
            description =
                    "How tables are read: the columns id, x, y, to-x, to-y, time, end-time, duration, party, from-zone, to-zone, count, plugs and kw; swap=yes; encoding=windows-1250; sheet=NAME; dates=day-first or month-first; times=seconds or days; from=08:00, until=09:00 and sample=PERCENT for trips and counts. For one table alone, write people.swap=yes. Repeatable.")
    public Map<String, String> given = new LinkedHashMap<>();

    private final Set<String> used = new HashSet<>();

    /** For when all tables have been read. Refuses an option that none of them took. */
    public void requireAllUsed() {
        for (String key : given.keySet()) {
            if (!used.contains(key)) {
                throw new InputException(
                        "--table " + key + " would change nothing: no table of the kind that it is for is read.");
            }
        }
    }

    public Settings options(PointTable.Kind kind) {
        return options(kind.name().toLowerCase(Locale.ROOT), option -> TableOptions.bearsOn(option, kind));
    }

    /** For the table whose own keys start with {@code prefix}. */
    Settings options(String prefix, Predicate<Parameter> bears) {

        Settings options = TableOptions.DEFAULTS;
        for (Map.Entry<String, String> flag : given.entrySet()) {
            String key = flag.getKey().replaceFirst(PREFIX, "");
            if (!options.values().containsKey(key)) {
                throw new InputException("--table has no key " + Words.quote(key) + ". Its keys are: "
                        + String.join(", ", options.values().keySet()) + ".");
            }
            if (key.equals(flag.getKey()) || flag.getKey().startsWith(prefix)) {
                options = options.with(key, flag.getValue());
                if (bears.test(options.parameter(key))) {
                    used.add(flag.getKey());
                }
            }
        }
        return options;
    }

    /** Those that bear on a file of GPS traces. */
    public Settings ofTraces() {
        Settings options = TableOptions.DEFAULTS;
        for (Parameter option : TraceFile.OPTIONS) {
            for (String key : List.of(option.key(), "traces." + option.key())) {
                if (given.containsKey(key)) {
                    options = options.with(option.key(), given.get(key));
                    used.add(key);
                }
            }
        }
        return options;
    }

    /** Warns of the rows that were skipped. */
    public PointTable read(Path file, PointTable.Kind kind, RoadMap map, Settings world, Output output) {
        return warned(file, reader(file, kind).place(kind, map, world.number(RoadMap.SNAP)), output);
    }

    /** The same for a table that joins a world, where plugs and batteries count. */
    PointTable add(Path file, PointTable.Kind kind, RoadMap map, Settings world, Zones zones, Output output) {
        return warned(file, ElectricColumns.place(reader(file, kind), kind, map, world, zones), output);
    }

    private TableReader reader(Path file, PointTable.Kind kind) {
        return new TableReader(new Source.OnDisk(file), options(kind), Progress.NONE);
    }

    static PointTable warned(Path file, PointTable table, Output output) {
        warn(file, table.skipped(), table.notes(), output);
        return table;
    }

    static void warn(Object file, Skipped skipped, List<String> notes, Output output) {
        skipped.lines().forEach(line -> output.warn(file + ": skipped, " + line));
        notes.forEach(note -> output.warn(file + ": " + note));
    }
}
