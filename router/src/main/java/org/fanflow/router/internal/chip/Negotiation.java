package org.fanflow.router.internal.chip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Vec;

/** Draws the trees that a flow cannot: those that join several sources, or end in a port of their own. */
final class Negotiation {
    /** How many rounds in a row may bring no gain. */
    private static final int PATIENCE = 8;

    private final ChipLattice lattice;
    private final Allowance allowance;
    private final Deadline deadline;
    private final Tolls tolls;
    private final Maze maze;
    private final List<Tree> trees = new ArrayList<>();

    private Negotiation(ChipLattice lattice, Allowance allowance, Deadline deadline) {
        this.allowance = allowance;
        this.deadline = deadline;
        this.lattice = lattice;
        tolls = new Tolls(lattice);
        maze = new Maze(lattice, tolls, allowance);
    }

    /** A tree for each line. No two share a point or a port; where there is no room or time for that, some are incomplete. */
    static List<Tree> settle(ChipLattice lattice, List<Line> lines, Allowance allowance, Deadline deadline) {
        return new Negotiation(lattice, allowance, deadline).settle(lines);
    }

    private List<Tree> settle(List<Line> lines) {
        lines.forEach(line -> trees.add(grow(line)));
        long fewest = tolls.shared();
        for (int patience = PATIENCE; patience > 0 && fewest > 0 && !allowance.isSpent() && !deadline.passed(); ) {
            tolls.raise();
            trees.replaceAll(tree -> tolls.clashes(tree) && !deadline.passed() ? regrow(tree) : tree);
            patience = tolls.shared() < fewest ? PATIENCE : patience - 1;
            fewest = Math.min(fewest, tolls.shared());
        }
        tolls.forbidSharing();
        trees.replaceAll(tree -> tolls.clashes(tree) ? regrow(tree) : tree);
        trees.replaceAll(this::improved);
        return trees;
    }

    private Tree regrow(Tree old) {
        tolls.count(old, -1);
        return grow(old.line());
    }

    /** The tolls leave detours behind that nothing calls for any more. */
    private Tree improved(Tree old) {
        Tree fresh = regrow(old);
        if (fresh.done() >= old.done()) {
            return fresh;
        }
        tolls.count(fresh, -1);
        tolls.count(old, 1);
        return old;
    }

    /** Joins the nearest source next, as Prim's algorithm does, and at last looks for an exit. */
    private Tree grow(Line line) {
        Tree tree = Tree.seed(line, lattice);
        Map<Terminal, Double> waiting = new LinkedHashMap<>();
        line.sources().stream()
                .filter(source -> !lattice.isStranded(source))
                .forEach(source -> waiting.put(source, Double.POSITIVE_INFINITY));
        Terminal latest =
                tree.sources().isEmpty() ? line.port() : tree.sources().get(0);
        while (latest != null && !deadline.passed()) {
            Vec centre = latest.centre();
            waiting.remove(latest);
            waiting.replaceAll(
                    (source, distance) -> Math.min(distance, source.centre().distance(centre)));
            latest = waiting.isEmpty()
                    ? null
                    : Collections.min(waiting.entrySet(), Map.Entry.comparingByValue())
                            .getKey();
            tree = latest == null
                    ? tree
                    : maze.toSource(tree, latest).map(tree::joining).orElse(tree);
        }
        if (line.port() == null && !deadline.passed()) {
            tree = maze.toExit(tree).map(tree::leaving).orElse(tree);
        }
        tolls.count(tree, 1);
        return tree;
    }
}
