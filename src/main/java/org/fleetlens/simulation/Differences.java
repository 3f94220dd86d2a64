package org.fleetlens.simulation;

import java.util.ArrayList;
import java.util.List;

/** What one scenario has that another lacks. */
public final class Differences {
    /** A setting or a command of one side alone. */
    public record Line(boolean inFirst, String when, String what) {}

    private Differences() {}

    public static List<Line> between(Scenario first, Scenario second) {
        List<Line> lines = new ArrayList<>();
        first.settings().values().forEach((key, value) -> {
            String other = second.settings().values().getOrDefault(key, value);
            if (!value.equals(other)) {
                lines.add(new Line(true, "start", CommandWords.setting(key, value)));
                lines.add(new Line(false, "start", CommandWords.setting(key, other)));
            }
        });
        addOwn(lines, true, first, second);
        addOwn(lines, false, second, first);
        return lines;
    }

    private static void addOwn(List<Line> lines, boolean inFirst, Scenario one, Scenario other) {
        List<Scenario.Timed> unmatched = new ArrayList<>(other.commands());
        for (Scenario.Timed timed : one.commands()) {
            if (!unmatched.remove(timed)) {
                lines.add(new Line(
                        inFirst,
                        TimeOfDay.spell(TimeOfDay.start(one.settings()) + timed.seconds()),
                        CommandWords.of(timed.command())));
            }
        }
    }
}
