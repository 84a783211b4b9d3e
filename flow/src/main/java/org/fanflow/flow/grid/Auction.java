package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.NONE;
import static org.fanflow.flow.grid.Assignment.STAY;
import static org.fanflow.flow.grid.Assignment.cost;
import static org.fanflow.flow.grid.Market.LEFT;
import static org.fanflow.flow.grid.Market.MISSING;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The local steps of ε-relaxation, which on an assignment problem are bids. A bidder takes its best slot from whoever
 * holds it, and raises that slot's price until its second choice is better by ε. In reverse, an empty slot lowers its
 * price until a bidder comes. On a {@link Market} these are the same step, with the two sides swapped.
 *
 * <p><b>Invariant:</b> for each move, its cost and the values of its two ends add up to −ε or more, and to 0 if it is
 * held. Exits keep their price, as only one bidder can reach each.
 *
 * <p>All amounts are shifted left by 3, like the values in the words.
 */
final class Auction {
    private final int[] words;
    private final int[] offset;
    private final int step;
    private final int epsilon;
    private final int exit;
    private final int giveUp;

    private Auction(Market market, int direction, int epsilon) {
        words = market.words;
        offset = market.state.offset.clone();
        for (int move = 0; move < offset.length; move++) {
            offset[move] *= 2 * direction;
        }
        step = market.step << 3;
        this.epsilon = epsilon << 3;
        exit = market.exit;
        giveUp = market.state.penalty << 3 | LEFT;
    }

    /** Bidders look for slots. */
    static Auction forward(Market market, int epsilon) {
        return new Auction(market, 1, epsilon);
    }

    /** Slots look for bidders. Each has one in its own cell, so none ever gives up. */
    static Auction reverse(Market market, int epsilon) {
        return new Auction(market, -1, epsilon);
    }

    /**
     * Lets each of {@code single} bid, then whoever it outbids, and so on for so many bids, which find the words that
     * they need in the cache. Leaves in the list those that are single in the end.
     *
     * @return how many bids were made
     */
    int round(IntArrayList single, int chain) {
        int[] places = single.elements();
        int count = 0;
        int bids = 0;
        for (int i = 0, size = single.size(); i < size; i++) {
            int place = (words[places[i]] & 7) == NONE ? places[i] : 0;
            for (int end = bids + chain; bids < end && place != 0; bids++) {
                place = bid(place);
            }
            if (place != 0) {
                places[count++] = place;
            }
        }
        single.size(count);
        return bids;
    }

    /** Returns who loses its partner, or 0. The two least of five keys are found without a branch to mispredict. */
    private int bid(int place) {
        int facing = place ^ 1;
        int across = offset[0];
        int along = offset[2];
        int first = words[facing] < MISSING ? words[facing] & ~7 | STAY : giveUp;
        int key = (words[facing + across] & ~7) + step;
        int gain = below(key, first);
        int second = key - gain;
        first += gain;
        key = (words[facing - across] & ~7) + step + 1;
        gain = below(key, first);
        second += below(key - gain, second);
        first += gain;
        key = (words[facing + along] & ~7) + step + 2;
        gain = below(key, first);
        second += below(key - gain, second);
        first += gain;
        key = (words[facing - along] & ~7) + step + 3;
        gain = below(key, first);
        second += below(key - gain, second);
        return take(place, first + gain, second);
    }

    /** How far a key is below another, as a negative number, or 0. */
    private static int below(int key, int than) {
        return (key - than) & (key - than) >> 31;
    }

    private int take(int place, int first, int second) {
        int move = first & 7;
        int partner = (place ^ 1) + offset[move];
        int word = words[partner];
        if (move == LEFT || word == exit) {
            words[place] = -(first & ~7) | LEFT;
            return 0;
        }
        int paid = Market.clip((second & ~7) + epsilon);
        words[place] = -paid | move;
        words[partner] = (paid - step * cost(move)) | move;
        if ((word & 7) > STAY) {
            return 0;
        }
        int outbid = (partner ^ 1) - offset[word & 7];
        words[outbid] = words[outbid] & ~7 | NONE;
        return outbid;
    }
}
