package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/**
 * ε-relaxation with cost scaling: rounds of bids between global price updates, from a coarse ε to a fine one.
 *
 * <p>It stops well short of the ε that would prove optimality, and of placing the last few bidders, because
 * {@link PrimalDual} does both for less. Nothing here is needed for correctness: the finish accepts any state.
 */
final class Relaxation {
    /** A step costs {@code 1 << SHIFT}. */
    private static final int SHIFT = 8;

    private static final int STEP = 1 << SHIFT;
    private static final int COARSE = 32;
    private static final int FINE = 4;

    /** A scale ends when only so many bidders are out of place. */
    private static final int TAIL = 30;

    /** The updates that a prediction gets at the fine scale, before it is taken to be wrong. */
    private static final int WARM_UPDATES = 30;

    private static final int MOST_UPDATES = 100;

    private final Assignment state;
    private final IntConsumer progress;
    private final Auction auction;
    private final PriceUpdate update;

    Relaxation(Assignment state, IntConsumer progress) {
        this.state = state;
        this.progress = progress;
        auction = new Auction(state, STEP);
        update = new PriceUpdate(state, STEP);
    }

    /**
     * Leaves whole prices, and an assignment that is nearly tight under them.
     *
     * @param warm whether the prices are a prediction, so that the coarse scale may not be needed
     */
    void run(boolean warm) {
        rescale(SHIFT, 0);
        if (!warm || !refine(FINE, WARM_UPDATES, 0)) {
            refine(COARSE, MOST_UPDATES, FINE);
            refine(FINE, MOST_UPDATES, 0);
        }
        rescale(0, SHIFT);
    }

    /** Runs one scale, and prepares the prices for {@code nextEpsilon}. Returns whether it kept to its budget. */
    private boolean refine(int epsilon, int updates, int nextEpsilon) {
        IntArrayList waiting = state.releaseUnhappy(STEP, epsilon);
        int tail = Math.min(TAIL, state.pins.length / TAIL);
        int used = 0;
        while (bid(waiting, epsilon) > tail && used < updates) {
            update.raise(waiting, epsilon);
            used++;
        }
        update.reprice(waiting, epsilon, nextEpsilon);
        return used < updates;
    }

    /** Bids for about as long as is worth it between two updates. Returns how many bidders are still out of place. */
    private int bid(IntArrayList waiting, int epsilon) {
        for (int budget = state.size / 2; budget > 0 && !waiting.isEmpty(); ) {
            budget -= waiting.size();
            auction.round(waiting, epsilon);
        }
        progress.accept(waiting.size());
        return waiting.size() + Math.max(0, state.leavers().size() - state.pins.length);
    }

    private void rescale(int up, int down) {
        int[] price = state.price;
        int most = Auction.CEILING >> up;
        for (int slot = 0; slot < price.length; slot++) {
            if (price[slot] < OPEN) {
                price[slot] = Math.min(price[slot], most) << up >> down;
            }
        }
        state.penalty = Math.min(state.penalty, most) << up >> down;
    }
}
