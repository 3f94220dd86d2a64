package org.fleetlens.study.slurm;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Sha256;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.io.Source;
import org.fleetlens.study.RunStore;
import org.fleetlens.study.Shard;
import org.fleetlens.study.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Submits the shards of a sweep that are neither done nor in the queue, and a merge that waits for them all. The folder
 * says what is done. The jobs are named after the folder, so the queue itself says what is under way.
 */
public final class JobArray {
    public static final int USUAL_SHARDS = 16;

    /** Options that decide how the jobs are found again, or what they run. */
    private static final List<String> OWN_OPTIONS =
            List.of("--array", "--job-name", "--wrap", "--clusters", "--wait", "--test-only");

    /**
     * What is in the queue now.
     *
     * @param job the newest array
     * @param submitted the shards that were added now
     * @param queued the unfinished shards that were there already
     */
    public record Submission(
            long job, long merge, int shards, List<Integer> submitted, List<Integer> queued, Path logs) {}

    private final Slurm slurm;
    private final JobScripts scripts;
    private final List<String> options;

    /** {@code options} are the user's own, for sbatch. */
    public JobArray(Slurm slurm, JobScripts scripts, List<String> options) {
        options.forEach(JobArray::requireUsable);
        this.slurm = slurm;
        this.scripts = scripts;
        this.options = List.copyOf(options);
    }

    private static void requireUsable(String option) {
        if (!option.matches("--[a-z][a-z-]*(=.*)?")) {
            throw new InputException("--sbatch takes one long option at a time, such as --sbatch=--time=30, not "
                    + Words.quote(option) + ".");
        }
        // sbatch also accepts the beginning of a name.
        String name = option.split("=", 2)[0];
        if (OWN_OPTIONS.stream().anyMatch(own -> own.startsWith(name))) {
            throw new InputException("--slurm names, submits and finds its jobs itself, so sbatch cannot be given "
                    + name + ". Leave it out" + ("--array".startsWith(name) ? ", and use --shards." : "."));
        }
    }

    /** Empty if every run is done. With no number of shards, that of the last submission holds. */
    public Optional<Submission> submit(Sweep.Plan plan, Path folder, @Nullable Integer shards) {
        if (shards != null && (shards < 1 || shards > Math.min(plan.size(), Shard.MOST))) {
            throw new InputException("--shards must be from 1 to " + Words.count(Math.min(plan.size(), Shard.MOST))
                    + ", since each needs a run, not " + shards + ".");
        }
        RunStore store = new RunStore(folder, plan);
        Path home = folder.resolve("slurm");
        Disk.requireFolder(home);
        try (FileChannel lock =
                FileChannel.open(home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            takeTurn(lock);
            return submit(plan, store, folder.toRealPath(), shards);
        } catch (IOException failure) {
            throw new Source.OnDisk(home).unreadable(failure);
        }
    }

    /** Two commands at once would both find the queue empty. */
    private static void takeTurn(FileChannel lock) {
        try {
            lock.lock();
        } catch (IOException noLocks) {
            // Some cluster file systems have none. A shard that runs twice only writes the same files twice.
        }
    }

    private Optional<Submission> submit(Sweep.Plan plan, RunStore store, Path folder, @Nullable Integer wanted)
            throws IOException {
        Path home = folder.resolve("slurm");
        String name = "fleetlens-"
                + Sha256.of(folder + plan.fingerprint() + plan.varied() + plan.runs() + " " + plan.seconds())
                        .substring(0, 10);
        String mergeName = name + "-merge";
        // The queue is read before the folder, so that a shard that ends in between is seen in one of them.
        List<Slurm.Queued> queue = slurm.queued(name, mergeName);
        List<Slurm.Queued> tasks =
                queue.stream().filter(job -> job.name().equals(name)).toList();
        Optional<Integer> before = lastShards(home);
        int shards = wanted != null ? wanted : before.orElse(Math.min(USUAL_SHARDS, plan.size()));
        List<Integer> unfinished = Sweep.unfinished(plan, store, shards);
        if (unfinished.isEmpty()) {
            return Optional.empty();
        }
        if (!tasks.isEmpty() && before.isPresent() && before.get() != shards) {
            throw new InputException("This sweep is still in the queue as " + before.get()
                    + " shards. Keep that number, or first run: scancel --name=" + name);
        }
        Set<Integer> underWay = tasks.stream().map(Slurm.Queued::task).collect(Collectors.toSet());
        List<Integer> due =
                unfinished.stream().filter(shard -> !underWay.contains(shard)).toList();
        List<Long> arrays = new ArrayList<>(
                tasks.stream().map(Slurm.Queued::job).distinct().sorted().toList());
        Optional<Long> merge = queue.stream()
                .filter(job -> job.name().equals(mergeName))
                .map(Slurm.Queued::job)
                .findFirst();
        if (!due.isEmpty()) {
            // That merge would not wait for the new array, and so would fail.
            merge.ifPresent(slurm::cancel);
            Disk.write(home.resolve("shards.txt"), out -> out.write(shards + "\n"));
            arrays.add(submit(scripts.writeShard(home, shards), name, "shard-%A_%a.log", "--array=" + ranges(due)));
        }
        return Optional.of(new Submission(
                arrays.get(arrays.size() - 1),
                merge.filter(any -> due.isEmpty()).orElseGet(() -> submitMerge(folder, mergeName, arrays)),
                shards,
                due,
                unfinished.stream().filter(underWay::contains).toList(),
                home));
    }

    /** It runs however the shards end. Waiting for success would leave it in the queue for ever after one failure. */
    private long submitMerge(Path folder, String name, List<Long> arrays) {
        String ids = arrays.stream().map(String::valueOf).collect(Collectors.joining(":"));
        try {
            return submit(
                    scripts.writeMerge(folder.resolve("slurm"), folder),
                    name,
                    "merge-%j.log",
                    "--dependency=afterany:" + ids);
        } catch (InputException refused) {
            throw refused.in("The shards are in the queue (job " + ids + "), but run this again to add their merge");
        }
    }

    /** The log comes before the user's options, so that they can overrule it. */
    private long submit(Path script, String name, String log, String own) {
        List<String> all = new ArrayList<>();
        all.add("--output=" + literal(String.valueOf(script.getParent())) + "/" + log);
        all.addAll(options);
        all.addAll(List.of("--job-name=" + name, own));
        return slurm.submit(script, all);
    }

    /** Slurm reads a % anywhere in a log's path as a pattern, unless the path has a backslash. */
    private static String literal(String path) {
        return path.contains("\\") ? path.replace("\\", "\\\\") : path.replace("%", "%%");
    }

    private static Optional<Integer> lastShards(Path home) throws IOException {
        Path file = home.resolve("shards.txt");
        return Optional.of(Files.exists(file) ? Files.readString(file).strip() : "")
                .filter(text -> text.matches("[1-9]\\d{0,5}"))
                .map(Integer::valueOf);
    }

    /** Ascending numbers as Slurm spells them: 1-3,7. */
    public static String ranges(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < numbers.size(); i++) {
            if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
                ranges.add(numbers.get(first) + (i == first ? "" : "-" + numbers.get(i)));
                first = i + 1;
            }
        }
        return String.join(",", ranges);
    }
}
