package org.fanflow.router;

import java.util.List;
import org.fanflow.designs.Point;
import org.jspecify.annotations.Nullable;

/**
 * What {@link EscapeRouter#check} found. Every figure is measured, and none is taken from the layout.
 *
 * @param parts the references of the parts whose balls were checked; none on a chip or a grid
 * @param pins how many pins have to be brought out
 * @param escaped how many of them the copper does bring out
 * @param length of the new tracks, in nanometres; on a grid, in steps
 * @param vias how many new vias there are
 * @param optimal whether the check itself proved that no layout is better, which it can only on a grid
 * @param proof what was and was not proved, as a sentence for the user
 * @param faults the first thousand
 * @param concessions where the layout asks to be judged more mildly than the design would, and was
 * @param warnings what the user should know before relying on the check
 */
public record Findings(
        List<String> parts,
        int pins,
        int escaped,
        double length,
        int vias,
        boolean optimal,
        String proof,
        List<Fault> faults,
        List<String> concessions,
        List<String> warnings) {

    /** For fanflow alone: a later release may add components. */
    public Findings {
        parts = List.copyOf(parts);
        faults = List.copyOf(faults);
        concessions = List.copyOf(concessions);
        warnings = List.copyOf(warnings);
    }

    /** Whether there is no fault. A sound layout may leave pins, if it says so. */
    public boolean sound() {
        return faults.isEmpty();
    }

    /**
     * One thing that is wrong.
     *
     * @param kind what sort of fault it is
     * @param text a sentence for the user, with the place in it
     * @param at the place, or null for a fault of the layout as a whole
     */
    public record Fault(Kind kind, String text, @Nullable Point at) {}

    /** The kinds of fault. */
    public enum Kind {
        /** Copper is too near to something, or on it. */
        CLEARANCE,
        /** A track or a via is smaller than its rule. */
        SIZE,
        /** A pin is not brought out, or copper is joined to no pin. */
        CONNECTION,
        /** The layout names what the design lacks, or changes what it may not. */
        DESIGN,
        /** What the layout says of itself is not so. */
        CLAIM
    }
}
