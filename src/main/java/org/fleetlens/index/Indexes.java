package org.fleetlens.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Words;

/** The kinds of index on the class path, and those of the plug-ins that are loaded. Like classes, these belong to the process. */
public final class Indexes {
    private static final List<IndexProvider> BUILT_IN =
            ServiceLoader.load(IndexProvider.class, Indexes.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private static final List<IndexProvider> OFFERED = new CopyOnWriteArrayList<>(BUILT_IN);
    private static final List<IndexChoice> COPIES = new CopyOnWriteArrayList<>(
            BUILT_IN.stream().flatMap(Indexes::copies).toList());

    public static final List<IndexProvider> ALL = Collections.unmodifiableList(OFFERED);

    /** Every copy of every kind. */
    public static final List<IndexChoice> CHOICES = Collections.unmodifiableList(COPIES);

    /** Those of the page model and of every copy of a built-in kind. */
    public static final List<Parameter> PARAMETERS = Stream.concat(
                    Pages.PARAMETERS.stream(), CHOICES.stream().flatMap(choice -> choice.parameters().stream()))
            .toList();

    /** The thesis's own index, which its quadrant rule needs. */
    public static final IndexChoice QPLUSR = named("qplusr");

    private static final String NONE = "none";

    private Indexes() {}

    private static Stream<IndexChoice> copies(IndexProvider provider) {
        return IntStream.rangeClosed(1, IndexChoice.COPIES).mapToObj(copy -> new IndexChoice(provider, copy));
    }

    /** Takes the place of a plug-in's index of the same name. */
    public static void add(IndexProvider plugin) {
        if (BUILT_IN.stream().anyMatch(other -> other.name().equals(plugin.name()))) {
            throw new InputException("the name " + plugin.name() + " belongs to a built-in index.");
        }
        ALL.stream()
                .filter(other -> other.name().equals(plugin.name()))
                .toList()
                .forEach(Indexes::remove);
        OFFERED.add(plugin);
        COPIES.addAll(copies(plugin).toList());
    }

    public static void remove(IndexProvider plugin) {
        OFFERED.remove(plugin);
        COPIES.removeIf(choice -> choice.provider().equals(plugin));
    }

    public static boolean isPlugin(IndexProvider provider) {
        return !BUILT_IN.contains(provider);
    }

    /** A plug-in's parameter, by its key. */
    public static Optional<Parameter> pluginParameter(String key) {
        return CHOICES.stream()
                .filter(choice -> isPlugin(choice.provider()))
                .flatMap(choice -> choice.parameters().stream())
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    public static List<String> names() {
        return ALL.stream().map(IndexProvider::name).toList();
    }

    public static IndexChoice named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return CHOICES.stream()
                .filter(choice -> choice.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no index " + Words.quote(name) + ". The indexes are: "
                        + String.join(", ", names()) + ". One of a plug-in is there once its jar is loaded."));
    }

    /** Reads a list such as "sp,sp-2,qh", or "none". A name that is repeated stands for its next copy. */
    public static List<IndexChoice> parse(String names) {
        List<IndexChoice> choices = new ArrayList<>();
        for (String name : names.strip().equals(NONE)
                ? List.<String>of()
                : List.of(names.strip().split("\\s*[,+\\s]\\s*", -1))) {
            IndexChoice choice = named(name);
            choices.add(choices.contains(choice) ? nextCopy(choice.provider(), choices) : choice);
        }
        return choices;
    }

    public static String spell(List<IndexChoice> choices) {
        return choices.isEmpty()
                ? NONE
                : choices.stream().map(IndexChoice::name).collect(Collectors.joining(","));
    }

    /** The first copy of a kind that is not among those taken. */
    public static IndexChoice nextCopy(IndexProvider provider, List<IndexChoice> taken) {
        return CHOICES.stream()
                .filter(choice -> choice.provider().equals(provider) && !taken.contains(choice))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        provider.title() + " can run at most " + IndexChoice.COPIES + " times at once."));
    }
}
