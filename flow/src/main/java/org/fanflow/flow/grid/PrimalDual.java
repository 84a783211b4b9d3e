package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.CLOSED;
import static org.fanflow.flow.grid.Assignment.GIVEN_UP;
import static org.fanflow.flow.grid.Assignment.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/**
 * The exact solver: from any whole prices and any assignment that is tight under them to an optimum, in three phases
 * of shortest augmenting paths. Each phase is one {@link Forest}.
 */
final class PrimalDual {
    private final Assignment state;
    private final Forest forest;

    PrimalDual(Assignment state, IntConsumer progress) {
        this.state = state;
        this.forest = new Forest(state, progress);
    }

    /** Solves, given the bidders that have no slot. */
    void solve(IntArrayList unplaced) {
        place(unplaced);
        fillEmptySlots();
        raisePenalty();
    }

    /** Finds every bidder a slot or an exit. Pins give up at the penalty, so every tree ends somewhere. */
    private void place(IntArrayList unplaced) {
        int planted = 0;
        for (int i = 0; i < unplaced.size(); i++) {
            int bidder = unplaced.getInt(i);
            int price = state.bestValue(bidder, 1);
            if (state.isPin(bidder) && price == state.penalty) {
                state.take(bidder, GIVEN_UP);
            } else {
                forest.plant(bidder, price);
                planted++;
            }
        }
        forest.grow(planted, true);
    }

    /**
     * Where a prediction was too high, slots stay empty and as many extra bidders have left. Leaving is made dearer
     * until those come back, and then all prices are shifted so that it is free again.
     */
    private void fillEmptySlots() {
        IntArrayList leavers = state.leavers();
        int empty = leavers.size() - state.pins.length;
        if (empty == 0) {
            return;
        }
        for (int i = 0; i < leavers.size(); i++) {
            forest.plant(leavers.getInt(i), state.paid(leavers.getInt(i), 1));
        }
        state.priceExits(CLOSED);
        int rise = forest.grow(empty, false);
        int[] price = state.price;
        for (int slot = 0; slot < price.length; slot++) {
            price[slot] -= price[slot] < OPEN ? rise : 0;
        }
        state.priceExits(-1);
    }

    /** Raises the penalty until it brings out no more pins. All rise together, so the cheapest comes out first. */
    private void raisePenalty() {
        IntArrayList left = state.givenUp();
        for (int i = 0; i < left.size(); i++) {
            forest.plant(left.getInt(i), state.penalty);
        }
        state.penalty += forest.grow(left.size(), false);
    }
}
