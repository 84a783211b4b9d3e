package org.fanflow.flow;

import java.util.StringJoiner;

/** The methods that find a flow of least cost. All are exact; they differ in speed, and in how they break ties. */
public enum Solver {
    /** ε-relaxation with cost scaling and global price updates: the method that gains most from a prediction. */
    RELAX("relax"),
    /** Phases of one shortest-path search and as many augmentations as its prices allow. */
    PRIMAL_DUAL("primal-dual"),
    /** Plain ε-relaxation: one scale, the finest, with no global price update until it stalls. For small networks and comparisons. */
    RELAX_PLAIN("relax-plain"),
    /** Goldberg and Tarjan's cost scaling, after a maximum flow that checks feasibility. It takes no prediction. */
    PUSH_RELABEL("push-relabel"),
    /** The network simplex method with block search. It takes no prediction. */
    SIMPLEX("simplex"),
    /** Successive shortest paths. */
    SSP("ssp");

    /** Up to this many nodes the simplex method's tree stays shallow, and its pivots cheap. */
    private static final int SMALL = 30_000;
    /** Long paths make the tree deep sooner. */
    private static final int SMALL_IF_SPARSE = 5_000;
    /** Roads and lattices have fewer arcs a node than this. */
    private static final int SPARSE = 5;

    private final String label;

    Solver(String label) {
        this.label = label;
    }

    /** The name on the command line and in summaries. */
    public String label() {
        return label;
    }

    /** The solver that is likely to be quickest on this network from a cold start, by its shape alone. */
    public static Solver suiting(Network network) {
        int nodes = network.nodes();
        long bits = 0;
        int prefilled = 0;
        for (int arc = 0; arc < network.arcs(); arc++) {
            bits += Long.SIZE - Long.numberOfLeadingZeros(network.capacity(arc) >> 1);
            prefilled += network.cost(arc) < 0 || network.lowerBound(arc) != 0 ? 1 : 0;
        }
        double usualCapacity = StrictMath.pow(2, (double) bits / Math.max(1, network.arcs()));
        // Each arc that starts with flow calls for a path, and so does each terminal for every arc that it fills.
        double paths = prefilled;
        for (int node = 0; node < nodes; node++) {
            paths += Math.ceil(Math.abs((double) network.supply(node)) / usualCapacity);
        }
        boolean sparse = network.arcs() < (long) SPARSE * nodes;
        if (sparse && paths <= 4 * Math.sqrt(nodes)) {
            return PRIMAL_DUAL;
        }
        return nodes <= (sparse ? SMALL_IF_SPARSE : SMALL) && prefilled <= nodes ? SIMPLEX : RELAX;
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
