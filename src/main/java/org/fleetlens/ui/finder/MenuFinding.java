package org.fleetlens.ui.finder;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** An item of the menu bar. Choosing it carries it out. */
record MenuFinding(List<String> path, MenuItem item) implements Finding {
    static Stream<MenuFinding> in(MenuBar bar) {
        return bar.getMenus().stream().flatMap(menu -> below(List.of(), menu));
    }

    private static Stream<MenuFinding> below(List<String> path, MenuItem item) {
        if (item instanceof SeparatorMenuItem || !item.isVisible()) {
            return Stream.empty();
        }
        MenuFinding found = new MenuFinding(path, item);
        List<String> inner =
                Stream.concat(path.stream(), Stream.of(found.name())).toList();
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(child -> below(inner, child))
                : Stream.of(found);
    }

    @Override
    public String name() {
        return item.isMnemonicParsing() ? item.getText().replace("_", "") : item.getText();
    }

    @Override
    public String help() {
        return item.getProperties().get(Finding.HELP) instanceof String help ? help : "";
    }

    /** An item does not know that its menu is disabled. */
    @Override
    public boolean isReady() {
        return Stream.iterate(item, Objects::nonNull, MenuItem::getParentMenu).noneMatch(MenuItem::isDisable);
    }

    @Override
    public boolean isCommand() {
        return true;
    }

    boolean isTicked() {
        return item instanceof CheckMenuItem option && option.isSelected();
    }

    String keys() {
        KeyCombination keys = item.getAccelerator();
        return keys == null ? "" : keys.getDisplayText();
    }
}
