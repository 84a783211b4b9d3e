package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.CLOSED;
import static org.fanflow.flow.grid.Assignment.GIVEN_UP;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The exact solver: from any whole prices and any assignment that is tight under them to an optimum, in three phases
 * of shortest augmenting paths. Each phase is one {@link Forest}.
 */
final class PrimalDual {
    private final Assignment state;
    private final Observer observer;

    PrimalDual(Assignment state, Observer observer) {
        this.state = state;
        this.observer = observer;
    }

    /** Solves, given the bidders that have no slot. */
    void solve(IntArrayList unplaced) {
        place(unplaced);
        fillEmptySlots();
        raisePenalty();
    }

    /** Finds every bidder a slot or an exit. Pins give up at the penalty, so every tree ends somewhere. */
    private void place(IntArrayList unplaced) {
        Forest forest = new Forest(state, Forest.Goal.PLACE, observer);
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
        forest.grow(planted);
    }

    /** Where a prediction was too high, slots stay empty, and as many extra bidders have left. Those come back. */
    private void fillEmptySlots() {
        IntArrayList leavers = state.leavers();
        if (leavers.size() <= state.pins.length) {
            return;
        }
        Forest forest = new Forest(state, Forest.Goal.RECALL, observer);
        for (int i = 0; i < leavers.size(); i++) {
            forest.plant(leavers.getInt(i), state.paid(leavers.getInt(i), 1));
        }
        state.priceExits(CLOSED);
        forest.grow(leavers.size() - state.pins.length);
        state.priceExits(-1);
    }

    /** Raises the penalty until it brings out no more pins. All rise together, so the cheapest comes out first. */
    private void raisePenalty() {
        IntArrayList left = state.givenUp();
        Forest forest = new Forest(state, Forest.Goal.INSIST, observer);
        for (int i = 0; i < left.size(); i++) {
            forest.plant(left.getInt(i), state.penalty);
        }
        forest.grow(left.size());
    }
}
