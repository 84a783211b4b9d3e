package org.fanflow.router.internal.run;

import java.util.Locale;

/** The stages of a run, in a board's order. A layout's {@code seconds} has the time of each that ran, under its label. */
public enum Stage {
    SETUP,
    FLOW,
    SEARCH,
    CONSTRAINTS,
    CLEANUP,
    PLANES,
    DECOUPLING,
    ONWARD,
    SIZES,
    DIAGNOSIS,
    CHECK,
    REMEDIES;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
