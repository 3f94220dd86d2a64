package org.fleetlens.launcher;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A second Java process that stands in for this one: it has the same streams, and is stopped when this one is. */
final class Child extends Thread {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** What these hold is among the flags already, and Java would announce it a second time. */
    private static final List<String> FLAG_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private final Process process;

    private Child(Process process) {
        super("stop the child");
        this.process = process;
    }

    /** The flags for sharing are HotSpot's, and an installer's runtime has no command to start. */
    static boolean isPossible() {
        String machine = System.getProperty("java.vm.name", "");
        return (machine.startsWith("OpenJDK") || machine.contains("HotSpot")) && java().canExecute();
    }

    /** Returns its exit status. */
    static int run(List<String> arguments) throws IOException {
        Process process = builder(arguments).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Child(process));
        return waitFor(process);
    }

    static ProcessBuilder builder(List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, java().getPath());
        ProcessBuilder builder = new ProcessBuilder(command);
        for (String name : FLAG_VARIABLES) {
            if (System.getenv(name) != null) {
                builder.environment().remove(name);
            }
        }
        return builder;
    }

    static int waitFor(Process process) {
        while (true) {
            try {
                return process.waitFor();
            } catch (InterruptedException ignored) {
                // Nothing else is left for this process to do.
            }
        }
    }

    @Override
    public void run() {
        try {
            // Windows gives Ctrl+C to both, and can only kill, so the child first gets time to tidy up.
            if (!process.waitFor(WINDOWS ? 3 : 0, TimeUnit.SECONDS)) {
                process.destroy();
                process.waitFor();
            }
        } catch (InterruptedException ignored) {
            // The child's own watch ends it.
        }
    }

    /** A double click on Windows starts javaw, which has no console, and neither should its child. */
    private static File java() {
        String name = "java";
        if (WINDOWS) {
            name = ProcessHandle.current().info().command().orElse("").endsWith("javaw.exe") ? "javaw.exe" : "java.exe";
        }
        return new File(System.getProperty("java.home"), "bin/" + name);
    }
}
