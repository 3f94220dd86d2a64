package org.fleetlens.cli;

import java.util.Optional;
import org.fleetlens.cli.option.Overrides;
import org.fleetlens.cli.option.Reading;
import org.fleetlens.cli.option.Sessions;
import org.fleetlens.cli.option.SpeedsFlag;
import org.fleetlens.common.InputException;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.tiles.TileServer;
import org.fleetlens.plugin.PluginHost;
import org.fleetlens.session.Session;
import org.fleetlens.session.SessionFile;
import org.fleetlens.ui.model.files.Opening;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "open",
        description = "Opens the window on a map or a session.",
        footer = {"", "Example:", "  fleetlens open gothenburg"})
final class OpenCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "A map, a session, a script or a lesson: a path or a bundled name. Default: the session 'default'.")
    String file = "default";

    @Option(
            names = "--measure",
            paramLabel = "SECONDS",
            description = "Play for this long, print the start-up time and the frame rate as JSON, and quit.")
    int measure;

    @Mixin
    Reading reading;

    @Mixin
    SpeedsFlag speeds;

    @Mixin
    Overrides overrides;

    @Mixin
    FigureCommand.Basemap basemap;

    @Spec
    CommandSpec command;

    @Override
    public void run() {
        if (measure < 0) {
            throw new InputException("--measure takes a positive number of seconds.");
        }
        Commands root = (Commands) command.root().userObject();
        PluginHost plugins = root.plugins();
        Optional<Source> lesson = Sessions.scriptOrLesson(file);
        if (lesson.isPresent()) {
            if (measure > 0 || !overrides.values.isEmpty() || speeds.file != null || basemap.given != null) {
                throw new InputException(
                        "--measure, --speeds, --basemap and --set are for a map or a session. A script or a lesson has its settings in a 'use' line.");
            }
            root.launcher()
                    .launch(
                            Opening.standard(),
                            plugins,
                            0,
                            command.commandLine().getOut(),
                            models -> models.teach().open(lesson.get()));
            return;
        }
        Source source = Bundle.mapOrSession(Sessions.file(file));
        Session read = speeds.applyTo(reading.applyTo(basemap.applyTo(Sessions.named(file))));
        Session wanted = overrides.applyTo(SessionFile.isSession(source) ? read : read.asNewWorld());
        Optional<TileServer> server = basemap.server();
        root.launcher()
                .launch(
                        new Opening(source, () -> wanted),
                        plugins,
                        measure,
                        command.commandLine().getOut(),
                        models -> server.ifPresent(models.tiles()::use));
    }
}
