package org.fleetlens.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Words;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.Levels;
import org.fleetlens.index.NodeId;
import org.jspecify.annotations.Nullable;

/** An index's nodes as a tree, under a table of its levels. A branch is made only when it is opened. */
public final class TreePanel extends VBox {
    private static final int MOST_CHILDREN = 5_000;

    private final FigureTable<Levels.Level> levels = new FigureTable<>("Fill, overlap and dead space by level");
    private final TreeView<IndexNode> tree = new TreeView<>();
    private final Label empty;
    private final Set<NodeId> opened = new HashSet<>();
    private Map<Optional<NodeId>, List<IndexNode>> children = Map.of();
    private Map<NodeId, IndexNode> byId = Map.of();
    private Optional<NodeId> selected = Optional.empty();
    private boolean following;

    /** {@code advice} says how to get some nodes, while there are none. */
    public TreePanel(Consumer<IndexNode> select, IntFunction<String> name, String advice) {
        empty = Widgets.paragraph("There are no nodes to show. " + advice, "note");
        getStyleClass().add("page");
        levels.getStyleClass().add("levels");
        levels.words("Level", 92, level -> level.depth() + ": " + level.role().plural());
        levels.figures("Nodes", 50, level -> Words.count(level.nodes()));
        levels.figures("Fill", 58, level -> Words.decimal(level.fill(), 1) + " / " + level.fullest());
        levels.figures("Overlap", 60, level -> percent(level.overlap()));
        levels.figures("Dead", 42, level -> percent(level.deadSpace()));
        Widgets.explained(
                levels,
                "Fill is the mean and the greatest number of entries. Overlap is the share of the area that siblings cover more than once. Dead space is the share that no child covers. Large levels are sampled.");
        tree.setId("tree");
        tree.setShowRoot(false);
        tree.setAccessibleText("The index's nodes");
        tree.getStyleClass().addAll(Styles.DENSE, "nodes");
        tree.setPrefHeight(0);
        tree.setCellFactory(unused -> new TreeCell<>() {
            @Override
            protected void updateItem(@Nullable IndexNode node, boolean blank) {
                super.updateItem(node, blank);
                int below = node == null ? 0 : childrenOf(node.id()).size();
                setText(
                        node == null
                                ? ""
                                : node.id() + ": "
                                        + (below > 0
                                                ? Words.count(below, "child", "children")
                                                : node.entries().isEmpty()
                                                        ? "empty"
                                                        : node.entries()
                                                                        .intStream()
                                                                        .limit(8)
                                                                        .mapToObj(name)
                                                                        .collect(Collectors.joining(", "))
                                                                + (node.entries()
                                                                                        .size()
                                                                                > 8
                                                                        ? ", … "
                                                                                + Words.count(node.entries()
                                                                                        .size())
                                                                        : "")));
            }
        });
        tree.getSelectionModel().selectedItemProperty().subscribe((before, item) -> {
            if (!following && item != null && item.getValue() != null) {
                select.accept(item.getValue());
            }
        });
        setVgrow(tree, Priority.ALWAYS);
        getChildren().addAll(levels, empty, tree);
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "–" : Math.round(100 * Math.max(0, share)) + "%";
    }

    private List<IndexNode> childrenOf(@Nullable NodeId id) {
        return children.getOrDefault(Optional.ofNullable(id), List.of());
    }

    /** Opens the way to the selected node, and keeps open what was open. */
    public void show(List<IndexNode> nodes, Optional<NodeId> wanted) {
        following = true;
        children = nodes.stream().collect(Collectors.groupingBy(node -> Optional.ofNullable(node.parent())));
        byId = nodes.stream().collect(Collectors.toMap(IndexNode::id, node -> node, (one, other) -> one));
        boolean moved = !wanted.equals(selected);
        selected = wanted;
        wanted.map(byId::get)
                .map(IndexNode::parent)
                .ifPresent(parent -> Stream.iterate(
                                parent,
                                Objects::nonNull,
                                id -> Optional.ofNullable(byId.get(id))
                                        .map(IndexNode::parent)
                                        .orElse(null))
                        .limit(64)
                        .forEach(opened::add));
        TreeItem<IndexNode> root = new TreeItem<>();
        root.getChildren().setAll(items(null, nodes.size() <= 40 ? 9 : 1));
        tree.setRoot(root);
        int row = IntStream.range(0, tree.getExpandedItemCount())
                .filter(each -> wanted.equals(Optional.ofNullable(tree.getTreeItem(each))
                                .map(TreeItem::getValue)
                                .map(IndexNode::id))
                        && wanted.isPresent())
                .findFirst()
                .orElse(-1);
        tree.getSelectionModel().select(row);
        if (moved && row >= 0) {
            tree.scrollTo(Math.max(0, row - 4));
        }
        List<Levels.Level> all = Levels.of(nodes);
        levels.showAll(all);
        levels.setPrefHeight(Math.min(levels.getPrefHeight(), 230));
        Widgets.show(levels, !all.isEmpty());
        Widgets.show(empty, all.isEmpty());
        following = false;
    }

    private List<TreeItem<IndexNode>> items(@Nullable NodeId parent, int levelsOpen) {
        return childrenOf(parent).stream()
                .limit(MOST_CHILDREN)
                .map(node -> {
                    TreeItem<IndexNode> item = new TreeItem<>(node) {
                        @Override
                        public boolean isLeaf() {
                            return childrenOf(node.id()).isEmpty();
                        }
                    };
                    item.expandedProperty().subscribe((before, open) -> {
                        if (open && item.getChildren().isEmpty()) {
                            item.getChildren().setAll(items(node.id(), levelsOpen - 1));
                        }
                        if (open && levelsOpen <= 0) {
                            opened.add(node.id());
                        } else {
                            opened.remove(node.id());
                        }
                    });
                    item.setExpanded(!item.isLeaf() && (levelsOpen > 0 || opened.contains(node.id())));
                    return item;
                })
                .toList();
    }
}
