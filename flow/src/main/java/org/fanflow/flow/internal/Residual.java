package org.fanflow.flow.internal;

import java.util.Arrays;

/**
 * The state that every solver works on: a flow that may leave surpluses and deficits, and a price for each node.
 *
 * <p>Each arc is stored twice, as itself and as its twin, which undoes it at the opposite cost. The arcs out of node
 * {@code v} are {@code first[v]} up to {@code first[v + 1]}. An arc's <i>reduced cost</i> is its cost less the fall in
 * price along it. The flow is optimal when no surplus is left and no arc with room has a negative reduced cost.
 *
 * <p>Solvers may rely on three things: a feasible flow exists; no surplus can overflow; and costs and prices stay
 * within {@link #LIMIT}, so that sums of a few of them need no check.
 */
public final class Residual {
    static final long LIMIT = 1L << 60;

    final int nodes;
    /** The last node, which {@link Reduction} adds. No prediction covers it. */
    final int hub;

    final int[] first;
    final int[] head;
    final int[] twin;
    final long[] cost;
    final long[] room;
    final long[] surplus;
    final long[] price;
    /** Exceeds the cost of any simple path that avoids the hub. */
    final long span;
    /** Where each arc is stored, in the order of adding. */
    private final int[] stored;

    private final int[] filled;
    private int added;

    /** Makes space for {@code degree[v]} arcs into or out of each node, and takes over both arrays. */
    Residual(int[] degree, long[] surplus, long span) {
        this.surplus = surplus;
        this.span = span;
        nodes = degree.length;
        hub = nodes - 1;
        first = new int[nodes + 1];
        for (int node = 0; node < nodes; node++) {
            first[node + 1] = Math.addExact(first[node], degree[node]);
            degree[node] = first[node];
        }
        filled = degree;
        head = new int[first[nodes]];
        twin = new int[head.length];
        cost = new long[head.length];
        room = new long[head.length];
        stored = new int[head.length / 2];
        price = new long[nodes];
    }

    void add(int from, int to, long capacity, long unitCost) {
        int arc = filled[from]++;
        int back = filled[to]++;
        head[arc] = to;
        head[back] = from;
        twin[arc] = back;
        twin[back] = arc;
        cost[arc] = unitCost;
        cost[back] = -unitCost;
        room[arc] = capacity;
        stored[added++] = arc;
    }

    /** The flow on the arc that was added as number {@code index}. */
    long flow(int index) {
        return room[twin[stored[index]]];
    }

    long reducedCost(int from, int arc) {
        return cost[arc] + price[head[arc]] - price[from];
    }

    void push(int from, int arc, long amount) {
        room[arc] -= amount;
        room[twin[arc]] += amount;
        surplus[from] -= amount;
        surplus[head[arc]] += amount;
    }

    void raise(int node, long amount) {
        price[node] = withinLimit(price[node] + amount);
    }

    /** Fills every arc of negative reduced cost: the flow then suits the prices, but for its surpluses. */
    void saturate() {
        for (int node = 0; node < nodes; node++) {
            saturate(node);
        }
    }

    private void saturate(int node) {
        for (int arc = first[node]; arc < first[node + 1]; arc++) {
            if (room[arc] > 0 && reducedCost(node, arc) < 0) {
                push(node, arc, room[arc]);
            }
        }
    }

    /** Goes back to no flow and no prices. */
    void reset() {
        for (int arc : stored) {
            push(head[arc], twin[arc], room[twin[arc]]);
        }
        Arrays.fill(price, 0);
    }

    static long withinLimit(long number) {
        if (number > LIMIT) {
            throw new ArithmeticException("a cost or price is too large");
        }
        return number;
    }
}
