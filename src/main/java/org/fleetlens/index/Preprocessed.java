package org.fleetlens.index;

/** An index whose objects report to filters, the location pre-processors, and not to the server itself. */
public interface Preprocessed {
    /** Object i is watched by pre-processor i modulo this. */
    int preprocessors();
}
