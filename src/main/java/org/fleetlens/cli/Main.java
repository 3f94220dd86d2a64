package org.fleetlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.matching.CheckedMatcher;
import org.fleetlens.session.SessionFile;
import org.fleetlens.simulation.config.WorldSettings;
import picocli.CommandLine;

/** The program's entry point. */
public final class Main {
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        // The map is painted with Java2D into memory; only JavaFX talks to the display.
        System.setProperty("java.awt.headless", "true");
        Charset terminal =
                Optional.ofNullable(System.console()).map(Console::charset).orElse(UTF_8);
        Commands commands = new Commands();
        if (opensAWindow(withCommand(args))) {
            commands.launcher().prepare();
        } else if (args[0].equals("route")) {
            // Loading the settings takes about as long as loading the parser, and a route is over in a second.
            CompletableFuture<Settings> unused = CompletableFuture.supplyAsync(() -> WorldSettings.DEFAULTS);
        }
        System.exit(run(
                commands,
                args,
                new PrintWriter(System.out, true, terminal),
                new PrintWriter(System.err, true, terminal)));
    }

    private static boolean opensAWindow(String[] args) {
        List<String> words = List.of(args);
        return words.isEmpty() || (args[0].equals("open") && !words.contains("--help") && !words.contains("-h"));
    }

    /** Runs one command line and returns its exit status. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return run(new Commands(), args, out, err);
    }

    private static int run(Commands commands, String[] args, PrintWriter out, PrintWriter err) {
        commands.plugins().log().echoTo(err::println);
        try {
            if (args.length == 0) {
                // The commonest start skips the argument parser, which is slow to load.
                commands.launcher().start(commands.plugins(), out);
                return 0;
            }
            return commands.parser(withCommand(args)[0])
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((problem, ignored) -> usage(problem, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                    .execute(withCommand(args));
        } catch (InputException | OutOfMemoryError failure) {
            return report(failure, err);
        } finally {
            commands.plugins().close();
            out.flush();
            err.flush();
        }
    }

    /** A desktop opens a session by handing over its name alone. */
    private static String[] withCommand(String[] args) {
        return args.length == 1 && args[0].toLowerCase(Locale.ROOT).endsWith(SessionFile.ENDING)
                ? new String[] {"open", args[0]}
                : args;
    }

    private static int usage(CommandLine.ParameterException problem, PrintWriter err) {
        String message = problem.getCause() instanceof InputException refused
                ? refused.getMessage()
                : problem.getMessage() + ".";
        err.println("fleetlens: " + message + " See '"
                + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println("fleetlens: " + failure.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println(
                    "fleetlens: this does not fit in memory. Start Java with more, such as java -Xmx4g -jar fleetlens.jar.");
            return BAD_INPUT;
        }
        if (failure instanceof BrokenInvariant || failure instanceof CheckedMatcher.Failure) {
            err.println("fleetlens: check failed: " + failure.getMessage());
        } else {
            err.println("fleetlens: an unexpected error; please report it with these lines.");
            failure.printStackTrace(err);
        }
        return CHECK_FAILED;
    }
}
