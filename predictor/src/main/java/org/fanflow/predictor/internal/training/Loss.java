package org.fanflow.predictor.internal.training;

import java.util.Locale;

/** What training minimises. */
public enum Loss {
    /** The mean squared error against the solver's prices. */
    SQUARED,
    /** The same, with prices that are too high counting several times, because they cost the solver more. */
    LOW,
    /** The duality gap, up to a constant: the dual objective, negated. It needs no solved grid. */
    GAP;

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean needsLabels() {
        return this != GAP;
    }
}
