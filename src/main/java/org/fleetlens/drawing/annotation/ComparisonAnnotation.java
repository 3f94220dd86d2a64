package org.fleetlens.drawing.annotation;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.dispatch.Assignment;
import org.fleetlens.dispatch.MatcherComparison;
import org.fleetlens.dispatch.Problem;
import org.fleetlens.drawing.map.Annotation;
import org.fleetlens.drawing.map.SelectionLayer;
import org.fleetlens.drawing.map.Swatch;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.geometry.Point;
import org.fleetlens.matching.Matching;
import org.jspecify.annotations.Nullable;

/** One method's pairs as straight lines, with the optimum's beside them wherever a person fares differently. */
public final class ComparisonAnnotation extends Annotation {
    /** More lines than this would cover the map, so an even sample of those in view is drawn. */
    private static final int MOST = 1_500;

    private static final int MANY = 150;

    /** The kinds of line, from the bottom up. */
    public enum Line {
        SAME("as in the optimum"),
        OPTIMUM("the optimum instead"),
        DIFFERENT("different");

        private final String meaning;

        Line(String meaning) {
            this.meaning = meaning;
        }

        public Swatch swatch() {
            return Swatch.line(palette -> pen(palette, 1));
        }

        public String meaning() {
            return meaning;
        }

        Pen pen(Palette palette, double weight) {
            return switch (this) {
                case SAME -> Pen.solid(palette.quietInk(), 1.4 * weight);
                case OPTIMUM -> new Pen(palette.blue(), 1.6 * weight, true);
                case DIFFERENT -> Pen.solid(palette.orange(), 2.4 * weight);
            };
        }
    }

    /** An end is null where the person got no vehicle. */
    private record Pair(
            Point person, @Nullable Point vehicle, @Nullable Point best, boolean differs) {}

    private final List<Pair> pairs = new ArrayList<>();

    public ComparisonAnnotation(MatcherComparison comparison, Assignment shown) {
        Problem problem = shown.problem();
        for (int person = 0; person < problem.people().size(); person++) {
            pairs.add(new Pair(
                    problem.router().times().network().pointAt(problem.people().get(person)),
                    vehicleOf(shown, person),
                    vehicleOf(comparison.optimum(), person),
                    comparison.differs(shown, person)));
        }
    }

    private static @Nullable Point vehicleOf(Assignment assignment, int person) {
        int vehicle = assignment.vehicleOf(person);
        Problem problem = assignment.problem();
        return vehicle == Matching.UNMATCHED
                ? null
                : problem.router()
                        .times()
                        .network()
                        .pointAt(problem.vehicles().get(vehicle).position());
    }

    @Override
    protected void draw(MapSurface map) {
        List<Pair> inView = pairs.stream()
                .filter(pair -> map.visible().contains(pair.person.x(), pair.person.y()))
                .toList();
        int stride = 1 + inView.size() / MOST;
        for (Line line : Line.values()) {
            Pen pen = line.pen(map.palette(), inView.size() > MANY ? 0.6 : 1);
            for (int i = 0; i < inView.size(); i += stride) {
                Pair pair = inView.get(i);
                Point end = line == Line.OPTIMUM ? pair.best : pair.vehicle;
                if (pair.differs == (line != Line.SAME) && end != null) {
                    map.segment(end, pair.person, pen);
                } else if (pair.differs && line == Line.DIFFERENT) {
                    map.mark(pair.person, SelectionLayer.ring(8, map.palette().ink()));
                }
            }
        }
    }
}
