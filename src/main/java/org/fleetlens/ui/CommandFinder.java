package org.fleetlens.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Finds any item of the menus by a few words, and carries it out. */
final class CommandFinder extends VBox {
    private static final double WIDTH = 600;
    private static final double HEIGHT = 380;

    /** An item, and the menus that lead to it. */
    record Found(String path, MenuItem item) {
        /** An item does not know that its menu is disabled. */
        boolean isDisabled() {
            return Stream.iterate(item, Objects::nonNull, MenuItem::getParentMenu)
                    .anyMatch(MenuItem::isDisable);
        }

        String name() {
            return item.isMnemonicParsing() ? item.getText().replace("_", "") : item.getText();
        }
    }

    private final Pane host;
    private final TextField words = new TextField();
    private final ListView<Found> list = new ListView<>();
    private List<Found> all = List.of();

    CommandFinder(Pane host) {
        this.host = host;
        setId("finder");
        setManaged(false);
        words.setPromptText("Type a few words, such as 'export' or 'close'");
        words.setAccessibleText("Find a command");
        words.textProperty().subscribe(this::filter);
        words.setOnAction(event -> choose());
        words.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        focusWithinProperty().subscribe((before, within) -> {
            if (!within) {
                Platform.runLater(this::close);
            }
        });
        list.setFocusTraversable(false);
        list.setPlaceholder(new Label("No command has these words. Try fewer."));
        list.setCellFactory(view -> new Line());
        list.setOnMouseClicked(event -> choose());
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(words, list);
    }

    void open(MenuBar bar) {
        all = bar.getMenus().stream().flatMap(menu -> below("", menu)).toList();

        filter();
        host.getChildren().add(this);
        resizeRelocate((host.getWidth() - WIDTH) / 2, 40, WIDTH, HEIGHT);
        words.requestFocus();
    }

    private static Stream<Found> below(String path, MenuItem item) {
        if (item instanceof SeparatorMenuItem || !item.isVisible()) {
            return Stream.empty();
        }
        Found found = new Found(path, item);
        return item instanceof Menu menu
                ? menu.getItems().stream()
                        .flatMap(child -> below(path.isEmpty() ? found.name() : path + " › " + found.name(), child))
                : Stream.of(found);
    }

    /** Every word must be in the name or the path. Those that can be used now come first, and then the best names. */
    private void filter() {
        String typed = words.getText().strip().toLowerCase(Locale.ROOT);
        Predicate<String> holds =
                text -> Pattern.compile("\\s+").splitAsStream(typed).allMatch(text.toLowerCase(Locale.ROOT)::contains);
        list.getItems()
                .setAll(all.stream()
                        .filter(found -> holds.test(found.path + " " + found.name()))
                        .sorted(Comparator.comparing((Found found) -> found.isDisabled())
                                .thenComparing(found ->
                                        !found.name().toLowerCase(Locale.ROOT).startsWith(typed))
                                .thenComparing(found -> !holds.test(found.name())))
                        .toList());
        select(0);
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> select(list.getSelectionModel().getSelectedIndex() - 1);
            case DOWN -> select(list.getSelectionModel().getSelectedIndex() + 1);
            case ESCAPE -> close();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void select(int place) {
        int wanted = Math.max(0, Math.min(list.getItems().size() - 1, place));
        list.getSelectionModel().select(wanted);
        list.scrollTo(Math.max(0, wanted - 5));
    }

    private void choose() {
        Found found = list.getSelectionModel().getSelectedItem();
        if (found != null && !found.isDisabled()) {
            close();
            Platform.runLater(found.item::fire);
        }
    }

    private void close() {
        if (getParent() != null) {
            if (isFocusWithin()) {
                host.requestFocus();
            }
            host.getChildren().remove(this);
        }
    }

    private static final class Line extends ListCell<Found> {
        @Override
        protected void updateItem(@Nullable Found found, boolean empty) {
            super.updateItem(found, empty);
            setPrefWidth(0);
            setGraphic(found == null ? null : row(found));
        }

        private static Node row(Found found) {
            KeyCombination keys = found.item.getAccelerator();
            Label name = new Label(
                    found.name() + (found.item instanceof CheckMenuItem option && option.isSelected() ? " ✓" : ""));
            Label shortcut = Widgets.styled(new Label(keys == null ? "" : keys.getDisplayText()), "note");
            Stream.of(name, shortcut).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
            HBox row = Widgets.styled(
                    new HBox(name, Widgets.styled(new Label(found.path), "note"), Widgets.spacer(), shortcut), "row");
            row.setDisable(found.isDisabled());
            return row;
        }
    }
}
