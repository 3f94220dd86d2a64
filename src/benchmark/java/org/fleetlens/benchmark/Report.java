package org.fleetlens.benchmark;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fleetlens.common.Words;

/** Times two contestants in turn, and prints a line of a Markdown table for each contest. */
final class Report {
    /** One run: what it answered, and how long the part that counts took. */
    record Lap(long answer, long nanos) {}

    private static final String RACES = "Work | Peer | Ours | Peer's | Ratio | Goal";

    private final PrintStream out;
    private String heading = "";

    Report(PrintStream out) {
        this.out = out;
        out.printf(
                Locale.ROOT,
                "Java %s, %d cores, %d MB heap%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20);
    }

    /** Starts a table with these columns, unless it is the one in hand. */
    void table(String columns) {
        if (!columns.equals(heading)) {
            heading = columns;
            out.printf("%n| %s |%n%s|%n", columns, "|---".repeat(columns.split("\\|", -1).length));
        }
    }

    void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }

    static Lap timed(LongSupplier work) {
        long start = System.nanoTime();
        long answer = work.getAsLong();
        return new Lap(answer, System.nanoTime() - start);
    }

    /**
     * Takes turns, so that a slow minute of the machine hits both, and reports the medians of the laps after the first.
     * A single lap is all that there is; warm up beforehand.
     *
     * @param operations how many operations a lap stands for
     */
    void race(
            String work,
            String peer,
            String goal,
            int laps,
            long operations,
            Supplier<Lap> ours,
            Supplier<Lap> theirs) {
        long[] our = new long[laps];
        long[] their = new long[laps];
        for (int lap = laps == 1 ? 0 : -1; lap < laps; lap++) {
            Lap a = ours.get();
            Lap b = theirs.get();
            if (a.answer != b.answer) {
                throw new IllegalStateException(
                        work + ": we answer " + a.answer + ", but " + peer + " answers " + b.answer);
            }
            our[Math.max(0, lap)] = a.nanos;
            their[Math.max(0, lap)] = b.nanos;
        }
        line(work, peer, median(our) / operations, median(their) / operations, goal);
    }

    /** The same for any number of contestants. Returns each one's median nanoseconds for an operation. */
    static <T> ToDoubleFunction<String> inTurn(
            Map<String, T> contestants, int laps, long operations, Function<T, Lap> work) {
        Map<String, long[]> nanos = new HashMap<>();
        for (int lap = -2; lap < laps; lap++) {
            Map<String, Long> answers = new LinkedHashMap<>();
            for (Map.Entry<String, T> contestant : contestants.entrySet()) {
                Lap done = work.apply(contestant.getValue());
                answers.put(contestant.getKey(), done.answer);
                nanos.computeIfAbsent(contestant.getKey(), name -> new long[laps])[Math.max(0, lap)] = done.nanos;
            }
            if (Set.copyOf(answers.values()).size() > 1) {
                throw new IllegalStateException("the answers differ: " + answers);
            }
        }
        return name -> median(nanos.get(name)) / operations;
    }

    void line(String work, String peer, double ourNanos, double theirNanos, String goal) {
        table(RACES);
        row(
                work,
                peer,
                time(ourNanos),
                time(theirNanos),
                ourNanos <= theirNanos
                        ? figure(theirNanos / ourNanos) + "× faster"
                        : figure(ourNanos / theirNanos) + "× the time",
                goal);
    }

    /** A figure that has no peer. */
    void fact(String work, String ours, String goal) {
        table(RACES);
        row(work, "", ours, "", "", goal);
    }

    static double median(long[] values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        return (double) sorted[sorted.length / 2];
    }

    static String time(double nanos) {
        return nanos < 1e3
                ? figure(nanos) + " ns"
                : nanos < 1e6
                        ? figure(nanos / 1e3) + " µs"
                        : nanos < 1e9 ? figure(nanos / 1e6) + " ms" : figure(nanos / 1e9) + " s";
    }

    private static String figure(double value) {
        return Words.decimal(value, value < 20 ? 1 : 0);
    }
}
