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
import org.fleetlens.common.Progress;
import org.fleetlens.common.Task;
import org.fleetlens.formats.map.Overpass;
import org.fleetlens.geometry.Box;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a mock on the loopback interface. No test talks to a real server. */
class OverpassTest {
    private static final Box AREA = new Box(12, 57.6, 12.1, 57.8);

    private final Queue<Map.Entry<Integer, String>> replies = new ConcurrentLinkedQueue<>();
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
            requests.add(exchange.getRequestHeaders().getFirst("User-Agent") + " "
                    + URLDecoder.decode(
                            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
                            StandardCharsets.UTF_8));
            Map.Entry<Integer, String> reply = replies.remove();
            exchange.sendResponseHeaders(reply.getKey(), 0);
            exchange.getResponseBody().write(Samples.utf8(reply.getValue()));
            exchange.close();
        });
        server.start();
        overpass = new Overpass(
                URI.create("http://localhost:" + server.getAddress().getPort() + "/api/interpreter"),
                1 << 20,
                Duration.ZERO);
        file = Fixtures.write(folder, "area.osm", "an earlier download");
    }

    @AfterEach
    void stopMock() {
        server.stop(0);
    }

    @Test
    void aBusyServerIsAskedAgainAndTheAnswerSaved() {
        replies.addAll(List.of(Map.entry(429, "wait"), Map.entry(504, "busy"), Map.entry(200, Samples.OSM)));
        overpass.download(AREA, file, Progress.NONE);
        assertThat(file).hasContent(Samples.OSM);
        assertThat(requests)
                .hasSize(3)
                .allMatch(request -> request.startsWith("FleetLens")
                        && request.contains("way[highway](57.6,12,57.8,12.1)")
                        && request.contains("nw[amenity=charging_station](57.6,12,57.8,12.1);")
                        && request.contains("node(w.roads);rel(bw.roads)[type~\"^restriction\"];way[route=ferry]"));
    }

    private void refused(String message, int status, String body) {
        replies.clear();
        replies.addAll(Collections.nCopies(3, Map.entry(status, body)));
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
        refused("status 400", 400, "");
        refused(
                "Query timed out",
                200,
                Samples.OSM.replace("</osm>", "<remark> runtime error: Query timed out </remark></osm>"));
        refused("no road", 200, "<osm/>");
        refused("cut short", 200, Samples.OSM.substring(0, 200));
        refused("past its limit of 1 MB", 200, " ".repeat(2 << 20));
    }

    @Test
    void cancelLeavesTheOldFile() {
        replies.add(Map.entry(200, Samples.OSM));
        Task task = new Task();
        task.cancel();
        assertThatThrownBy(() -> overpass.download(AREA, file, task)).isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("an earlier download");
    }

    @Test
    void theCommandDownloadsButAsksNothingForAHugeArea() {
        Cli.refused("km²", "download", "--box=0,0,9,9", "--out", file, "--endpoint", overpass.endpoint());
        assertThat(requests).isEmpty();
        replies.add(Map.entry(200, Samples.OSM));
        JsonNode answer =
                Cli.json("download", "--box=12,57.6,12.1,57.8", "--out", file, "--endpoint", overpass.endpoint());
        assertThat(answer.get("length_km").asDouble()).isEqualTo(0.119);
        assertThat(answer.get("file").asText()).isEqualTo(file.toString());
    }
}
