package org.fleetlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fleetlens.formats.PointTable;
import org.fleetlens.formats.Source;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.Command;
import org.fleetlens.simulation.Frame;
import org.fleetlens.simulation.WorldSettings;

/** Adds people or vehicles from a user's table. */
public final class Tables {
    private static final Dialogs.FileKind KIND =
            new Dialogs.FileKind("Tables with id, lon and lat", List.of("*.csv", "*.tsv", "*.txt"));

    private final WorldModel world;
    private final ToolModel tools;
    private final Jobs jobs;
    private final Dialogs dialogs;

    public Tables(WorldModel world, ToolModel tools, Jobs jobs, Dialogs dialogs) {
        this.world = world;
        this.tools = tools;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    public static boolean looksLikeOne(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return KIND.patterns().stream().anyMatch(pattern -> name.endsWith(pattern.substring(1)));
    }

    public void chooseAndAdd(RoadMap.Traveller traveller) {
        dialogs.chooseToOpen(traveller == RoadMap.Traveller.PERSON ? "Add people" : "Add vehicles", KIND)
                .ifPresent(file -> add(file, traveller));
    }

    /** For a dropped file, which does not say what it holds. */
    public void askAndAdd(Path file) {
        dialogs.ask(
                        "What does " + file.getFileName() + " hold?",
                        "Each row is added to the open world.",
                        List.of("People", "Vehicles"))
                .ifPresent(choice ->
                        add(file, choice.equals("People") ? RoadMap.Traveller.PERSON : RoadMap.Traveller.VEHICLE));
    }

    private void add(Path file, RoadMap.Traveller traveller) {
        double snap = world.frame()
                .map(Frame::settings)
                .orElse(WorldSettings.DEFAULTS)
                .number(RoadMap.SNAP);
        world.map()
                .ifPresent(map -> Jobs.then(
                        jobs.start(progress -> PointTable.read(new Source.OnDisk(file), map, traveller, snap)),
                        table -> {
                            List<Place> places = table.rows().stream()
                                    .map(PointTable.Row::place)
                                    .toList();
                            world.perform(
                                    traveller == RoadMap.Traveller.PERSON
                                            ? new Command.PlacePeople(places)
                                            : new Command.PlaceVehicles(
                                                    places, tools.habit().get()));
                            if (table.skipped().total() > 0) {
                                dialogs.showFacts(
                                        "Some rows of " + file.getFileName() + " were skipped",
                                        Map.of("Skipped", table.skipped().lines()));
                            }
                        },
                        failure ->
                                dialogs.showError("Could not read " + file.getFileName(), Notices.sentence(failure))));
    }
}
