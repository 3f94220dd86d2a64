package org.fleetlens.index;

import java.util.List;
import java.util.ServiceLoader;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** The kinds of index on the class path. */
public final class Indexes {
    public static final List<IndexProvider> ALL =
            ServiceLoader.load(IndexProvider.class, Indexes.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Indexes() {}

    public static List<String> names() {
        return ALL.stream().map(IndexProvider::name).toList();
    }

    public static IndexProvider named(String name) {
        return ALL.stream()
                .filter(provider -> provider.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no index " + Words.quote(name) + ". The indexes are: "
                        + String.join(", ", names()) + "."));
    }
}
