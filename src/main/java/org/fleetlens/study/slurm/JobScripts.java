package org.fleetlens.study.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fleetlens.formats.io.Disk;

/**
 * Writes the shell scripts that start FleetLens on a node, in the present working folder.
 *
 * @param program the words that start FleetLens
 * @param javaOptions each without spaces
 * @param before the sweep's arguments that come before {@code --shard}
 * @param after those that follow it
 */
public record JobScripts(List<String> program, List<String> javaOptions, List<String> before, List<String> after) {
    Path writeShard(Path folder, int shards) {
        return write(
                folder.resolve("shard.sh"),
                (quote(before) + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\" " + quote(after)).strip());
    }

    Path writeMerge(Path folder, Path sweep) {
        return write(folder.resolve("merge.sh"), quote(List.of("merge", sweep.toString())));
    }

    /** Not every cluster confines a job to its cores, so Java is told how many it has. */
    private Path write(Path script, String arguments) {
        String text = String.join(
                "\n",
                "#!/bin/sh",
                "# Written anew by each 'fleetlens sweep --slurm'.",
                "cd " + quote(Path.of("").toAbsolutePath().toString()) + " || exit",
                "export JAVA_TOOL_OPTIONS=\"$JAVA_TOOL_OPTIONS -XX:ActiveProcessorCount=${SLURM_CPUS_ON_NODE:-1}\""
                        + javaOptions.stream()
                                .map(option -> quote(" " + option))
                                .collect(Collectors.joining()),
                "exec " + quote(program) + " " + arguments,
                "");
        Disk.write(script, out -> out.write(text));
        return script;
    }

    private static String quote(List<String> words) {
        return words.stream().map(JobScripts::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return word.matches("[\\w./,:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
