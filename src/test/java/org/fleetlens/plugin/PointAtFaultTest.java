package org.fleetlens.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import org.fleetlens.cli.Cli;
import org.fleetlens.common.Progress;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Indexes;
import org.fleetlens.script.Player;
import org.fleetlens.script.Script;
import org.fleetlens.script.ScriptSetup;
import org.fleetlens.script.Shrinker;
import org.fleetlens.script.Stress;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.check.Fault;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.run.Postmortem;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointAtFaultTest {
    @TempDir
    Path folder;

    /** It has no check and no nodes. The third move hides its object, and the next move puts that right. */
    @Test
    void aFaultThatHealsOnTheNextMoveIsCaughtAtTheOperationThatMadeIt() throws IOException {
        Path jar = PluginTest.jarOf(folder, IndexProvider.class, """
                public String name() { return "mine"; }
                public Index create(Setup setup) { return new PositionIndex() {
                    final java.util.Map<Integer, double[]> at = new java.util.TreeMap<>();
                    int moves;
                    int hidden = -1;
                    public void insert(int id, double x, double y, double vx, double vy) { at.put(id, new double[] {x, y}); }
                    public void move(int id, double x, double y, double vx, double vy) {
                        insert(id, x, y, vx, vy);
                        hidden = ++moves == 3 ? id : -1;
                    }
                    public void delete(int id) { at.remove(id); }
                    public int[] range(org.fleetlens.geometry.Box box) {
                        return at.keySet().stream().filter(id -> id != hidden && box.contains(at.get(id)[0], at.get(id)[1])).mapToInt(id -> id).toArray();
                    }
                    public int[] nearest(double x, double y, int k, java.util.function.IntPredicate eligible) {
                        NearestSearch search = new NearestSearch(x, y, eligible);
                        at.forEach((id, point) -> search.offer(id, point[0], point[1]));
                        return search.find(k);
                    }
                    public java.util.List<IndexNode> describe() { return java.util.List.of(); }
                    public void check() {}
                }; }""");
        try (Plugin plugin = Plugin.load(jar.toString())) {
            String name = plugin.names().get(0);
            Run coarse = cruising(name, Run::checkEverything);
            coarse.advanceTo(5, Progress.NONE);
            Run close = cruising(name, Run::checkEachOperation);
            Fault fault =
                    close.faultOf(catchThrowableOfType(BrokenInvariant.class, () -> close.advanceTo(5, Progress.NONE)));

            String third = Postmortem.transcript(coarse, Indexes.named(name), 5, Progress.NONE)
                    .lines()
                    .filter(line -> line.startsWith("move "))
                    .toList()
                    .get(2);
            assertThat(fault.operation()).isEqualTo(third);
            assertThat(fault.explanation())
                    .startsWith("Vehicle " + third.split(" ", -1)[1] + " is missing from the answer.");
            assertThat(Postmortem.firstFault(coarse, Indexes.named(name), 5, Progress.NONE)
                            .map(Fault::operation))
                    .contains(third);
            assertThat(Shrinker.shrink(Postmortem.transcript(close, fault, Progress.NONE), Progress.NONE)
                            .orElseThrow()
                            .lines())
                    .isLessThanOrEqualTo(12);
        }
    }

    private static Run cruising(String indexes, Consumer<Run> checks) {
        Run run = new Town("indexes=" + indexes).run;
        checks.accept(run);
        run.perform(new Command.AddVehicles(12, null, IdleBehaviour.CRUISE), Progress.NONE);
        return run;
    }

    @ParameterizedTest
    @ValueSource(strings = {"qplusr,rstar,quadtree,tpr", "sp,asp,qh,eqh", "imors,gqr,safe-region,fnr"})
    void checkingEachOperationRaisesNoFalseAlarmAndLeavesNoTrace(String indexes) {
        Run plain = cruising(indexes, run -> {});
        Run checked = cruising(indexes, Run::checkEachOperation);
        plain.advanceTo(25, Progress.NONE);
        checked.advanceTo(25, Progress.NONE);
        assertThat(checked.counters()).isEqualTo(plain.counters());
        assertThat(checked.digest()).isEqualTo(plain.digest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"qplusr", "rstar", "quadtree", "tpr", "sp", "asp", "qh", "eqh", "imors"})
    void noObjectOfASoundIndexIsBlamed(String index) {
        Script script = Script.parse(Stress.script(Indexes.named(index), Map.of(), 300, 1));
        Player player = new Player(script, ScriptSetup.of(script), false);
        for (Script.Line line : script.lines()) {
            player.play(line);
            assertThat(player.explain(new BrokenInvariant("any")))
                    .as(line.text())
                    .isEmpty();
        }
    }

    @Test
    void theExportedTestCompilesFailsAndPassesOnceTheFaultIsMended() throws Exception {
        Cli stress = Cli.run(
                "stress",
                "--plugin",
                "example",
                "--index",
                "boxtree-a",
                "--operations",
                300,
                "--out",
                folder.resolve("stale-box.txt"),
                "--junit");
        assertThat(stress.err()).contains("which should enclose it");
        Path source = folder.resolve("StaleBoxTest.java");
        assertThatThrownBy(() -> compileAndRun(source))
                .cause()
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("outside its box");

        Files.writeString(source, Files.readString(source).replace("boxtree-a", "boxtree"));
        compileAndRun(source);

        Files.writeString(source, "class StaleBoxTest {}");
        assertThat(Cli.run("stress", "--index", "rstar", "--out", folder.resolve("stale-box.txt"), "--junit")
                        .err())
                .contains("is your own");
    }

    private void compileAndRun(Path source) throws Exception {
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> test = loader.loadClass("StaleBoxTest");
            var constructor = test.getDeclaredConstructor();
            var method = test.getDeclaredMethod("theScriptPassesEveryCheck", Path.class);
            constructor.setAccessible(true);
            method.setAccessible(true);
            method.invoke(constructor.newInstance(), folder);
        }
    }
}
