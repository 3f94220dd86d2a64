package org.fleetlens.cli.option;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counters;
import org.fleetlens.network.RoadMap;
import org.fleetlens.plugin.PluginHost;
import org.fleetlens.script.RegressionTestWriter;
import org.fleetlens.script.Shrinker;
import org.fleetlens.simulation.traffic.Traffic;
import org.fleetlens.study.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's result, as a readable summary or as one JSON object. Warnings go to standard error. */
public final class Output {
    public static final String JUNIT_HELP =
            "Write a JUnit 5 test beside the shrunk script, which fails until the fault is mended.";

    /** The root of the command tree, which holds the plug-ins that were named. */
    public interface Root {
        PluginHost plugins();
    }

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    boolean asJson;

    @Spec(Spec.Target.MIXEE)
    public CommandSpec command;

    public final ObjectNode json = JsonNodeFactory.instance.objectNode();

    private final List<String> lines = new ArrayList<>();

    public void line(String label, String value) {
        lines.add("%-22s %s".formatted(label, value).stripTrailing());
    }

    /** The label stands before the first value only. */
    public void lines(String label, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            line(i == 0 ? label : "", values.get(i));
        }
    }

    /** One index's counters, as lines and into a JSON object. */
    public void counters(ObjectNode totals, String index, List<Counters.Reading> readings) {
        line(index, "");
        for (Counters.Reading reading : readings) {
            totals.put(reading.key(), reading.total());
            line("  " + reading.label(), Words.count(reading.total()));
        }
    }

    public void warn(String warning) {
        command.commandLine().getErr().println("warning: " + warning);
    }

    public void print() {
        PrintWriter out = command.commandLine().getOut();
        if (asJson) {
            out.println(plain(json));
        } else {
            lines.forEach(out::println);
        }
    }

    /** To a thousandth, and never with an exponent. */
    public static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN);
    }

    /** JSON has no NaN. */
    public static @Nullable BigDecimal orNull(double value) {
        return Double.isFinite(value) ? rounded(value) : null;
    }

    /** Tells standard error how far the work has come, every few seconds. */
    public Progress progress() {
        AtomicLong lastTold = new AtomicLong(System.nanoTime());
        return (phase, share) -> {
            long last = lastTold.get();
            if (System.nanoTime() - last > 3_000_000_000L && lastTold.compareAndSet(last, System.nanoTime())) {
                command.commandLine().getErr().println(phase + "…");
            }
        };
    }

    /** Refuses {@code --junit} before the work begins. {@code flag} is the one that names the script. */
    public static void requireRoomForTest(boolean junit, @Nullable Path script, String flag) {
        if (junit && script == null) {
            throw new InputException("--junit writes a test beside the shrunk script. Add " + flag + " FILE.");
        }
        Optional.ofNullable(script).filter(any -> junit).ifPresent(RegressionTestWriter::requireWritable);
    }

    /** A fault, followed by what it is about. */
    public static BrokenInvariant explained(@Nullable String fault, String explanation) {
        return new BrokenInvariant(fault + (explanation.isEmpty() ? "" : ". " + explanation));
    }

    /** Prints the outcome of shrinking, and fails the command if there is one. */
    public void shrunk(Optional<Shrinker.Failure> outcome, @Nullable Path file, boolean junit, String otherwise) {
        json.put("failed", outcome.isPresent());
        outcome.ifPresentOrElse(
                failure -> {
                    json.put("failure", failure.message())
                            .put("lines", failure.lines())
                            .put("script", failure.text())
                            .put("diagnosis", failure.explanation());
                    failure.text().lines().forEach(text -> line(text, ""));
                    if (file != null) {
                        Disk.write(file, out -> out.write(failure.text()));
                    }
                    if (file != null && junit) {
                        List<String> plugins = ((Root) command.root().userObject())
                                .plugins().all().stream()
                                        .flatMap(plugin -> plugin.arguments().stream())
                                        .toList();
                        String test = RegressionTestWriter.write(file, failure.text(), plugins)
                                .toString();
                        json.put("junit", test);
                        line("# The test is " + test, "");
                    }
                },
                () -> line(otherwise, ""));
        print();
        if (outcome.isPresent()) {
            throw explained(outcome.get().message(), outcome.get().explanation());
        }
    }

    /** Writes a report, if there is a folder for it. */
    public void report(@Nullable Path folder, Supplier<Report> report) {
        if (folder != null) {
            String page = report.get().write(folder).toString();
            json.put("report", page);
            line("Report", page);
        }
    }

    /** Warns of the roads that a map has lost, and hands it on. */
    public RoadMap noting(LoadedMap loaded) {
        loaded.losses().forEach(line -> warn(loaded.source().name() + ": skipped, " + line));
        loaded.warnings().forEach(line -> warn(loaded.source().name() + ": " + line));
        return loaded.map();
    }

    /** Says where the speeds come from, and warns of what their reader left out. */
    public void speeds(RoadMap map, Settings settings) {
        if (!map.isFreeSpace()) {
            map.speeds().ifPresent(speeds -> speeds.skipped().forEach(line -> warn("speeds: " + line)));
            json.put("speeds", Traffic.provenance(map, settings));
            line(Traffic.provenance(map, settings), "");
        }
    }

    /** An ObjectMapper would load 400 classes for this. */
    private static String plain(ObjectNode json) {
        StringWriter text = new StringWriter();
        try (JsonParser tree = json.traverse();
                JsonGenerator out = JsonFactory.builder()
                        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                        .build()
                        .createGenerator(text)) {
            tree.nextToken();
            out.copyCurrentStructure(tree);
            out.flush();
            return text.toString();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
