package org.fleetlens.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fleetlens.cli.Main;
import org.fleetlens.common.Uptime;
import org.fleetlens.session.SessionFile;
import org.fleetlens.session.UserFolder;

/** What {@code java -jar} runs. Whenever a second process is of no use or in doubt, the program runs in this one. */
public final class Start {
    private static final int NOT_RUN = -1;

    /**
     * Java's optimising compiler would take two fifths of a short run's CPU time, mostly for code that is soon done with.
     * Here it waits twenty times as long, and inlines only small methods.
     */
    private static final List<String> PATIENT_COMPILER = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:FreqInlineSize=100",
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=12000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=800000");

    private Start() {}

    public static void main(String[] args) {
        Long launcher = Long.getLong(Uptime.LAUNCHER);
        if (launcher != null) {
            new LauncherWatch(launcher).start();
        } else {
            int status = restart(List.of(args));
            if (status != NOT_RUN) {
                System.exit(status);
            }
        }
        Main.main(args);
    }

    /** Which archive a command line uses, or "" for none. Each takes tens of megabytes, so only the commonest have one. */
    static String use(List<String> args) {
        if (args.contains("--help") || args.contains("-h")) {
            return "";
        }
        String command = args.isEmpty() ? "open" : args.get(0);
        if (command.equals("open") || command.toLowerCase(Locale.ROOT).endsWith(SessionFile.ENDING)) {
            return "window";
        }
        return command.equals("route") || command.equals("run") ? command : "";
    }

    /** The window lives long, and indexes are timed as any other Java would compile them. */
    static List<String> compilerFlags(List<String> args) {
        return use(args).equals("window") || args.contains("--timing") ? List.of() : PATIENT_COMPILER;
    }

    private static int restart(List<String> args) {
        String use = use(args);
        if (use.isEmpty()) {
            return NOT_RUN;
        }
        try {
            List<String> flags = flags();
            File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
            File folder = new File(UserFolder.usual().toFile(), "cache/classes").getAbsoluteFile();
            if (!Child.isPossible()
                    || !Handover.keepsFlags(flags)
                    || !Handover.keepsWords(args)
                    || !Handover.keepsWords(List.of(jar.getPath(), folder.getPath()))
                    || folder.getPath().contains(File.pathSeparator)) {
                return NOT_RUN;
            }
            List<String> all = new ArrayList<>(compilerFlags(args));
            all.addAll(flags);
            return run(new ClassArchive(folder, use, jar), all, jar, args);
        } catch (IOException | ReflectiveOperationException | InvalidPathException notStarted) {
            return NOT_RUN;
        }
    }

    private static int run(ClassArchive archive, List<String> flags, File jar, List<String> args) throws IOException {
        if (archive.isWhole()) {
            return Child.run(command("-XX:SharedArchiveFile=" + archive.file(), flags, jar, args));
        }
        if (archive.isClaimed()) {
            return NOT_RUN;
        }
        File list = archive.newList();
        int status = Child.run(command("-XX:DumpLoadedClassList=" + list, flags, jar, args));
        // A run that failed has not loaded what the next one needs.
        if (status != 0 || !ArchiveMaker.startInBackground(archive, list, jar)) {
            list.delete();
        }
        return status;
    }

    private static List<String> command(String sharing, List<String> flags, File jar, List<String> args) {
        // Java would tell standard output of an archive that it cannot use.
        List<String> command = new ArrayList<>(List.of(sharing, "-Xlog:disable"));
        command.addAll(flags);
        command.add("-D" + Uptime.LAUNCHER + "=" + ProcessHandle.current().pid());
        command.add("-jar");
        command.add(jar.getPath());
        command.addAll(args);
        return command;
    }

    /** What {@code RuntimeMXBean.getInputArguments} gives, without loading the management classes. The manifest exports it. */
    private static List<String> flags() throws ReflectiveOperationException {
        String[] flags = (String[]) Class.forName("jdk.internal.misc.VM")
                .getMethod("getRuntimeArguments")
                .invoke(null);
        return flags == null ? List.of() : List.of(flags);
    }
}
