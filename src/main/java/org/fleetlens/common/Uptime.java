package org.fleetlens.common;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;

/** How long ago the user started the program. */
public final class Uptime {
    /** The property with the id of the process that the user started, if that has started this one. */
    public static final String LAUNCHER = "fleetlens.launcher";

    private Uptime() {}

    /** From the start of the first Java process. */
    public static long millis() {
        long now = System.currentTimeMillis();
        // A process's own start is known only roughly, but the time between two starts is good to 10 ms.
        long before = Optional.ofNullable(Long.getLong(LAUNCHER))
                .flatMap(ProcessHandle::of)
                .flatMap(launcher -> launcher.info().startInstant())
                .flatMap(first ->
                        ProcessHandle.current().info().startInstant().map(second -> Duration.between(first, second)))
                .orElse(Duration.ZERO)
                .toMillis();
        return now - ManagementFactory.getRuntimeMXBean().getStartTime() + before;
    }
}
