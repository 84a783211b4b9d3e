package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.CLOSED;
import static org.fanflow.flow.grid.Assignment.GIVEN_UP;
import static org.fanflow.flow.grid.Assignment.NONE;
import static org.fanflow.flow.grid.Assignment.OPEN;
import static org.fanflow.flow.grid.Assignment.STAY;
import static org.fanflow.flow.grid.Assignment.cost;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * One Dijkstra search from many roots that goes on through its augmentations.
 *
 * <p>Each root grows a tree along moves of no slack. As time passes, the prices of everything in the forest rise
 * together, which takes up the slack of the moves that leave it. A tree that reaches an empty slot augments along its
 * branch and is dissolved; all other trees stay as they are, and grow into the room that it leaves. So an augmentation
 * costs one tree, not one search of the grid.
 *
 * <p><b>Invariant:</b> no move has negative slack, held slots have none, and before time passes each move out of the
 * forest is in the agenda at the time that its slack runs out. Prices in the forest are stored less the time and plus
 * {@code CLOSED}, so rising costs nothing, and {@link #slack} is huge for a move into the forest, into an obstacle or
 * from outside the forest. One comparison therefore discards every stale event.
 */
final class Forest {
    /** In {@link #thread}, the move of a bidder that no move reached. */
    private static final int ROOT = 7;

    /** Loops return after so many bidders, because the JIT compiles a short method sooner than a long loop. */
    private static final int BURST = 64;

    private final Assignment state;
    private final IntConsumer progress;
    private final int[] price;
    private final byte[] holder;
    private final int[] offset;
    private final int stride;
    private final IntArrayList roots = new IntArrayList();

    /** Holds {@code bidder << 3 | move}. */
    private final Agenda agenda = new Agenda();

    /** By bidder, its stored price; 0 outside the forest. */
    private final int[] worth;

    /** By bidder in the forest, {@code next << 3 | move}: its tree's next bidder, and the move that reached its slot. */
    private final int[] thread;

    /** Bidders whose moves of no slack have been taken, and whose other moves are not in the agenda yet. */
    private final int[] scanned = new int[BURST << 8];

    private int scannedCount;
    private int[] unscanned = new int[BURST];
    private int unscannedCount;
    private int[] fallen = new int[BURST];
    private int fallenCount;

    /** {@code CLOSED} less the time: what is added to a price to store it. */
    private int bias;

    private int wanted;
    private boolean pinsGiveUp;

    /** {@code progress} is told how many augmentations are still wanted, after each. */
    Forest(Assignment state, IntConsumer progress) {
        this.state = state;
        this.progress = progress;
        price = state.price;
        holder = state.holder;
        offset = state.offset;
        stride = state.stride;
        worth = new int[state.size];
        thread = new int[state.size];
    }

    /** Makes a bidder a root of the next search, at a price that none of its moves undercuts. */
    void plant(int bidder, int startPrice) {
        roots.add(bidder);
        worth[bidder] = startPrice + CLOSED;
        thread[bidder] = ROOT;
    }

    /**
     * Grows the planted roots until there have been {@code augmentations} or no tree can grow, and clears the forest.
     *
     * @param givingUp whether a pin gives up when its price reaches the penalty
     * @return the time that passed, by which the prices of the roots that are left have risen
     */
    int grow(int augmentations, boolean givingUp) {
        wanted = augmentations;
        pinsGiveUp = givingUp;
        bias = CLOSED;
        for (int i = 0; i < roots.size(); i++) {
            schedule(roots.getInt(i));
        }
        int time = 0;
        int[] due = new int[0];
        int count;
        while (wanted > 0 && (count = agenda.advance()) > 0) {
            bias = CLOSED - agenda.now();
            due = agenda.take(due);
            time = flood(due, count) ? agenda.now() : time;
        }
        bias = CLOSED - time;
        for (int i = 0; i < roots.size(); i++) {
            int root = roots.getInt(i);
            if (worth[root] != 0 && (thread[root] & 7) == ROOT) {
                dissolve(root);
            }
        }
        roots.clear();
        agenda.clear();
        return time;
    }

    /** Takes the moves that are due and all that follow from them without slack. Returns whether there were any. */
    private boolean flood(int[] due, int count) {
        if (unscanned.length < count) {
            unscanned = new int[2 * count];
        }
        boolean moved = false;
        for (int i = 0; i < count; i++) {
            moved |= takeIfTight(due[i] >> 3, due[i] & 7);
        }
        while (unscannedCount > 0) {
            scanBurst();
            if (unscannedCount == 0 || scannedCount + BURST > scanned.length) {
                while (scannedCount > 0) {
                    siftBurst();
                }
            }
        }
        return moved;
    }

    private boolean takeIfTight(int bidder, int move) {
        if (move == GIVEN_UP ? worth[bidder] - bias != state.penalty : slack(bidder, move) != 0) {
            return false;
        }
        if (move == GIVEN_UP || !claim(bidder, move, bidder + offset[move], worth[bidder] - cost(move))) {
            augment(bidder, move);
        }
        return true;
    }

    private void scanBurst() {
        if (unscanned.length < unscannedCount + 5 * BURST) {
            unscanned = Arrays.copyOf(unscanned, 2 * unscannedCount + 5 * BURST);
        }
        for (int i = 0; i < BURST && unscannedCount > 0; i++) {
            int bidder = unscanned[--unscannedCount];
            scanned[scannedCount++] = bidder;
            int move = scan(bidder);
            if (move != NONE) {
                augment(bidder, move);
            }
        }
    }

    /** Adds the slots that a bidder reaches without slack to its tree. Returns the move to an empty one, or NONE. */
    private int scan(int bidder) {
        int[] price = this.price;
        int stored = worth[bidder] - 1;
        int tight = stored - bias;
        if (price[bidder] == tight + 1 && !claim(bidder, STAY, bidder, stored + 1)) {
            return STAY;
        }
        if (price[bidder + stride] == tight && !claim(bidder, 2, bidder + stride, stored)) {
            return 2;
        }
        if (price[bidder - stride] == tight && !claim(bidder, 3, bidder - stride, stored)) {
            return 3;
        }
        if (price[bidder + 1] == tight && !claim(bidder, 0, bidder + 1, stored)) {
            return 0;
        }
        if (price[bidder - 1] == tight && !claim(bidder, 1, bidder - 1, stored)) {
            return 1;
        }
        return NONE;
    }

    /** Adds a slot and its holder to a bidder's tree, unless the slot is empty. */
    private boolean claim(int bidder, int move, int slot, int stored) {
        int holding = holder[slot];
        if (holding == NONE) {
            return false;
        }
        int rival = slot - offset[holding];
        price[slot] = stored;
        worth[rival] = stored + cost(holding);
        int link = thread[bidder];
        thread[rival] = link & ~7 | move;
        thread[bidder] = rival << 3 | link & 7;
        unscanned[unscannedCount++] = rival;
        return true;
    }

    /** Few bidders still have a neighbour outside the forest when a flood is over, so only those are scheduled. */
    private void siftBurst() {
        int[] price = this.price;
        int end = scannedCount;
        scannedCount = Math.max(0, end - BURST);
        for (int i = scannedCount; i < end; i++) {
            int bidder = scanned[i];
            int own = price[bidder];
            if (Math.min(own, state.cheapestNeighbour(bidder)) < OPEN || own == CLOSED) {
                schedule(bidder);
            }
        }
    }

    private void schedule(int bidder) {
        for (int move = 0; move <= STAY; move++) {
            schedule(bidder, move);
        }
        if (pinsGiveUp && state.isPin(bidder) && worth[bidder] != 0) {
            agenda.add(state.penalty - (worth[bidder] - bias), bidder << 3 | GIVEN_UP);
        }
    }

    private void schedule(int bidder, int move) {
        int slack = slack(bidder, move);
        if (slack < OPEN) {
            agenda.add(slack, bidder << 3 | move);
        }
    }

    private int slack(int bidder, int move) {
        return price[bidder + offset[move]] + cost(move) + bias - worth[bidder];
    }

    private void augment(int last, int lastMove) {
        int root = last;
        while ((thread[root] & 7) != ROOT) {
            root = parent(root);
        }
        dissolve(root);
        state.release(root);
        int move = lastMove;
        for (int bidder = last; bidder != root; ) {
            int parent = parent(bidder);
            state.take(bidder, move);
            move = thread[bidder] & 7;
            bidder = parent;
        }
        state.take(root, move);
        while (fallenCount > 0) {
            reopenBurst();
        }
        progress.accept(--wanted);
    }

    private int parent(int bidder) {
        return bidder + offset[state.held[bidder]] - offset[thread[bidder] & 7];
    }

    /** Takes a tree out of the forest, and lists its slots in {@link #fallen}. */
    private void dissolve(int root) {
        worth[root] = 0;
        fallenCount = 0;
        for (int bidder = thread[root] >> 3; bidder != 0; ) {
            bidder = dissolveBurst(bidder);
        }
    }

    private int dissolveBurst(int first) {
        if (fallen.length < fallenCount + BURST) {
            fallen = Arrays.copyOf(fallen, 2 * fallen.length);
        }
        int count = fallenCount;
        int bidder = first;
        for (int end = count + BURST; count < end && bidder != 0; bidder = thread[bidder] >> 3) {
            int slot = bidder + offset[state.held[bidder]];
            price[slot] -= bias;
            worth[bidder] = 0;
            fallen[count++] = slot;
        }
        fallenCount = count;
        return bidder;
    }

    /** Schedules the moves from other trees into fallen slots. */
    private void reopenBurst() {
        int[] worth = this.worth;
        int end = fallenCount;
        fallenCount = Math.max(0, end - BURST);
        for (int i = fallenCount; i < end; i++) {
            int slot = fallen[i];
            if ((worth[slot - 1] | worth[slot + 1] | worth[slot - stride] | worth[slot + stride] | worth[slot]) != 0) {
                reopen(slot);
            }
        }
    }

    private void reopen(int slot) {
        for (int move = 0; move <= STAY; move++) {
            if (worth[slot - offset[move]] != 0) {
                schedule(slot - offset[move], move);
            }
        }
    }
}
