package org.fleetlens.index;

import java.util.List;
import org.fleetlens.common.Api;
import org.fleetlens.common.Procedure;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;

/**
 * One step of an operation, as the running code tells of it.
 *
 * @param cause whether it is why a message is sent
 */
@Api
public record Step(Procedure procedure, int line, String sentence, List<Mark> marks, boolean cause) {
    /** What a mark means: the matter in hand, an alternative, what comes about, what is given up, and what is asked. */
    public enum Tone {
        FOCUS,
        RIVAL,
        NEW,
        OLD,
        QUERY
    }

    /** A box to pick out or, if there is a {@code path}, a line. The label may be empty. */
    public record Mark(Tone tone, Box box, List<Point> path, String label) {
        public static Mark of(Tone tone, Box box, Object label) {
            return new Mark(tone, box, List.of(), label.toString());
        }

        public static Mark along(Tone tone, List<Point> path) {
            return new Mark(tone, Box.spanning(path.get(0), path.get(path.size() - 1)), path, "");
        }
    }
}
