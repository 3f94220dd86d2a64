package org.fleetlens.formats.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.demand.Zone;
import org.fleetlens.simulation.demand.Zones;
import org.jspecify.annotations.Nullable;

/** Finds the zones that a table's cells mean, and says why a pair of them cannot be used. */
public final class ZoneIds {
    private static final Pattern WHOLE = Pattern.compile("0*(\\d+)([.,]0*)?");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d{1,2}");

    private final Zones zones;
    private final Set<String> known = new HashSet<>();
    private final Map<String, List<String>> byKey;

    /** The zones of a trip. It has no {@code to} if its table has no destinations. */
    public record Ends(Zone from, @Nullable Zone to) {}

    public ZoneIds(Zones zones) {
        this.zones = zones;
        zones.all().forEach(zone -> known.add(zone.id()));
        known.addAll(zones.offMap());
        byKey = known.stream().collect(Collectors.groupingBy(ZoneIds::key));
    }

    /** The same for 7, 007, 7.0 and 7.0E+00, and in any letter case: spreadsheets and data frames respell ids. */
    public static String key(String id) {
        Matcher whole = WHOLE.matcher(withoutExponent(Numbers.narrow(id.length() > 40 ? "" : id)));
        return whole.matches() ? whole.group(1) : id.toLowerCase(Locale.ROOT);
    }

    /** Only if every digit is there: a spreadsheet's 3.6061E+10 could have been any of a million ids. */
    private static String withoutExponent(String id) {
        if (!SCIENTIFIC.matcher(id).matches()) {
            return id;
        }
        BigDecimal number = new BigDecimal(id.replace(',', '.'));
        return number.scale() >= 0 ? number.toPlainString() : id;
    }

    /** As written, or else the only id that is spelt much like it. */
    private Optional<String> resolve(String cell) {
        return known.contains(cell)
                ? Optional.of(cell)
                : Optional.ofNullable(byKey.get(key(cell)))
                        .filter(ids -> ids.size() == 1)
                        .map(ids -> ids.get(0));
    }

    /** Takes the cells of the origin and perhaps the destination. If they cannot be used, the first reason that holds for either is counted. */
    public Optional<Ends> ends(List<String> cells, String where, Skipped skipped) {
        if (cells.contains("")) {
            skipped.add("no zone", where);
            return Optional.empty();
        }
        Optional<String> unknown =
                cells.stream().filter(cell -> resolve(cell).isEmpty()).findFirst();
        Optional<String> lost = unknown.or(() -> cells.stream()
                .filter(cell -> resolve(cell).flatMap(zones::find).isEmpty())
                .findFirst());
        if (lost.isPresent()) {
            skipped.add(
                    unknown.isPresent() ? "an unknown zone" : "a zone off the map",
                    Words.quote(lost.get()) + " in " + where);
            return Optional.empty();
        }
        List<Zone> found = cells.stream()
                .map(cell -> zones.require(resolve(cell).orElseThrow()))
                .toList();
        Zone to = found.size() > 1 ? found.get(1) : null;
        if (found.get(0).equals(to) && found.get(0).isPoint()) {
            skipped.add("within a zone that is a single point", where);
            return Optional.empty();
        }
        return Optional.of(new Ends(found.get(0), to));
    }
}
