package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.GIVEN_UP;
import static org.fanflow.flow.grid.Assignment.STAY;
import static org.fanflow.flow.grid.Assignment.cost;
import static org.fanflow.flow.grid.Cells.TAKEN;
import static org.fanflow.flow.grid.Cells.WALL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One Dijkstra search from many roots that goes on through its augmentations.
 *
 * <p>Each root grows a {@link Tree} along moves of no slack. As time passes, all prices in the forest rise together,
 * which takes up the slack of the moves that leave it. A tree that reaches an empty slot augments along its branch and
 * is dissolved; the others stay as they are, and grow into the room that it leaves. So an augmentation costs one tree,
 * not one search of the grid.
 *
 * <p><b>Invariant:</b> no move has negative slack, and held slots have none. Before time passes, each move out of a
 * tree is filed once, as {@code tree << 32 | member << 3 | move}: in the agenda, no later than its slack runs out, or
 * with the tree that it leads into.
 */
final class Forest {
    private final Assignment state;
    private final Goal goal;
    private final Observer observer;
    private final int[] cells;
    private final int[] offset;
    private final Agenda agenda = new Agenda();
    private final Shelf shelf = new Shelf();
    private final ArrayDeque<Tree> unscanned = new ArrayDeque<>();
    private final ArrayDeque<Tree> unsifted = new ArrayDeque<>();
    private final IntArrayList branch = new IntArrayList();
    private @Nullable Tree[] trees = new Tree[16];
    private int planted;
    private int wanted;

    /** What a search is for, and so what becomes of the penalty as time passes. */
    enum Goal {
        /** The roots have no slot. The penalty stands, and a pin whose price reaches it gives up. */
        PLACE,
        /** The roots have left the grid. Leaving gets dearer, so in the end all prices are shifted back. */
        RECALL,
        /** The roots have given up. The penalty rises with them. */
        INSIST
    }

    /** {@code observer} is told how many augmentations are still wanted, after each. */
    Forest(Assignment state, Goal goal, Observer observer) {
        this.state = state;
        this.goal = goal;
        this.observer = observer;
        cells = state.price;
        offset = state.offset;
    }

    /** Makes a bidder a root, at a price that none of its moves undercuts. */
    void plant(int bidder, int price) {
        if (planted == trees.length) {
            trees = Arrays.copyOf(trees, 2 * planted);
        }
        trees[planted] = new Tree(planted, state, shelf, bidder, price);
        planted++;
    }

    /** Grows the trees until there have been so many augmentations or none can grow, and dissolves the rest. So it does when stopped. */
    void grow(int augmentations) {
        wanted = augmentations;
        if (wanted == 0) {
            return;
        }
        Cells.pack(state);
        for (int id = 0; id < planted; id++) {
            fileMoves(Objects.requireNonNull(trees[id]), 0);
        }
        int lastGrowth = 0;
        for (int due = agenda.advance(); due > 0 && wanted > 0 && !observer.stops(); due = agenda.advance()) {
            takeDue(due);
            lastGrowth = unscanned.isEmpty() ? lastGrowth : agenda.now();
            scan();
            sift();
        }
        for (Tree tree : trees) {
            if (tree != null) {
                tree.dissolve(lastGrowth, agenda);
            }
        }
        Cells.unpack(state, goal == Goal.RECALL ? lastGrowth : 0);
        state.penalty += goal == Goal.INSIST ? lastGrowth : 0;
    }

    private void takeDue(int count) {
        long[] due = agenda.take();
        for (int i = 0; i < count; i++) {
            Tree tree = trees[(int) (due[i] >> 32)];
            if (tree != null) {
                reconsider(tree, due[i]);
            }
        }
    }

    /** Takes a move if it has no slack, and otherwise files it again. */
    private void reconsider(Tree tree, long filed) {
        int member = (int) filed >> 3;
        int move = (int) filed & 7;
        int bidder = tree.bidder(member);
        int level = tree.level(member, agenda.now());
        if (move == GIVEN_UP) {
            if (level < state.penalty + Cells.ZERO) {
                agenda.add(state.penalty + Cells.ZERO - level, filed);
            } else {
                augment(tree, bidder, move);
            }
        } else if (cells[bidder + offset[move]] >> 3 != level - cost(move)) {
            file(tree, filed, cells[bidder + offset[move]], level - cost(move));
        } else {
            if (tree.isScanned()) {
                unscanned.add(tree);
                unsifted.add(tree);
            }
            tree.add(bidder + offset[move], move, agenda.now());
        }
    }

    private void scan() {
        for (Tree tree = unscanned.poll(); tree != null; tree = unscanned.poll()) {
            int empty = tree.isScanned() ? Tree.NOTHING : tree.scan(agenda.now());
            if (empty != Tree.NOTHING) {
                int move = cells[tree.slot(empty)] & 7;
                augment(tree, tree.slot(empty) - offset[move], move);
            } else if (!tree.isScanned()) {
                unscanned.add(tree);
            }
        }
    }

    /** Only one new member in twenty is still at its tree's border once the scans are over. */
    private void sift() {
        for (Tree tree = unsifted.poll(); tree != null; tree = unsifted.poll()) {
            while (!tree.isSifted()) {
                int member = tree.siftBurst();
                if (member != Tree.NOTHING) {
                    fileMoves(tree, member);
                }
            }
        }
    }

    private void fileMoves(Tree tree, int member) {
        int bidder = tree.bidder(member);
        int level = tree.level(member, agenda.now());
        long filed = (long) tree.id << 32 | member << 3;
        for (int move = 0; move <= STAY; move++) {
            file(tree, filed | move, cells[bidder + offset[move]], level - cost(move));
        }
        if (goal == Goal.PLACE && cells[bidder] == WALL) {
            agenda.add(state.penalty + Cells.ZERO - level, filed | GIVEN_UP);
        }
    }

    /** Files a move to a slot that has this word, and that would have no slack at this level. */
    private void file(Tree tree, long filed, int word, int level) {
        if (word < TAKEN) {
            agenda.add((word >> 3) - level, filed);
        } else if (word != WALL && !tree.owns(word)) {
            Objects.requireNonNull(trees[(word - TAKEN) >> 3]).watch(filed);
        }
    }

    private void augment(Tree tree, int last, int lastMove) {
        int root = tree.slot(0);
        branch.clear();
        branch.add(last << 3 | lastMove);
        for (int bidder = last; bidder != root; ) {
            bidder = stepBack(bidder);
        }
        tree.dissolve(agenda.now(), agenda);
        trees[tree.id] = null;
        state.release(root);
        for (int i = 0; i < branch.size(); i++) {
            take(branch.getInt(i) >> 3, branch.getInt(i) & 7);
        }
        observer.report(--wanted);
    }

    /** Adds to the branch the move that reached a bidder's slot, and returns who made it. */
    private int stepBack(int bidder) {
        int slot = bidder + offset[state.held[bidder]];
        int move = cells[slot] & 7;
        branch.add((slot - offset[move]) << 3 | move);
        return slot - offset[move];
    }

    private void take(int bidder, int move) {
        state.take(bidder, move);
        if (move != GIVEN_UP) {
            cells[bidder + offset[move]] = cells[bidder + offset[move]] & ~7 | move;
        }
    }
}
