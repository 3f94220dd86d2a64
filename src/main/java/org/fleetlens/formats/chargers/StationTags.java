package org.fleetlens.formats.chargers;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fleetlens.common.Numbers;
import org.fleetlens.simulation.config.EnergySettings;

/** What OpenStreetMap's tags say of one charging station. */
record StationTags(Map<String, String> tags) {
    private static final List<String> NAMES = List.of("name", "brand", "operator");
    private static final List<String> CAPACITIES = List.of("capacity:motorcar", "capacity:car", "capacity");
    private static final List<String> OUTPUTS = List.of("charging_station:output", "maxoutput", "output");
    private static final List<String> CARS = List.of("motorcar", "car", "motor_vehicle");
    private static final List<String> OTHERS = List.of("bicycle", "scooter", "motorcycle", "boat", "bus", "hgv");
    private static final Pattern SOCKET = Pattern.compile("socket:([^:]+)(:output)?");
    private static final Pattern FOR_CARS = Pattern.compile("type[123].*|chademo|tesla.*|nacs|gb_?.*");

    static boolean isStation(Map<String, String> tags) {
        return "charging_station".equals(tags.get("amenity"));
    }

    static boolean isRead(String key) {
        return key.matches("amenity|access|socket:.*")
                || Stream.of(NAMES, CAPACITIES, OUTPUTS, CARS, OTHERS).anyMatch(keys -> keys.contains(key));
    }

    String name() {
        return values(NAMES).findFirst().orElse("");
    }

    /** Why a fleet of cars cannot use it, if it cannot. */
    Optional<String> obstacle() {
        boolean forCars = values(CARS)
                .findFirst()
                .map(value -> !value.equals("no"))
                .orElseGet(() -> values(OTHERS).allMatch("no"::equals)
                        || sockets().stream().anyMatch(FOR_CARS.asMatchPredicate()));
        if (!forCars) {
            return Optional.of("only for bicycles, or others that are not cars");
        }
        return tags.getOrDefault("access", "").matches("private|no") ? Optional.of("private") : Optional.empty();
    }

    /** How many cars it serves at once; 0 if it does not say. */
    int capacity() {
        return values(CAPACITIES)
                .mapToInt(ChargerTable::plugs)
                .filter(plugs -> plugs > 0)
                .findFirst()
                .orElse(0);
    }

    /** 0 if none is counted. */
    int socketCount() {
        return (int) Math.min(
                EnergySettings.PLUGS.max(),
                sockets().stream().mapToInt(this::count).sum());
    }

    /** In kW, one for each socket that has any; failing that, the station's own, if it has one. */
    DoubleSummaryStatistics outputs() {
        DoubleSummaryStatistics ofSockets = sockets().stream()
                .flatMapToDouble(kind -> highest(tags.getOrDefault("socket:" + kind + ":output", ""))
                        .flatMap(kw -> DoubleStream.generate(() -> kw).limit(Math.max(1, count(kind)))))
                .summaryStatistics();
        return ofSockets.getCount() > 0
                ? ofSockets
                : values(OUTPUTS).flatMapToDouble(StationTags::highest).limit(1).summaryStatistics();
    }

    /** The kinds that it has. Household sockets count only where there is none for cars. */
    private List<String> sockets() {
        List<String> kinds = tags.keySet().stream()
                .map(SOCKET::matcher)
                .filter(Matcher::matches)
                .map(key -> key.group(1))
                .filter(kind -> !tags.getOrDefault("socket:" + kind, "").matches("no|0"))
                .distinct()
                .sorted()
                .toList();
        List<String> forCars =
                kinds.stream().filter(FOR_CARS.asMatchPredicate()).toList();
        return forCars.isEmpty() ? kinds : forCars;
    }

    private int count(String kind) {
        return ChargerTable.plugs(tags.getOrDefault("socket:" + kind, ""));
    }

    /** Of a list such as "11 kW;22 kW". No plug gives over a thousand kW unless it says so, so such a number is in watts. */
    private static DoubleStream highest(String list) {
        return Stream.of(list.split(";", -1))
                .mapToDouble(text -> Power.kw(text, Numbers.parse(text.strip()) > 1_000 ? 0.001 : 1))
                .filter(Double::isFinite)
                .max()
                .stream();
    }

    private Stream<String> values(List<String> keys) {
        return keys.stream().map(tags::get).filter(Objects::nonNull);
    }
}
