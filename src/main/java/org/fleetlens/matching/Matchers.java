package org.fleetlens.matching;

import java.util.List;
import java.util.Locale;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** The built-in matchers. */
public final class Matchers {
    public static final Matcher EXACT = new ExactMatcher();
    public static final List<Matcher> ALL = List.of(
            EXACT, new GreedyMatcher(), new DrakeHougardyMatcher(), new PathGrowingMatcher(), new PreisMatcher());

    private Matchers() {}

    public static List<String> names() {
        return ALL.stream().map(Matcher::name).toList();
    }

    public static Matcher named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(matcher -> matcher.name().equals(wanted.equals("hungarian") ? "exact" : wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no matcher " + Words.quote(name)
                        + ". The matchers are: " + String.join(", ", names()) + "."));
    }
}
