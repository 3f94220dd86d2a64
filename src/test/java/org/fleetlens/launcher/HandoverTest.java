package org.fleetlens.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandoverTest {
    @Test
    void onlyTheWindowRouteAndRunStartAgain() {
        assertThat(List.of(List.<String>of(), List.of("open", "bridge"), List.of("My Plan.FLEETLENS")))
                .allMatch(args -> Start.use(args).equals("window"));
        assertThat(Start.use(List.of("route", "--json"))).isEqualTo("route");
        assertThat(List.of(List.of("sweep", "run"), List.of("--version"), List.of("run", "--help")))
                .allMatch(args -> Start.use(args).isEmpty());
    }

    @Test
    void aFlagThatBelongsToOneProcessKeepsTheProgramInIt() {
        assertThat(Handover.keepsFlags(List.of("-Xmx4g", "-Dhttps.proxyPort=3128", "-ea")))
                .isTrue();
        assertThat(List.of(
                        "-agentlib:jdwp=server=y",
                        "-XX:StartFlightRecording",
                        "-Xshare:auto",
                        "-Xlog:gc",
                        "-Dcom.sun.management.jmxremote",
                        "-Dhttp.nonProxyHosts=*.example"))
                .noneMatch(flag -> Handover.keepsFlags(List.of("-Xmx4g", flag)));
    }

    @Test
    void aWordThatCouldChangeOnTheWayIsNotHandedOver() {
        assertThat(Handover.keeps("Göta älv", UTF_8, UTF_8)).isTrue();
        assertThat(Handover.keeps("Göta älv", ISO_8859_1, UTF_8)).isFalse();
        assertThat(Handover.keeps("Göta älv", US_ASCII, US_ASCII)).isFalse();
        assertThat(List.of("", "say \"so\"", "*.csv", "C:\\my maps\\", "--pairs=/dev/fd/63", "G\uFFFDta"))
                .noneMatch(word -> Handover.keeps(word, UTF_8, UTF_8));
    }

    @Test
    void javaKnowsTheCompilersFlagsAndTimedIndexesGoWithout() throws IOException {
        assertThat(Start.compilerFlags(List.of("run", "day", "--timing"))).isEmpty();
        assertThat(Start.compilerFlags(List.of("open", "day"))).isEmpty();

        List<String> strict = new ArrayList<>(Start.compilerFlags(List.of("run", "day")));
        assertThat(strict.remove("-XX:+IgnoreUnrecognizedVMOptions")).isTrue();
        strict.add("-version");
        assertThat(Child.waitFor(Child.builder(strict).start())).isZero();
    }
}
