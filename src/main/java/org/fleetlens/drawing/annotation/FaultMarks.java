package org.fleetlens.drawing.annotation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.diagnosis.Answer;
import org.fleetlens.diagnosis.Change;
import org.fleetlens.diagnosis.Diagnosis;
import org.fleetlens.diagnosis.Suspect;
import org.fleetlens.drawing.surface.Labels;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.NodeId;

/** Draws a diagnosis, for the map and for the stepper alike. Missing and extra objects differ in shape as well as in colour. */
public final class FaultMarks {
    /** In pixels. */
    private static final int RING = 11;

    private static final int MOST_MARKED = 500;
    private static final int MOST_NAMED = 12;

    private FaultMarks() {}

    private static int colourOf(Suspect suspect, Palette palette) {
        return suspect.isExtra() ? palette.orange() : palette.vermilion();
    }

    /** What lies under the objects. */
    public static void shapes(MapSurface map, Diagnosis diagnosis) {
        Palette palette = map.palette();
        Change change = diagnosis.change();
        Set<NodeId> resized = change.resized().stream().map(IndexNode::id).collect(Collectors.toSet());
        Stream.concat(change.removed().stream(), change.resized().stream())
                .forEach(node -> map.outline(seen(map, node.box()), new Pen(palette.quietInk(), 1.4, true)));
        Stream.concat(change.made().stream(), diagnosis.nodes().stream().filter(node -> resized.contains(node.id())))
                .forEach(node -> map.outline(seen(map, node.box()), Pen.solid(palette.green(), 2)));
        Optional.ofNullable(diagnosis.answer()).ifPresent(answer -> query(map, answer));
        Set<IndexNode> present = new HashSet<>(diagnosis.nodes());
        diagnosis.blamed().stream().limit(MOST_MARKED).forEach(node -> {
            map.fill(seen(map, node.box()), Palette.faded(palette.vermilion(), 0.1));
            map.outline(seen(map, node.box()), new Pen(palette.vermilion(), 2.2, !present.contains(node)));
        });
    }

    /** Cut to the view, since a box may have no end. */
    private static Box seen(MapSurface map, Box box) {
        return box.meets(map.visible())
                ? box.within(map.visible()).grownBy(map.view().scale())
                : box;
    }

    private static void query(MapSurface map, Answer answer) {
        int colour = map.palette().blue();
        if (answer.box().margin() == 0) {
            map.mark(
                    answer.box().centre(),
                    new Marker(Marker.Form.SQUARE, 5, colour, map.palette().ground(), 1));
        } else {
            map.fill(seen(map, answer.box()), Palette.faded(colour, 0.05));
            map.outline(seen(map, answer.box()), Pen.solid(colour, 2));
        }
    }

    /** A ring round each suspect, or a square round one that should not be in the answer, and its name. */
    public static void objects(MapSurface map, Diagnosis diagnosis, IntFunction<String> names, Labels labels) {
        Answer answer = diagnosis.answer();
        List<Suspect> inView = diagnosis.suspects().stream()
                .filter(suspect -> suspect.at() != null
                        && map.visible().contains(suspect.at().x(), suspect.at().y()))
                .limit(MOST_MARKED)
                .toList();
        for (Suspect suspect : inView) {
            Point at = Objects.requireNonNull(suspect.at());
            int colour = colourOf(suspect, map.palette());
            suspect.nearestInBox().ifPresent(edge -> map.segment(at, edge, Pen.solid(colour, 1.6)));
            if (answer != null && answer.nearest() > 0) {
                map.segment(at, answer.box().centre(), new Pen(colour, 1.2, true));
            }
            map.mark(
                    at,
                    suspect.isExtra()
                            ? new Marker(Marker.Form.SQUARE, RING, 0, colour, 2.5)
                            : new Marker(Marker.Form.CIRCLE, RING - 2, 0, colour, 2.5));
            labels.avoid(at, RING - 2);
        }
        inView.stream()
                .limit(MOST_NAMED)
                .forEach(suspect -> labels.beside(
                        Objects.requireNonNull(suspect.at()),
                        RING + 2,
                        names.apply(suspect.id()) + ": " + suspect.tag(),
                        map.palette()
                                .lettering(
                                        12,
                                        true,
                                        Palette.mixed(
                                                colourOf(suspect, map.palette()),
                                                map.palette().ink(),
                                                0.15))));
    }

    /** Returns the names of the nodes that it has dealt with. */
    public static List<String> boxNames(MapSurface map, Diagnosis diagnosis, Labels labels) {
        Palette palette = map.palette();
        Answer answer = diagnosis.answer();
        if (answer != null && answer.box().meets(map.visible())) {
            if (answer.box().margin() > 0) {
                labels.on(answer.box(), true, "the query", palette.lettering(11, true, palette.blue()));
            } else {
                labels.beside(
                        answer.box().centre(), RING + 2, "the query", palette.lettering(11, true, palette.blue()));
            }
        }
        List<IndexNode> named = diagnosis.blamed().stream()
                .filter(node -> node.box().meets(map.visible()))
                .limit(MOST_NAMED)
                .toList();
        named.forEach(node -> labels.on(
                node.box(),
                true,
                node.id() + (diagnosis.nodes().contains(node) ? "" : ", before"),
                palette.lettering(11, true, palette.vermilion())));
        return named.stream().map(node -> node.id().toString()).toList();
    }
}
