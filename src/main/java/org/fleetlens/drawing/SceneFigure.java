package org.fleetlens.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.Step;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.script.Pairing;
import org.fleetlens.script.Reel;
import org.fleetlens.script.Scene;
import org.jspecify.annotations.Nullable;

/**
 * One picture of a script: the structure, the objects with their names, and what the step points at.
 *
 * @param area what is in view
 * @param weight 1, or more for heavier lines and larger letters
 */
public record SceneFigure(
        Reel reel, int place, Box area, @Nullable NodeId selected, double weight) implements Figure {
    /** With more than this in view, nodes and objects go without their names. */
    private static final int MOST_NAMED = 60;

    /** The space or, where that is a whole city, the neighbourhood of the operation. */
    public static Box usualArea(Reel reel) {
        Scene first = reel.scenes().get(0);
        Box marked = Stream.concat(first.step().marks().stream(), reel.last().step().marks().stream())
                .map(Step.Mark::box)
                .filter(box -> Double.isFinite(box.margin()))
                .reduce(Box::union)
                .orElse(reel.space());
        Box all = reel.last().objects().size() > MOST_NAMED
                ? marked.grownBy(reel.space().margin() / 24)
                : reel.last().objects().stream()
                        .map(dot -> Box.around(dot.at().x(), dot.at().y(), 0))
                        .reduce(reel.space(), Box::union);
        return all.grownBy(Math.max(1e-9, all.margin() / 60));
    }

    /** With its sentence and its legend. */
    public Figure captioned() {
        Scene scene = reel.scenes().get(place);
        return new Captioned(
                this,
                scene.pairing() != null
                        ? List.of()
                        : Captioned.keysOf(reel.rig().choice().provider(), Look.STANDARD)
                                .toList(),
                scene.step().sentence());
    }

    public Viewport viewport(int width, int height) {
        return Viewport.fitting(area, width, height);
    }

    @Override
    public int heightFor(int width) {
        return (int) (width * Math.max(0.55, Math.min(0.8, area.height() / area.width())));
    }

    @Override
    public void draw(Surface plain, int width, int height, Palette palette) {
        Scene scene = reel.scenes().get(place);
        Pairing pairing = scene.pairing();
        if (pairing != null) {
            new PairingFigure(pairing, weight).draw(plain, width, height, palette);
            return;
        }
        Surface surface = Lens.over(plain, 1.3 * weight);
        Sheet sheet = new Sheet(surface, viewport(width, height), palette);
        plain.fill(0, 0, width + 1, height + 1, palette.ground());
        sheet.fill(reel.space(), palette.paper());
        sheet.outline(reel.space(), Pen.solid(palette.minorRoad(), 1));
        RoadNetwork roads = reel.rig().ground().roads();
        for (int road = 0; roads != null && road < roads.roadCount(); road++) {
            sheet.road(roads, road, Pen.solid(palette.minorRoad(), roads.roadCount() > 200 ? 1 : 5));
        }
        IndexLayer.draw(sheet, scene.nodes(), reel.rig().choice().provider(), Look.STANDARD.with(palette), false);
        scene.queries().forEach(query -> {
            sheet.fill(query.box(), WatchLayer.fill(palette));
            sheet.outline(query.box(), WatchLayer.pen(palette));
            sheet.label(
                    query.name(),
                    new Point(query.box().centre().x(), query.box().maxY()),
                    -9 * weight,
                    palette.lettering(10, false, palette.vermilion()));
        });
        scene.nodes().stream()
                .filter(node -> node.id().equals(selected))
                .forEach(node -> mark(sheet, Step.Mark.of(Step.Tone.FOCUS, node.box(), node.id())));
        scene.step().marks().forEach(mark -> mark(sheet, mark));
        names(sheet, scene);
        objects(sheet, scene.objects());
        Margins.draw(new Sheet(plain, sheet.view, palette), "");
    }

    private static int colour(Step.Tone tone, Palette palette) {
        return switch (tone) {
            case FOCUS -> palette.blue();
            case RIVAL -> palette.orange();
            case NEW -> palette.green();
            case OLD -> palette.vermilion();
        };
    }

    private static void mark(Sheet sheet, Step.Mark mark) {
        int colour = colour(mark.tone(), sheet.palette);
        if (!mark.path().isEmpty() && mark.box().margin() > 0) {
            sheet.path(
                    mark.path(),
                    new Pen(colour, mark.tone() == Step.Tone.RIVAL ? 1.6 : 3.5, mark.tone() == Step.Tone.RIVAL));
        } else if (mark.box().margin() == 0) {
            sheet.mark(mark.box().centre(), SelectionLayer.ring(8, colour));
        } else {
            Box box = mark.box().within(sheet.visible).grownBy(sheet.view.scale());
            sheet.fill(box, Palette.faded(colour, 0.12));
            sheet.outline(box, new Pen(colour, 2, mark.tone() == Step.Tone.RIVAL));
        }
    }

    /** Over each box's upper left corner: the marks' own labels first, and then the leaves', where there is room. */
    private void names(Sheet sheet, Scene scene) {
        Set<NodeId> parents = scene.nodes().stream()
                .map(IndexNode::parent)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<IndexNode> leaves = scene.nodes().stream()
                .filter(node -> !parents.contains(node.id())
                        && node.box().meets(sheet.visible)
                        && (node.role() != BoxRole.SECTOR || !node.entries().isEmpty())
                        && node.role() != BoxRole.DOMAIN)
                .toList();
        List<Box> taken = new ArrayList<>();
        Set<String> named = new HashSet<>();
        scene.step()
                .marks()
                .forEach(mark -> name(
                        sheet,
                        named.add(mark.label()) ? mark.label() : "",
                        mark.box(),
                        sheet.palette.lettering(11, true, colour(mark.tone(), sheet.palette)),
                        taken));
        for (IndexNode leaf : leaves.size() > MOST_NAMED ? List.<IndexNode>of() : leaves) {
            name(
                    sheet,
                    named.add(leaf.id().toString()) ? leaf.id().toString() : "",
                    leaf.box(),
                    sheet.palette.lettering(9.5, false, sheet.palette.quietInk()),
                    taken);
        }
    }

    private void name(Sheet sheet, String text, Box box, Lettering lettering, List<Box> taken) {
        Box shown = box.within(reel.space().union(area).within(sheet.view.visible(-14)));
        double half = sheet.surface.widthOf(text, lettering) / 2;
        boolean inside = shown.width() > 2.4 * half * sheet.view.scale()
                && shown.height() > 50 * sheet.view.scale()
                && lettering.size() < 10;
        double x = sheet.view.screenX(shown.minX()) + half + (inside ? 5 : 0);
        for (double y : new double[] {
            inside ? sheet.view.screenY(shown.minY()) - 10 * weight : sheet.view.screenY(shown.maxY()) - 14 * weight,
            sheet.view.screenY(shown.minY()) + 14 * weight
        }) {
            Box room = new Box(x - half, y - 7, x + half, y + 7);
            if (!text.isEmpty() && y > 6 && taken.stream().noneMatch(room::meets)) {
                taken.add(room);
                sheet.surface.text(text, x, y, 0, lettering);
                return;
            }
        }
    }

    private void objects(Sheet sheet, List<Scene.Dot> all) {
        Palette palette = sheet.palette;
        List<Scene.Dot> inView = all.stream()
                .filter(dot -> sheet.visible.contains(dot.at().x(), dot.at().y()))
                .toList();
        for (Scene.Dot dot : inView) {
            int colour = dot.lit() ? palette.blue() : dot.person() ? palette.vermilion() : palette.ink();
            sheet.mark(
                    dot.at(),
                    new Marker(
                            Marker.Form.CIRCLE,
                            dot.lit() ? 4.5 : inView.size() > MOST_NAMED ? 2 : 3.2,
                            colour,
                            palette.paper(),
                            0.8));
            if (dot.lit() || inView.size() <= MOST_NAMED) {
                Lettering lettering = palette.lettering(12, dot.lit(), colour);
                sheet.surface.text(
                        dot.name(),
                        sheet.view.screenX(dot.at().x())
                                + 9 * weight
                                + sheet.surface.widthOf(dot.name(), lettering) / 2,
                        sheet.view.screenY(dot.at().y()) + 2,
                        0,
                        lettering);
            }
        }
    }
}
