package org.fanflow.router.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.fanflow.designs.DesignException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code fanflow} command. */
@Command(
        name = "fanflow",
        description = "Brings every pin of a ball-grid part or a grid out, without two wires touching.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpWidth = 100,
        footer = {
            "",
            "Exit status: 0 done, 3 some pins are left, 2 bad input or usage, 1 a fault in fanflow.",
            "'fanflow COMMAND --help' has each command's options and examples."
        })
public final class Main {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            RouteCommand.class,
            PlanCommand.class,
            SolveCommand.class,
            LearnCommand.class,
            GenerateCommand.class,
            TrainCommand.class);

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(out, err, args));
    }

    /** Runs a command and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            RouteCommand plain = RouteCommand.plain(args);
            if (plain != null) {
                return plain.run(out, err);
            }
            return commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((fault, words) -> misuse(fault, err))
                    .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, err))
                    .execute(args);
        } catch (RuntimeException fault) {
            return failure(fault, err);
        } catch (OutOfMemoryError full) {
            err.println("fanflow: out of memory with " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; give it more, for example with FANFLOW_OPTS=-Xmx8g");
            return Exit.FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a subcommand's annotations is much of a short run, so a route does without the others. */
    private static CommandLine commandLine(String... args) {
        boolean routes = args.length > 0 && args[0].equals("route");
        CommandLine line = new CommandLine(new Main());
        for (Class<?> subcommand : routes ? List.of(RouteCommand.class) : SUBCOMMANDS) {
            line.addSubcommand(subcommand);
        }
        return line;
    }

    private static int misuse(CommandLine.ParameterException fault, PrintWriter err) {
        err.println("fanflow: " + fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static int failure(Exception fault, PrintWriter err) {
        if (fault instanceof DesignException) {
            err.println("fanflow: " + fault.getMessage());
            return Exit.BAD_INPUT;
        }
        StackTraceElement[] trace = fault.getStackTrace();
        err.println("fanflow: a fault in fanflow, not in your input: " + fault
                + (trace.length > 0 ? " at " + trace[0] : ""));
        return Exit.FAULT;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"fanflow " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
