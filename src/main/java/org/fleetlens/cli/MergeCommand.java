package org.fleetlens.cli;

import java.nio.file.Path;
import java.util.List;
import org.fleetlens.cli.option.Output;
import org.fleetlens.common.Words;
import org.fleetlens.study.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Joins the shards of a sweep into one report, or names those that are missing.",
        footer = {"", "Example:", "  fleetlens merge sweep"})
final class MergeCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "DIR",
            description = "The folder that the shards shared, or each one's own.")
    List<Path> folders;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the report goes. Default: the first folder.")
    @Nullable
    Path out;

    @Mixin
    Output output;

    @Override
    public void run() {
        Sweep sweep = Sweep.merge(folders);
        output.json.put("runs", sweep.plan().size());
        output.line("Runs", Words.count(sweep.plan().size()));
        SweepCommand.finish(sweep, out == null ? folders.get(0) : out, output);
        output.print();
    }
}
