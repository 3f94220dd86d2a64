package org.fleetlens.formats.chargers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableReader;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.scenario.BatterySpec;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of vehicles that give each its battery. Any column may be an attribute, so only names that can mean
 * nothing else count. They stay attributes too.
 */
public final class BatteryColumns {
    private enum Column {
        CAPACITY(EnergySettings.CAPACITY, "battery(capacity|size)?(in)?kwh", "kwh", "each battery's capacity, in kWh"),
        USE(EnergySettings.USE, "batteryuse(kwh(per)?100km)?", "kwh ?(/|per) ?100 ?km", "its use, in kWh per 100 km"),
        START(EnergySettings.START, "batterystart(percent|pct)?", "%", "its charge at first, in percent");

        @SuppressWarnings("ImmutableEnumChecker") // a record of texts and numbers
        final Parameter.Quantity setting;

        final String names;
        final String unit;
        final String meaning;

        Column(Parameter.Quantity setting, String names, String unit, String meaning) {
            this.setting = setting;
            this.names = names;
            this.unit = unit;
            this.meaning = meaning;
        }

        boolean isNamed(String name) {
            return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "").matches(names);
        }

        /** Null for an empty cell, and NaN for one that the setting could not be. */
        @Nullable
        Double of(PointTable.Row row) {
            return row.columns().entrySet().stream()
                    .filter(cell -> isNamed(cell.getKey()))
                    .findFirst()
                    .map(cell -> cell.getValue().replaceFirst("(?i)\\h*" + unit + "$", ""))
                    .map(text -> Numbers.isAmbiguous(text) ? Double.NaN : Numbers.parse(text))
                    .map(value -> value >= setting.min() && value <= setting.max() ? value : Double.NaN)
                    .orElse(null);
        }
    }

    private BatteryColumns() {}

    /** Leaves out the rows whose battery cannot be, and says which column is taken as what. */
    static PointTable checked(PointTable placed, TableReader reader, Settings world) {
        Map<Column, String> found = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            reader.top(0).get(0).stream()
                    .filter(column::isNamed)
                    .findFirst()
                    .ifPresent(name -> found.put(column, name));
        }
        if (found.isEmpty()) {
            return placed;
        }
        List<PointTable.Row> rows = new ArrayList<>();
        for (PointTable.Row row : placed.rows()) {
            fault(row, found, world)
                    .ifPresentOrElse(fault -> placed.skipped().add(fault, reader.where(row)), () -> rows.add(row));
        }
        List<String> notes = new ArrayList<>(placed.notes());
        found.forEach((column, name) ->
                notes.add(Words.quote(name) + " is taken as " + column.meaning + ". An empty cell follows "
                        + column.setting.key() + (column == Column.CAPACITY ? ", and 0 is no battery." : ".")));
        List<Double> starts =
                rows.stream().map(Column.START::of).filter(Objects::nonNull).toList();
        if (!starts.isEmpty() && Collections.max(starts) > 0 && Collections.max(starts) <= 1) {
            notes.add("No battery starts above 1%. If 0.8 stands for 80%, write 80.");
        }
        return PointTable.untimed(rows, placed.skipped(), notes);
    }

    private static Optional<String> fault(PointTable.Row row, Map<Column, String> found, Settings world) {
        for (Map.Entry<Column, String> each : found.entrySet()) {
            Parameter.Quantity setting = each.getKey().setting;
            if (Objects.equals(each.getKey().of(row), Double.NaN)) {
                return Optional.of(each.getValue() + " is not a number from " + Words.plain(setting.min()) + " to "
                        + Words.plain(setting.max()) + " " + setting.unit());
            }
        }
        try {
            EnergySettings.requireRange(
                    Objects.requireNonNullElse(Column.CAPACITY.of(row), world.number(EnergySettings.CAPACITY)),
                    Objects.requireNonNullElse(Column.USE.of(row), world.number(EnergySettings.USE)));
            return Optional.empty();
        } catch (InputException tooSmall) {
            return Optional.of("the battery is too small for any ride");
        }
    }

    /** One for each row, or none if no row says anything of its battery. */
    public static List<BatterySpec> specs(PointTable vehicles) {
        List<BatterySpec> specs = vehicles.rows().stream()
                .map(row -> new BatterySpec(Column.CAPACITY.of(row), Column.USE.of(row), Column.START.of(row)))
                .toList();
        return specs.stream().allMatch(BatterySpec.FLEET::equals) ? List.of() : specs;
    }
}
