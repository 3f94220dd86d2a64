package org.fleetlens.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Packer;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Unpacker;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.formats.map.MapReader;
import org.fleetlens.formats.map.PackedMap;
import org.fleetlens.formats.vector.Companions;
import org.fleetlens.routing.OrderStore;

/** Maps as they have been read, and their routers' orders, kept so that the next start need not work them out again. */
public final class MapCache implements OrderStore {
    private static final long MOST_BYTES = 256L << 20;

    /** A map with fewer roads, or a graph with fewer nodes, is prepared in no time. */
    private static final int WORTH_KEEPING = 500;

    private final CacheFolder folder;
    private final Optional<String> build;
    private final int least;

    MapCache(CacheFolder folder, Optional<String> build, int least) {
        this.folder = folder;
        this.build = build;
        this.least = least;
    }

    /** The one in the user's folder. */
    public static MapCache usual() {
        return new MapCache(
                new CacheFolder(UserFolder.usual().resolve("cache").resolve("maps"), MOST_BYTES),
                BuildStamp.OWN,
                WORTH_KEEPING);
    }

    /** The same as {@link MapReader#read(Source, Settings, Progress)}, and with the same refusals. */
    public LoadedMap read(Source source, Settings options, Progress progress) {
        Optional<String> subject = subject(source, options);
        return subject.flatMap(known -> find(known, in -> PackedMap.read(in, source, options)))
                .orElseGet(() -> {
                    LoadedMap loaded = MapReader.read(source, options, progress);
                    // The file may have been changed while it was being read.
                    if (subject.isPresent()
                            && loaded.map().network().roadCount() >= least
                            && subject.equals(subject(source, options))) {
                        keep(subject.get(), out -> PackedMap.write(loaded, out));
                    }
                    return loaded;
                });
    }

    @Override
    public int[] ranks(String graph, Supplier<int[]> work) {
        String subject = "\norder\n" + graph;
        return find(subject, Unpacker::wholes).orElseGet(() -> {
            int[] ranks = work.get();
            if (ranks.length >= least) {
                keep(subject, out -> out.wholes(ranks));
            }
            return ranks;
        });
    }

    /** A key is the build's stamp, and then the subject. */
    private <T> Optional<T> find(String subject, Function<Unpacker, T> content) {
        return PreparedMaps.read(subject, content)
                .or(() -> build.flatMap(stamp -> folder.read(stamp + subject, content)));
    }

    private void keep(String subject, Consumer<Packer> content) {
        build.ifPresent(stamp -> folder.write(stamp + subject, content));
    }

    private static Optional<String> subject(Source source, Settings options) {
        return content(source).map(content -> {
            Stream<String> chosen = new TreeMap<>(options.values())
                    .entrySet().stream()
                            .map(option ->
                                    option.getKey() + "=" + option.getValue().length() + ":" + option.getValue());
            return "\nmap\n" + content + "\n" + chosen.collect(Collectors.joining("\n"));
        });
    }

    /** A bundled map is part of the build. A file's name counts, since its ending may decide how it is read. */
    private static Optional<String> content(Source source) {
        if (source instanceof Source.Bundled bundled) {
            return Optional.of("bundled " + bundled.resource());
        }
        // A pipe can be read only once, and a GeoPackage that is being edited has its latest changes in a log beside
        // it.
        if (!(source instanceof Source.OnDisk file)
                || !Files.isRegularFile(file.path())
                || Files.exists(Path.of(file.path() + "-wal"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Companions.checksum(source)
                    + Companions.all(file.path()).stream()
                            .map(Path::getFileName)
                            .toList());
        } catch (InputException leftToTheReader) {
            return Optional.empty();
        }
    }
}
