package org.fleetlens.drawing.map;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.drawing.surface.TextStyle;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.frame.ChargerView;
import org.fleetlens.simulation.frame.Subject;

/** The chargers, as signs that stand over their places, clear of the vehicles that are plugged in. */
public final class ChargerLayer {
    public static final MapLayer CHARGERS = new MapLayer.Overlay(
            "chargers",
            "Chargers",
            "3/8 +2 is three of eight plugs busy, and two vehicles in the queue. Chargers that would overlap share a sign.",
            true,
            (surface, palette) -> sign(
                    surface,
                    Swatch.WIDTH / 2.0,
                    Swatch.HEIGHT / 2.0,
                    palette.purple(),
                    palette.ground(),
                    palette.purple()),
            Pass.LABELS,
            state -> !state.frame().chargers().isEmpty(),
            ChargerLayer::draw);

    /** In pixels: half a sign's side, and how far its middle is above the charger. */
    private static final double HALF = 7;

    private static final double LIFT = 15;

    /** With more signs than this in view, only queues are numbered. */
    private static final int MOST_NUMBERED = 60;

    private static final float[] BOLT = {1.5f, -5.5f, -3.6f, 1, -0.6f, 1, -1.5f, 5.5f, 3.6f, -1, 0.6f, -1};

    /** The middle of a sign on the screen, and the chargers that it stands for. */
    private record Sign(double x, double y, List<ChargerView> chargers) {
        boolean isWithin(double reach, double otherX, double otherY) {
            return Math.abs(x - otherX) <= reach && Math.abs(y - otherY) <= reach;
        }

        int sum(ToIntFunction<ChargerView> part) {
            return chargers.stream().mapToInt(part).sum();
        }
    }

    private ChargerLayer() {}

    private static List<Sign> signs(RenderState state) {
        Viewport view = state.view();
        Box visible = view.visible(2 * (int) LIFT);
        List<Sign> signs = new ArrayList<>();
        for (ChargerView charger : state.frame().chargers()) {
            if (visible.contains(charger.point().x(), charger.point().y())) {
                double x = view.screenX(charger.point().x());
                double y = view.screenY(charger.point().y()) - LIFT;
                signs.stream()
                        .filter(sign -> sign.isWithin(2 * HALF, x, y))
                        .findFirst()
                        .ifPresentOrElse(
                                sign -> sign.chargers.add(charger),
                                () -> signs.add(new Sign(x, y, new ArrayList<>(List.of(charger)))));
            }
        }
        return signs;
    }

    /** The charger whose sign is at a point. Where several share it, each click moves on to the next. */
    static Optional<Picker.Hit> at(RenderState state, Point point) {
        Subject selected = selected(state);
        return signs(state).stream()
                .filter(sign -> state.style().shows(CHARGERS)
                        && sign.isWithin(
                                HALF + 1,
                                state.view().screenX(point.x()),
                                state.view().screenY(point.y())))
                .findFirst()
                .map(sign -> {
                    int last = sign.chargers.stream()
                            .<Subject>map(ChargerView::subject)
                            .toList()
                            .lastIndexOf(selected);
                    ChargerView next = sign.chargers.get((last + 1) % sign.chargers.size());
                    return new Picker.Hit(
                            next.subject(),
                            (sign.chargers.size() == 1 ? next.title() : sign.chargers.size() + " chargers")
                                    + ": " + sign.sum(ChargerView::plugged) + " of "
                                    + Words.count(sign.sum(each -> each.rating().plugs()), "plug", "plugs")
                                    + " busy, " + sign.sum(ChargerView::queue) + " in the queue");
                });
    }

    /** With nothing selected, a subject that is no charger. */
    private static Subject selected(RenderState state) {
        return state.frame().detail() == null
                ? new Subject.OfRoad(-1)
                : state.frame().detail().subject();
    }

    private static void draw(MapSurface map, RenderState state) {
        Surface surface = map.surface();
        Palette palette = map.palette();
        List<Sign> signs = signs(state);
        Subject selected = selected(state);
        for (Sign sign : signs) {
            int busy = sign.sum(ChargerView::plugged);
            int queue = sign.sum(ChargerView::queue);
            double right = sign.x + HALF;
            if (signs.size() <= MOST_NUMBERED) {
                right = tag(
                        surface,
                        busy + "/" + sign.sum(each -> each.rating().plugs()),
                        right,
                        sign.y,
                        palette.ink(),
                        Palette.faded(palette.paper(), 0.9));
            }
            if (queue > 0) {
                tag(surface, "+" + queue, right, sign.y, palette.paper(), palette.vermilion());
            }
        }
        for (Sign sign : signs) {
            boolean busy = sign.sum(ChargerView::plugged) > 0;
            surface.polygon(
                    List.of(shifted(new float[] {-3.5f, 0, 3.5f, 0, 0, 5}, sign.x, sign.y + HALF)), palette.purple());
            sign(
                    surface,
                    sign.x,
                    sign.y,
                    busy ? palette.purple() : palette.paper(),
                    busy ? palette.paper() : palette.purple(),
                    palette.purple());
            if (sign.chargers.stream().anyMatch(charger -> charger.subject().equals(selected))) {
                surface.rectangle(
                        sign.x - HALF - 3,
                        sign.y - HALF - 3,
                        sign.x + HALF + 2,
                        sign.y + HALF + 2,
                        Pen.solid(palette.ink(), 2));
            }
        }
    }

    /** Returns where it ends. */
    private static double tag(Surface surface, String text, double left, double y, int ink, int ground) {
        TextStyle style = new TextStyle(10.5, true, ink, 0);
        double right = left + surface.widthOf(text, style) + 6;
        surface.fill(left, y - HALF, right, y + HALF, ground);
        surface.text(text, (left + right) / 2, y, 0, style);
        return right;
    }

    private static void sign(Surface surface, double x, double y, int fill, int bolt, int rim) {
        surface.fill(x - HALF, y - HALF, x + HALF, y + HALF, rim);
        surface.fill(x - HALF + 1, y - HALF + 1, x + HALF - 1, y + HALF - 1, fill);
        surface.polygon(List.of(shifted(BOLT, x, y)), bolt);
    }

    private static FloatList shifted(float[] outline, double x, double y) {
        FloatList points = new FloatArrayList(outline.length);
        for (int i = 0; i < outline.length; i++) {
            points.add((float) (outline[i] + (i % 2 == 0 ? x : y)));
        }
        return points;
    }
}
