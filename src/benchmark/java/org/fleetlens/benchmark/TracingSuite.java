package org.fleetlens.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What tracing costs while nobody listens. The program is loaded twice in one process, once with tracing compiled away, and the
 * two copies take turns at the same work. The compiler never treats two copies quite alike, so that is done several times over.
 */
final class TracingSuite {
    private static final String UNTRACED = "fleetlens.untraced";
    private static final int ROUNDS = 7;
    private static final long SPELL_NANOS = 300_000_000;
    private static final int MOST_SPELLS = 9;

    /** A spell in which the compiler has worked for longer than this is still part of the warm-up. */
    private static final long SETTLED_MILLIS = 10;

    private static final List<String> INDEXES =
            List.of("sp", "asp", "qh", "eqh", "qplusr", "rstar", "quadtree", "tpr", "imors", "gqr", "mon-edge");

    private TracingSuite() {}

    static void run(Report report) {
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            try (URLClassLoader usual = copy(true);
                    URLClassLoader bare = copy(false)) {
                for (String name : INDEXES) {
                    double ratio = round % 2 == 0 ? race(name, usual, bare) : 1 / race(name, bare, usual);
                    ratios.computeIfAbsent(name, any -> new ArrayList<>()).add(ratio);
                }
            } catch (IOException | ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
        }
        report.table("Index | Cost of tracing that is off | Middle half of the rounds | Goal");
        ratios.forEach((name, all) -> row(report, "`" + name + "`", all));
        row(report, "all", ratios.values().stream().flatMap(List::stream).toList());
    }

    private static void row(Report report, String name, List<Double> ratios) {
        List<String> sorted = ratios.stream()
                .sorted()
                .map(ratio -> String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1)))
                .toList();
        report.row(
                name,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() / 4) + " to " + sorted.get(sorted.size() * 3 / 4),
                "under 3%");
    }

    /** The tracer reads the property once, when its class is first used. */
    private static URLClassLoader copy(boolean traced) throws IOException, ReflectiveOperationException {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        System.setProperty(UNTRACED, Boolean.toString(!traced));
        try {
            if (!loader.loadClass(TracingLaps.class.getName())
                    .getMethod("canTrace")
                    .invoke(null)
                    .equals(traced)) {
                throw new IllegalStateException(UNTRACED + " has no effect");
            }
        } finally {
            System.clearProperty(UNTRACED);
        }
        return loader;
    }

    /** Goes on until the compiler has settled, and takes the spell after that. */
    private static double race(String index, ClassLoader first, ClassLoader second)
            throws ReflectiveOperationException {
        List<Supplier<?>> laps = List.of(laps(first, index), laps(second, index));
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        System.gc();
        for (int spell = 1; spell < MOST_SPELLS; spell++) {
            long before = compiler.getTotalCompilationTime();
            spell(index, laps);
            if (spell > 1 && compiler.getTotalCompilationTime() - before <= SETTLED_MILLIS) {
                break;
            }
        }
        return spell(index, laps);
    }

    /** The median, over pairs of laps, of the first one's time over the second's. They take turns at going first. */
    private static double spell(String index, List<Supplier<?>> laps) {
        List<Double> ratios = new ArrayList<>();
        long start = System.nanoTime();
        for (int lap = 0; lap == 0 || System.nanoTime() - start < SPELL_NANOS; lap++) {
            long[][] done = new long[2][];
            done[lap % 2] = (long[]) laps.get(lap % 2).get();
            done[1 - lap % 2] = (long[]) laps.get(1 - lap % 2).get();
            if (done[0][0] != done[1][0]) {
                throw new IllegalStateException(index + " answers differently without tracing");
            }
            ratios.add(done[0][1] / (double) done[1][1]);
        }
        Collections.sort(ratios);
        return ratios.get(ratios.size() / 2);
    }

    private static Supplier<?> laps(ClassLoader loader, String index) throws ReflectiveOperationException {

        return (Supplier<?>) loader.loadClass(TracingLaps.class.getName())
                .getMethod("of", String.class)
                .invoke(null, index);
    }
}
