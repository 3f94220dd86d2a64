package org.fleetlens.ui.finder;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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

    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d*+]+");

    /** A finding's texts, made plain once: its name, that with its path, and both with its help. */
    private record Entry(Finding finding, String name, String placed, String whole) {
        static Entry of(Finding finding) {
            String name = plain(finding.name());
            String placed = plain(String.join(" ", finding.path())) + name;
            return new Entry(finding, name, placed, placed + plain(finding.help()));
        }
    }

    private final List<Entry> all;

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
                .map(Entry::of)
                .toList();
    }

    /**
     * Each word must be in the name, the path or the help. Words that begin those of the name or the path count most, and
     * words inside others least. Among equals, what can be used now comes first.
     */
    public List<Finding> search(String words) {
        String typed = plain(words).strip();
        List<String> parts = SPACE.splitAsStream(typed).toList();
        Predicate<String> begins = text -> parts.stream().allMatch(part -> text.contains(" " + part));
        return all.stream()
                .filter(entry -> parts.stream().allMatch(entry.whole::contains))
                .sorted(Comparator.comparing((Entry entry) -> !begins.test(entry.placed))
                        .thenComparing(entry -> !begins.test(entry.whole))
                        .thenComparing(entry -> !entry.finding.isReady())
                        .thenComparing(entry -> !entry.name.startsWith(" " + typed))
                        .thenComparing(entry -> !begins.test(entry.name)))
                .map(Entry::finding)
                .toList();
    }

    /** With a space before each word. Hyphens go, so that "plugin" finds "plug-in". */
    private static String plain(String text) {
        return " "
                + BREAK.matcher(text.toLowerCase(Locale.ROOT).replace("-", "")).replaceAll(" ");
    }
}
