package org.fleetlens.ui.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.figure.Thumbnail;
import org.fleetlens.drawing.map.RoadLayer;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.formats.map.MapReader;
import org.fleetlens.formats.map.Overpass;
import org.fleetlens.formats.vector.FeatureLayer;
import org.fleetlens.formats.vector.VectorFile;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Plane;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.session.OpenSession;
import org.fleetlens.ui.model.app.Dialogs;
import org.fleetlens.ui.model.app.Home;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Proposal;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.WorldModel;

/** Brings a road file in: from the disk, with a preview and the user's corrections, or from OpenStreetMap. */
public final class MapImports {
    static final Dialogs.FileKind MAPS = new Dialogs.FileKind("Road maps", VectorFile.PATTERNS);
    static final List<String> SYSTEMS = List.of("EPSG:4326", "EPSG:3857", FeatureLayer.METRES);
    static final List<String> ENCODINGS =
            List.of("UTF-8", "windows-1250", "windows-1251", "windows-1252", "GBK", "Shift_JIS");

    private static final List<Parameter> FIELDS =
            List.of(MapOptions.CLASS, MapOptions.SPEED, MapOptions.ONE_WAY, MapOptions.NAME);
    private static final String SERVER = "server";

    private final WorldModel world;
    private final ViewModel view;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Home home;

    public MapImports(WorldModel world, ViewModel view, Jobs jobs, Dialogs dialogs, Home home) {
        this.world = world;
        this.view = view;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.home = home;
    }

    /** Empty if the user gives up. */
    Optional<Opening> review(Source source) {
        return dialogs.review(new Proposal<Opening>(
                "Import " + Documents.shortName(source),
                "Open the map",
                MapOptions.DEFAULTS,
                (options, progress) -> Proposal.Preview.of(preview -> {
                    preview.hidden.addAll(List.of(MapOptions.LAYER.key(), MapOptions.ENCODING.key()));
                    FeatureLayer layer = features(source, options, progress, preview);
                    LoadedMap loaded = MapReader.build(source, layer, options, progress);
                    loaded.readAs().forEach((key, value) -> {
                        if (options.values().getOrDefault(key, "").isEmpty()) {
                            preview.guesses.put(key, value.isEmpty() ? "none" : value);
                        }
                    });
                    preview.guesses.put(MapOptions.CLIP.key(), "everything, or drag on the picture");
                    describe(loaded, preview);
                    return Opening.of(loaded, options);
                }),
                MapOptions.CLIP.key()));
    }

    private static FeatureLayer features(
            Source source, Settings options, Progress progress, Proposal.Preview<Opening> preview) {
        preview.hidden.removeIf(key -> !options.values().getOrDefault(key, "").isEmpty());
        FeatureLayer layer = MapReader.features(source, options, progress);
        if (layer.layers.size() > 1) {
            preview.hidden.remove(MapOptions.LAYER.key());
        }
        if (layer.format.contains("Shapefile") || layer.format.contains("CSV")) {
            preview.hidden.remove(MapOptions.ENCODING.key());
        }
        preview.choices.put(MapOptions.LAYER.key(), layer.layers);
        preview.choices.put(MapOptions.CRS.key(), SYSTEMS);
        preview.choices.put(MapOptions.ENCODING.key(), ENCODINGS);
        FIELDS.forEach(field -> preview.choices.put(
                field.key(),
                Stream.concat(Stream.of("none"), layer.fields.stream()).toList()));
        return layer;
    }

    private static void describe(LoadedMap loaded, Proposal.Preview<?> preview) {
        preview.facts.putAll(loaded.report());
        if (loaded.map().network().coreLength() < loaded.map().network().totalLength()) {
            preview.facts.put("In red", List.of("Islands: roads that no vehicle can reach and come back from."));
        }
        preview.picture = Thumbnail.ofRoads(loaded.map());
    }

    /** The report on the open map, with its islands. */
    public void showReport() {
        world.session()
                .map(OpenSession::map)
                .ifPresent(loaded -> dialogs.review(new Proposal<Boolean>(
                                "Report on " + Documents.shortName(loaded.source()),
                                "Show the islands on the map",
                                Settings.of(List.of()),
                                (none, progress) -> Proposal.Preview.of(preview -> {
                                    describe(loaded, preview);
                                    return true;
                                }),
                                ""))
                        .ifPresent(shown -> view.restyle(style -> style.with(RoadLayer.ISLANDS, true))));
    }

    /** Asks for an area and a file. Nothing goes to the network before both are given. */
    void download(Consumer<Path> downloaded, Consumer<Throwable> failed) {
        Optional<RoadMap> map = world.map().filter(open -> !(open.projection() instanceof Plane));
        Parameter area = new Parameter.Phrase(
                "area",
                "Area",
                map.map(open -> spell(
                                open,
                                view.viewport()
                                        .get()
                                        .visible(0)
                                        .within(open.network().bounds())))
                        .orElse(""),
                text -> text,
                "West,south,east,north in degrees. The Export page of openstreetmap.org shows these for any place.");
        Parameter server = new Parameter.Text(
                SERVER,
                "Server",
                home.get(SERVER, Overpass.PUBLIC_ENDPOINT),
                "The address of an Overpass API interpreter.");
        dialogs.review(new Proposal<Map.Entry<Overpass, Box>>(
                        "Download an area from OpenStreetMap",
                        "Download…",
                        Settings.of(List.of(area, server)),
                        (values, progress) -> Proposal.Preview.of(preview -> {
                            map.ifPresent(open -> preview.picture = Thumbnail.ofArea(open, null));
                            Box box = MapOptions.box(values.text(area));
                            preview.facts.put(
                                    "Area",
                                    List.of(Words.decimal(Overpass.requireModest(box), 1) + " km², of at most "
                                            + Words.decimal(Overpass.LARGEST_AREA_KM2, 0)));
                            preview.facts.put("Another place", List.of(area.help()));
                            preview.facts.put(
                                    "What happens",
                                    List.of(
                                            "The server is asked for the area's roads. They are saved in a file of your choice, so the session works offline."));
                            map.ifPresent(open -> preview.picture = open.projection()
                                    .toMetres(new Place(box.minX(), box.minY()))
                                    .flatMap(low -> open.projection()
                                            .toMetres(new Place(box.maxX(), box.maxY()))
                                            .map(high -> Thumbnail.ofArea(open, Box.spanning(low, high))))
                                    .orElse(null));
                            return Map.entry(Overpass.at(values.text(server)), box);
                        }),
                        area.key()))
                .ifPresent(order -> dialogs.chooseToSave(
                                "Save the download", new Dialogs.FileKind("OSM XML", List.of("*.osm")), "area.osm")
                        .ifPresent(file -> {
                            home.put(SERVER, order.getKey().endpoint().toString());
                            Jobs.then(
                                    jobs.start(progress -> {
                                        order.getKey().download(order.getValue(), file, progress);
                                        return file;
                                    }),
                                    downloaded,
                                    failed);
                        }));
    }

    /** A box of the map as west,south,east,north. */
    public static String spell(RoadMap map, Box box) {
        return Stream.of(new Point(box.minX(), box.minY()), new Point(box.maxX(), box.maxY()))
                .map(map.projection()::toPlace)
                .flatMap(place -> Stream.of(place.x(), place.y()))
                .map(value -> Words.plain(Math.rint(value * 1e4) / 1e4))
                .collect(Collectors.joining(","));
    }
}
