package org.fleetlens.cli;

import java.util.List;
import org.fleetlens.cli.option.Output;
import org.fleetlens.common.Machine;
import org.fleetlens.common.TimeLimit;
import org.fleetlens.plugin.PluginHost;
import org.fleetlens.ui.Launcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command tree. */
@Command(
        name = "fleetlens",
        versionProvider = Commands.Version.class,
        description = "A desktop GIS for objects that move on roads. With no command, it opens the window.",
        footer = {"", "Example:", "  fleetlens run default --json"})
final class Commands implements Output.Root {
    /** In the order of the help. */
    private static final List<Class<?>> ALL = List.of(
            OpenCommand.class,
            MapCommand.class,
            DownloadCommand.class,
            RouteCommand.class,
            CalibrateCommand.class,
            SnapCommand.class,
            AssignCommand.class,
            MatchCommand.class,
            ScriptCommand.class,
            RunCommand.class,
            HistoryCommand.class,
            CompareCommand.class,
            SweepCommand.class,
            MergeCommand.class,
            FleetCommand.class,
            ExperimentCommand.class,
            PackCommand.class,
            FigureCommand.class,
            ExerciseCommand.class,
            StressCommand.class,
            ListCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"FleetLens " + Machine.version()};
        }
    }

    private final PluginHost plugins = new PluginHost();
    private @Nullable Launcher launcher;

    /** For a command line that starts with this word. Reading all the commands' options takes a quarter of a second. */
    CommandLine parser(String first) {
        // No option has one of these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine parser = new CommandLine(this);
        List<Class<?>> named = ALL.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(first + "Command")
                        && command.getAnnotation(Command.class).name().equals(first))
                .toList();
        (named.isEmpty() ? ALL : named).forEach(parser::addSubcommand);
        return parser;
    }

    Launcher launcher() {
        if (launcher == null) {
            launcher = new Launcher();
        }
        return launcher;
    }

    @Override
    public PluginHost plugins() {
        return plugins;
    }

    @Option(
            names = "--plugin",
            scope = ScopeType.INHERIT,
            paramLabel = "JAR",
            description =
                    "Load your own indexes, matchers or policies; 'example' is the jar that comes with the program. Repeatable.")
    void plugin(String jar) {
        plugins.load(jar);
    }

    @Option(
            names = "--plugin-command",
            scope = ScopeType.INHERIT,
            paramLabel = "COMMAND",
            description = "The same from a program in any language, such as \"python3 my_index.py\". Repeatable.")
    void pluginCommand(String command) {
        plugins.start(command);
    }

    @Option(
            names = "--plugin-timeout",
            scope = ScopeType.INHERIT,
            paramLabel = "SECONDS",
            description = "Switch off a plug-in that takes longer over one operation. Default: 10; 0 lifts the limit.")
    void pluginTimeout(String seconds) {
        plugins.limit().set(Double.parseDouble(TimeLimit.SECONDS.accept(seconds)));
    }
}
