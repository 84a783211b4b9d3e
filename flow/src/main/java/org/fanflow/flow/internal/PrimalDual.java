package org.fanflow.flow.internal;

import org.jspecify.annotations.Nullable;

/**
 * Exact primal-dual phases. No arc with room ever has a negative reduced cost, and flow moves only along arcs where it
 * is 0, so the flow is optimal as soon as no surplus is left.
 */
public final class PrimalDual {
    private final Residual residual;
    private final Frontier frontier;
    private final int[] entry;

    private PrimalDual(Residual residual) {
        this.residual = residual;
        frontier = new Frontier(residual.nodes);
        entry = new int[residual.nodes];
    }

    /** Makes the flow optimal, starting from the prediction if there is one. */
    public static void solve(Residual residual, @Nullable Prediction prediction) {
        finish(residual);
    }

    static void finish(Residual residual) {
        residual.saturate();
        new PrimalDual(residual).run();
    }

    private void run() {
        PriceUpdate update = new PriceUpdate(residual, frontier);
        long work = Long.MAX_VALUE;
        for (int node = 0; node < residual.nodes; node++) {
            while (residual.surplus[node] > 0) {
                if (work > 2L * residual.nodes) {
                    update.exact();
                    work = 0;
                }
                augment(node, search(node));
                work += frontier.touchedCount();
            }
        }
    }

    private int search(int source) {
        frontier.clear();
        frontier.offer(source, 0);
        int node = frontier.next();
        for (; residual.surplus[node] >= 0; node = frontier.next()) {
            scan(node);
        }
        for (int i = 0; i < frontier.touchedCount(); i++) {
            int near = frontier.touched(i);
            residual.raise(near, Math.max(0, frontier.radius() - frontier.distance(near)));
        }
        return node;
    }

    private void scan(int node) {
        for (int arc = residual.first[node]; arc < residual.first[node + 1]; arc++) {
            if (residual.room[arc] > 0
                    && frontier.offer(residual.head[arc], frontier.radius() + residual.reducedCost(node, arc))) {
                entry[residual.head[arc]] = arc;
            }
        }
    }

    private void augment(int source, int sink) {
        long amount = Math.min(residual.surplus[source], -residual.surplus[sink]);
        for (int node = sink; node != source; node = tail(entry[node])) {
            amount = Math.min(amount, residual.room[entry[node]]);
        }
        for (int node = sink; node != source; node = tail(entry[node])) {
            residual.push(tail(entry[node]), entry[node], amount);
        }
    }

    private int tail(int arc) {
        return residual.head[residual.twin[arc]];
    }
}
