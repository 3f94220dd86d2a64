package org.fleetlens.drawing.map;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapDecorations;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.NodeId;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.NodeExtents;

/** An index's overlay, drawn from its description of itself and nothing else. */
public final class IndexLayer {
    /** Each kind of box has a switch of its own. An annotation takes the place of them all. */
    static final MapLayer INDEX = MapLayer.Overlay.fixed("index", Pass.STILL, IndexLayer::overlay, IndexLayer::labels);

    static final MapLayer NOTE =
            MapLayer.Overlay.fixed("index-note", Pass.LABELS, IndexLayer::note, MapLayer.Labeller.NONE);

    /** A box smaller than this many pixels would only be noise. */
    private static final double SMALLEST = 3;
    /** In metres a pixel. A city has tens of thousands of sectors. */
    private static final double EMPTY_SECTORS_WITHIN = 2.5;
    /** A bucket this many pixels across has room for its count. */
    private static final double LABELLED = 56;
    /** The MBRs and domains of an index with more nodes than this are faint. Those and its cells are left out if small. */
    private static final int CROWDED = 4_000;

    private IndexLayer() {}

    private static void overlay(MapSurface map, RenderState state) {
        Frame.IndexView index = state.index();
        if (state.annotation() != null) {
            state.annotation().draw(map);
        } else if (index != null) {
            IndexProvider provider = index.choice().provider();
            boolean quiet = state.frame().history() != null
                    && provider.isHistory()
                    && state.style().shows(HistoryLayer.HISTORY);
            draw(map, index.extents(), provider, state.style(), quiet);
        }
    }

    private static void labels(MapSurface map, RenderState state, String credit) {
        Frame.IndexView index = state.index();
        if (index != null
                && index.monitor() != null
                && state.annotation() == null
                && state.style().shows(BoxRole.DOMAIN)) {
            domainCounts(map, index, MapDecorations.covered(map, credit, note(state)));
        }
    }

    private static void note(MapSurface map, RenderState state) {
        if (state.annotation() != null) {
            state.annotation().drawAbove(map);
        }
        String note = note(state);
        if (!note.isEmpty()) {
            map.note(0, note);
        }
    }

    private static String note(RenderState state) {
        Frame.IndexView index = state.index();
        return index != null
                        && state.annotation() == null
                        && index.monitor() != null
                        && !index.monitor().group().isEmpty()
                        && state.style().shows(BoxRole.PARTITION)
                ? "Partition of " + index.monitor().group()
                : "";
    }

    public static void draw(
            MapSurface map, List<IndexNode> nodes, IndexProvider provider, MapStyle style, boolean quiet) {
        draw(map, new NodeExtents(nodes), provider, style, quiet);
    }

