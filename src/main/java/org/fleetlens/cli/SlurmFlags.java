package org.fleetlens.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fleetlens.cli.option.Output;
import org.fleetlens.common.InputException;
import org.fleetlens.study.slurm.JobArray;
import org.fleetlens.study.slurm.JobScripts;
import org.fleetlens.study.slurm.Slurm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send a sweep to a cluster. */
final class SlurmFlags {
    @Option(
            names = "--slurm",
            description =
                    "Submit the sweep as a Slurm job array, and a merge that waits for it. Run it again to submit what is missing.")
    boolean on;

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "With --slurm: how many tasks share the runs. Default: as last time, or at most "
                    + JobArray.USUAL_SHARDS + ".")
    @Nullable
    Integer shards;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "With --slurm: a long option for sbatch, such as --sbatch=--time=30. Repeatable.")
    List<String> options = new ArrayList<>();

    Map<String, String> environment = System.getenv();

    /** Empty without {@code --slurm}. {@code typed} is the whole command line. */
    Optional<JobArray> jobArray(List<String> typed) {
        if (!on && (shards != null || !options.isEmpty())) {
            throw new InputException("--shards and --sbatch need --slurm. To run one share here, write --shard I/N.");
        }
        return on ? Optional.of(new JobArray(new Slurm(environment), scripts(typed), options)) : Optional.empty();
    }

    /** A node gets the same command line, with {@code --shard} in place of these options. */
    private static JobScripts scripts(List<String> typed) {
        List<String> kept = new ArrayList<>();
        Iterator<String> words = typed.iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals("--shards") || word.equals("--sbatch")) {
                words.next();
            } else if (!word.matches("--(slurm|shards|sbatch)(=.*)?")) {
                kept.add(word);
            }
        }
        int end = kept.contains("--") ? kept.indexOf("--") : kept.size();
        List<String> memory = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("(-Xmx|-Xss|-XX:MaxRAMPercentage=)\\S+"))
                .toList();
        return new JobScripts(program(), memory, kept.subList(0, end), kept.subList(end, kept.size()));
    }

    /** An installed program has a launcher of its own, and no java beside it. */
    private static List<String> program() {
        String launcher = System.getProperty("jpackage.app-path");
        return launcher != null
                ? List.of(launcher)
                : List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName());
    }

    static void tell(JobArray.Submission queue, Output output) {
        output.json.put("job", queue.job()).put("merge_job", queue.merge()).put("shards", queue.shards());
        queue.submitted().forEach(output.json.putArray("submitted")::add);
        queue.queued().forEach(output.json.putArray("queued")::add);
        output.line(
                "Shards submitted",
                queue.submitted().isEmpty()
                        ? "none"
                        : JobArray.ranges(queue.submitted()) + " of " + queue.shards() + ", as job " + queue.job());
        if (!queue.queued().isEmpty()) {
            output.line("Already in the queue", JobArray.ranges(queue.queued()) + " of " + queue.shards());
        }
        output.line("Merge", "job " + queue.merge() + " writes the report when they have ended");
        output.line("Scripts and logs", queue.logs().toString());
    }
}
