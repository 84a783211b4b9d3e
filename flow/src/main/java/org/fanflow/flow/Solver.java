package org.fanflow.flow;

import java.util.StringJoiner;

/** The methods that find a flow of least cost. All are exact; they differ in speed, and in how they break ties. */
public enum Solver {
    /** ε-relaxation with cost scaling and global price updates: the method that gains most from a prediction. */
    RELAX("relax"),
    /** Phases of one shortest-path search and as many augmentations as its prices allow. */
    PRIMAL_DUAL("primal-dual");

    private final String label;

    Solver(String label) {
        this.label = label;
    }

    /** The name on the command line and in summaries. */
    public String label() {
        return label;
    }

    /**
     * The solver with this {@link #label()}.
     *
     * @throws IllegalArgumentException if there is none; the message lists the labels
     */
    public static Solver named(String label) {
        StringJoiner labels = new StringJoiner(", ");
        for (Solver solver : values()) {
            if (solver.label.equals(label)) {
                return solver;
            }
            labels.add(solver.label);
        }
        throw new IllegalArgumentException("there is no solver '" + label + "'; the solvers are " + labels);
    }
}
