package org.fleetlens.formats.map;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.io.Proxies;
import org.fleetlens.formats.io.Source;
import org.fleetlens.geometry.Box;

/**
 * Downloads the roads, the scenery and the charging stations of an area from OpenStreetMap through the Overpass API, and saves them as a file. It uses
 * the network only when the user asks.
 *
 * @param pause how long to wait before asking a busy server again, unless it says
 */
public record Overpass(URI endpoint, long mostBytes, Duration pause, Proxies proxies) {
    public static final String PUBLIC_ENDPOINT = "https://overpass-api.de/api/interpreter";
    public static final double LARGEST_AREA_KM2 = 2_500;

    static final int SERVER_SECONDS = 180;

    private static final double BUILDINGS_UP_TO_KM2 = 25;
    private static final List<String> SCENERY = List.of(
            "[natural~\"^(water|coastline|wood)$\"]",
            "[waterway~\"^(river|canal|riverbank)$\"]",
            "[leisure=park]",
            "[landuse=forest]",
            "[railway=rail]");

    public static Overpass at(String endpoint) {
        try {
            URI address = new URI(endpoint.strip());
            if (isWebAddress(address)) {
                return new Overpass(address, 256L << 20, Duration.ofSeconds(30), new Proxies(System.getenv()));
            }
        } catch (URISyntaxException malformed) {
            throw new InputException(Words.quote(endpoint) + " is not a web address.", malformed);
        }
        throw new InputException("The server must be an http or https address, such as " + PUBLIC_ENDPOINT + ".");
    }

    static boolean isWebAddress(URI address) {
        return address.getHost() != null
                && address.getPort() <= 65_535
                && String.valueOf(address.getScheme()).matches("(?i)https?");
    }

    /** The area of a box of degrees. Refuses one that is off the earth, or too large to ask a shared server for. */
    public static double requireModest(Box box) {
        double km2 = box.area()
                * 111.2
                * 111.2
                * Math.cos(Math.toRadians(box.centre().y()));
        if (!new Box(-180, -90, 180, 90).contains(box)) {
            throw new InputException("The box must be in degrees: west,south,east,north.");
        }
        if (km2 > LARGEST_AREA_KM2) {
            throw new InputException(
                    "The box is %s km², and the limit is %s. For more, open a regional .osm.pbf extract."
                            .formatted(Words.decimal(km2, 0), Words.decimal(LARGEST_AREA_KM2, 0)));
        }
        return km2;
    }

    /** The file appears only once the answer is whole and holds roads. */
    public void download(Box box, Path file, Progress progress) {
        double km2 = requireModest(box);
        String area = Stream.of(box.minY(), box.minX(), box.maxY(), box.maxX())
                .map(Words::plain)
                .collect(Collectors.joining(",", "(", ")"));
        // "out body" gives the nodes their tags. Ferries come without their nodes, since they are only named.
        String query = "[out:xml][timeout:" + SERVER_SECONDS + "];way[highway]" + area + "->.roads;"
                + SCENERY.stream()
                        .map(filter -> "way" + filter + area + ";rel" + filter + area + ";")
                        .collect(Collectors.joining("", "(", "node[place]" + area + ";"))
                + "nw[amenity=charging_station]" + area + ";"
                + (km2 <= BUILDINGS_UP_TO_KM2 ? "way[building]" + area + ";" : "") + ")->.scenery;"
                + "(.scenery;.scenery >;.roads;node(w.roads);rel(bw.roads)[type~\"^restriction\"];way[route=ferry]"
                + area + ";);out body;";
        Disk.produce(file, partial -> {
            OverpassAnswer answer = new OverpassCall(this, query, partial, progress).fetch();
            try {
                MapReader.read(new Source.OnDisk(partial), progress);
            } catch (InputException refused) {
                throw answer.insteadOfMap()
                        .orElseGet(() -> new InputException(
                                String.valueOf(refused.getMessage())
                                        .replace(partial.toString(), "The answer from " + answer.host()),
                                refused));
            }
        });
    }
}
