package org.fanflow.flow;

import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable directed network: nodes with supplies, and arcs with bounds and a cost per unit of flow. Nodes and arcs
 * are counted from 0 in the order in which they were added. Costs may be negative; parallel arcs and loops are allowed.
 */
public final class Network {
    /** The capacity of an arc that takes any amount. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final long[] supply;
    private final int[] from;
    private final int[] to;
    private final long[] lowerBound;
    private final long[] capacity;
    private final long[] cost;

    private Network(Builder builder) {
        supply = Arrays.copyOf(builder.supply, builder.nodes);
        from = Arrays.copyOf(builder.from, builder.arcs);
        to = Arrays.copyOf(builder.to, builder.arcs);
        lowerBound = builder.lowerBound.clone();
        capacity = Arrays.copyOf(builder.capacity, builder.arcs);
        cost = Arrays.copyOf(builder.cost, builder.arcs);
    }

    /** Starts an empty network. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of nodes. */
    public int nodes() {
        return supply.length;
    }

    /** The number of arcs. */
    public int arcs() {
        return from.length;
    }

    /** The node that the arc leaves. */
    public int from(int arc) {
        return from[arc];
    }

    /** The node that the arc enters. */
    public int to(int arc) {
        return to[arc];
    }

    /** The least flow that the arc must carry. */
    public long lowerBound(int arc) {
        return Objects.checkIndex(arc, from.length) < lowerBound.length ? lowerBound[arc] : 0;
    }

    /** The most flow that the arc may carry, or {@link #UNLIMITED}. */
    public long capacity(int arc) {
        return capacity[arc];
    }

    /** The cost of each unit on the arc. */
    public long cost(int arc) {
        return cost[arc];
    }

    /** What the node sends: positive at a source, negative at a sink. */
    public long supply(int node) {
        return supply[node];
    }

    /** Collects nodes and arcs. It may go on after {@link #build()}, which leaves the built network as it was. */
    public static final class Builder {
        private int nodes;
        private int arcs;
        private long[] supply = {};
        private int[] from = {};
        private int[] to = {};
        private long[] capacity = {};
        private long[] cost = {};
        /** Most networks have no lower bound, so this grows only as far as the last arc that has one. */
        private long[] lowerBound = {};

        private Builder() {}

        /** Adds a node with no supply, and returns it. */
        public int addNode() {
            return addNodes(1);
        }

        /** Adds consecutive nodes with no supply, and returns the first. */
        public int addNodes(int count) {
            if (count < 0 || count > Integer.MAX_VALUE / 2 - nodes) {
                throw new IllegalArgumentException("cannot add " + count + " nodes to " + nodes);
            }
            int first = nodes;
            nodes += count;
            return first;
        }

        /** Adds an arc that carries from 0 to {@code capacity} units, and returns its index. */
        public int addArc(int from, int to, long capacity, long cost) {
            return addArc(from, to, 0, capacity, cost);
        }

        /** Adds an arc that carries from {@code lowerBound} to {@code capacity} units, and returns its index. */
        public int addArc(int from, int to, long lowerBound, long capacity, long cost) {
            requireNode(from);
            requireNode(to);
            if (capacity < lowerBound) {
                throw new IllegalArgumentException("the arc from " + from + " to " + to + " has capacity " + capacity
                        + ", below its lower bound " + lowerBound);
            }
            if (arcs == this.from.length) {
                growArcs();
            }
            if (lowerBound != 0) {
                if (arcs >= this.lowerBound.length) {
                    this.lowerBound = Arrays.copyOf(this.lowerBound, this.from.length);
                }
                this.lowerBound[arcs] = lowerBound;
            }
            this.from[arcs] = from;
            this.to[arcs] = to;
            this.capacity[arcs] = capacity;
            this.cost[arcs] = cost;
            return arcs++;
        }

        /** Sets what the node sends, in place of any earlier amount: positive at a source, negative at a sink. */
        public Builder supply(int node, long amount) {
            requireNode(node);
            if (node >= supply.length) {
                supply = Arrays.copyOf(supply, Math.max(nodes, grown(supply.length)));
            }
            supply[node] = amount;
            return this;
        }

        /** The network as it stands. */
        public Network build() {
            return new Network(this);
        }

        private void requireNode(int node) {
            if (node < 0 || node >= nodes) {
                throw new IllegalArgumentException("there is no node " + node + " among " + nodes + " nodes");
            }
        }

        private void growArcs() {
            int length = grown(arcs);
            from = Arrays.copyOf(from, length);
            to = Arrays.copyOf(to, length);
            capacity = Arrays.copyOf(capacity, length);
            cost = Arrays.copyOf(cost, length);
        }

        private static int grown(int length) {
            return Math.addExact(length, length / 2 + 16);
        }
    }
}
