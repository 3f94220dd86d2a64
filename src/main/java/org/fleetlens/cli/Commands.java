package org.fleetlens.cli;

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
            RunCommand.class, HistoryCommand.class,
            CompareCommand.class,
            SweepCommand.class,
            MergeCommand.class,
            FleetCommand.class,
            PackCommand.class,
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
}
