package org.fleetlens.formats.tiles;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Machine;
import org.fleetlens.formats.io.HttpTimes;
import org.fleetlens.formats.io.Proxies;

/**
 * An XYZ server, asked as the OpenStreetMap tile usage policy requires: under our own name, over at most two connections,
 * and only for a tile that the disk has no fresh copy of. Making one asks nothing.
 */
public final class TileServer implements TileSource {
    static final int CONNECTIONS = 2;

    private static final int DEEPEST = 19;
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** After a refusal or a failed connection nothing is asked for this long, unless the server names a time. */
    private static final Duration PAUSE = Duration.ofSeconds(30);

    private static final Set<Integer> REFUSALS = Set.of(401, 403, 418, 429, 503);

    private record Pause(Instant until, String cause) {}

    private final TileAddress address;
    private final About about;
    private final TileCache cache;
    private final Supplier<Instant> clock;
    private final Semaphore connections = new Semaphore(CONNECTIONS);
    private final Proxies proxies = new Proxies(System.getenv());
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .proxy(proxies)
            .build();
    private volatile Pause pause = new Pause(Instant.MIN, "");

    /** {@code credit} may be empty. The cache lies in {@code userFolder}. */
    public TileServer(TileAddress address, String credit, Path userFolder) {
        this(address, credit, userFolder, Instant::now);
    }

    TileServer(TileAddress address, String credit, Path userFolder, Supplier<Instant> clock) {
        this.address = address;
        this.clock = clock;
        about = new About(
                address.host(), credit.isBlank() ? address.usualCredit() : credit.strip(), 0, DEEPEST, Mercator.WORLD);
        cache = new TileCache(userFolder.resolve("tiles"), address);
    }

    @Override
    public About about() {
        return about;
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    /** While the server fails, a copy that has expired is better than none. */
    @Override
    public Optional<byte[]> read(TileId id) throws IOException {
        Optional<TileCache.Answer> kept = cache.get(id);
        TileCache.Answer answer;
        try {
            answer = kept.isPresent() && kept.get().expires().isAfter(clock.get()) ? kept.get() : ask(id, kept);
        } catch (IOException failure) {
            answer = kept.orElseThrow(() -> failure);
        }
        return answer.bytes().isEmpty()
                ? Optional.empty()
                : Optional.of(answer.bytes().toByteArray());
    }

    private TileCache.Answer ask(TileId id, Optional<TileCache.Answer> kept) throws IOException {
        HttpRequest.Builder request = request(id)
                .header(
                        "User-Agent",
                        "FleetLens/" + Machine.version() + " (a desktop GIS; tiles for the view on show)");
        Optional<String> etag = kept.map(TileCache.Answer::etag).filter(text -> !text.isEmpty());
        Optional<String> modified = kept.map(TileCache.Answer::modified).filter(text -> !text.isEmpty());
        etag.ifPresent(text -> request.header("If-None-Match", text));
        modified.ifPresent(text -> request.header("If-Modified-Since", text));
        ByteString.Output body = ByteString.newOutput();
        HttpResponse<Void> response = send(request.build(), body);
        HttpHeaders headers = response.headers();
        boolean same = response.statusCode() == 304 && kept.isPresent();
        TileCache.Answer answer = new TileCache.Answer(
                TileCache.expiry(headers, clock.get()),
                headers.firstValue("ETag").or(() -> etag.filter(any -> same)).orElse(""),
                headers.firstValue("Last-Modified")
                        .or(() -> modified.filter(any -> same))
                        .orElse(""),
                same ? kept.get().bytes() : tileOf(response, body.toByteString()));
        if (!TileCache.control(headers).contains("no-store") && !cache.put(id, answer)) {
            // With no cache, the same tiles would be asked for again and again.
            throw pauseFor(PAUSE, "the cache of tiles, in the folder of your settings, cannot be written");
        }
        return answer;
    }

    private HttpRequest.Builder request(TileId id) throws IOException {
        try {
            return proxies.request(address.of(id));
        } catch (InputException unusable) {
            throw new IOException("https_proxy or http_proxy does not name an HTTP proxy", unusable);
        }
    }

    private ByteString tileOf(HttpResponse<Void> response, ByteString body) throws IOException {
        int status = response.statusCode();
        if (status == 204 || status == 404) {
            return ByteString.EMPTY;
        }
        if (status != 200) {
            throw new IOException(cause(status));
        }
        // A network's login page must not be kept for a week.
        TileContent.of(body.toByteArray());
        return body;
    }

    private static String cause(int status) {
        return "the server answered with HTTP status " + status
                + (status / 100 == 3 ? ", and a redirection is not followed" : "");
    }

    private HttpResponse<Void> send(HttpRequest request, ByteString.Output body) throws IOException {
        connections.acquireUninterruptibly();
        try {
            Pause latest = pause;
            if (latest.until.isAfter(clock.get())) {
                throw new IOException(latest.cause);
            }
            HttpResponse<Void> response = await(client.sendAsync(
                    request,
                    HttpResponse.BodyHandlers.ofByteArrayConsumer(
                            chunk -> chunk.ifPresent(bytes -> append(body, bytes)))));
            if (REFUSALS.contains(response.statusCode())) {
                throw pauseFor(
                        HttpTimes.retryAfter(response.headers(), clock.get()).orElse(PAUSE),
                        cause(response.statusCode()));
            }
            return response;
        } finally {
            connections.release();
        }
    }

    private static void append(ByteString.Output body, byte[] bytes) {
        if (body.size() + bytes.length > MOST_BYTES) {
            throw new IllegalStateException("too large for a tile");
        }
        body.write(bytes, 0, bytes.length);
    }

    private HttpResponse<Void> await(Future<HttpResponse<Void>> answer) throws IOException {
        try {
            return answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw pauseFor(PAUSE, "the connection failed");
        } catch (TimeoutException late) {
            throw pauseFor(PAUSE, "the server did not answer in time");
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
            throw new IOException("it was cancelled", closed);
        } finally {
            answer.cancel(true);
        }
    }

    private IOException pauseFor(Duration time, String cause) {
        pause = new Pause(clock.get().plus(time), cause);
        return new IOException(cause);
    }
}
