package org.fleetlens.ui.desktop;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Machine;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.session.UserFolder;

/** Unpacks this system's part of JavaFX from the jar, and tells JavaFX where it is. */
public final class NativeLibraries {
    private static final String SEARCH_PATH = "java.library.path";

    private NativeLibraries() {}

    /** False if there is no JavaFX for this system. */
    public static boolean provide(String system, String processor) {
        ClassLoader jar = NativeLibraries.class.getClassLoader();
        // A run from the source, or a runtime with a JavaFX of its own, has the libraries already.
        if (Platform.class.getModule().isNamed()
                || jar.getResource(Target.LINUX.libraries().get(0)) == null) {
            return true;
        }
        Optional<Target> target = Target.of(system, processor);
        if (target.isPresent() && !target.get().libraries().isEmpty()) {
            Path folder = unpack(target.get(), jar, UserFolder.usual().resolve("cache"));
            System.setProperty(SEARCH_PATH, folder + File.pathSeparator + System.getProperty(SEARCH_PATH, ""));
        }
        return target.isPresent();
    }

    /** Returns the folder that now has them: one in the cache, or else a temporary one. */
    static Path unpack(Target target, ClassLoader jar, Path cache) {
        try {
            Path folder = cache.resolve("javafx").resolve(Machine.version() + "-" + target.classifier());
            copy(target, jar, folder);
            return folder.toAbsolutePath();
        } catch (IOException | InputException unwritable) {
            return unpackForThisRun(target, jar);
        }
    }

    private static Path unpackForThisRun(Target target, ClassLoader jar) {
        try {
            Path folder = Files.createTempDirectory("fleetlens");
            folder.toFile().deleteOnExit();
            target.libraries().forEach(entry -> place(entry, folder).toFile().deleteOnExit());
            copy(target, jar, folder);
            return folder;
        } catch (IOException unwritable) {
            throw new InputException(
                    "the window needs a folder to unpack its libraries in. Name one with java -Dfleetlens.home=FOLDER.",
                    unwritable);
        }
    }

    /** Leaves alone only a file that has the very same bytes. */
    private static void copy(Target target, ClassLoader jar, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String entry : target.libraries()) {
            try (InputStream in = Objects.requireNonNull(jar.getResourceAsStream(entry), entry)) {
                byte[] bytes = in.readAllBytes();
                Path file = place(entry, folder);
                if (!Files.isRegularFile(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
                    Disk.produce(file, partial -> Files.write(partial, bytes));
                }
            }
        }
    }

    private static Path place(String entry, Path folder) {
        return folder.resolve(entry.substring(entry.lastIndexOf('/') + 1));
    }
}
