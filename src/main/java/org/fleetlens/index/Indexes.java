package org.fleetlens.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Words;

/** The kinds of index on the class path. */
public final class Indexes {
    public static final List<IndexProvider> ALL =
            ServiceLoader.load(IndexProvider.class, Indexes.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    /** Every copy of every kind. */
    public static final List<IndexChoice> CHOICES = ALL.stream()
            .flatMap(provider ->
                    IntStream.rangeClosed(1, IndexChoice.COPIES).mapToObj(copy -> new IndexChoice(provider, copy)))
            .toList();

    /** Those of the page model and of every copy. */
    public static final List<Parameter> PARAMETERS = Stream.concat(
                    Pages.PARAMETERS.stream(), CHOICES.stream().flatMap(choice -> choice.parameters().stream()))
            .toList();

    /** The thesis's own index, which its quadrant rule needs. */
    public static final IndexChoice QPLUSR = named("qplusr");

    private static final String NONE = "none";

    private Indexes() {}

    public static List<String> names() {
        return ALL.stream().map(IndexProvider::name).toList();
    }

    public static IndexChoice named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return CHOICES.stream()
                .filter(choice -> choice.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no index " + Words.quote(name) + ". The indexes are: "
                        + String.join(", ", names()) + "."));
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
