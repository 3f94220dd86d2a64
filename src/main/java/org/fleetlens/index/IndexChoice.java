package org.fleetlens.index;

import java.util.List;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.network.RoadNetwork;
import org.jspecify.annotations.Nullable;

/**
 * An index as the user switches it on. A kind of index can run several times with different parameters: "sp" is its
 * first copy, and "sp-2" its second, with parameters such as "sp-2.buckets".
 */
@Immutable
public record IndexChoice(IndexProvider provider, int copy) {
    public static final int COPIES = 4;

    public String name() {
        return copy == 1 ? provider.name() : provider.name() + "-" + copy;
    }

    public String title() {
        return copy == 1 ? provider.title() : provider.title() + " " + copy;
    }

    /** The provider's parameters under this copy's keys. */
    public List<Parameter> parameters() {
        return provider.parameters().stream()
                .map(parameter -> parameter.renamed(keyOf(parameter)))
                .toList();
    }

    /** This copy's values under the provider's own keys. Throws if they make no sense together. */
    public Settings own(Settings all) {
        Settings own = Settings.of(Stream.concat(provider.parameters().stream(), Pages.PARAMETERS.stream())
                .toList());
        for (Parameter parameter : provider.parameters()) {
            own = own.with(parameter.key(), all.values().getOrDefault(keyOf(parameter), parameter.initial()));
        }
        for (Parameter parameter : Pages.PARAMETERS) {
            own = own.with(parameter.key(), all.text(parameter));
        }
        try {
            provider.validate(own);
        } catch (InputException refused) {
            throw refused.in(title());
        }
        return own;
    }

    /** Throws if the index cannot work in a world with these roads, or with none. */
    public void requireSuits(@Nullable RoadNetwork roads) {
        if (roads == null && provider.needsRoads()) {
            throw new InputException(
                    title() + " needs roads, and free space has none. Use a road map, or another index.");
        }
    }

    public int leastCapability(Settings all) {
        return provider.leastCapability(own(all));
    }

    public Index create(Box space, Settings all, Counters counters, @Nullable RoadNetwork roads) {
        requireSuits(roads);
        Settings own = own(all);
        counters.forgetState();
        return provider.create(new Setup(space, own, counters, roads));
    }

    private String keyOf(Parameter parameter) {
        return name() + parameter.key().substring(provider.name().length());
    }
}
