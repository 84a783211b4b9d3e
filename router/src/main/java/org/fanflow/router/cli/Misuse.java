package org.fanflow.router.cli;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Answers a command line that cannot be parsed with the cause, and with what was probably meant. */
final class Misuse implements CommandLine.IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException fault, String[] words) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        if (words.length == 0) {
            command.usage(err);
            return Exit.BAD_INPUT;
        }
        if (command.getParent() == null && !words[0].startsWith("-")) {
            err.println("fanflow: there is no command '" + words[0] + "'; " + advice(command, words[0]));
        } else {
            err.println("fanflow: "
                    + String.valueOf(fault.getMessage())
                            .replaceFirst("is not an? (int|long)$", "is not a whole number"));
            UnmatchedArgumentException.printSuggestions(fault, err);
        }
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static String advice(CommandLine root, String word) {
        if (word.contains(".")) {
            return "to route a file, write: fanflow route " + word;
        }
        return "the commands are " + String.join(", ", root.getSubcommands().keySet());
    }
}
