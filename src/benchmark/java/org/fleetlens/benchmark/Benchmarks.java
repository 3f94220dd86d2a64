package org.fleetlens.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs FleetLens and its peers on the same inputs, checks that their answers agree, and prints the ratios. */
public final class Benchmarks {
    private Benchmarks() {}

    /** The arguments name the suites to run; none means all. */
    public static void main(String[] args) {
        Map<String, Consumer<Report>> suites = new LinkedHashMap<>();
        suites.put("drawing", DrawingSuite::run);
        suites.put("routing", RoutingSuite::run);
        suites.put("matching", MatchingSuite::run);
        suites.put("flow", FlowSuite::run);
        suites.put("turns", TurnSuite::run);
        suites.put("snap", SnapSuite::run);
        suites.put("noise", SnapSuite::accuracy);
        suites.put("sumo", SumoSuite::run);
        suites.put("taxis", TaxiSuite::run);
        suites.put("fleet", FleetSuite::run);
        suites.put("speeds", SpeedsSuite::run);
        suites.put("indexes", IndexSuite::run);
        suites.put("million", IndexSuite::scale);
        suites.put("import", ImportSuite::run);
        suites.put("day", DaySuite::run);
        suites.put("history", HistorySuite::run);
        suites.put("standing", StandingSuite::run);

        suites.put("tracing", TracingSuite::run);
        suites.put("programs", ProgramSuite::run);
        List<String> chosen = args.length == 0 ? List.copyOf(suites.keySet()) : List.of(args);
        if (!suites.keySet().containsAll(chosen)) {
            System.err.println("The suites are: " + String.join(", ", suites.keySet()) + ".");
            System.exit(2);
        }
        Report report = new Report(System.out);
        chosen.forEach(name -> suites.get(name).accept(report));
    }
}
