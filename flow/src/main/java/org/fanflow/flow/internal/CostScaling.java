package org.fanflow.flow.internal;

import org.jspecify.annotations.Nullable;

/**
 * Runs {@link Relaxation} from a coarse ε to a fine one, until {@link PrimalDual} has little left to make exact.
 *
 * <p>Costs are multiplied by a power of two, so that ε can be a fraction of a unit. If that factor exceeds the number of
 * nodes, the flow at ε = 1 is optimal. Where 64 bits allow no such factor, the finish has more to do, and the answer is
 * as exact. Between scales the prices are tightened, so that the next scale takes up only the flow that is in doubt.
 *
 * <p>The first ε is a guess. One that is too fine shows as a scale that does not end within its budget. ε then grows,
 * and once it would pass a cold start's, the prediction is dropped.
 */
public final class CostScaling {
    /** ε changes by this many bits from one scale to the next. */
    private static final int STEP = 4;
    /** A cold start's ε is this many bits below a typical cost: global price updates do the coarser scales' work. */
    private static final int COLD = 6;
    /** A prediction of unknown error starts this many bits finer still. */
    private static final int WARM = 2;
    /** The rounds that a first scale gets before ε grows. */
    private static final int ROUNDS = 32;
    /** With no more arcs in doubt than this, a phase of the finish is likely to be quicker than another scale. */
    private static final int FEW = 256;
    /** Scaled costs stay this many bits below the limit, which leaves prices room to rise. */
    private static final int HEADROOM = 6;

    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final Residual residual;
    private final Relaxation relaxation;
    private final Tightening tightening;
    private final PrimalDual finish;
    /** Costs and prices are multiplied by 2 to this power. */
    private final int shift;
    /** An ε of the size of the dearest cost, at which a first scale is sure to end soon. */
    private final long coarsest;

    private CostScaling(Residual residual) {
        this.residual = residual;
        Frontier frontier = new Frontier(residual.nodes);
        relaxation = new Relaxation(residual, frontier);
        tightening = new Tightening(residual, frontier);
        finish = new PrimalDual(residual, frontier);
        int spareBits = bits(Residual.LIMIT) - HEADROOM - bits(2 * residual.span);
        shift = Math.max(0, Math.min(bits(residual.nodes), spareBits));
        coarsest = Long.highestOneBit(2 * residual.span) << shift;
    }

    /** Makes the flow optimal, starting from the prediction if there is one. */
    public static void solve(Residual residual, @Nullable Prediction prediction) {
        CostScaling scaling = new CostScaling(residual);
        try {
            scaling.run(prediction);
        } catch (ArithmeticException overflow) {
            // Relaxed prices overshoot, so exact ones from a cold start may still fit.
            residual.reset();
            if (!scaling.finish.run(residual.nodes)) {
                throw overflow;
            }
        }
    }

    private void run(@Nullable Prediction prediction) {
        long cold = Math.max(1, typicalCost() << shift >> COLD);
        if (prediction != null) {
            prediction.apply(residual);
        }
        residual.multiplyCosts(shift);
        try {
            long epsilon = prediction == null ? 0 : firstScale(warmEpsilon(prediction.error(), cold), cold);
            if (epsilon == 0) {
                residual.reset();
                epsilon = firstScale(cold, coarsest);
            }
            refine(epsilon);
        } finally {
            residual.divideCosts(shift);
        }
    }

    private long warmEpsilon(long error, long cold) {
        if (error == 0) {
            return Math.max(1, cold >> WARM);
        }
        return error > cold >> shift ? cold : Long.highestOneBit(error) << shift;
    }

    /** Finds a first feasible flow, and returns the ε that it took, or 0 if that would be more than {@code most}. */
    private long firstScale(long finest, long most) {
        residual.saturate();
        long epsilon = finest;
        while (!relaxation.run(epsilon, epsilon >= coarsest ? NO_LIMIT : ROUNDS)) {
            if (epsilon >= most) {
                return 0;
            }
            epsilon = epsilon > most >> STEP ? most : epsilon << STEP;
        }
        return epsilon;
    }

    /** Ends with prices that are multiples of the factor, since tightening and the finish only add up costs. */
    private void refine(long first) {
        long epsilon = first;
        tightening.run(epsilon);
        while (epsilon > 1) {
            if (residual.violations() <= FEW && finish.run(1)) {
                return;
            }
            residual.saturate();
            epsilon = Math.max(1, epsilon >> STEP);
            relaxation.run(epsilon, NO_LIMIT);
            tightening.run(epsilon);
        }
        finish.run(NO_LIMIT);
    }

    /** A power of two near the ninth decile of the costs: a few dear arcs are left to the global price update. */
    private long typicalCost() {
        int[] withBits = new int[Long.SIZE];
        int count = 0;
        for (long cost : residual.cost) {
            if (cost > 0 && cost < residual.span) {
                withBits[bits(cost)]++;
                count++;
            }
        }
        int bits = 1;
        for (int dearer = count - withBits[1]; dearer > count / 10; dearer -= withBits[bits]) {
            bits++;
        }
        return 1L << (bits - 1);
    }

    private static int bits(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
