package org.fleetlens.drawing;

import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.NodeId;
import org.fleetlens.simulation.Frame;

/** An index's overlay, drawn from its description of itself and nothing else. */
final class IndexLayer {
    /** A box smaller than this many pixels would only be noise. */
    private static final double SMALLEST = 3;

    private IndexLayer() {}

    static void draw(Sheet sheet, Frame.IndexView index, Look look) {
        int leafDepth = index.nodes().stream()
                .filter(node -> node.role() == BoxRole.MBR)
                .mapToInt(IndexNode::depth)
                .max()
                .orElse(0);
        for (BoxRole role : BoxRole.values()) {
            if (look.shows(role)) {
                draw(sheet, index.nodes(), role, leafDepth);
            }
        }
    }

    /** Deepest first, so that the heavier lines of the upper levels lie on top. */
    private static void draw(Sheet sheet, List<IndexNode> nodes, BoxRole role, int leafDepth) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            IndexNode node = nodes.get(i);
            for (IndexNode.Outline outline : node.outlines()) {
                if (outline.role() == role
                        && (role == BoxRole.REGION || outline.box().margin() >= 2 * SMALLEST * sheet.view.scale())) {
                    int height = role == BoxRole.MBR ? leafDepth - node.depth() : 0;
                    // A parent's MBR shares sides with its children's. A little air for each level keep all in sight.
                    Box box = role == BoxRole.MBR
                            ? outline.box().grownBy(air(height) * sheet.view.scale())
                            : outline.box();
                    sheet.fill(box, fill(role, sheet.palette));
                    sheet.outline(box, pen(role, height, sheet.palette));
                }
            }
        }
    }

    private static double air(int height) {
        return 2 + 3 * height;
    }

    /** {@code height} counts the levels above the lowest MBRs. */
    static Pen pen(BoxRole role, int height, Palette palette) {
        return switch (role) {
            case QUADRANT -> Pen.solid(Palette.mixed(palette.sky(), palette.ground(), 0.3), 1);
            case MBR -> Pen.solid(Palette.faded(palette.purple(), height == 0 ? 0.85 : 0.6), Math.min(3, 1 + height));
            case REGION -> Pen.solid(palette.purple(), 1);
            case EMBR -> new Pen(palette.purple(), 1, true);
            case SEARCH_BOX -> new Pen(Palette.faded(palette.quietInk(), 0.7), 1, true);
        };
    }

    static int fill(BoxRole role, Palette palette) {
        return role == BoxRole.REGION ? Palette.faded(palette.purple(), 0.04) : 0;
    }

    /** A node picked out, with a line to each node that it links to. */
    static void highlight(Sheet sheet, Frame.IndexView index, NodeId id, boolean withLinks) {
        Palette palette = sheet.palette;
        index.nodes().stream().filter(node -> node.id().equals(id)).findFirst().ifPresent(node -> {
            int hue = node.role() == BoxRole.QUADRANT ? palette.sky() : palette.purple();
            sheet.fill(node.box(), Palette.faded(hue, 0.14));
            node.outlines()
                    .forEach(outline -> sheet.outline(outline.box(), new Pen(hue, 2, outline.role() != node.role())));
            for (IndexNode other : withLinks ? index.nodes() : List.<IndexNode>of()) {
                if (node.links().contains(other.id())) {
                    link(sheet, node, other, other);
                } else if (other.links().contains(id)) {
                    link(sheet, other, node, other);
                }
            }
        });
    }

    private static void link(Sheet sheet, IndexNode from, IndexNode to, IndexNode farEnd) {
        int ink = sheet.palette.ink();
        Point start = from.box().centre();
        Point end = to.box().centre();
        sheet.outline(farEnd.box(), Pen.solid(ink, 1));
        sheet.segment(start, end, Pen.solid(ink, 1.4));
        sheet.mark(start, new Marker(Marker.Form.CIRCLE, 2.5, ink, 0, 0));
        sheet.surface
                .stamp(new Marker(Marker.Form.ARROW, 4.5, ink, 0, 0))
                .at(sheet.view.screenX(end.x()), sheet.view.screenY(end.y()), end.x() - start.x(), start.y() - end.y());
    }
}
