package org.fanflow.router.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.fanflow.designs.DesignException;

/** Some extensions name one format on the way in and another on the way out, so a slip could replace a design. */
final class Overwrites {
    private Overwrites() {}

    /** Refuses to write over the input, unless the output is that design with its new wires. */
    static void check(Path input, Path output) {
        String name = output.toString().toLowerCase(Locale.ROOT);
        boolean losesDesign =
                Stream.of(".svg", ".json", ".csv").anyMatch(name::endsWith) && !name.endsWith(".parchmint.json");
        if (losesDesign && isSame(input, output)) {
            throw new DesignException(
                    output + ": this is the input, and the output would not hold its design; pick another name");
        }
    }

    static boolean isSame(Path input, Path output) {
        try {
            return Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output);
        } catch (IOException e) {
            throw new DesignException(output + ": cannot tell whether this is an input: " + e.getMessage(), e);
        }
    }

    /** Where a file is or would be, with the links followed as far as they lead. */
    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notThere) {
            Path folder = file.toAbsolutePath().getParent();
            return folder == null ? file : real(folder).resolve(file.getFileName());
        }
    }
}
