package org.fanflow.output;

import java.nio.file.Path;
import org.fanflow.designs.Design;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Layout;
import org.fanflow.output.internal.AtomicFile;

/** Writes routed layouts. A file's extension, in any letter case, picks its format. Safe to call from any thread. */
public final class Outputs {
    private Outputs() {}

    /**
     * Writes {@code layout} to {@code file}, completely or not at all. A file that is there already keeps its
     * permissions, and a symbolic link is followed. Gerber takes a file for each layer, and Excellon one for each span
     * of vias, named after {@code file}.
     *
     * @throws DesignException if {@link #check} would, or if the writing fails
     */
    public static Written write(Layout layout, Path file) {
        return Format.of(file, layout.design()).deliver(layout, file).write();
    }

    /**
     * Finds the faults that would stop {@link #write} and can be known before routing. Touches no file.
     *
     * @throws DesignException if the extension is unknown, its format does not fit {@code design}, or the file cannot
     *     be made or replaced
     */
    public static void check(Design design, Path file) {
        Format.of(file, design).files(design, file).forEach(AtomicFile::at);
    }

    /** The totals, the proof and the pins that are left, as one JSON object with no line break at its end. */
    public static String summaryJson(Layout layout) {
        return SummaryJson.of(layout);
    }
}
