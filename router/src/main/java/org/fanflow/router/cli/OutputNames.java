package org.fanflow.router.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fanflow.designs.DesignException;

/** Names each input's outputs: {@code {name}} stands for its file name without the extension. */
final class OutputNames {
    private static final String NAME = "{name}";

    private OutputNames() {}

    static boolean anyIsPattern(List<Path> outputs) {
        for (Path output : outputs) {
            if (isPattern(output)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPattern(Path output) {
        return output.toString().contains(NAME);
    }

    static Path of(Path output, Path input) {
        return isPattern(output) ? Path.of(output.toString().replace(NAME, name(input))) : output;
    }

    /** Left in, {@code .parchmint} would turn {@code {name}.json} into another format. */
    private static String name(Path input) {
        return String.valueOf(input.getFileName()).replaceFirst("(?i)(?<=.)(\\.parchmint)?\\.[^.]*$", "");
    }

    /** Refuses, before any work is done, outputs that would take the place of each other or of an input. */
    static void check(List<Path> inputs, List<Path> outputs) {
        Map<String, String> taken = new HashMap<>();
        inputs.forEach(input -> taken.put(key(input), "the input " + input));
        for (Path output : outputs) {
            if (inputs.size() > 1 && !isPattern(output)) {
                throw new DesignException(output + ": with " + inputs.size() + " inputs, each output needs " + NAME
                        + " in its name, such as -o 'routed/" + NAME + ".svg'");
            }
            for (Path input : inputs) {
                Path file = of(output, input);
                String holder = taken.put(key(file), "an output of " + input);
                if (holder != null) {
                    throw new DesignException(
                            file + ": this output of " + input + " would replace " + holder + "; nothing was routed");
                }
            }
        }
    }

    /** The same for a single input, which may be written over. {@code read} are the other files that the run reads. */
    static void checkDistinct(List<Path> read, List<Path> outputs) {
        Map<String, String> taken = new HashMap<>();
        read.forEach(file -> taken.put(key(file), "an input"));
        for (Path output : outputs) {
            String holder = taken.put(key(output), "another output");
            if (holder != null) {
                throw new DesignException(output + ": this is also " + holder + "; pick another name");
            }
        }
    }

    /** Many file systems ignore letter case, so names that differ only in that count as one everywhere. */
    private static String key(Path file) {
        return Overwrites.real(file).toString().toLowerCase(Locale.ROOT);
    }
}
