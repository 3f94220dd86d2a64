package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** One run of the command line. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Cli(status, out.toString(), err.toString());
    }

    public static CommandSpec commands() {
        return new Commands().parser("").getCommandSpec();
    }

    /** Runs with --json, and expects success. */
    public static JsonNode json(Object... args) {
        Cli result = run(Stream.concat(Arrays.stream(args), Stream.of("--json")).toArray());
        assertThat(result.status).as(result.err).isZero();
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(result.out);
        } catch (IOException notJson) {
            throw new AssertionError(result.out, notJson);
        }
    }

    /** Expects status 2, nothing on standard output, and one line that holds this text. */
    public static void refused(String message, Object... args) {
        Cli result = run(args);
        assertThat(result.err.lines()).singleElement().asString().contains(message);
        assertThat(result.status).isEqualTo(2);
        assertThat(result.out).isEmpty();
    }
}
