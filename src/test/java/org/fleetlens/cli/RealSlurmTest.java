package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Needs Debian's slurmctld, slurmd, slurm-client and munge. It starts and ends daemons of its own. */
@EnabledIfEnvironmentVariable(named = "FLEETLENS_SLURM", matches = "yes")
class RealSlurmTest {
    @Test
    void aKilledShardIsSubmittedAgainAndTheReportIsTheUnshardedOne(@TempDir Path folder) throws Exception {
        OneNodeSlurm slurm = new OneNodeSlurm(folder);
        try {
            slurm.start();
            tryOn(slurm, new SlurmSweep(folder, slurm.environment, 12, 40_000));
        } finally {
            slurm.stop();
        }
    }

    private static void tryOn(OneNodeSlurm slurm, SlurmSweep sweep) throws Exception {
        // Held, so that shard 4 is certain to be waiting later on.
        JsonNode first = sweep.submit("--shards=4", "--sbatch=--hold");
        String job = first.get("job").asText();
        JsonNode again = sweep.submit();
        assertThat(again.get("submitted")).isEmpty();
        assertThat(again.get("merge_job")).isEqualTo(first.get("merge_job"));
        assertThat(slurm.call("squeue", "--noheader", "--array").lines()).hasSize(5);

        slurm.call("scontrol", "release", job + "_[1-3]");
        slurm.await(
                "three shards at once",
                () -> slurm.call("squeue", "--noheader", "--states=RUNNING")
                                .lines()
                                .count()
                        == 3);
        Path kept = sweep.out.resolve("runs/000001.json");
        slurm.await("shard 2's first run", () -> Files.exists(kept));
        slurm.call("scancel", job + "_2");
        slurm.await(
                "shard 2's end",
                () -> !slurm.call("squeue", "--noheader", "--array", "--format=%i")
                        .contains(job + "_2"));
        assertThat(sweep.out.resolve("runs/000021.json")).as("its last run").doesNotExist();
        Object written = Files.getLastModifiedTime(kept);

        JsonNode second = sweep.submit();
        assertThat(second.get("submitted")).hasToString("[2]");
        assertThat(second.get("queued").toString()).endsWith("4]");
        slurm.call("scancel", job + "_4");
        slurm.awaitEmptyQueue();
        assertThat(sweep.out.resolve("slurm/merge-" + second.get("merge_job") + ".log"))
                .content()
                .contains("6 of 24 runs are missing. Run these shards again: 4/4.");
        assertThat(sweep.out.resolve("report.html")).doesNotExist();

        assertThat(sweep.submit().get("submitted")).hasToString("[4]");
        slurm.awaitEmptyQueue();
        sweep.assertReportIsTheUnshardedOne();
        assertThat(Files.getLastModifiedTime(kept)).isEqualTo(written);
        assertThat(sweep.submit().get("job").isNull()).isTrue();
    }
}
