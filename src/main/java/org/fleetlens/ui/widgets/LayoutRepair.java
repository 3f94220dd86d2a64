package org.fleetlens.ui.widgets;

import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;

/**
 * Keeps a window's panels from freezing. When JavaFX 21 moves a node during layout, it can mark a pane as needing
 * layout and leave the pane's parent unmarked. It then never visits that pane again, nor any tab or scroll pane in it,
 * and their labels keep their old text.
 */
public final class LayoutRepair {
    private LayoutRepair() {}

    public static void install(Scene scene) {
        scene.addPostLayoutPulseListener(() -> repair(scene.getRoot()));
    }

    /** Between two layouts a request reaches the root. Lists and tables look after their own insides. */
    private static void repair(Node node) {
        if (node instanceof Parent parent
                && (!(node instanceof Control) || node instanceof TabPane || node instanceof ScrollPane)) {
            if (parent.isNeedsLayout()) {
                parent.requestLayout();
            }
            parent.getChildrenUnmodifiable().forEach(LayoutRepair::repair);
        }
    }
}