    private static void draw(
            MapSurface map, NodeExtents extents, IndexProvider provider, MapStyle style, boolean quiet) {
        Set<BoxRole> roles = provider.legend().stream()
                .map(IndexProvider.Legend::role)
                .filter(style::shows)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(BoxRole.class)));
        boolean crowded = extents.nodes().size() > CROWDED;
        double least = (crowded ? 4 * SMALLEST : SMALLEST) * 2 * map.view().scale();
        List<IndexNode> inView = extents.meeting(map.visible(), least);
        for (BoxRole role : List.of(BoxRole.BUCKET, BoxRole.SECTOR)) {
            if (roles.contains(role)) {
                shade(map, inView, role, Math.max(1, extents.mostEntries()));
            }
        }
        for (BoxRole role : roles) {
            outline(map, inView, role, extents.leafDepth(), quiet || crowded);
        }
    }

    /** Against the fullest node. */
    private static void shade(MapSurface map, List<IndexNode> nodes, BoxRole role, int fullest) {
        TextStyle count = map.palette().lettering(10, false, map.palette().blue());
        for (IndexNode node : nodes) {
            if (!node.entries().isEmpty() && node.role() == role) {
                Box box = node.box();
                map.fill(box, loadFill(role, node.entries().size() / (double) fullest, map.palette()));
                double scale = map.view().scale();
                if (Math.min(box.width(), box.height()) >= LABELLED * scale) {
                    String text = Words.count(node.entries().size());
                    map.label(text, new Point(box.minX() + (5 + 3.2 * text.length()) * scale, box.maxY()), -9, count);
                }
            }
        }
    }

    /** Deepest first, so that the heavier lines of the upper levels lie on top. */
    private static void outline(MapSurface map, List<IndexNode> nodes, BoxRole role, int leafDepth, boolean quiet) {
        double scale = map.view().scale();
        boolean crowded = quiet && (role == BoxRole.MBR || role == BoxRole.DOMAIN);
        double smallest = crowded ? 4 * SMALLEST : SMALLEST;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            IndexNode node = nodes.get(i);
            for (int place = 0; place < node.outlines().size(); place++) {
                IndexNode.Outline outline = node.outlines().get(place);
                if (outline.role() != role) {
                    continue;
                }
                if (role == BoxRole.BORDER && outline.box().margin() >= 8 * SMALLEST * scale) {
                    band(map, node.box(), outline.box());
                }
                double pixels = outline.box().margin() / 2 / scale;
                boolean shows = switch (role) {
                    case REGION, STAYED, SEARCHED -> true;
                    case SECTOR -> !node.entries().isEmpty() || scale <= EMPTY_SECTORS_WITHIN;
                    // A narrow border shows as a band alone: its line would only blur the bucket's own.
                    case BORDER -> node.box().minX() - outline.box().minX() >= 2 * SMALLEST * scale;
                    default -> pixels >= smallest;
                };
                if (shows) {
                    int height = role == BoxRole.MBR ? leafDepth - node.depth() : 0;
                    Box box = role == BoxRole.DOMAIN
                            ? inset(outline.box(), scale)
                            : outline.box().grownBy(air(role, height) * scale);
                    map.fill(box, fill(role, map.palette()));
                    map.outline(box, crowded ? faint(map.palette()) : pen(role, height, map.palette()));
                }
            }
        }
    }

    /** A parent's MBR shares sides with its children's. A few pixels for each level keep all in sight. */
    private static double air(BoxRole role, int height) {
        return switch (role) {
            case MBR -> 2 + 3 * height;
            case SEARCHED -> 2;
            default -> 0;
        };
    }

    /** Nested domains share sides, so the smaller one is drawn further inside its own. */
    private static Box inset(Box domain, double scale) {
        double pixels = Math.min(domain.width(), domain.height()) / scale;
        return domain.grownBy(-scale * Math.min(pixels / 12, 40 / Math.sqrt(pixels + 1)));
    }

    /** How many objects share each domain, where there is room to say so. Over the vehicles, so that it can be read. */
    static void domainCounts(MapSurface map, Frame.IndexView index, List<Box> covered) {
        double scale = map.view().scale();
        TextStyle textStyle = map.palette().lettering(10, true, map.palette().purple());
        List<Point> taken = new ArrayList<>();
        for (IndexNode node : index.nodes()) {
            Box box = node.box();
            if (node.role() == BoxRole.DOMAIN
                    && node.entries().size() > 1
                    && Math.min(box.width(), box.height()) >= LABELLED / 2 * scale
                    && box.meets(map.visible())) {
                Point at = clearOf(
                        covered,
                        map.view(),
                        new Point(
                                box.within(map.view().visible(-16)).centre().x(),
                                inset(box, scale).within(map.view().visible(-8)).minY()));
                if (at.y() <= box.maxY() && taken.stream().noneMatch(other -> other.distanceTo(at) < 22 * scale)) {
                    taken.add(at);
                    map.label("×" + Words.count(node.entries().size()), at, 0, textStyle);
                }
            }
        }
    }

    /** The first place at or above a point where a count is clear of some boxes on the screen. */
    static Point clearOf(List<Box> covered, Viewport view, Point at) {
        double x = view.screenX(at.x());
        double y = view.screenY(at.y());
        while (covered.stream().anyMatch(new Box(x - 14, y - 6, x + 14, y + 6)::meets)) {
            y -= 2;
        }
        return view.pointAt(x, y);
    }

    private static Pen faint(Palette palette) {
        return Pen.solid(Palette.mixed(palette.purple(), palette.ground(), 0.72), 1);
    }

    /** Fills what lies between a box and the one round it. */
    private static void band(MapSurface map, Box inner, Box outer) {
        int colour = bandFill(map.palette());
        map.fill(new Box(outer.minX(), outer.minY(), inner.minX(), outer.maxY()), colour);
        map.fill(new Box(inner.maxX(), outer.minY(), outer.maxX(), outer.maxY()), colour);
        map.fill(new Box(inner.minX(), outer.minY(), inner.maxX(), inner.minY()), colour);
        map.fill(new Box(inner.minX(), inner.maxY(), inner.maxX(), outer.maxY()), colour);
    }

    private static int bandFill(Palette palette) {
        return Palette.faded(palette.purple(), 0.16);
    }

    /** {@code height} counts the levels above the lowest MBRs. */
    static Pen pen(BoxRole role, int height, Palette palette) {
        return switch (role) {
            case DOMAIN -> Pen.solid(Palette.mixed(palette.purple(), palette.ground(), 0.2), 1);
            case PARTITION -> new Pen(Palette.mixed(palette.sky(), palette.ground(), 0.2), 1, true);
            case QUADRANT, BUCKET, SECTOR -> Pen.solid(Palette.mixed(palette.sky(), palette.ground(), 0.3), 1);
            case MBR -> Pen.solid(Palette.faded(palette.purple(), height == 0 ? 0.7 : 0.6), Math.min(3, 1 + height));
            case REGION -> Pen.solid(palette.purple(), 1);
            case BORDER -> new Pen(Palette.mixed(palette.purple(), palette.ground(), 0.45), 1, true);
            case EMBR -> new Pen(palette.purple(), 1, true);
            case SEARCH_BOX, FORECAST -> new Pen(Palette.faded(palette.quietInk(), 0.7), 1, true);
            case STAYED -> Pen.solid(palette.blue(), 1);
            case SEARCHED -> Pen.solid(palette.vermilion(), 2);
        };
    }

    static int fill(BoxRole role, Palette palette) {
        return role == BoxRole.REGION ? Palette.faded(palette.purple(), 0.04) : 0;
    }

    /** {@code load} runs from 0 to 1. */
    static int loadFill(BoxRole role, double load, Palette palette) {
        return role == BoxRole.BUCKET || role == BoxRole.SECTOR
                ? Palette.faded(palette.sky(), 0.03 + 0.4 * load)
                : role == BoxRole.BORDER ? bandFill(palette) : fill(role, palette);
    }

    /** A node picked out, with a line to each node that it links to. */
    static void highlight(MapSurface map, Frame.IndexView index, NodeId id, boolean withLinks) {
        Palette palette = map.palette();
        index.nodes().stream().filter(node -> node.id().equals(id)).findFirst().ifPresent(node -> {
            int hue = node.role() == BoxRole.QUADRANT ? palette.sky() : palette.purple();
            map.fill(node.box(), Palette.faded(hue, 0.14));
            node.outlines()
                    .forEach(outline -> map.outline(outline.box(), new Pen(hue, 2, outline.role() != node.role())));
            for (IndexNode other : withLinks ? index.nodes() : List.<IndexNode>of()) {
                if (node.links().contains(other.id())) {
                    link(map, node, other, other);
                } else if (other.links().contains(id)) {
                    link(map, other, node, other);
                }
            }
        });
    }

    private static void link(MapSurface map, IndexNode from, IndexNode to, IndexNode farEnd) {
        int ink = map.palette().ink();
        Point start = from.box().centre();
        Point end = to.box().centre();
        map.outline(farEnd.box(), Pen.solid(ink, 1));
        map.segment(start, end, Pen.solid(ink, 1.4));
        map.mark(start, new Marker(Marker.Form.CIRCLE, 2.5, ink, 0, 0));
        map.surface()
                .stamp(new Marker(Marker.Form.ARROW, 4.5, ink, 0, 0))
                .at(map.view().screenX(end.x()), map.view().screenY(end.y()), end.x() - start.x(), start.y() - end.y());
    }
}
