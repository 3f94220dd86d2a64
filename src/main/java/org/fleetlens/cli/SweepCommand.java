package org.fleetlens.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlens.cli.option.Output;
import org.fleetlens.cli.option.Overrides;
import org.fleetlens.cli.option.Sessions;
import org.fleetlens.cli.option.Studying;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.results.CostStatistics;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.study.Case;
import org.fleetlens.study.Shard;
import org.fleetlens.study.Sweep;
import org.fleetlens.study.TradeOff;
import org.fleetlens.study.slurm.JobArray;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description =
                "Runs every combination of some settings' values, on all cores. Run it again to go on after an interruption.",
        footer = {
            "",
            "Example:",
            "  fleetlens sweep bridge --vary vehicles=120,150,180 --vary dispatch.policy=batch,shared --out sweep",
            "  fleetlens sweep bridge --vary vehicles=120,150,180 --out sweep --slurm --shards 5 --sbatch=--time=30"
        })
final class SweepCommand implements Runnable {
    @Parameters(paramLabel = "SESSION", description = Sessions.HELP)
    String name;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=V1,V2,…",
            description = "A setting, or vehicles, with its values. Repeatable.")
    List<String> varied;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "How many seeds each combination gets. Default: ${DEFAULT-VALUE}.")
    int runs = (int) Sweep.RUNS.standard();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do only this share of the runs. 'fleetlens merge' joins the shards.")
    @Nullable
    String shard;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where the runs are kept, and the report goes.")
    Path out;

    @Mixin
    SlurmFlags slurm = new SlurmFlags();

    @Mixin
    Studying studying;

    @Mixin
    Output output;

    @Override
    public void run() {
        if (slurm.on && shard != null) {
            throw new InputException("--slurm submits every shard. In place of --shard I/N, write --shards N.");
        }
        Optional<JobArray> array = slurm.jobArray(
                output.command.root().commandLine().getParseResult().originalArgs());
        Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
        List<Sweep.Varied> grid = varied.stream().map(Sweep.Varied::parse).toList();
        Case subject = studying.open(name);
        Sweep.Plan plan = Sweep.plan(subject, grid, runs);
        studying.requireEffect(
                grid.stream().map(Sweep.Varied::key).toList(),
                subject,
                grid.stream()
                        .flatMap(each -> each.values().stream()
                                .map(value ->
                                        subject.scenario().overriding(Overrides.ofWorld(Map.of(each.key(), value)))))
                        .toList());
        studying.overrides.allowOnly(
                key -> grid.stream().noneMatch(each -> each.key().equals(key)),
                "--vary overrules it. Give only one of the two.");
        array.ifPresentOrElse(jobs -> submit(jobs, plan), () -> runHere(subject, plan, part));
        output.print();
    }

    /** When no run is missing, the report is written at once. */
    private void submit(JobArray array, Sweep.Plan plan) {
        Optional<JobArray.Submission> queue = array.submit(plan, out, slurm.shards);
        output.json.put("runs", plan.size()).put("run_now", 0).putNull("job");
        output.line("Runs", Words.count(plan.size()) + (queue.isEmpty() ? ", all done; nothing was submitted" : ""));
        queue.ifPresentOrElse(
                jobs -> SlurmFlags.tell(jobs, output), () -> finish(Sweep.merge(List.of(out)), out, output));
    }

    private void runHere(Case subject, Sweep.Plan plan, Shard part) {
        int done = Sweep.fill(subject, plan, part, out, output.progress());
        output.json.put("runs", plan.size()).put("run_now", done);
        output.line("Runs", Words.count(plan.size()) + ", of which " + Words.count(done) + " were done now");
        if (part.of() == 1) {
            finish(Sweep.merge(List.of(out)), out, output);
        } else {
            output.line("Shard " + part, "done. When all are, run: fleetlens merge " + out);
        }
    }

    /** Names the combinations that no other beats on both cost and wait, and writes the report. */
    static void finish(Sweep sweep, Path folder, Output output) {
        TradeOff tradeOff = sweep.tradeOff();
        List<TradeOff.Option> unbeaten = tradeOff.unbeaten();
        Set<TradeOff.Option> marked = Set.copyOf(unbeaten);
        ArrayNode options = output.json.putArray("cost_and_wait");
        for (TradeOff.Option each : tradeOff.options()) {
            ObjectNode option = options.addObject();
            each.values().forEach(option.putObject("settings")::put);
            option.put(CostStatistics.COST.key(), Output.rounded(each.cost()))
                    .put(TripStatistics.MEAN_WAIT.key(), Output.rounded(each.meanWait()))
                    .put("unbeaten", marked.contains(each));
        }
        output.lines(
                "Unbeaten",
                unbeaten.stream()
                        .map(each -> each.settings() + ": " + each.figures())
                        .toList());
        output.report(folder, sweep::report);
    }
}
