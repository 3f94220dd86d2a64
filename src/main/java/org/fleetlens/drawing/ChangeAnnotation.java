package org.fleetlens.drawing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.IndexProvider;
import org.jspecify.annotations.Nullable;

/** What one second did to an index round a place: the boxes that went, dashed, and those that came. */
public final class ChangeAnnotation extends Annotation {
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
    void draw(Sheet sheet) {
        List<IndexNode> shown = showsBefore ? before : after;
        Set<Box> other =
                (showsBefore ? after : before).stream().map(IndexNode::box).collect(Collectors.toSet());
        IndexLayer.draw(sheet, shown, provider, Look.STANDARD.with(sheet.palette), false);
        int colour = showsBefore ? sheet.palette.vermilion() : sheet.palette.green();
        shown.stream()
                .filter(node -> !other.contains(node.box()))
                .forEach(node -> sheet.outline(node.box(), new Pen(colour, 2, showsBefore)));
        if (place != null) {
            sheet.mark(place, SelectionLayer.ring(14, sheet.palette.blue()));
        }
        sheet.note(
                0,
                showsBefore
                        ? "Before that second. Dashed: boxes that will change."
                        : "After that second. Green: boxes that have changed.");
    }
}
