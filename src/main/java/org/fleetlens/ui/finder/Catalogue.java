package org.fleetlens.ui.finder;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuBar;
import org.fleetlens.ui.widgets.Panel;

/** All that the window can do, searched by words. */
public final class Catalogue {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final List<Finding> all;

    /** A button that has the name of a menu item is listed as that item. */
    public Catalogue(MenuBar bar, List<Panel> panels) {
        List<MenuFinding> items = MenuFinding.in(bar).toList();
        Set<String> names = items.stream().map(Finding::name).collect(Collectors.toSet());
        all = Stream.<Finding>concat(
                        items.stream(),
                        panels.stream()
                                .flatMap(PanelFinding::in)
                                .filter(found ->
                                        !(found.target() instanceof ButtonBase && names.contains(found.name()))))
                .toList();
    }

    /**
     * Each word must be in the name, the path or the help. Those that are named so come first, and of them those that
     * can be used now.
     */
    public List<Finding> search(String words) {
        String typed = words.strip().toLowerCase(Locale.ROOT);
        Predicate<String> holds = text -> SPACE.splitAsStream(typed).allMatch(text.toLowerCase(Locale.ROOT)::contains);
        Function<Finding, String> placed = found -> String.join(" ", found.path()) + " " + found.name();
        return all.stream()
                .filter(found -> holds.test(placed.apply(found) + " " + found.help()))
                .sorted(Comparator.comparing((Finding found) -> !holds.test(placed.apply(found)))
                        .thenComparing(found -> !found.isReady())
                        .thenComparing(
                                found -> !found.name().toLowerCase(Locale.ROOT).startsWith(typed))
                        .thenComparing(found -> !holds.test(found.name())))
                .toList();
    }
}
