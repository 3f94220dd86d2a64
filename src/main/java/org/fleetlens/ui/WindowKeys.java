package org.fleetlens.ui;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.fleetlens.ui.finder.CommandFinder;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Tool;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.teach.TeachPane;
import org.fleetlens.ui.widgets.ParameterField;
import org.fleetlens.ui.widgets.Spotlight;

/** The keys that belong to no control: Space, Esc, and those of the stepper. */
final class WindowKeys {
    private final Models models;
    private final Scene scene;
    private final Supplier<TeachPane> teach;

    WindowKeys(Models models, Scene scene, Supplier<TeachPane> teach) {
        this.models = models;
        this.scene = scene;
        this.teach = teach;
    }

    void install() {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            // If Alt is let go before the letter, JavaFX takes it for Alt alone, and closes the menu that the two have
            // opened.
            if (event.getCode() == KeyCode.ALT && isAMenuOpen()) {
                event.consume();
            }
        });
    }

    /** Space works a control only if the keyboard led there. After a click on one, it still pauses. */
    private void key(KeyEvent event) {
        Node focus = scene.getFocusOwner();
        WorldModel world = models.world();
        boolean escape = event.getCode() == KeyCode.ESCAPE;
        boolean teaching = models.view().workspace().get() == Workspace.TEACH;
        // An editable box keeps the focus itself, and hands the keys to its editor.
        boolean typing = focus instanceof TextInputControl || (focus instanceof ComboBox<?> list && list.isEditable());
        boolean worked = typing || (focus instanceof Control && Spotlight.cameByKeyboard(focus));
        if (isAMenuOpen()
                || Stream.iterate(focus, Objects::nonNull, Node::getParent).anyMatch(CommandFinder.class::isInstance)) {
            return; // The keys are theirs, Esc above all.
        } else if (models.view().welcoming().get()) {
            models.view().welcoming().set(!escape);
        } else if (focus instanceof ComboBox<?> box && box.isShowing()) {
            return;
        } else if (escape && worked && (teaching || typing || Spotlight.isOn(focus))) {
            if (focus instanceof ParameterField field) {
                field.setText(field.value());
            } else if (focus instanceof ComboBox<?> box) {
                box.cancelEdit();
            }
            scene.getRoot().requestFocus();
            event.consume(); // a field that got it would blink its caret for good, and keep the window awake
        } else if (event.getCode() == KeyCode.SPACE && worked && !typing && focus instanceof ComboBox<?> box) {
            box.show();
            event.consume();
        } else if (escape && teaching && teach.get().escape()) {
            event.consume();
        } else if (escape && models.view().presenting().get()) {
            models.view().presenting().set(false);
        } else if (teaching) {
            boolean aims = event.isShiftDown() && event.getCode().isArrowKey() && !typing;
            boolean owned = worked
                    || focus instanceof ListView<?>
                    || focus instanceof TreeView<?>
                    || focus instanceof ComboBox<?>;
            if ((aims || !owned)
                    && !event.isShortcutDown()
                    && !event.isAltDown()
                    && teach.get().press(event)) {
                event.consume();
            }
        } else if (event.getCode() == KeyCode.SPACE && !worked) {
            world.setPlaying(!world.playing().get());
            event.consume();
        } else if (escape && models.tools().tool().get() != Tool.SELECT) {
            models.tools().tool().set(Tool.SELECT);
        } else if (escape) {
            world.select(null);
        }
    }

    private static boolean isAMenuOpen() {
        return Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance);
    }
}
