package org.fleetlens.common;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come. It stops the work by throwing {@link CancellationException}. */
@FunctionalInterface
@Api
public interface Progress {
    Progress NONE = (phase, share) -> {};

    /** Called often, and from any thread that takes part in the work. {@code share} runs from 0 to 1 in a phase. */
    void report(String phase, double share);
}
