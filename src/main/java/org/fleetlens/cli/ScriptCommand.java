package org.fleetlens.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.formats.Source;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.Indexes;
import org.fleetlens.script.Ground;
import org.fleetlens.script.Player;
import org.fleetlens.script.Script;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "script",
        description = "Plays an operation script on one index, and prints its answers and counters.",
        footer = {"", "Example:", "  fleetlens script example.txt --index qh --set qh.capacity=2 --check"})
final class ScriptCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description = "A script: 'space', then lines such as 'insert a 12 15' and 'range 0 0 50 50'.")
    Path file;

    @Option(
            names = "--index",
            required = true,
            paramLabel = "NAME",
            description = "One of those that 'fleetlens list' names.")
    String indexName;

    @Option(
            names = "--map",
            paramLabel = "MAP",
            description = "Roads, which imors needs. The script is then in the map's coordinates.")
    @Nullable
    String map;

    @Option(names = "--check", description = "Verify the index after every line, and hold its answers against a scan.")
    boolean check;

    @Mixin
    Overrides overrides;

    @Mixin
    Reading reading;

    @Mixin
    Output output;

    @Override
    public void run() {
        IndexChoice choice = Indexes.named(indexName);
        Settings settings = overrides.settings();
        if (map == null && choice.provider().needsRoads()) {
            throw new InputException(choice.name() + " needs roads. Name a map with --map, such as --map gothenburg.");
        }
        Script script = Script.read(new Source.OnDisk(file));
        Ground ground = map == null ? Ground.PLANE : Ground.of(output.noting(reading.read(map)), script, output::warn);
        Player player = new Player(script, ground, choice, settings, check);
        ArrayNode answers = output.json.put("index", choice.name()).putArray("answers");
        try {
            for (Script.Line line : script.lines()) {
                player.play(line).ifPresent(ids -> {
                    ids.forEach(answers.addArray()::add);
                    output.line("Line " + line.number(), ids.isEmpty() ? "(nothing)" : String.join(" ", ids));
                });
            }
        } catch (InputException refused) {
            throw refused.in(file);
        }
        output.counters(output.json.putObject("counters"), choice.name(), player.counters());
        output.print();
    }
}
