package org.fleetlens.formats.map;

import java.io.IOException;
import java.io.InputStream;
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
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Machine;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.HttpTimes;
import org.fleetlens.formats.io.ServerWords;

/** One query's way to a server and into a file, through redirections and waits. */
final class OverpassCall {
    private static final int TRIES = 3;
    private static final int MOST_REDIRECTIONS = 5;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);

    /** Our turn has not come, the server is down for now, or it is too busy for a query of this size. All can pass. */
    private static final Set<Integer> PASSING = Set.of(429, 503, 504);

    private final Overpass server;
    private final String form;
    private final Path file;
    private final Progress progress;
    private final HttpClient client;

    OverpassCall(Overpass server, String query, Path file, Progress progress) {
        this.server = server;
        this.file = file;
        this.progress = progress;
        form = "data=" + URLEncoder.encode(query, StandardCharsets.UTF_8);
        client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(20))
                .proxy(server.proxies())
                .build();
    }

    /** Returns only an answer with status 200, whose body is then in the file. */
    OverpassAnswer fetch() throws IOException {
        for (int tries = 1; ; tries++) {
            OverpassAnswer answer = follow();
            if (answer.status() == 200) {
                return answer;
            }
            if (!PASSING.contains(answer.status())) {
                throw answer.refusal("");
            }
            Duration wait =
                    HttpTimes.retryAfter(answer.headers(), Instant.now()).orElse(server.pause());
            if (wait.compareTo(LONGEST_WAIT) > 0) {
                throw answer.refusal(" It asks for a wait of " + Words.duration((double) wait.toSeconds()) + ".");
            }
            if (tries == TRIES) {
                throw answer.refusal(" It was asked " + TRIES + " times.");
            }
            pause(wait, answer.host() + " is busy (" + answer.status() + ")");
        }
    }

    /** HttpClient's own redirection would turn the POST into a GET on 301 and 302, and so lose the query. */
    private OverpassAnswer follow() throws IOException {
        URI address = server.endpoint();
        boolean posting = true;
        for (int hops = 0; hops <= MOST_REDIRECTIONS; hops++) {
            OverpassAnswer answer = ask(address, posting);
            Optional<String> location = answer.headers().firstValue("Location");
            if (!MOVED.contains(answer.status()) || location.isEmpty()) {
                return answer;
            }
            address = target(address, location.get());
            posting &= answer.status() != 303;
        }
        throw new InputException(server.endpoint().getHost() + " redirected the request more than " + MOST_REDIRECTIONS
                + " times. Try another server.");
    }

    static URI target(URI from, String location) {
        String told = from.getHost() + " redirected the request to " + ServerWords.quote(location);
        String unusable = told + ", which is not a web address. Try another server.";
        try {
            // URI.resolve drops the path's last part before a bare query.
            URI to = from.resolve(new URI(location.startsWith("?") ? from.getRawPath() + location : location));
            if (!Overpass.isWebAddress(to)) {
                throw new InputException(unusable);
            }
            if ("https".equalsIgnoreCase(from.getScheme()) && !"https".equalsIgnoreCase(to.getScheme())) {
                throw new InputException(told + ", which is not encrypted. If you trust it, give that as the server.");
            }
            return to;
        } catch (URISyntaxException malformed) {
            throw new InputException(unusable, malformed);
        }
    }

    private OverpassAnswer ask(URI address, boolean posting) throws IOException {
        HttpRequest.Builder request = server.proxies()
                .request(address)
                .header(
                        "User-Agent",
                        "FleetLens/" + Machine.version() + " (a desktop GIS; one download at a user's request)");
        if (posting) {
            request.header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(form));
        }
        Files.write(file, new byte[0]);
        HttpResponse<Path> response = await(
                client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofFile(file, StandardOpenOption.WRITE)),
                address);
        try (InputStream body = Files.newInputStream(file)) {
            return new OverpassAnswer(
                    address,
                    server.proxies().nameFor(address),
                    response.statusCode(),
                    response.headers(),
                    body.readNBytes(ServerWords.MOST_BYTES));
        }
    }

    private void pause(Duration wait, String reason) {
        long whole = wait.isNegative() ? 0 : wait.toNanos();
        long end = System.nanoTime() + whole;
        for (long left = whole; left > 0; left = end - System.nanoTime()) {
            progress.report(
                    reason + "; asking again in " + Words.duration(Math.ceil(left / 1e9)), 1 - left / (double) whole);
            LockSupport.parkNanos(Math.min(left, 100_000_000));
        }
    }

    private HttpResponse<Path> await(CompletableFuture<HttpResponse<Path>> answer, URI address) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(4L * Overpass.SERVER_SECONDS);
        try {
            while (true) {
                boolean done = answer.isDone();
                long bytes = Files.size(file);
                progress.report(
                        bytes == 0
                                ? "Waiting for " + address.getHost()
                                : "Downloading, " + Words.decimal(bytes / 1e6, 1) + " MB so far",
                        0);
                if (bytes > server.mostBytes()) {
                    throw new InputException("The download is past its limit of "
                            + Words.count(server.mostBytes() >> 20) + " MB. Choose a smaller area.");
                }
                if (done) {
                    return answer.join();
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new InputException(
                            address.getHost() + " did not finish in time. Try a smaller area, or again later.");
                }
                LockSupport.parkNanos(5_000_000);
            }
        } catch (CompletionException failure) {
            throw unreachable(address, failure);
        } finally {
            answer.cancel(true);
        }
    }

    private InputException unreachable(URI address, CompletionException failure) {
        Optional<String> proxy = server.proxies().nameFor(address);
        return new InputException(
                "The connection to " + address.getHost()
                        + proxy.map(name -> " through the proxy " + name).orElse("") + " failed"
                        + Optional.ofNullable(failure.getCause())
                                .map(Throwable::getMessage)
                                .map(cause -> ": " + ServerWords.quote(cause))
                                .orElse("")
                        + ". Check the network and the "
                        + (proxy.isPresent() ? "proxy settings." : "server's address."),
                failure);
    }
}
