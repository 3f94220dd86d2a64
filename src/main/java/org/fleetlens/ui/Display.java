package org.fleetlens.ui;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.ui.desktop.NativeLibraries;

/** Says what to install when a window cannot be opened. */
final class Display {
    private static final String WITHOUT = " Every command but 'open' works without a window: see 'fleetlens --help'.";
    private static final String NO_DISPLAY =
            "there is no display to open a window on. Start FleetLens from a desktop, connect with 'ssh -X', or install a virtual display (apt-get install xvfb) and use xvfb-run."
                    + WITHOUT;

    private Display() {}

    /** Readies JavaFX for this system, or says why no window can open. */
    static void requireOne(String system, Map<String, String> environment) {
        String processor = System.getProperty("os.arch");
        if (!NativeLibraries.provide(system, processor)) {
            throw unsupported(system, processor);
        }
        if (system.startsWith("Linux")
                && environment.getOrDefault("DISPLAY", "").isEmpty()) {
            throw new InputException(
                    environment.containsKey("WAYLAND_DISPLAY")
                            ? "JavaFX needs XWayland on a Wayland desktop. Install it (apt-get install xwayland)."
                                    + WITHOUT
                            : NO_DISPLAY);
        }
    }

    private static InputException unsupported(String system, String processor) {
        return new InputException("the window does not open with a Java for " + system + " on " + processor
                + ". It needs a 64-bit Java: for x64 on Windows, or for x64 or Arm on macOS or Linux." + WITHOUT);
    }

    /** Why JavaFX did not start. */
    static InputException explain(Throwable failure) {
        String reasons = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(Throwable::toString)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        if (reasons.contains("unable to open display")) {
            return new InputException(NO_DISPLAY, failure);
        }
        if (reasons.contains("gtk") || reasons.contains("libx")) {
            return new InputException(
                    "the window needs GTK 3. Install it with 'apt-get install libgtk-3-0 libxtst6' or 'dnf install gtk3 libXtst'."
                            + WITHOUT,
                    failure);
        }
        return new InputException("JavaFX could not start (" + failure.getMessage() + ")." + WITHOUT, failure);
    }
}
