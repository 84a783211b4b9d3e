package org.fanflow.flow;

/**
 * The immutable answer to a flow problem, with its proof: see {@link Certificate}. Asking for a number that the
 * {@link #status()} does not have throws {@link IllegalStateException}.
 */
public final class Flow {
    /** How a problem turned out. */
    public enum Status {
        /** The flow has the least cost, and the prices prove it. */
        OPTIMAL,
        /** No flow meets the supplies and lower bounds, and the cut proves it. The flow is as near as any comes. */
        INFEASIBLE,
        /** The flow is feasible, but a cycle of unlimited arcs has a negative cost, so that no cost is least. */
        UNBOUNDED,
        /** The problem needs numbers beyond 64 bits. Nothing else is known. */
        OVERFLOW,
        /** The time limit ran out. Nothing else is known. */
        TIMEOUT
    }

    private final Status status;
    private final boolean maximised;
    private final long cost;
    private final long value;
    private final long[] flows;
    private final long[] prices;
    private final boolean[] behindCut;

    Flow(Status status, boolean maximised, long cost, long value, long[] flows, long[] prices, boolean[] behindCut) {
        this.status = status;
        this.maximised = maximised;
        this.cost = cost;
        this.value = value;
        this.flows = flows;
        this.prices = prices;
        this.behindCut = behindCut;
    }

    static Flow unknown(Status status, boolean maximised) {
        return new Flow(status, maximised, 0, 0, new long[0], new long[0], new boolean[0]);
    }

    /** How the problem turned out. */
    public Status status() {
        return status;
    }

    /** The least total cost. Only an optimal flow has one. */
    public long cost() {
        require(status == Status.OPTIMAL, "cost");
        return cost;
    }

    /** The amount that the sources send. */
    public long value() {
        require(known(), "value");
        return value;
    }

    /** The amount on the arc. */
    public long flow(int arc) {
        require(known(), "flow");
        return flows[arc];
    }

    /**
     * The node's dual price; the least is 0. An arc whose cost exceeds the fall in price along it is at its lower
     * bound, and one whose cost is less than that fall is full. Only an optimal flow has prices.
     */
    public long price(int node) {
        require(status == Status.OPTIMAL, "prices");
        return prices[node];
    }

    /** A copy of all prices, as {@link MinCostFlow#predicting(long[])} takes them for a similar network. */
    public long[] prices() {
        require(status == Status.OPTIMAL, "prices");
        return prices.clone();
    }

    /**
     * Whether the node is on the supply side of the minimum cut: whether supply that could not be sent can still reach
     * it. Every arc out of that side is full. When all supply was sent, no node is behind the cut.
     */
    public boolean behindCut(int node) {
        require(known(), "cut");
        return behindCut[node];
    }

    /** Whether the solver came to an end, so that there is a flow and a cut. */
    boolean known() {
        return status != Status.OVERFLOW && status != Status.TIMEOUT;
    }

    /** Whether supplies and demands were upper limits. */
    boolean maximised() {
        return maximised;
    }

    boolean fits(Network network) {
        return flows.length == network.arcs() && prices.length == network.nodes();
    }

    private void require(boolean present, String what) {
        if (!present) {
            throw new IllegalStateException("a result that is " + status + " has no " + what);
        }
    }

    @Override
    public String toString() {
        return status == Status.OPTIMAL ? status + ": " + value + " sent at a cost of " + cost : status.toString();
    }
}
