package org.fleetlens.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.StackPane;
import org.fleetlens.index.IndexNode;
import org.fleetlens.simulation.Frame;
import org.fleetlens.simulation.Subject;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.widgets.TreePanel;

/** The first pane's index as a tree. A node that is chosen here is picked out on the map, and the other way round. */
final class TreePage extends StackPane {
    private static final long REFRESH_NANOS = 1_500_000_000;

    private final Models models;
    private final TreePanel panel;
    private List<Object> shownFor = List.of();
    private long shownAt;
    private String index = "";
    private boolean onShow;

    TreePage(Models models) {
        this.models = models;
        panel = new TreePanel(
                node -> {
                    models.world().select(new Subject.OfNode(index, node.id()));
                    if (!models.view().viewport().get().visible(0).meets(node.box())
                            || node.box().margin()
                                    < 12 * models.view().viewport().get().scale()) {
                        models.view()
                                .fit(node.box().grownBy(Math.max(100, node.box().margin())));
                    }
                },
                Integer::toString);
        getChildren().add(panel);
        models.world().onFrame(frame -> refresh());
    }

    void setOnShow(boolean shown) {
        onShow = shown;
        refresh();
    }

    private void refresh() {
        models.world().playback().filter(any -> onShow).ifPresent(playback -> {
            Frame frame = playback.frame();
            Optional<Subject.OfNode> node = Optional.ofNullable(frame.detail())
                    .flatMap(detail -> detail.nodes().stream().findFirst());
            index = node.map(Subject.OfNode::index)
                    .orElse(models.indexes().panes().get().get(0));
            List<IndexNode> nodes =
                    frame.index(index).map(Frame.IndexView::nodes).orElse(List.of());
            List<Object> state = List.of(index, node, frame.seconds(), nodes.size());
            boolean hurry = !playback.playing()
                    || shownFor.isEmpty()
                    || !state.subList(0, 2).equals(shownFor.subList(0, 2));
            if (!state.equals(shownFor) && (hurry || System.nanoTime() - shownAt > REFRESH_NANOS)) {
                shownFor = state;
                shownAt = System.nanoTime();
                panel.show(nodes, node.map(Subject.OfNode::node));
            }
        });
    }
}
