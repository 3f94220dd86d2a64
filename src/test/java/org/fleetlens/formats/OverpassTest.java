package org.fleetlens.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fleetlens.Fixtures;
import org.fleetlens.cli.Cli;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Machine;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Task;
import org.fleetlens.formats.io.Proxies;
import org.fleetlens.formats.map.Overpass;
import org.fleetlens.geometry.Box;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a mock on the loopback interface. No test talks to a real server. */
class OverpassTest {
    private static final Box AREA = new Box(12, 57.6, 12.1, 57.8);

    /** The headers are names and values in turn. */
    private record Reply(int status, String body, List<String> headers) {}

    private static Reply reply(int status, String body, String... headers) {
        return new Reply(status, body, List.of(headers));
    }

    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private HttpServer server;
    private Overpass overpass;
    private Path file;

    @BeforeEach
    void startMock() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestHeaders().getFirst("User-Agent") + " " + exchange.getRequestMethod() + " "
                    + exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Proxy-Authorization") + " "
                    + URLDecoder.decode(
                            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
                            StandardCharsets.UTF_8));
            Reply reply = replies.remove();
            for (int i = 0; i < reply.headers.size(); i += 2) {
                exchange.getResponseHeaders().add(reply.headers.get(i), reply.headers.get(i + 1));
            }
            exchange.sendResponseHeaders(reply.status, 0);
            exchange.getResponseBody().write(Samples.utf8(reply.body));
            exchange.close();
        });
        server.start();
        overpass = new Overpass(
                URI.create("http://localhost:" + server.getAddress().getPort() + "/api/interpreter"),
                1 << 20,
                Duration.ZERO,
                new Proxies(Map.of()));
        file = Fixtures.write(folder, "area.osm", "an earlier download");
    }

    @AfterEach
    void stopMock() {
        server.stop(0);
    }

    @Test
    void aBusyServerIsAskedAgainAndTheAnswerSaved() {
        replies.addAll(List.of(reply(429, "wait"), reply(504, "busy"), reply(200, Samples.OSM)));
        overpass.download(AREA, file, Progress.NONE);
        assertThat(file).hasContent(Samples.OSM);
        assertThat(requests)
                .hasSize(3)
                .allMatch(request -> request.startsWith("FleetLens/" + Machine.version() + " ")
                        && request.contains("way[highway](57.6,12,57.8,12.1)")
                        && request.contains("nw[amenity=charging_station](57.6,12,57.8,12.1);")
                        && request.contains("node(w.roads);rel(bw.roads)[type~\"^restriction\"];way[route=ferry]"));
    }

    private void refused(String message, int status, String body, String... headers) {
        requests.clear();
        replies.clear();
        replies.addAll(Collections.nCopies(9, reply(status, body, headers)));
        assertThatThrownBy(() -> overpass.download(AREA, file, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(file).hasContent("an earlier download");
        assertThat(folder.toFile().list()).containsExactly("area.osm");
    }

    @Test
    void eachFailureIsExplainedAndLeavesTheOldFile() {
        refused("too many requests", 429, "");
        refused("too busy", 504, "");
        refused("status 404. Check the server's address.", 404, "");
        refused(
                "Query timed out",
                200,
                Samples.OSM.replace("</osm>", "<remark> runtime error: Query timed out </remark></osm>"));
        refused("no road", 200, "<osm/>");
        refused("cut short", 200, Samples.OSM.substring(0, 200));
        refused("past its limit of 1 MB", 200, " ".repeat(2 << 20));
    }

    @Test
    void aRedirectionKeepsTheQueryUnlessItPointsAtTheAnswer() {
        replies.addAll(List.of(
                reply(301, "a long page about the move", "Location", "/one"),
                reply(302, "", "Location", "?two"),
                reply(308, "", "Location", overpass.endpoint() + "/three"),
                reply(303, "", "Location", "answer"),
                reply(200, Samples.OSM, "Content-Type", "text/html")));
        overpass.download(AREA, file, Progress.NONE);
        assertThat(file).hasContent(Samples.OSM);
        assertThat(requests.subList(0, 4)).allMatch(request -> request.contains("way[highway]"));
        assertThat(requests.get(2)).contains("POST /one?two ");
        assertThat(requests.get(4)).contains("GET /api/interpreter/answer ");
    }

    @Test
    void aRedirectionThatLeadsNowhereIsRefused() {
        refused("more than 5 times", 307, "", "Location", "/again");
        assertThat(requests).hasSize(6);
        refused("'mailto:maps', which is not a web address", 302, "", "Location", "mailto:maps");
        refused("status 302", 302, "");
    }

    @Test
    void anUnavailableServerIsAskedThreeTimesButNeverSoonerThanItWants() {
        refused("(503). It was asked 3 times.", 503, "", "Retry-After", "Thu, 01 Jan 2015 00:00:00 GMT");
        assertThat(requests).hasSize(3);
        refused("a wait of 1 h 00 min", 503, "", "Retry-After", "3600");
        assertThat(requests).hasSize(1);
    }

    @Test
    void theWaitThatAServerAsksForIsShownAndCanBeCancelled() {
        replies.add(reply(503, "", "Retry-After", "100"));
        assertThatThrownBy(() -> overpass.download(AREA, file, (phase, share) -> {
                    if (phase.contains("busy")) {
                        throw new CancellationException(phase);
                    }
                }))
                .hasMessage("localhost is busy (503); asking again in 1 min 40 s");
        assertThat(requests).hasSize(1);
        assertThat(file).hasContent("an earlier download");
    }

    @Test
    void theServersOwnWordsAreShown() {
        refused("(400). It says: 'Error: line 1: unknown type \"wya\" <here>'", 400, """
                <?xml version="1.0"?><!DOCTYPE html><html><head><title>Response</title></head><body><p>A licence.</p>
                <p><strong style="color:red">Error</strong>: line 1: unknown type &quot;wya&#34; &lt;here&#x3e; </p>""");
        refused("It says: 'Name your program. [2J'", 406, "Name your\r\nprogram.\u001b[2J");
        refused(
                "a page in place of map data. It says: 'Guest network. Sign in first.'",
                200,
                "<html><style>p {}</style><script>a < b</script><!-- x --><h1>Guest network</h1><p>Sign in first.</p>");
        refused("It says: 'Closed'", 502, "<title>Closed</title>");
        refused("It says: '" + "x".repeat(400) + "…'", 500, "x".repeat(100_000));
    }

    @Test
    void aProxyGetsTheRequestAndItsLogin() {
        String proxy = "localhost:" + server.getAddress().getPort();
        Proxies proxies = new Proxies(Map.of("http_proxy", "http://ann:a%40b@" + proxy));
        overpass = new Overpass(URI.create("http://maps.invalid/api"), 1 << 20, Duration.ZERO, proxies);
        assertThat(proxies.nameFor(overpass.endpoint())).contains(proxy);
        refused("maps.invalid, through the proxy " + proxy + ", refused the request (403)", 403, "");
        refused("wants a login", 407, "", "Proxy-Authenticate", "Basic realm=x");
        replies.clear();
        replies.add(reply(200, Samples.OSM));
        overpass.download(AREA, file, Progress.NONE);
        assertThat(file).hasContent(Samples.OSM);
        assertThat(requests).allMatch(request -> request.contains("POST http://maps.invalid/api Basic YW5uOmFAYg== "));
    }

    @Test
    void cancelLeavesTheOldFile() {
        replies.add(reply(200, Samples.OSM));
        Task task = new Task();
        task.cancel();
        assertThatThrownBy(() -> overpass.download(AREA, file, task)).isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("an earlier download");
    }

    @Test
    void theCommandDownloadsButAsksNothingForAHugeArea() {
        Cli.refused("km²", "download", "--box=0,0,9,9", "--out", file, "--endpoint", overpass.endpoint());
        assertThat(requests).isEmpty();
        replies.add(reply(200, Samples.OSM));
        JsonNode answer =
                Cli.json("download", "--box=12,57.6,12.1,57.8", "--out", file, "--endpoint", overpass.endpoint());
        assertThat(answer.get("length_km").asDouble()).isEqualTo(0.119);
        assertThat(answer.get("file").asText()).isEqualTo(file.toString());
    }
}
