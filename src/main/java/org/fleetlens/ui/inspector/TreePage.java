package org.fleetlens.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.diagnosis.Diagnosis;
import org.fleetlens.drawing.annotation.FaultAnnotation;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.drawing.tree.Structure;
import org.fleetlens.drawing.tree.TreeFigure;
import org.fleetlens.index.Contents;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.NodeId;
import org.fleetlens.simulation.frame.Detail;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.widgets.DiagramView;
import org.fleetlens.ui.widgets.TreePanel;
import org.fleetlens.ui.widgets.Widgets;

/** A pane's index as a diagram and a list. A node that is chosen here is picked out on the map, and the other way round. */
final class TreePage extends VBox {
    private static final long REFRESH_NANOS = 1_500_000_000;

    private final Models models;
    private final TreePanel panel;
    private final ComboBox<IndexChoice> chooser = Widgets.choice(List.of(), IndexChoice::title, "Whose tree to show.");
    private final DiagramView diagram;
    private final ObjectProperty<Optional<NodeId>> hovered = new SimpleObjectProperty<>(Optional.empty());
    private Structure structure = structureOf(List.of(), Contents.NONE);
    /** A selected node that the map does not have, such as a bottom tree's. */
    private Optional<NodeId> annex = Optional.empty();

    private List<Object> shownFor = List.of();
    private long shownAt;
    private String index = "";
    private Optional<Subject> followed = Optional.empty();
    private boolean onShow;

    TreePage(Models models) {
        this.models = models;
        panel = new TreePanel(this::select, "Tick an index in the Index tab, and add some vehicles.");
        diagram = new DiagramView(models.view().style(), hovered, node -> node.ifPresent(this::select));
        hovered.subscribe(node -> models.view()
                .spotlight()
                .set(node.filter(any -> diagram.isHover())
                        .flatMap(id -> structure.find(id))
                        .map(Structure.Node::box)));
        models.view().hovered().subscribe(subject -> hovered.set(subject.flatMap(this::nodeOf)));
        ScrollPane list = Widgets.scrolling(panel);
        list.setFitToHeight(true);
        SplitPane halves = new SplitPane(diagram, list);
        halves.setOrientation(Orientation.VERTICAL);
        halves.setDividerPositions(0.6);
        chooser.setId("tree-index");
        chooser.setAccessibleText("Index");
        setMargin(chooser, new Insets(10));
        setVgrow(halves, Priority.ALWAYS);
        getChildren().addAll(chooser, halves);
        chooser.valueProperty().subscribe((before, choice) -> {
            if (choice != null && !choice.name().equals(index)) {
                index = choice.name();

                refresh();
            }
        });
        models.world().onFrame(frame -> refresh());
        models.debug()
                .fault()
                .subscribe(fault ->
                        index = fault.map(found -> found.broken().index()).orElse(index));
        models.view().annotation().subscribe(this::refresh);
    }

    private static Structure structureOf(List<IndexNode> nodes, Contents contents) {
        return new Structure(nodes, contents, Integer::toString, query -> "q" + query);
    }

    /** The node itself, or the one that holds a vehicle. */
    private Optional<NodeId> nodeOf(Subject subject) {
        return !onShow
                ? Optional.empty()
                : subject instanceof Subject.OfVehicle vehicle
                        ? structure.holderOf(vehicle.id())
                        : subject instanceof Subject.OfNode node && node.index().equals(index)
                                ? Optional.of(node.node())
                                : Optional.empty();
    }

    private void select(NodeId id) {
        structure.find(id).ifPresent(node -> {
            annex = Optional.of(id).filter(any -> node.isAnnex());
            models.world().select(node.isAnnex() ? null : new Subject.OfNode(index, id));
            Viewport view = models.view().viewport().get();
            if (!view.visible(0).meets(node.box()) || node.box().margin() < 12 * view.scale()) {
                models.view().fit(node.box().grownBy(Math.max(100, node.box().margin())));
            }
            Platform.runLater(this::refresh);
        });
    }

    void setOnShow(boolean shown) {
        onShow = shown;
        if (!shown) {
            askFor("");
        }
        refresh();
    }

    /** Only the index on show is asked for its contents, which can be large. */
    private void askFor(String name) {
        if (!models.world().focus().diagram().equals(name)) {
            models.world().refocus(focus -> focus.drawing(name));
        }
    }

    private void refresh() {
        models.world().playback().filter(any -> onShow).ifPresent(playback -> {
            Frame frame = playback.frame();
            List<Subject.OfNode> held =
                    Optional.ofNullable(frame.detail()).map(Detail::nodes).orElse(List.of());
            choose(held);
            askFor(index);
            Optional<NodeId> node = held.stream()
                    .filter(each -> each.index().equals(index))
                    .findFirst()
                    .map(Subject.OfNode::node)
                    .or(() -> annex);
            Contents contents =
                    frame.index(index).map(Frame.IndexView::contents).orElse(Contents.NONE);
            Optional<Diagnosis> fault = models.view()
                    .annotation()
                    .get()
                    .filter(each -> each instanceof FaultAnnotation && each.suits(frame, index))
                    .map(each -> ((FaultAnnotation) each).diagnosis());
            List<IndexNode> nodes = fault.map(Diagnosis::nodes)
                    .or(() -> frame.index(index).map(Frame.IndexView::nodes))
                    .orElse(List.of());
            List<Object> state =
                    List.of(index, node, contents.equals(Contents.NONE), frame.seconds(), nodes.size(), fault);
            boolean hurry = !playback.playing()
                    || shownFor.isEmpty()
                    || !state.subList(0, 3).equals(shownFor.subList(0, 3));
            if (!state.equals(shownFor) && (hurry || System.nanoTime() - shownAt > REFRESH_NANOS)) {
                shownFor = state;
                shownAt = System.nanoTime();
                structure = structureOf(nodes, contents);
                diagram.show(
                        TreeFigure.of(structure, fault.orElse(Diagnosis.NONE)).selecting(node.orElse(null)));
                panel.show(structure, node);
            }
        });
    }

    /** The tree follows a new selection into its index. Otherwise it stays with the one chosen, while that has a pane. */
    private void choose(List<Subject.OfNode> held) {
        Optional<Subject> selected = models.world().frame().map(Frame::detail).map(Detail::subject);
        if (!selected.equals(followed)
                && !held.isEmpty()
                && held.stream().noneMatch(node -> node.index().equals(index))) {
            index = held.get(0).index();
        }
        followed = selected;
        List<IndexChoice> shown = models.indexes().shown();
        Optional<IndexChoice> choice = shown.stream()
                .filter(each -> each.name().equals(index))
                .findFirst()
                .or(() -> shown.stream().findFirst());
        index = choice.map(IndexChoice::name).orElse("");
        if (!chooser.getItems().equals(shown)) {
            chooser.getItems().setAll(shown);
        }
        chooser.setValue(choice.orElse(null));
        Widgets.show(chooser, shown.size() > 1);
    }
}
