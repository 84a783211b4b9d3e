package org.fanflow.predictor.internal.training;

import java.util.Locale;

/** What training minimises. */
public enum Loss {
    /** The mean squared error against the solver's prices. */
    SQUARED,
    /** What costs the solver most: the absolute error, with prices that are too high counting more, and the error's change
     * from cell to cell, since every ripple displaces bidders.
     */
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
