package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/**
 * ε-relaxation with cost scaling: rounds of bids between global price updates.
 *
 * <p>The error of the first prices is unknown, so it starts at a fine ε, and falls back to scaling down from a coarse
 * one when its budget runs out. A cold start does the same, which is quicker for it too.
 *
 * <p>It stops well short of the ε that would prove optimality, and of placing the last few bidders, because
 * {@link PrimalDual} does both for less. Nothing here is needed for correctness: the finish accepts any state.
 */
final class Relaxation {
    /** A step costs {@code 1 << SHIFT}. */
    private static final int SHIFT = 8;

    private static final int STEP = 1 << SHIFT;
    private static final int FINE = 8;
    private static final int COARSE = 128;
    private static final int FACTOR = 4;

    /** A scale ends when only so many bidders are out of place. */
    private static final int TAIL = 30;

    /** The most updates at one scale. */
    private static final int BUDGET = 40;

    private final Assignment state;
    private final IntConsumer progress;
    private final PriceUpdate update;

    Relaxation(Assignment state, IntConsumer progress) {
        this.state = state;
        this.progress = progress;
        update = new PriceUpdate(state, STEP);
    }

    /** Leaves whole prices, and an assignment that is nearly tight under them. */
    void run() {
        rescale(SHIFT, 0);
        if (!refine(FINE)) {
            for (int epsilon = COARSE; epsilon >= FINE; epsilon /= FACTOR) {
                refine(epsilon);
            }
        }
        rescale(0, SHIFT);
    }

    /** Runs one scale, and prepares the prices for the next. Returns whether it kept to its budget. */
    private boolean refine(int epsilon) {
        Auction auction = new Auction(state, STEP, epsilon);
        IntArrayList waiting = state.releaseUnhappy(STEP, epsilon);
        int tail = Math.min(TAIL, state.pins.length / TAIL);
        int updates = 0;
        while (bid(auction, waiting) > tail && updates < BUDGET) {
            update.raise(waiting, epsilon);
            updates++;
        }
        update.reprice(waiting, epsilon, epsilon == FINE ? 0 : epsilon / FACTOR);
        return updates < BUDGET;
    }

    /** Bids for about as long as is worth it between two updates. Returns how many bidders are still out of place. */
    private int bid(Auction auction, IntArrayList waiting) {
        for (int bids = 0; bids <= state.size / 2 && !waiting.isEmpty(); auction.round(waiting)) {
            bids += waiting.size();
        }
        IntArrayList empty = state.emptySlots();
        for (int bids = 0; bids <= state.size / 4 && !empty.isEmpty(); auction.reverseRound(empty)) {
            bids += empty.size();
        }
        waiting.removeIf(bidder -> state.held[bidder] != Assignment.NONE);
        progress.accept(waiting.size());
        return Math.max(waiting.size(), empty.size());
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
