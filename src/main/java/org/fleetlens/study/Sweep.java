package org.fleetlens.study;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.FleetSize;

/** Every combination of some settings' values, each run with the same seeds. */
public final class Sweep {
    public static final Parameter.Quantity RUNS =
            new Parameter.Quantity("runs", "Runs of each", "", 5, 1, 1_000, true, Comparison.RUNS.help());

    private static final int MOST_RUNS = 1_000_000;

    /** A setting, and the values to try. */
    public record Varied(String key, List<String> values) {
        /** From KEY=V1,V2,…. */
        public static Varied parse(String text) {
            String[] halves = text.split("=", 2);
            if (halves.length < 2 || halves[1].isBlank()) {
                throw new InputException(
                        "Give a setting and its values, such as vehicles=100,150,200, not " + Words.quote(text) + ".");
            }
            Parameter parameter = parameter(halves[0].strip());
            return new Varied(
                    parameter.key(),
                    Stream.of(halves[1].split(",", -1))
                            .map(parameter::accept)
                            .distinct()
                            .toList());
        }

        public static Parameter parameter(String key) {
            if (key.equals(MapOptions.VEHICLE.key())) {
                throw new InputException(
                        key
                                + " changes the map, and all runs of a sweep share one map. Sweep once for each with --set, or use compare with --set-b.");
            }
            return key.equals(FleetSize.VEHICLES.key()) ? FleetSize.VEHICLES : WorldSettings.DEFAULTS.parameter(key);
        }
    }

    /** All that decides the runs. The last setting varies fastest, and the seed faster still. */
    public record Plan(
            String session,
            String fingerprint,
            long seconds,
            long seed,
            int runs,
            List<Varied> varied,
            List<List<String>> assumptions) {
        public int size() {
            return (int) Math.min(
                    Integer.MAX_VALUE,
                    varied.stream().mapToDouble(each -> each.values.size()).reduce(runs, (a, b) -> a * b));
        }

        Map<String, String> values(int run) {
            Map<String, String> values = new LinkedHashMap<>();
            int stride = size();
            for (Varied each : varied) {
                stride /= each.values.size();
                values.put(each.key, each.values.get(run / stride % each.values.size()));
            }
            return values;
        }

        long seed(int run) {
            return seed + run % runs;
        }
    }

    /** One run's results, and its indexes' counters as INDEX.COUNTER. {@code shards} is how many shared the sweep. */
    public record Row(int shards, String digest, Map<String, Double> figures) {}

    private final Plan plan;
    private final List<Row> rows;

    private Sweep(Plan plan, List<Row> rows) {
        this.plan = plan;
        this.rows = rows;
    }

    /** Refuses values that make no sense before any run starts. */
    public static Plan plan(Case subject, List<Varied> varied, int runs) {
        if (varied.isEmpty() || varied.stream().map(Varied::key).distinct().count() < varied.size()) {
            throw new InputException("A sweep varies at least one setting, and each only once.");
        }
        Plan plan = new Plan(
                subject.name(),
                subject.session().fingerprint(subject.scenario()),
                subject.end(),
                subject.scenario().seed(),
                Integer.parseInt(RUNS.accept(Integer.toString(runs))),
                varied,
                subject.assumptions());
        if (plan.size() > MOST_RUNS) {
            throw new InputException("A sweep has at most " + Words.count(MOST_RUNS) + " runs. Try fewer values.");
        }
        for (int run = 0; run < plan.size(); run += runs) {
            subject.with(plan.values(run));
        }
        return plan;
    }

    /** Does this shard's runs that the folder lacks. Returns how many those were. */
    public static int fill(Case subject, Plan plan, Shard shard, Path folder, Progress progress) {
        RunStore store = new RunStore(folder, plan);
        int[] due = IntStream.range(0, plan.size())
                .filter(run -> shard.holds(run) && store.find(run, Row.class).isEmpty())
                .toArray();
        return Workers.all(due.length, "Sweeping", progress, (place, part) -> {
                    Run run = subject.with(plan.values(due[place])).play(plan.seed(due[place]), part);
                    Summary summary = run.summary();
                    Map<String, Double> figures = new LinkedHashMap<>();
                    Metrics.ALL.stream().forEach(metric -> figures.put(metric.key(), summary.get(metric)));
                    run.counters()
                            .forEach((index, readings) -> readings.forEach(
                                    reading -> figures.put(index + "." + reading.key(), (double) reading.total())));
                    return store.keep(due[place], new Row(shard.of(), run.digest(), figures));
                })
                .size();
    }

    /** The numbers of the shards, from 1, that still have runs to do. */
    public static List<Integer> unfinished(Plan plan, RunStore store, int shards) {
        return IntStream.range(0, plan.size())
                .filter(run -> store.find(run, Row.class).isEmpty())
                .mapToObj(run -> Shard.holding(run, shards).number())
                .distinct()
                .sorted()
                .toList();
    }

    /** Joins the runs in these folders. If any are missing, it names their shards. */
    public static Sweep merge(List<Path> folders) {
        Plan plan = RunStore.planOf(folders.get(0), Plan.class);
        for (Path folder : folders) {
            if (!RunStore.essence(RunStore.planOf(folder, Plan.class)).equals(RunStore.essence(plan))) {
                throw new InputException(folder + " and " + folders.get(0) + " hold different sweeps.");
            }
        }
        List<Optional<Row>> found = IntStream.range(0, plan.size())
                .mapToObj(run -> folders.stream()
                        .flatMap(folder -> RunStore.find(folder, run, Row.class).stream())
                        .findFirst())
                .toList();
        List<Row> rows = found.stream().flatMap(Optional::stream).toList();
        if (rows.size() < plan.size()) {
            int shards = rows.stream().mapToInt(Row::shards).max().orElse(1);
            String names = IntStream.range(0, plan.size())
                    .filter(run -> found.get(run).isEmpty())
                    .mapToObj(run -> Shard.holding(run, shards))
                    .distinct()
                    .sorted(Comparator.comparingInt(Shard::number))
                    .map(Shard::toString)
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    Words.count(plan.size() - rows.size()) + " of " + Words.count(plan.size()) + " runs are missing. "
                            + (shards == 1
                                    ? "Run the sweep again: it goes on where it stopped."
                                    : "Run these shards again: " + names + "."));
        }
        return new Sweep(plan, rows);
    }

    public Plan plan() {
        return plan;
    }

    public TradeOff tradeOff() {
        return new SweepReport(plan, rows).tradeOff();
    }

    public Report report() {
        return new SweepReport(plan, rows).make();
    }
}
