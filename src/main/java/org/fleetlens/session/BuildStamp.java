package org.fleetlens.session;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.Machine;

/** Tells one build of the program from another, even of the same version, so that none reads what another has cached. */
final class BuildStamp {
    /** Empty if it cannot be known. */
    static final Optional<String> OWN = own();

    private BuildStamp() {}

    private static Optional<String> own() {
        CodeSource code = BuildStamp.class.getProtectionDomain().getCodeSource();
        try {
            return code == null || code.getLocation() == null
                    ? Optional.empty()
                    : Optional.of(String.join(
                            " ",
                            Machine.version(),
                            of(Path.of(code.getLocation().toURI())),
                            System.getProperty("java.version"),
                            System.getProperty("os.arch")));
        } catch (IOException | URISyntaxException | RuntimeException unknown) {
            return Optional.empty();
        }
    }

    /** The size and the time of a jar, or of all that a folder of classes holds. */
    static String of(Path code) throws IOException {
        if (!Files.isDirectory(code)) {
            return Files.size(code) + "@" + Files.getLastModifiedTime(code).toMillis();
        }
        try (Stream<Path> files = Files.walk(code)) {
            return Long.toString(files.map(Path::toFile)
                    .mapToLong(file -> file.length() + file.lastModified())
                    .sum());
        }
    }
}
