package org.fleetlens.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlens.common.Words;
import org.fleetlens.export.sumo.SumoExport;
import org.fleetlens.export.sumo.SumoRoads;

/**
 * A day of taxi requests in Monaco, here and in SUMO, each as a whole process. It is the bundled "day" at a tenth of its
 * size, less what SUMO cannot be given: stands, patience, and speeds by the hour. SUMO gets what "run --sumo" exports.
 * Neither the export nor netconvert is timed.
 */
final class TaxiSuite {
    private static final String SESSION = """
            {"format": "fleetlens-session", "version": 2, "map": {"path": "monaco.osm.pbf"}, "seed": 1, "duration": 86400,
             "settings": {"indexes": "none", "demand.rate": "2.18", "demand.profile": "rush", "demand.boarding": "30",
                          "dispatch.repeat": "10", "traffic.junctions": "typical"},
             "commands": [{"at": 0, "do": "add-vehicles", "count": 100, "idle": "stay"}]}
            """;

    /** SUMO's routers: its default, and the fastest here. Its dispatcher asks for a route from each free taxi. */
    private static final List<String> ROUTERS = List.of("dijkstra", "CH");

    /** So many runs of ours stand before SUMO's one, and as many after it, since the machine's speed drifts meanwhile. */
    private static final int LAPS = 5;

    private TaxiSuite() {}

    static void run(Report report) {
        Path map = Path.of(System.getenv().getOrDefault("FLEETLENS_DATA", "."), "maps", "monaco-full.osm.pbf");
        if (!Files.exists(map)) {
            report.fact("Taxis", "skipped: set FLEETLENS_DATA to a folder with maps/monaco-full.osm.pbf", "");
            return;
        }
        try {
            Path folder = Files.createTempDirectory("fleetlens-taxis");
            Files.copy(map, folder.resolve("monaco.osm.pbf"));
            Files.writeString(folder.resolve("day.json"), SESSION);
            JsonNode exported =
                    Launch.ofOurs(folder, "1g", "run day.json --json --sumo .").json();
            Launch.of(folder, "netconvert -W -c " + SumoRoads.CONFIG);
            report.table("A day of "
                    + Words.count(exported.requiredAt("/sumo/requests").asInt())
                    + " requests | CPU time | Delivered | Mean wait | Mean ride | Over our time");
            for (String router : ROUTERS) {
                race(report, folder, router);
            }
        } catch (IOException missing) {
            report.fact("Taxis", "skipped: it needs sh, sumo and netconvert (" + missing.getMessage() + ")", "");
        }
    }

    /** Both stop at midnight, and print their totals alone. */
    private static void race(Report report, Path folder, String router) throws IOException {
        List<Launch> laps = new ArrayList<>();
        playOurs(folder, laps);
        Launch sumo = Launch.of(
                folder,
                "sumo -c " + SumoExport.CONFIG
                        + " -W --no-step-log --end 86400 --tripinfo-output NUL --routing-algorithm " + router);
        playOurs(folder, laps);
        JsonNode results = laps.get(0).json().required("results");
        double ours = Report.median(laps.stream().mapToLong(Launch::cpuNanos).toArray());
        report.row(
                "FleetLens",
                Report.time(ours),
                Words.count(results.required("delivered").asInt()),
                seconds(results.required("wait_mean_seconds").asDouble()),
                seconds(results.required("ride_mean_seconds").asDouble()),
                "");
        Matcher rides = Pattern.compile(
                        "Ride Statistics \\(avg of (\\d+) rides.*?WaitingTime: ([\\d.]+).*?Duration: ([\\d.]+)",
                        Pattern.DOTALL)
                .matcher(sumo.output());
        if (!rides.find()) {
            throw new IllegalStateException("SUMO reports no rides: " + sumo.output());
        }
        report.row(
                "SUMO, " + router,
                Report.time((double) sumo.cpuNanos()),
                Words.count(Integer.parseInt(rides.group(1))),
                seconds(Double.parseDouble(rides.group(2))),
                seconds(Double.parseDouble(rides.group(3))),
                Words.decimal(sumo.cpuNanos() / ours, 1) + "×");
    }

    private static void playOurs(Path folder, List<Launch> laps) throws IOException {
        for (int lap = 0; lap < LAPS; lap++) {
            laps.add(Launch.ofOurs(folder, "1g", "run day.json --json"));
        }
    }

    private static String seconds(double value) {
        return Math.round(value) + " s";
    }
}
