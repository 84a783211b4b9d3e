package org.fanflow.flow.internal;

import org.jspecify.annotations.Nullable;

/**
 * Runs {@link Relaxation} from a coarse ε to a fine one, and hands over to {@link PrimalDual} for an exact finish.
 *
 * <p>Costs are multiplied by a power of two, so that ε can be a fraction of a unit. If that factor exceeds the number of
 * nodes, the last flow is optimal and only its prices need rounding. Where 64 bits allow no such factor, the finish has
 * more to do, and the answer is as exact.
 *
 * <p>The first scale is a guess: the prediction's error, or a typical cost. A guess that is too fine shows as a scale
 * that does not end within its budget. ε then grows; once it passes a cold start's, the prediction is dropped.
 */
public final class CostScaling {
    /** ε changes by this many bits from one scale to the next. */
    private static final int STEP = 4;
    /** The rounds that a first scale gets before ε grows. */
    private static final int BUDGET = 16;
    /** Scaled costs stay this many bits below the limit, which leaves prices room to rise. */
    private static final int HEADROOM = 6;

    private final Residual residual;
    private final Frontier frontier;
    private final Relaxation relaxation;
    /** Costs and prices are multiplied by 2 to this power. */
    private final int shift;
    /** At this ε every flow is within ε of optimal, so the scale needs no budget. */
    private final long coarsest;

    private CostScaling(Residual residual) {
        this.residual = residual;
        frontier = new Frontier(residual.nodes);
        relaxation = new Relaxation(residual, frontier);
        int spareBits = bits(Residual.LIMIT) - HEADROOM - bits(2 * residual.span);
        shift = Math.max(0, Math.min(bits(residual.nodes), spareBits));
        coarsest = Long.highestOneBit(2 * residual.span) << shift;
    }

    /** Makes the flow optimal, starting from the prediction if there is one. */
    public static void solve(Residual residual, @Nullable Prediction prediction) {
        try {
            new CostScaling(residual).approximate(prediction);
            PrimalDual.finish(residual);
        } catch (ArithmeticException overflow) {
            // Relaxed prices overshoot, so exact ones from a cold start may still fit.
            residual.reset();
            PrimalDual.finish(residual);
        }
    }

    private void approximate(@Nullable Prediction prediction) {
        long cold = typicalCost() << shift;
        if (prediction != null) {
            prediction.apply(residual);
        }
        multiply(residual.cost, shift);
        multiply(residual.price, shift);
        try {
            long epsilon = prediction == null ? 0 : firstScale(warmEpsilon(prediction, cold), cold);
            if (epsilon == 0) {
                residual.reset();
                epsilon = firstScale(cold, coarsest);
            }
            while (epsilon > 1) {
                epsilon = Math.max(1, epsilon >> STEP);
                residual.saturate();
                relaxation.run(epsilon, Long.MAX_VALUE);
            }
            roundPrices();
        } finally {
            divide(residual.cost, shift);
        }
    }

    private long warmEpsilon(Prediction prediction, long cold) {
        long error = Math.min(prediction.error(), cold >> shift) << shift;
        return Math.max(1, error > 0 ? Long.highestOneBit(error) : cold >> STEP);
    }

    /** Finds a first feasible flow, and returns the ε that it took, or 0 if that would be more than {@code most}. */
    private long firstScale(long finest, long most) {
        residual.saturate();
        long epsilon = finest;
        while (!relaxation.run(epsilon, epsilon >= coarsest ? Long.MAX_VALUE : BUDGET)) {
            if (epsilon >= most) {
                return 0;
            }
            epsilon = epsilon > most >> STEP ? most : epsilon << STEP;
        }
        return epsilon;
    }

    /** A power of two near the ninth decile of the costs: a few dear arcs are left to the global price update. */
    private long typicalCost() {
        int[] withBits = new int[Long.SIZE];
        int count = 0;
        for (int arc = 0; arc < residual.cost.length; arc++) {
            if (residual.cost[arc] > 0 && residual.cost[arc] < residual.span) {
                withBits[bits(residual.cost[arc])]++;
                count++;
            }
        }
        int bits = 1;
        for (int dearer = count - withBits[1]; dearer > count / 10; dearer -= withBits[bits]) {
            bits++;
        }
        return 1L << (bits - 1);
    }

    /**
     * Gives each node the least, over all paths from it, of the path's cost plus the whole price at its end. Charging
     * each arc ε = 1 more makes that one search without negative lengths, and the charges on a path of fewer arcs than
     * the factor vanish in the division.
     */
    private void roundPrices() {
        long fraction = (1L << shift) - 1;
        frontier.clear();
        for (int node = 0; node < residual.nodes; node++) {
            frontier.offer(node, fraction - (residual.price[node] & fraction));
        }
        for (int node = frontier.next(); node != Frontier.NONE; node = frontier.next()) {
            for (int arc = residual.first[node]; arc < residual.first[node + 1]; arc++) {
                if (residual.room[residual.twin[arc]] > 0) {
                    frontier.offer(residual.head[arc], frontier.radius() + 1 - residual.reducedCost(node, arc));
                }
            }
        }
        for (int node = 0; node < residual.nodes; node++) {
            residual.price[node] = (residual.price[node] + frontier.distance(node) - fraction) >> shift;
        }
    }

    private static void multiply(long[] numbers, int shift) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] <<= shift;
        }
    }

    private static void divide(long[] numbers, int shift) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] >>= shift;
        }
    }

    private static int bits(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
