package org.fleetlens.study.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.io.ServerWords;

/** The scheduler, reached through its own programs: sbatch, squeue and scancel. */
public final class Slurm {
    /** A job that waits or runs. {@code task} is its index in the array {@code job}, or 0 if it is in none. */
    record Queued(long job, int task, String name) {}

    private static final Pattern JOB = Pattern.compile("(\\d{1,18})(;\\S*)?");
    private static final Pattern ROW = Pattern.compile("(\\d{1,18})\\|(\\d{1,9}|N/A)\\|(\\w+)\\|(\\S+)");

    private final Map<String, String> environment;

    /** Refuses an environment whose PATH lacks the programs. */
    public Slurm(Map<String, String> environment) {
        this.environment = new HashMap<>(environment);
        // A user's standing filters would hide jobs, which would then be submitted twice or left uncancelled.
        this.environment.keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
        List.of("sbatch", "squeue", "scancel").forEach(this::find);
    }

    /** Returns the job's id. Of two options with one name, the later holds. */
    long submit(Path script, List<String> options) {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("--parsable", script.toString()));
        String answer = call("sbatch", arguments);
        return answer.lines()
                .map(line -> JOB.matcher(line.strip()))
                .filter(line -> line.matches())
                .map(line -> Long.valueOf(line.group(1)))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException("sbatch named no job." + said(answer)));
    }

    /** The jobs of these names, without those that have ended and are only being cleared away. */
    List<Queued> queued(String... names) {
        return call(
                        "squeue",
                        List.of(
                                "--noheader",
                                "--all",
                                "--array",
                                "--name=" + String.join(",", names),
                                "--format=%F|%K|%T|%j"))
                .lines()
                .map(line -> ROW.matcher(line.strip()))
                .filter(row -> row.matches() && !row.group(3).equals("COMPLETING"))
                .map(row -> new Queued(
                        Long.parseLong(row.group(1)),
                        row.group(2).equals("N/A") ? 0 : Integer.parseInt(row.group(2)),
                        row.group(4)))
                .toList();
    }

    void cancel(long job) {
        call("scancel", List.of("--quiet", Long.toString(job)));
    }

    private Path find(String program) {
        return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Disk.path(folder.replace("\"", "")).resolve(program))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "There is no " + program
                                        + " on the PATH. Use --slurm on a cluster's login node, or leave it out to run the sweep here."));
    }

    private String call(String program, List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(find(program).toString()), arguments.stream())
                                .toList())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new InputException(program + " failed with status " + process.exitValue() + "." + said(answer));
            }
            return answer;
        } catch (IOException failure) {
            throw new InputException(program + " could not be run (" + failure.getMessage() + ").", failure);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static String said(String answer) {
        return answer.isBlank() ? "" : " It says: " + ServerWords.quote(answer);
    }
}
