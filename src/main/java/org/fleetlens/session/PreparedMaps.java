package org.fleetlens.session;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Unpacker;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;

/** What a {@link MapCache} would keep of the bundled maps. The build puts it into the jar, so that a first start is quick too. */
public final class PreparedMaps {
    private static final String FOLDER = "org/fleetlens/bundled/prepared";
    private static final String STAMP = "prepared";

    private PreparedMaps() {}

    /** Takes the folder of classes that is about to be packed. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0], FOLDER));
        try (DirectoryStream<Path> stale = Files.newDirectoryStream(folder)) {
            for (Path file : stale) {
                Files.delete(file);
            }
        }
        MapCache cache = new MapCache(new CacheFolder(folder, Long.MAX_VALUE), Optional.of(STAMP), 1);
        for (Bundle bundle : List.of(Bundle.MAPS, Bundle.SESSIONS)) {
            for (String name : bundle.names()) {
                Session session = SessionFile.readOrWrap(bundle.resolve(name));
                TravelTimes times = TravelTimes.freeFlow(cache.read(session.map(), session.options(), Progress.NONE)
                        .map()
                        .network());
                Router.prepare(times, cache);
                Router.forStanding(times, cache);
            }
        }
    }

    /** Only from a jar: a folder of classes may have been compiled again since. */
    static <T> Optional<T> read(String subject, Function<Unpacker, T> content) {
        URL file = PreparedMaps.class.getResource("/" + FOLDER + "/" + CacheFolder.nameOf(STAMP + subject));
        if (file == null || !file.getProtocol().equals("jar")) {
            return Optional.empty();
        }
        try (InputStream in = file.openStream()) {
            return CacheFolder.unpack(in.readAllBytes(), STAMP + subject, content);
        } catch (IOException miss) {
            return Optional.empty();
        }
    }
}
