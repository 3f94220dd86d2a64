package org.fleetlens.ui.finder;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;

/** Leads the eye and the keyboard to a control. */
public final class Spotlight {
    private static final PseudoClass FOUND = PseudoClass.getPseudoClass("found");

    private Spotlight() {}

    /** Whether the keyboard led here. JavaFX knows that only of Tab. */
    public static boolean cameByKeyboard(Node node) {
        return node.isFocusVisible() || node.getPseudoClassStates().contains(FOUND);
    }

    /** Scrolls to it, and gives it the focus with a ring. It must be in a scene. */
    static void on(Node target) {
        Parent root = target.getScene().getRoot();
        root.applyCss();
        root.layout();
        for (Node above = target.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane pane) {
                centre(pane, target);
            }
        }
        target.requestFocus();
        target.pseudoClassStateChanged(FOUND, true);
        target.focusedProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Boolean> focused, Boolean before, Boolean now) {
                if (!now) {
                    target.pseudoClassStateChanged(FOUND, false);
                    focused.removeListener(this);
                }
            }
        });
    }

    private static void centre(ScrollPane pane, Node target) {
        Node content = pane.getContent();
        double shown = pane.getViewportBounds().getHeight();
        double spare = content.getLayoutBounds().getHeight() - shown;
        double middle = content.sceneToLocal(target.localToScene(target.getLayoutBounds()))
                .getCenterY();
        if (spare > 0) {
            pane.setVvalue(Math.max(0, Math.min(1, (middle - shown / 2) / spare)));
        }
    }
}
