package org.fanflow.flow.grid;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The bids above or below a seam, for one spell. A bid touches words up to two rows away, so whoever comes that near the
 * seam waits, and the two halves share no word. They may run at once or in turn, with the same result.
 */
final class Half implements Runnable {
    /** A spell has so many turns in either direction. */
    private static final int TURNS = 2;

    /** The bids in a row that follow one displacement. Long chains suit the cache, and short ones waste fewer bids. */
    private static final int SHORTEST_CHAIN = 4;

    private static final int LONGEST_CHAIN = 128;

    private final Market market;
    private final Auction forward;
    private final Auction reverse;
    private final IntArrayList waiting;
    private final IntArrayList empty;
    private final int budget;

    /** Takes the market's bidders and slots in the rows from {@code top} to before {@code bottom}. */
    Half(Market market, int epsilon, int top, int bottom) {
        this.market = market;
        int row = 2 * market.state.stride;
        int first = top == 0 ? 1 : (top + 2) * row;
        int end = bottom * row == market.words.length ? bottom * row : (bottom - 2) * row;
        forward = new Auction(market, 1, epsilon, first, end);
        reverse = new Auction(market, -1, epsilon, first, end);
        waiting = between(market.waiting, top * row, bottom * row);
        empty = between(market.empty, top * row, bottom * row);
        budget = (bottom - top) * market.state.stride / (2 * TURNS);
    }

    private static IntArrayList between(IntArrayList places, int first, int end) {
        int[] all = places.elements();
        int[] inside = new int[places.size()];
        int count = 0;
        for (int i = 0; i < inside.length; i++) {
            if (all[i] >= first && all[i] < end) {
                inside[count++] = all[i];
            }
        }
        return IntArrayList.wrap(inside, count);
    }

    /** Makes about one bid for each point. */
    @Override
    public void run() {
        for (int turn = 0; turn < TURNS; turn++) {
            turn(forward, waiting);
            market.prune(empty);
            turn(reverse, empty);
            market.prune(waiting);
        }
    }

    private void turn(Auction auction, IntArrayList single) {
        for (int left = budget, bids = 1; left > 0 && bids > 0 && !single.isEmpty(); left -= bids) {
            bids = auction.round(single, Math.max(SHORTEST_CHAIN, Math.min(budget / single.size(), LONGEST_CHAIN)));
        }
    }

    /** Lists in the market those that are still single. */
    void handBack() {
        market.waiting.addAll(waiting);
        market.empty.addAll(empty);
    }
}
