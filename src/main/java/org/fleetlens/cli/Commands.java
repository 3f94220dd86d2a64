package org.fleetlens.cli;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.plugin.Plugin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command tree. */
@Command(
        name = "fleetlens",
        description = "A desktop GIS for objects that move on roads. With no command, it opens the window.",
        subcommands = {
            OpenCommand.class,
            MapCommand.class,
            DownloadCommand.class,
            RouteCommand.class,
            AssignCommand.class,
            MatchCommand.class,
            ScriptCommand.class,
            RunCommand.class,
            HistoryCommand.class,
            CompareCommand.class,
            SweepCommand.class,
            MergeCommand.class,
            FleetCommand.class, ExperimentCommand.class,
            PackCommand.class,
            FigureCommand.class,
            StressCommand.class,
            ListCommand.class
        },
        footer = {"", "Example:", "  fleetlens run default --json"})
final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    final List<Plugin> plugins = new ArrayList<>();

    @Option(
            names = "--plugin",
            scope = ScopeType.INHERIT,
            paramLabel = "JAR",
            description =
                    "Load your own indexes or matchers; 'example' is the jar that comes with the program. Repeatable.")
    void plugin(String jar) {
        plugins.add(Plugin.load(jar));
    }
}
