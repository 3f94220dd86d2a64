package org.fleetlens.drawing.figure;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.diagnosis.Suspect;
import org.fleetlens.drawing.annotation.FaultMarks;
import org.fleetlens.drawing.map.IndexLayer;
import org.fleetlens.drawing.map.MapStyle;
import org.fleetlens.drawing.map.SelectionLayer;
import org.fleetlens.drawing.map.StandingQueryLayer;
import org.fleetlens.drawing.surface.Figure;
import org.fleetlens.drawing.surface.Labels;
import org.fleetlens.drawing.surface.MapDecorations;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.ScaledSurface;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.drawing.tree.Emphasis;
import org.fleetlens.drawing.tree.Structure;
import org.fleetlens.drawing.tree.TreeFigure;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.Step;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.script.Pairing;
import org.fleetlens.script.Scene;
import org.fleetlens.script.StepSequence;
import org.jspecify.annotations.Nullable;

/**
 * One picture of a script: the structure, the objects with their names, and what the step points at.
 *
 * @param area what is in view
 * @param weight 1, or more for heavier lines and larger letters
 */
public record SceneFigure(
        StepSequence steps,
        int place,
        Box area,
        @Nullable NodeId selected,
        double weight,
        @Nullable NodeId hovered) implements Figure {
    /** With more than this in view, nodes and objects go without their names. */
    private static final int MOST_NAMED = 60;

    /** A lesson has few lines, and they bear being heavier than a city's. */
    static final double BASE_WEIGHT = 1.3;

    private static final int RING = 8;

    /** The kinds of box that lie side by side with no room between them. */
    private static final Set<BoxRole> CELLS = Set.of(BoxRole.QUADRANT, BoxRole.BUCKET, BoxRole.PARTITION);

    public SceneFigure(StepSequence steps, int place, Box area, @Nullable NodeId selected, double weight) {
        this(steps, place, area, selected, weight, null);
    }

    /** The space or, where that is a whole city, the neighbourhood of the operation. */
    public static Box usualArea(StepSequence steps) {
        Scene first = steps.scenes().get(0);
        Box marked = Stream.concat(
                        Stream.concat(first.step().marks().stream(), steps.last().step().marks().stream())
                                .map(Step.Mark::box),
                        steps.last().diagnosis().area().stream())
                .filter(box -> Double.isFinite(box.margin()))
                .reduce(Box::union)
                .orElse(steps.space());
        Box all = steps.last().objects().size() > MOST_NAMED
                ? marked.grownBy(steps.space().margin() / 24)
                : Stream.concat(
                                steps.last().objects().stream()
                                        .map(dot -> Box.around(
                                                dot.at().x(), dot.at().y(), 0)),
                                steps.last().nodes().stream()
                                        .flatMap(node -> node.outlines().stream())
                                        .filter(outline -> outline.role() == BoxRole.BORDER)
                                        .map(outline -> outline.box()
                                                .within(steps.space()
                                                        .grownBy(steps.space().margin() / 16))))
                        .reduce(steps.space(), Box::union);
        return all.grownBy(Math.max(1e-9, all.margin() / 60));
    }

    /** With its sentence, and a legend of the kinds of box in the reel. All of a reel's pictures come out the same size. */
    public Figure captioned(boolean withTree) {
        return captioned(withTree && TreeFigure.suits(steps) ? new PlaneAndTree(this, 1) : this);
    }

    Figure captioned(Figure picture) {
        Set<BoxRole> roles = steps.scenes().get(0).pairing() != null
                ? Set.of()
                : steps.scenes().stream()
                        .flatMap(scene -> scene.nodes().stream())
                        .flatMap(node -> node.outlines().stream())
                        .map(IndexNode.Outline::role)
                        .collect(Collectors.toSet());
        return new Captioned(
                picture,
                Captioned.keysOf(
                                steps.setup().choice().provider(),
                                role -> roles.contains(role) && MapStyle.STANDARD.shows(role))
                        .toList(),
                steps.scenes().stream().map(scene -> scene.step().sentence()).toList(),
                place,
                TreeFigure.emphasisOf(steps.scenes().get(place)));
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
        Scene scene = steps.scenes().get(place);
        Pairing pairing = scene.pairing();
        if (pairing != null) {
            new PairingFigure(pairing, weight).draw(plain, width, height, palette);
            return;
        }
        Surface surface = ScaledSurface.over(plain, BASE_WEIGHT * weight);
        MapSurface map = new MapSurface(surface, viewport(width, height), palette);
        plain.fill(0, 0, width + 1, height + 1, palette.ground());
        map.fill(steps.space(), palette.paper());
        map.outline(steps.space(), Pen.solid(palette.minorRoad(), 1));
        RoadNetwork roads = steps.setup().ground().roads();
        for (int road = 0; roads != null && road < roads.roadCount(); road++) {
            map.road(roads, road, Pen.solid(palette.minorRoad(), roads.roadCount() > 200 ? 1 : 5));
        }
        IndexLayer.draw(map, scene.nodes(), steps.setup().choice().provider(), MapStyle.STANDARD.with(palette), false);
        scene.queries().forEach(query -> {
            map.fill(query.box(), StandingQueryLayer.fill(palette));
            map.outline(query.box(), StandingQueryLayer.pen(palette));
        });
        Emphasis emphasis = TreeFigure.emphasisOf(scene);
        List<Structure.Node> lit = Stream.concat(Stream.ofNullable(selected), Stream.ofNullable(hovered))
                .distinct()
                .flatMap(id -> emphasis.structure().find(id).stream())
                .filter(node -> node.box().meets(map.visible()))
                .toList();
        lit.forEach(node -> light(map, node.box(), emphasis.colourOf(node.id(), palette)));
        scene.step().marks().forEach(mark -> mark(map, mark));
        Labels labels = new Labels(map, BASE_WEIGHT * weight);
        avoidLines(labels, map, scene);
        FaultMarks.shapes(map, scene.diagnosis());
        FaultMarks.objects(map, scene.diagnosis(), scene.names()::object, labels);
        objects(labels, map, scene);
        names(labels, map, scene, emphasis, lit);
        MapDecorations.draw(new MapSurface(plain, map.view(), palette), "");
    }

    /** A node that is selected or pointed at glows in its own colour, as it does in the diagram. */
    private static void light(MapSurface map, Box node, int colour) {
        Box box = node.within(map.visible()).grownBy(2 * map.view().scale());
        map.fill(box, Palette.faded(colour, 0.14));
        map.outline(box, Pen.solid(Palette.faded(colour, 0.35), 7));
        map.outline(box, Pen.solid(colour, 2));
    }

    private static void mark(MapSurface map, Step.Mark mark) {
        int colour = Emphasis.colour(mark.tone(), map.palette());
        if (!mark.path().isEmpty() && mark.box().margin() > 0) {
            map.path(
                    mark.path(),
                    new Pen(colour, mark.tone() == Step.Tone.RIVAL ? 1.6 : 3.5, mark.tone() == Step.Tone.RIVAL));
        } else if (mark.box().margin() == 0) {
            map.mark(mark.box().centre(), SelectionLayer.ring(RING, colour));
        } else {
            Box box = mark.box().within(map.visible()).grownBy(map.view().scale());
            map.fill(box, Palette.faded(colour, mark.tone() == Step.Tone.QUERY ? 0.04 : 0.12));
            map.outline(box, new Pen(colour, 2, mark.tone() == Step.Tone.RIVAL));
        }
    }

    private static void avoidLines(Labels labels, MapSurface map, Scene scene) {
        scene.step().marks().stream()
                .filter(mark -> mark.box().margin() == 0)
                .forEach(ring -> labels.avoid(ring.box().centre(), RING - 2));
        Stream.of(
                        scene.step().marks().stream()
                                .filter(mark -> mark.path().isEmpty())
                                .map(Step.Mark::box),
                        scene.queries().stream().map(Scene.Watched::box),
                        scene.nodes().stream()
                                .flatMap(node -> node.outlines().stream())
                                .map(IndexNode.Outline::box))
                .flatMap(boxes -> boxes)
                .filter(map.visible()::meets)
                .limit(4L * MOST_NAMED)
                .forEach(labels::avoidSidesOf);
        scene.nodes().stream()
                .filter(node -> node.role() == BoxRole.BUCKET
                        && !node.entries().isEmpty()
                        && node.box().meets(map.visible()))
                .limit(MOST_NAMED)
                .forEach(bucket -> labels.avoid(
                        new Point(
                                bucket.box().minX() + 8 * map.view().scale(),
                                bucket.box().maxY() - 9 * map.view().scale()),
                        6));
    }

    /** The marks' own labels first, then those of the lit nodes and the queries, and then the leaves', where there is room. */
    private static void names(Labels labels, MapSurface map, Scene scene, Emphasis emphasis, List<Structure.Node> lit) {
        Palette palette = map.palette();
        Set<NodeId> parents = scene.nodes().stream()
                .map(IndexNode::parent)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<IndexNode> inView = scene.nodes().stream()
                .filter(node -> node.box().meets(map.visible()))
                .toList();
        Set<String> cells = inView.stream()
                .filter(node -> CELLS.contains(node.role()))
                .map(node -> node.id().toString())
                .collect(Collectors.toSet());
        Set<String> named = new HashSet<>(Set.of(""));
        named.addAll(FaultMarks.boxNames(map, scene.diagnosis(), labels));
        for (Step.Mark mark : scene.step().marks()) {
            if (mark.box().meets(map.visible()) && named.add(mark.label())) {
                TextStyle textStyle = palette.lettering(11, true, Emphasis.colour(mark.tone(), palette));
                if (mark.box().margin() == 0) {
                    labels.beside(mark.box().centre(), RING + 1, mark.label(), textStyle);
                } else {
                    labels.on(mark.box(), !cells.contains(mark.label()), mark.label(), textStyle);
                }
            }
        }
        for (Structure.Node node : lit) {
            if (named.add(node.label())) {
                labels.on(
                        node.box(),
                        true,
                        node.label(),
                        palette.lettering(11, true, emphasis.inkOf(node.id(), palette)));
            }
        }
        scene.queries().stream()
                .filter(query -> query.box().meets(map.visible()))
                .limit(MOST_NAMED)
                .forEach(query ->
                        labels.on(query.box(), true, query.name(), palette.lettering(11, false, palette.vermilion())));
        List<IndexNode> leaves = inView.stream()
                .filter(node -> !parents.contains(node.id())
                        && (node.role() != BoxRole.SECTOR || !node.entries().isEmpty())
                        && node.role() != BoxRole.DOMAIN)
                .toList();
        for (IndexNode leaf : leaves.size() > MOST_NAMED ? List.<IndexNode>of() : leaves) {
            if (named.add(leaf.id().toString())) {
                labels.on(
                        leaf.box(),
                        !CELLS.contains(leaf.role()),
                        leaf.id().toString(),
                        palette.lettering(10, false, emphasis.inkOf(leaf.id(), palette)));
            }
        }
    }

    private static void objects(Labels labels, MapSurface map, Scene scene) {
        Set<Integer> suspects =
                scene.diagnosis().suspects().stream().map(Suspect::id).collect(Collectors.toSet());
        Palette palette = map.palette();
        List<Scene.Dot> inView = scene.objects().stream()
                .filter(dot -> map.visible().contains(dot.at().x(), dot.at().y()))
                .toList();
        boolean few = inView.size() <= MOST_NAMED;
        ToIntFunction<Scene.Dot> colour =
                dot -> dot.lit() ? palette.blue() : dot.person() ? palette.vermilion() : palette.ink();
        inView.forEach(dot -> map.mark(
                dot.at(),
                new Marker(
                        Marker.Form.CIRCLE,
                        dot.lit() ? 4.5 : few ? 3.2 : 2,
                        colour.applyAsInt(dot),
                        palette.paper(),
                        0.8)));
        List<Scene.Dot> named = inView.stream()
                .filter(dot -> (few || dot.lit()) && !suspects.contains(dot.id()))
                .limit(MOST_NAMED)
                .toList();
        named.forEach(dot -> labels.avoid(dot.at(), 4));
        named.forEach(dot -> labels.beside(
                dot.at(), dot.lit() ? RING : 5, dot.name(), palette.lettering(12, dot.lit(), colour.applyAsInt(dot))));
    }
}
