package org.fleetlens.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fleetlens.common.InputException;

/** The files of one kind that come with the program. */
public record Bundle(String kind, String pattern, List<String> names) {
    public static final Bundle MAPS = new Bundle("map", "maps/%s.geojson.gz", List.of("gothenburg"));
    public static final Bundle SESSIONS = new Bundle("session", "sessions/%s.json", List.of("default", "busy"));

    public Optional<Source> find(String name) {
        return names.contains(name) ? Optional.of(new Source.Bundled(name, pattern.formatted(name))) : Optional.empty();
    }

    /** A bundled name, or else a path. Write ./NAME for a file that has a bundled name. */
    public Source resolve(String nameOrPath) {
        return find(nameOrPath).orElseGet(() -> {
            Path path = Disk.path(nameOrPath);
            if (!Files.exists(path)) {
                throw new InputException(
                        "%s: there is no such file, and no bundled %s of that name. The bundled ones are: %s."
                                .formatted(nameOrPath, kind, String.join(", ", names)));
            }
            return new Source.OnDisk(path);
        });
    }
}
