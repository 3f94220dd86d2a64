package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fleetlens.Fixtures;
import org.fleetlens.common.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Against shell scripts that stand in for Slurm's programs. {@link RealSlurmTest} has the real ones. */
@DisabledOnOs(OS.WINDOWS)
class SlurmTest {
    @TempDir
    Path bin;

    private SlurmSweep sweep;

    @BeforeEach
    void fakeSlurm() throws IOException {
        Fixtures.write(bin, "last", "100\n");
        program(
                "sbatch",
                "read id < last; echo $((id + 1)) > last; echo 'sbatch: a note' >&2; echo \"$((id + 1));site\"");
        program("squeue", "");
        program("scancel", "");
        sweep = new SlurmSweep(bin, Map.of("PATH", bin.toString(), "SQUEUE_STATES", "RUNNING"), 2, 600);
    }

    private void program(String name, String body) {
        String note = name.equals("squeue") ? "" : "(IFS='|'; echo \"" + name + "|$*\") >> calls\n";
        Path file = Fixtures.write(bin, name, "#!/bin/sh\ncd '" + bin + "'\n" + note + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    /** In the rows, $name is that of the sweep's array. */
    private void queue(String... rows) {
        program(
                "squeue",
                "[ -z \"$SQUEUE_STATES\" ] || exit 0\nfor a; do case $a in --name=*) a=${a#*=}; name=${a%,*};; esac; done\n"
                        + "echo \"" + String.join("\n", rows) + "\"");
    }

    /** Those since the last look, without what is the same in all. */
    private List<String> calls() throws IOException {
        String home = sweep.out.toRealPath().resolve("slurm").toString();
        List<String> calls = Files.readAllLines(bin.resolve("calls")).stream()
                .map(call -> call.replace("|--output=" + home.replace("%", "%%") + "/", "|log:")
                        .replaceAll("\\|log:[^|]+", "")
                        .replace("--parsable|" + home + "/", "")
                        .replaceAll("\\|--job-name=[^|]+", ""))
                .toList();
        Files.writeString(bin.resolve("calls"), "");
        return calls;
    }

    private void finish(String shard) {
        Cli.json((Object[]) sweep.arguments(sweep.out, "--shard", shard));
    }

    @Test
    void onlyWhatIsNeitherDoneNorQueuedIsSubmitted() throws IOException {
        JsonNode first = sweep.submit("--shards", "4", "--sbatch", "--comment=two words");
        assertThat(first.get("job").asLong()).isEqualTo(101);
        assertThat(calls())
                .containsExactly(
                        "sbatch|--comment=two words|--array=1-4|shard.sh",
                        "sbatch|--comment=two words|--dependency=afterany:101|merge.sh");

        finish("1/4");
        queue("101|2|COMPLETING|$name", "101|3|RUNNING|$name", "102|N/A|PENDING|$name-merge");
        assertThatThrownBy(() -> sweep.submit("--shards=3")).hasMessageContaining("in the queue as 4 shards");
        JsonNode second = sweep.submit();
        assertThat(second.get("submitted")).hasToString("[2,4]");
        assertThat(second.get("queued")).hasToString("[3]");
        assertThat(calls())
                .containsExactly(
                        "scancel|--quiet|102",
                        "sbatch|--array=2,4|shard.sh",
                        "sbatch|--dependency=afterany:101:103|merge.sh");

        finish("3/4");
        queue("103|2|RUNNING|$name", "103|4|PENDING|$name", "104|N/A|PENDING|$name-merge");
        assertThat(sweep.submit().get("job").asLong()).isEqualTo(103);
        assertThat(calls()).isEmpty();
        queue("103|2|RUNNING|$name", "103|4|PENDING|$name");
        assertThat(sweep.submit().get("merge_job").asLong()).isEqualTo(105);
        assertThat(calls()).containsExactly("sbatch|--dependency=afterany:103|merge.sh");

        finish("2/2");
        assertThat(sweep.submit().get("job").isNull()).isTrue();
        assertThat(calls()).isEmpty();
        sweep.assertReportIsTheUnshardedOne();
    }

    @Test
    void theScriptsHandEachArgumentOnUnchanged() throws Exception {
        sweep.submit("--shards", "3", "--sbatch=--time=5");
        assertThat(argumentsOf("shard.sh")).containsExactly(sweep.arguments(sweep.out, "--json", "--shard", "2/3"));
        assertThat(argumentsOf("merge.sh"))
                .containsExactly("merge", sweep.out.toRealPath().toString());
    }

    /** Runs a script as task 2, printing the words of its command in place of starting it. */
    private List<String> argumentsOf(String script) throws IOException {
        String text = Files.readString(sweep.out.resolve("slurm").resolve(script));
        Path printing =
                Fixtures.write(bin, script, "SLURM_ARRAY_TASK_ID=2\n" + text.replace("\nexec ", "\nprintf '%s\\n' "));
        Process shell = new ProcessBuilder("/bin/sh", printing.toString()).start();
        List<String> words = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(Path.of(words.get(0))).isExecutable();
        return words.subList(words.indexOf(Main.class.getName()) + 1, words.size());
    }

    private void refused(String message, String... more) {
        assertThatThrownBy(() -> sweep.submit(more))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatCannotBeSubmittedIsExplained() throws IOException {
        refused("from 1 to 4", "--shards=5");
        refused("write --shards N", "--shard=1/2");
        refused("use --shards", "--sbatch=--arr=1-9");
        refused("one long option", "--sbatch=-p short");
        Cli.refused("need --slurm", (Object[]) sweep.arguments(sweep.out, "--shards=2"));
        program("squeue", "echo 'Unable to contact slurm controller' >&2; exit 1");
        refused("It says: 'Unable to contact slurm controller'");
        assertThat(bin.resolve("calls")).doesNotExist();
        queue();
        program("sbatch", "case $* in *merge.sh) echo 'too many jobs' >&2; exit 1;; esac; echo 7");
        refused(
                "(job 7), but run this again to add their merge: sbatch failed with status 1. It says: 'too many jobs'");
        Files.delete(bin.resolve("sbatch"));
        refused("There is no sbatch on the PATH");
    }
}
