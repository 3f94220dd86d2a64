package org.fleetlens.index.history;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Procedure;
import org.fleetlens.common.Words;
import org.fleetlens.index.Step.Mark;
import org.fleetlens.index.Step.Tone;
import org.fleetlens.index.Stretch;
import org.fleetlens.index.Tracer;
import org.fleetlens.network.Way;

/** Tells of the recording of movement, and of a MON-tree's query. */
record HistorySteps(Tracer tracer) {
    private static final Procedure RECORD = Procedure.of(
            "Record a movement",
            "when an object changes its speed, its direction or its polyline:",
            "    insert the stretch that has ended in that polyline's bottom tree",
            "    if the next polyline is used for the first time, put it in the top tree");
    private static final Procedure QUERY = Procedure.of(
            "MON-tree: window query",
            "search the top tree for the polylines whose boxes meet the rectangle",
            "cut each polyline to the ordered intervals that lie inside it",
            "search its bottom tree once, with all the intervals and the time",
            "clip each movement found: its rectangle is only a box round it");

    void inserted(Stretch movement) {
        tracer.cause(
                RECORD,
                2,
                tracer.name(movement.id())
                        + (movement.from() == movement.to()
                                ? " stood at "
                                : " drove from " + Tracer.figure(movement.from()) + " to ")
                        + Tracer.figure(movement.to()) + " m on polyline "
                        + movement.way().number() + ", from " + Tracer.figure(movement.start()) + " to "
                        + Tracer.figure(movement.end()) + " s. That is one entry.",
                Mark.along(Tone.NEW, movement.line()));
    }

    void firstUse(Way way) {
        tracer.step(
                RECORD,
                3,
                "Polyline " + way.number()
                        + " is used for the first time. It gets a bottom tree, and a place in the top tree.",
                whole(Tone.FOCUS, way));
    }

    void cut(Way way, double[] intervals) {
        tracer.step(
                QUERY,
                2,
                "Polyline " + way.number()
                        + (intervals.length == 0
                                ? " only seemed to meet the rectangle: its box does, but it does not."
                                : " is inside the rectangle "
                                        + IntStream.range(0, intervals.length / 2)
                                                .mapToObj(i -> "from " + Tracer.figure(Math.max(0, intervals[2 * i]))
                                                        + " to " + Tracer.figure(intervals[2 * i + 1]) + " m")
                                                .collect(Collectors.joining(" and "))
                                        + "."),
                Stream.concat(
                                Stream.of(whole(Tone.RIVAL, way)),
                                IntStream.range(0, intervals.length / 2)
                                        .mapToObj(i -> Mark.along(
                                                Tone.FOCUS, way.trace(intervals[2 * i], intervals[2 * i + 1]))))
                        .toArray(Mark[]::new));
    }

    void searched(Way way, int tested) {
        tracer.step(
                QUERY,
                3,
                "One search of the bottom tree of polyline " + way.number() + " has tested "
                        + Words.count(tested, "movement", "movements") + ", those still open included.",
                whole(Tone.RIVAL, way));
    }

    Consumer<Stretch> telling(Consumer<Stretch> pieces) {
        return piece -> {
            tracer.step(
                    QUERY,
                    4,
                    tracer.name(piece.id()) + " was inside from " + Tracer.figure(piece.start()) + " to "
                            + Tracer.figure(piece.end()) + " s.",
                    Mark.along(Tone.NEW, piece.line()));
            pieces.accept(piece);
        };
    }

    private static Mark whole(Tone tone, Way way) {
        return Mark.along(tone, way.trace(0, way.length()));
    }
}
