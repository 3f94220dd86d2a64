package org.fleetlens.ui;

import java.util.function.Supplier;
import org.fleetlens.formats.Bundle;
import org.fleetlens.formats.Source;
import org.fleetlens.session.Session;
import org.fleetlens.session.SessionFile;

/** Something to open: where it came from, and how to get its session, which may mean reading a file. */
public record Opening(Source source, Supplier<Session> session) {
    /** What a start with no arguments shows. */
    public static Opening standard() {
        return of(Bundle.SESSIONS.resolve("default"));
    }

    /** A session, or an empty world on a map. */
    public static Opening of(Source source) {
        return new Opening(source, () -> SessionFile.readOrWrap(source));
    }
}
