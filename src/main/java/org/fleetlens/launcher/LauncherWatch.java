package org.fleetlens.launcher;

import java.util.Optional;

/** Ends the program if its launcher was killed outright, which the launcher cannot pass on. */
final class LauncherWatch extends Thread {
    private static final int PAUSE_MILLIS = 500;
    private static final int KILLED = 137;

    private final long launcher;

    LauncherWatch(long launcher) {
        super("watch the launcher");
        this.launcher = launcher;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            do {
                Thread.sleep(PAUSE_MILLIS);
            } while (!isOrphan());
            System.exit(KILLED);
        } catch (InterruptedException ignored) {
            // Then it no longer watches.
        }
    }

    /** False on a system that shows no processes at all. */
    private boolean isOrphan() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        return parent.isPresent()
                ? parent.get().pid() != launcher
                : ProcessHandle.current().isAlive()
                        && ProcessHandle.of(launcher).isEmpty();
    }
}
