package org.fleetlens.index;

import java.util.List;
import java.util.ServiceLoader;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;

/** Makes one kind of index. Providers are found with {@link ServiceLoader}. */
public interface IndexProvider {
    /** The name that users type. */
    String name();

    /** The name that users read. */
    String title();

    /** Each key starts with the index's name and a dot. */
    List<Parameter> parameters();

    /** The kinds of box that the index's description holds, with what each means. */
    List<Legend> legend();

    /**
     * An empty index.
     *
     * @param space where most objects will be; they may leave it
     * @param settings holds a checked value for each of {@link #parameters()}
     * @param counters where the index declares and counts its events
     */
    PositionIndex create(Box space, Settings settings, Counters counters);

    /** One line of the layer list. */
    record Legend(BoxRole role, String label, String meaning) {}
}
