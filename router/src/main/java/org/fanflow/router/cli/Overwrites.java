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
        try {
            if (losesDesign && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new DesignException(
                        output + ": this is the input, and the output would not hold its design; pick another name");
            }
        } catch (IOException e) {
            throw new DesignException(output + ": cannot tell whether this is the input: " + e.getMessage(), e);
        }
    }
}
