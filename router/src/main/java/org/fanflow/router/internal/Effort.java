package org.fanflow.router.internal;

import java.util.function.Consumer;
import org.fanflow.flow.Solver;
import org.jspecify.annotations.Nullable;

/**
 * How to solve, as opposed to what.
 *
 * @param solver null lets the product pick
 * @param predictor a name or a file; null lets the product pick
 * @param progress takes a short line about each stage as it starts
 */
public record Effort(@Nullable Solver solver, @Nullable String predictor, int threads, Consumer<String> progress) {
    /** The same, on one thread and without a word: for trial runs. */
    public Effort quiet() {
        return new Effort(solver, predictor, 1, line -> {});
    }
}
