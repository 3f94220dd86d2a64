package org.fleetlens.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.cli.option.Output;
import org.fleetlens.cli.option.Overrides;
import org.fleetlens.cli.option.Sessions;
import org.fleetlens.cli.option.Studying;
import org.fleetlens.common.InputException;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.tiles.TileAddress;
import org.fleetlens.session.Session;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.scenario.IgnoredSettings;
import org.fleetlens.study.Case;
import org.fleetlens.study.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Runs two sessions in pairs with the same seeds, and gives each difference (B less A) with its 95%% interval.",
        footer = {
            "",
            "Example:",
            "  fleetlens compare bridge --runs 10 --out report",
            "  fleetlens compare default default --set-b vehicles=150"
        })
final class CompareCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "A", description = Sessions.HELP)
    String first;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "B",
            description = "The same. It can be left out if A has two variants, or with --set-b.")
    @Nullable
    String second;

    @Option(names = "--runs", paramLabel = "N", description = "How many pairs to run. Default: ${DEFAULT-VALUE}.")
    int runs = (int) Comparison.RUNS.standard();

    @Option(names = "--set-b", paramLabel = "KEY=VALUE", description = "Override a setting in B alone. Repeatable.")
    Map<String, String> own = new LinkedHashMap<>();

    @Option(
            names = "--resample",
            description =
                    "Draw other trips from the session's table for each pair of runs, so that the intervals cover how demand varies.")
    boolean resample;

    @Option(names = "--out", paramLabel = "DIR", description = "Write report.html, its charts and its CSV tables here.")
    @Nullable
    Path out;

    @Option(
            names = "--basemap",
            paramLabel = "FILE",
            description = "MBTiles or PMTiles to lay under the report's maps. Default: each session's own.")
    @Nullable
    String basemap;

    @Mixin
    Studying studying;

    @Mixin
    Output output;

    @Override
    public void run() {
        Session a = Sessions.named(first);
        Session b = second == null ? a : Sessions.named(second);
        if (second == null && own.isEmpty()) {
            List<String> names = a.variants().names();
            if (names.size() != 2) {
                throw new InputException("Name two sessions, or two variants as in plan.fleetlens#Baseline. " + first
                        + " has: " + String.join(", ", names) + ".");
            }
            b = a.variant(names.get(1));
            a = a.variant(names.get(0));
        }
        if (basemap != null) {
            if (TileAddress.isOne(basemap)) {
                throw new InputException("A report takes its tiles from a file, and not from a server.");
            }
            a = a.withTiles(Disk.path(basemap));
            b = b.withTiles(Disk.path(basemap));
        }
        long end = studying.end(a, b);
        Case one = studying.open(Sessions.title(first, a), a, end, Map.of());
        Case other = studying.open(Sessions.title(second == null ? first : second, b), b, end, own);
        String name = !own.isEmpty()
                ? other.name() + " with " + own.toString().replaceAll("[{}]", "")
                : other.name().equals(one.name()) ? other.name() + " (B)" : other.name();
        other = new Case(name, other.session(), other.scenario().overriding(Overrides.ofWorld(own)), end);
        studying.requireEffect(List.of(), one, List.of(one.scenario(), other.scenario()));
        IgnoredSettings.refuse(
                own.keySet(),
                List.of(other.scenario()),
                other.session().map().map().isFreeSpace());
        if (other.session().run().map().speeds().isPresent()
                || other.scenario().settings().number(PlanSettings.TYPICAL_SPEED) > 0) {
            own.keySet().stream().filter(key -> key.contains("junctions")).forEach(key -> {
                throw IgnoredSettings.refusal(key, "observed and typical speeds contain the time at junctions.");
            });
        }
        Optional.ofNullable(out).ifPresent(Disk::requireFolder);
        Comparison comparison = new Comparison(one, other, runs, resample, output.progress());
        comparison.warnings().forEach(output::warn);
        ObjectNode differences = output.json
                .put("a", one.name())
                .put("b", name)
                .put("runs", runs)
                .put("seconds", end)
                .put("resampled", resample)
                .putObject("differences");
        output.line("A", one.name());
        output.line("B", name);
        for (Comparison.Difference each : comparison.differences()) {
            differences
                    .putObject(each.metric().key())
                    .put("a", Output.orNull(each.a()))
                    .put("b", Output.orNull(each.b()))
                    .put("difference", Output.orNull(each.change().mean()))
                    .put("low", Output.orNull(each.change().low()))
                    .put("high", Output.orNull(each.change().high()))
                    .put("clear", each.change().isClear());
        }
        comparison.shown().forEach(each -> output.line(comparison.sentence(each), ""));
        output.lines(
                "Speeds", Stream.of(one.speeds(), other.speeds()).distinct().toList());
        output.report(out, comparison::report);
        output.print();
    }
}
