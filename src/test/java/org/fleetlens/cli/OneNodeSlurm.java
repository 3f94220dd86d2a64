package org.fleetlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real Slurm with one node of three cores. It has its own key, munge socket and folders, and ports on 127.0.0.1. */
final class OneNodeSlurm {
    final Map<String, String> environment;

    private final Path folder;
    private final Deque<Process> daemons = new ArrayDeque<>();

    OneNodeSlurm(Path folder) {
        this.folder = folder;
        environment = Map.of(
                "PATH",
                System.getenv("PATH") + ":/usr/sbin",
                "SLURM_CONF",
                folder.resolve("slurm.conf").toString());
    }

    void start() throws Exception {
        String host = call("hostname", "-s");
        assertThat(InetAddress.getByName(host).isLoopbackAddress())
                .as("the daemons listen at the address of %s, which must be this machine's loopback", host)
                .isTrue();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path key = Files.write(folder.resolve("munge.key"), new SecureRandom().generateSeed(32));
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        Files.writeString(folder.resolve("slurm.conf"), """
                ClusterName=test
                SlurmctldHost=%1$s(127.0.0.1)
                SlurmctldPort=%4$d
                SlurmdPort=%5$d
                CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                SlurmUser=%2$s
                SlurmdUser=%2$s
                AuthInfo=socket=%3$s/munge.socket
                StateSaveLocation=%3$s/state
                SlurmdSpoolDir=%3$s/spool
                SlurmctldPidFile=%3$s/slurmctld.pid
                SlurmdPidFile=%3$s/slurmd.pid
                MailProg=/bin/true
                ProctrackType=proctrack/linuxproc
                TaskPlugin=task/none
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU
                SchedulerParameters=sched_interval=1,batch_sched_delay=0
                SlurmdParameters=config_overrides
                NodeName=%1$s NodeAddr=127.0.0.1 CPUs=3
                PartitionName=all Nodes=ALL Default=YES
                """.formatted(
                        host, System.getProperty("user.name"), folder, freePort(), freePort()));
        daemon(
                "munged",
                "--foreground",
                "--key-file=" + key,
                "--socket=" + folder.resolve("munge.socket"),
                "--pid-file=" + folder.resolve("munge.pid"),
                "--seed-file=" + folder.resolve("munge.seed"));
        await("munge's socket", () -> Files.exists(folder.resolve("munge.socket")));
        daemon("slurmctld", "-D");
        daemon("slurmd", "-D");
        await("an idle node", () -> call("sinfo", "--noheader", "--format=%T").equals("idle"));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Through env, which looks for the program on the new PATH. */
    private ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("env"), Stream.of(words)).toList())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    private void daemon(String... words) throws IOException {
        daemons.push(command(words)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("daemons.log").toFile()))
                .start());
    }

    String call(String... words) throws IOException {
        return new String(command(words).start().getInputStream().readAllBytes(), UTF_8).strip();
    }

    void await(String what, Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            if (tries == 2_000 || !daemons.stream().allMatch(Process::isAlive)) {
                throw new AssertionError(
                        "Waited in vain for " + what + ".\n" + Files.readString(folder.resolve("daemons.log")));
            }
            Thread.sleep(100);
        }
    }

    void awaitEmptyQueue() throws Exception {
        await("an empty queue", () -> call("squeue", "--noheader").isEmpty());
    }

    /** Ends the jobs first, since they would outlive the daemons. */
    void stop() throws Exception {
        try {
            if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
                call("scancel", "--partition=all");
                awaitEmptyQueue();
            }
        } finally {
            for (Process daemon : daemons) {
                daemon.destroy();
                if (!daemon.waitFor(20, TimeUnit.SECONDS)) {
                    daemon.destroyForcibly().waitFor();
                }
            }
        }
    }
}
