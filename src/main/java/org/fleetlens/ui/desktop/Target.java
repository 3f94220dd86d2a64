package org.fleetlens.ui.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A system and processor for which the jar holds JavaFX. */
public enum Target {
    /** Its libraries lie at the top of the jar, where JavaFX finds them itself. The others' names would collide there. */
    WINDOWS(""),
    MAC("mac"),
    MAC_ARM("mac-aarch64"),
    LINUX("linux"),
    LINUX_ARM("linux-aarch64");

    private static final List<String> COMMON =
            List.of("glass", "prism_common", "prism_es2", "prism_sw", "decora_sse", "javafx_font", "javafx_iio");
    private static final List<String> GTK = List.of("glassgtk3", "javafx_font_freetype", "javafx_font_pango");

    private final String classifier;

    Target(String classifier) {
        this.classifier = classifier;
    }

    /** By Java's {@code os.name} and {@code os.arch}. The processor is the runtime's, which may be emulated. */
    public static Optional<Target> of(String system, String processor) {
        boolean intel = processor.equals("amd64") || processor.equals("x86_64");
        if (!intel && !processor.equals("aarch64")) {
            return Optional.empty();
        }
        if (system.startsWith("Mac")) {
            return Optional.of(intel ? MAC : MAC_ARM);
        }
        if (system.startsWith("Linux")) {
            return Optional.of(intel ? LINUX : LINUX_ARM);
        }
        return system.startsWith("Windows") && intel ? Optional.of(WINDOWS) : Optional.empty();
    }

    /** As OpenJFX names its builds. */
    String classifier() {
        return classifier;
    }

    /** The jar's entries that must be unpacked for JavaFX. */
    List<String> libraries() {
        List<String> entries = new ArrayList<>();
        if (this != WINDOWS) {
            boolean linux = this == LINUX || this == LINUX_ARM;
            List<String> names = new ArrayList<>(COMMON);
            names.addAll(linux ? GTK : List.of());
            for (String name : names) {
                entries.add("native/" + classifier + "/lib" + name + (linux ? ".so" : ".dylib"));
            }
        }
        return entries;
    }
}
