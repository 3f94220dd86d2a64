package org.fleetlens.matching;

import java.util.List;
import org.fleetlens.common.Api;
import org.fleetlens.common.Procedure;
import org.fleetlens.common.Progress;
import org.jspecify.annotations.Nullable;

/** A {@link Progress} that also wants to hear a matcher's steps. Rows and columns go by their numbers. */
@Api
public interface Audience extends Progress {
    /** What a step does with a pair. Taking one drops any other pair at its two ends. */
    enum Move {
        LOOK,
        TAKE
    }

    record Pair(Move move, int row, int column) {}

    void step(Procedure procedure, int line, String sentence, List<Pair> pairs);

    String row(int row);

    String column(int column);

    static @Nullable Audience of(Progress progress) {
        return progress instanceof Audience audience ? audience : null;
    }

    /** For a matcher that works with rows and columns exchanged. */
    static Progress transposed(Progress progress) {
        return !(progress instanceof Audience audience)
                ? progress
                : new Audience() {
                    @Override
                    public void report(String phase, double share) {
                        audience.report(phase, share);
                    }

                    @Override
                    public void step(Procedure procedure, int line, String sentence, List<Pair> pairs) {
                        audience.step(
                                procedure,
                                line,
                                sentence,
                                pairs.stream()
                                        .map(pair -> new Pair(pair.move, pair.column, pair.row))
                                        .toList());
                    }

                    @Override
                    public String row(int row) {
                        return audience.column(row);
                    }

                    @Override
                    public String column(int column) {
                        return audience.row(column);
                    }
                };
    }
}
