package org.fleetlens.drawing.annotation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlens.drawing.map.Annotation;
import org.fleetlens.drawing.map.IndexLayer;
import org.fleetlens.drawing.map.MapStyle;
import org.fleetlens.drawing.map.SelectionLayer;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.NodeId;
import org.jspecify.annotations.Nullable;

/** What one second did to an index round a place: the boxes that went, dashed, and those that came. */
public final class ChangeAnnotation extends Annotation {
    /** A quadrant that splits keeps its box, but is no longer a leaf. */
    private record Shape(Box box, boolean leaf) {}

    private final List<IndexNode> before;
    private final List<IndexNode> after;
    private final IndexProvider provider;
    private final @Nullable Point place;
    private final boolean showsBefore;

    public ChangeAnnotation(
            List<IndexNode> before,
            List<IndexNode> after,
            IndexProvider provider,
            @Nullable Point place,
            boolean showsBefore) {
        this.before = before;
        this.after = after;
        this.provider = provider;
        this.place = place;
        this.showsBefore = showsBefore;
    }

    @Override
    protected void draw(MapSurface map) {
        List<IndexNode> shown = showsBefore ? before : after;
        Set<Shape> other = shapes(showsBefore ? after : before);
        IndexLayer.draw(map, shown, provider, MapStyle.STANDARD.with(map.palette()), false);
        int colour = showsBefore ? map.palette().vermilion() : map.palette().green();
        shapes(shown).stream()
                .filter(shape -> !other.contains(shape))
                .forEach(shape -> map.outline(shape.box(), new Pen(colour, 2, showsBefore)));
        if (place != null) {
            map.mark(place, SelectionLayer.ring(14, map.palette().blue()));
        }
        map.note(
                0,
                showsBefore
                        ? "Before that second. Dashed: boxes that will change."
                        : "After that second. Green: boxes that have changed.");
    }

    private static Set<Shape> shapes(List<IndexNode> nodes) {
        Set<NodeId> parents =
                nodes.stream().map(IndexNode::parent).filter(Objects::nonNull).collect(Collectors.toSet());
        return nodes.stream()
                .map(node -> new Shape(node.box(), !parents.contains(node.id())))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
