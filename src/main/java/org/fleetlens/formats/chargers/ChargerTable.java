package org.fleetlens.formats.chargers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.TableReader;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.scenario.ChargerCommand;

/** A table of chargers: each row that is kept has a number of plugs and a power. */
public final class ChargerTable {
    private static final String NAME = TableOptions.ID.key();
    private static final String PLUGS = TableOptions.PLUGS.key();
    private static final String POWER = TableOptions.POWER.key();

    private ChargerTable() {}

    /** What a row does not say is as the {@code world}'s settings have it. */
    static PointTable checked(PointTable placed, TableReader reader, Settings world) {
        ChargerCommand.Rating usual = ChargerCommand.Rating.of(world);
        String plugsColumn = reader.column(PointTable.Kind.CHARGERS, TableOptions.PLUGS);
        String powerColumn = reader.column(PointTable.Kind.CHARGERS, TableOptions.POWER);
        double unit = powerColumn.matches(".*(\\P{L}[wW]|\\p{Ll}(?<!k)W|(?<![oO])[wW]atts?)\\P{L}*") ? 0.001 : 1;
        Skipped skipped = placed.skipped();
        Skipped assumed = new Skipped();
        List<PointTable.Row> rows = new ArrayList<>();
        for (PointTable.Row row : placed.rows()) {
            String plugsCell = cell(row, PLUGS);
            String powerCell = cell(row, POWER);
            int plugs = plugsCell.isEmpty() ? usual.plugs() : plugs(plugsCell);
            double kw = powerCell.isEmpty() ? usual.kw() : Power.kw(powerCell, unit);
            if (plugs == 0) {
                skipped.add(
                        Numbers.parse(plugsCell) == 0
                                ? "no plugs"
                                : "the plugs are not a whole number from 1 to "
                                        + Words.count((long) EnergySettings.PLUGS.max()),
                        reader.where(row));
            } else if (Double.isNaN(kw)) {
                skipped.add(
                        Power.isAmbiguous(powerCell, unit)
                                ? "the comma in the power may mark decimals or thousands"
                                : "the power is not a number from " + Words.plain(EnergySettings.POWER.min()) + " to "
                                        + Words.count((long) EnergySettings.POWER.max()) + " kW",
                        reader.where(row));
            } else {
                if (plugsCell.isEmpty() && !plugsColumn.isEmpty()) {
                    assumed.add("No number of plugs, so " + usualPlugs(usual), reader.where(row));
                }
                if (powerCell.isEmpty() && !powerColumn.isEmpty()) {
                    assumed.add("No power, so " + usualPower(usual), reader.where(row));
                }
                if (Power.isAmbiguous(powerCell, unit)) {
                    assumed.add("The point in the power is taken to mark decimals, not thousands", reader.where(row));
                }
                rows.add(row.with(cells(cell(row, NAME), new ChargerCommand.Rating(plugs, kw))));
            }
        }
        List<String> notes = new ArrayList<>(placed.notes());
        if (plugsColumn.isEmpty()) {
            notes.add("No column of plugs was found, so each charger has " + usualPlugs(usual)
                    + ". If there is one, say which (--table plugs=…).");
        } else if (!plugsColumn.equalsIgnoreCase(PLUGS)) {
            notes.add(Words.quote(plugsColumn) + " is taken as the number of plugs.");
        }
        if (powerColumn.isEmpty()) {
            notes.add("No column of power was found, so each plug gives " + usualPower(usual)
                    + ". If there is one, say which (--table kw=…).");
        } else if (!powerColumn.equalsIgnoreCase(POWER)) {
            notes.add(Words.quote(powerColumn) + " is taken as the power of each plug, in "
                    + (unit == 1 ? "kW." : "watts."));
        }
        notes.addAll(assumed.lines());
        return summed(PointTable.untimed(rows, skipped, notes));
    }

    /** The command that places a table's chargers. */
    public static ChargerCommand.Add command(PointTable table) {
        return new ChargerCommand.Add(table.rows().stream()
                .map(row -> new ChargerCommand.Site(row.place(), rating(row), cell(row, NAME)))
                .toList());
    }

    /** 0 unless it is a number of plugs that a charger can have. */
    static int plugs(String text) {
        double plugs = Numbers.isAmbiguous(text) ? 0 : Numbers.parse(text);
        return plugs >= 1 && plugs <= EnergySettings.PLUGS.max() && plugs == Math.rint(plugs) ? (int) plugs : 0;
    }

    static String usualPlugs(ChargerCommand.Rating usual) {
        return usual.plugs() + ", as " + EnergySettings.PLUGS.key() + " says";
    }

    static String usualPower(ChargerCommand.Rating usual) {
        return Words.plain(usual.kw()) + " kW, as " + EnergySettings.POWER.key() + " says";
    }

    static Map<String, String> cells(String name, ChargerCommand.Rating rating) {
        return Map.of(NAME, name, PLUGS, Integer.toString(rating.plugs()), POWER, Words.plain(rating.kw()));
    }

    static PointTable summed(PointTable table) {
        List<ChargerCommand.Rating> ratings =
                table.rows().stream().map(ChargerTable::rating).toList();
        return table.summarised(Words.count(ratings.size(), "charger", "chargers") + " on the map, with "
                + Words.count(
                        ratings.stream().mapToLong(ChargerCommand.Rating::plugs).sum(), "plug", "plugs") + " and "
                + Words.count(Math.round(ratings.stream()
                        .mapToDouble(each -> each.plugs() * each.kw())
                        .sum())) + " kW in all.");
    }

    private static ChargerCommand.Rating rating(PointTable.Row row) {
        return new ChargerCommand.Rating(Integer.parseInt(cell(row, PLUGS)), Double.parseDouble(cell(row, POWER)));
    }

    private static String cell(PointTable.Row row, String key) {
        return row.columns().getOrDefault(key, "");
    }
}
