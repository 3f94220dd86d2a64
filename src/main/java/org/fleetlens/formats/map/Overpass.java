package org.fleetlens.formats.map;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.io.Source;
import org.fleetlens.geometry.Box;

/**
 * Downloads the roads, the scenery and the charging stations of an area from OpenStreetMap through the Overpass API, and saves them as a file. It uses
 * the network only when the user asks.
 *
 * @param pause how long to wait before asking a busy server again, unless it says
 */
public record Overpass(URI endpoint, long mostBytes, Duration pause) {
    public static final String PUBLIC_ENDPOINT = "https://overpass-api.de/api/interpreter";
    public static final double LARGEST_AREA_KM2 = 2_500;

    private static final int SERVER_SECONDS = 180;
    private static final int TRIES = 3;
    private static final double BUILDINGS_UP_TO_KM2 = 25;
    private static final List<String> SCENERY = List.of(
            "[natural~\"^(water|coastline|wood)$\"]",
            "[waterway~\"^(river|canal|riverbank)$\"]",
            "[leisure=park]",
            "[landuse=forest]",
            "[railway=rail]");
    private static final int LONGEST_WAIT_SECONDS = 120;

    public static Overpass at(String endpoint) {
        try {
            URI address = new URI(endpoint.strip());
            if (address.getHost() != null && String.valueOf(address.getScheme()).matches("https?")) {
                return new Overpass(address, 256L << 20, Duration.ofSeconds(30));
            }
        } catch (URISyntaxException malformed) {
            throw new InputException(Words.quote(endpoint) + " is not a web address.", malformed);
        }
        throw new InputException("The server must be an http or https address, such as " + PUBLIC_ENDPOINT + ".");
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
        HttpRequest request = HttpRequest.newBuilder(endpoint)
                .header("User-Agent", "FleetLens (a desktop GIS; one download at a user's request)")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("data=" + URLEncoder.encode(query, StandardCharsets.UTF_8)))
                .build();
        Disk.produce(file, partial -> {
            fetch(request, partial, progress);
            try {
                MapReader.read(new Source.OnDisk(partial), progress);
            } catch (InputException refused) {
                throw new InputException(
                        String.valueOf(refused.getMessage())
                                .replace(partial.toString(), "The answer from " + endpoint.getHost()),
                        refused);
            }
        });
    }

    /** 429 means that our turn has not come, and 504 that the server is too busy for a query of this size. Both can pass. */
    private void fetch(HttpRequest request, Path partial, Progress progress) throws IOException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(20))
                .build();
        for (int tries = 1; ; tries++) {
            Files.write(partial, new byte[0]);
            HttpResponse<Path> response = await(
                    client.sendAsync(request, HttpResponse.BodyHandlers.ofFile(partial, StandardOpenOption.WRITE)),
                    partial,
                    progress);
            int status = response.statusCode();
            if (status == 200) {
                return;
            }
            if ((status != 429 && status != 504) || tries == TRIES) {
                throw new InputException(endpoint.getHost()
                        + (status == 429
                                ? " has had too many requests from here (429). Wait a few minutes."
                                : status == 504
                                        ? " is too busy for this area (504). Try a smaller one, later, or another server."
                                        : " answered with HTTP status " + status + ". Check the server's address."));
            }
            long wait = response.headers()
                    .firstValue("Retry-After")
                    .filter(seconds -> seconds.matches("\\d{1,6}"))
                    .map(seconds -> 1000L * Math.min(LONGEST_WAIT_SECONDS, Integer.parseInt(seconds)))
                    .orElse(pause.toMillis());
            for (long waited = 0; waited < wait; waited += 100) {
                progress.report("The server is busy; waiting to ask again", waited / (double) wait);
                LockSupport.parkNanos(100_000_000);
            }
        }
    }

    private HttpResponse<Path> await(CompletableFuture<HttpResponse<Path>> answer, Path partial, Progress progress)
            throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(4L * SERVER_SECONDS);
        try {
            while (true) {
                boolean done = answer.isDone();
                long bytes = Files.size(partial);
                progress.report(
                        bytes == 0
                                ? "Waiting for " + endpoint.getHost()
                                : "Downloading, " + Words.decimal(bytes / 1e6, 1) + " MB so far",
                        0);
                if (bytes > mostBytes) {
                    throw new InputException("The download is past its limit of " + Words.count(mostBytes >> 20)
                            + " MB. Choose a smaller area.");
                }
                if (done) {
                    return answer.join();
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new InputException(
                            endpoint.getHost() + " did not finish in time. Try a smaller area, or again later.");
                }
                LockSupport.parkNanos(20_000_000);
            }
        } catch (CompletionException failure) {
            throw new InputException(
                    "The connection to " + endpoint.getHost() + " failed. Check the network and the server's address.",
                    failure);
        } finally {
            answer.cancel(true);
        }
    }
}
