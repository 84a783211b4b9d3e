package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.ABSENT;
import static org.fanflow.flow.grid.Assignment.GIVEN_UP;
import static org.fanflow.flow.grid.Assignment.NONE;
import static org.fanflow.flow.grid.Assignment.STAY;
import static org.fanflow.flow.grid.Assignment.cost;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The local steps of ε-relaxation, which on an assignment problem are bids: a bidder takes its best slot from whoever
 * holds it, and raises that slot's price until its second choice is better by ε.
 *
 * <p><b>Invariant:</b> no bidder with a slot could do better by more than ε. Exits keep their price, as only one bidder
 * can reach each.
 */
final class Auction {
    /** The largest price. Where prices would pass it, the relaxation stalls, and leaves the work to the finish. */
    static final int CEILING = 1 << 26;

    private final Assignment state;
    private final int[] price;
    private final int step;
    private final int epsilon;

    /** {@code step} is what a step costs in the units of the prices. */
    Auction(Assignment state, int step, int epsilon) {
        this.epsilon = epsilon;
        this.state = state;
        this.price = state.price;
        this.step = step;
    }

    /** Lets each of {@code waiting} bid once, and leaves in it those that were outbid. */
    void round(IntArrayList waiting) {
        int[] bidders = waiting.elements();
        int count = 0;
        for (int i = 0; i < waiting.size(); i++) {
            int outbid = bid(bidders[i]);
            if (outbid != 0) {
                bidders[count++] = outbid;
            }
        }
        waiting.size(count);
    }

    /** Returns the bidder that loses its slot, or 0. */
    private int bid(int bidder) {
        int right = key(price[bidder + 1] + step, 0);
        int left = key(price[bidder - 1] + step, 1);
        int down = key(price[bidder + state.stride] + step, 2);
        int up = key(price[bidder - state.stride] + step, 3);
        int rest = state.isPin(bidder) ? key(state.penalty, GIVEN_UP) : key(price[bidder], STAY);
        int across = Math.min(right, left);
        int along = Math.min(down, up);
        int first = Math.min(across, along);
        int second = Math.min(Math.max(across, along), Math.min(Math.max(right, left), Math.max(down, up)));
        second = Math.min(second, Math.max(first, rest));
        int move = Math.min(first, rest) & 7;
        int slot = bidder + state.offset[move];
        int holding = state.holder[slot];
        state.take(bidder, move);
        if (move == GIVEN_UP || holding == NONE && state.isExit(slot)) {
            return 0;
        }
        price[slot] = clip((second >> 3) - step * cost(move) + epsilon);
        if (holding == NONE) {
            return 0;
        }
        int outbid = slot - state.offset[holding];
        state.held[outbid] = NONE;
        return outbid;
    }

    /**
     * The mirror image of a round, for prices that are too high: each of the {@code empty} slots lowers its price until
     * one bidder comes. Leaves in the list the slots that those bidders came from.
     */
    void reverseRound(IntArrayList empty) {
        int[] slots = empty.elements();
        int count = 0;
        for (int i = 0; i < empty.size(); i++) {
            int vacated = lure(slots[i]);
            if (vacated != 0) {
                slots[count++] = vacated;
            }
        }
        empty.size(count);
    }

    /** Returns the slot that is empty now, or 0. */
    private int lure(int slot) {
        int first = Integer.MIN_VALUE;
        int second = Integer.MIN_VALUE;
        for (int move = 0; move <= STAY; move++) {
            int bidder = slot - state.offset[move];
            if (state.held[bidder] != ABSENT) {
                int pays =
                        state.held[bidder] == NONE ? state.bestValue(bidder, step) + epsilon : state.paid(bidder, step);
                int offer = key(pays - step * cost(move), move);
                second = Math.max(second, Math.min(first, offer));
                first = Math.max(first, offer);
            }
        }
        price[slot] = clip(Math.min(price[slot], ((second == Integer.MIN_VALUE ? first : second) >> 3) - epsilon));
        int bidder = slot - state.offset[first & 7];
        int vacated = state.held[bidder] <= STAY ? bidder + state.offset[state.held[bidder]] : 0;
        state.release(bidder);
        state.take(bidder, first & 7);
        return vacated == 0 || state.isExit(vacated) ? 0 : vacated;
    }

    static int clip(int price) {
        return Math.max(-CEILING, Math.min(price, CEILING));
    }

    private static int key(int value, int move) {
        return Math.min(value, 2 * CEILING) << 3 | move;
    }
}
