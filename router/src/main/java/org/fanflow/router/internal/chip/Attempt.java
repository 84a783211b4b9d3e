package org.fanflow.router.internal.chip;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Cut;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.lattice.FlowSolver;

/**
 * All lines routed on one lattice.
 *
 * @param cuts the barrier that a line is behind, given the trees
 */
record Attempt(ChipLattice lattice, List<Tree> trees, Map<Line, Cut> cuts) {
    /**
     * Trees come first, then one flow for all ways out. If that leaves a source, the trees may have fenced it in, so they
     * are drawn again with every line at the table, and at last given up if the boundary takes their sources singly.
     */
    static Attempt on(ChipLattice lattice, Allowance allowance, FlowSolver solver) {
        List<Line> lines = lattice.site().lines();
        Deadline deadline = solver.deadline();
        List<Line> grouped = lines.stream().filter(line -> !line.isPlain()).toList();
        Attempt best = flow(lattice, Negotiation.settle(lattice, grouped, allowance, deadline), solver);
        if (!best.isComplete() && !grouped.isEmpty() && grouped.size() < lines.size() && !deadline.passed()) {
            best = best.orBetter(flow(lattice, Negotiation.settle(lattice, lines, allowance, deadline), solver));
        }
        if (!best.isComplete() && !grouped.isEmpty() && lattice.site().boundary() != null && !deadline.passed()) {
            best = best.orBetter(flow(lattice, List.of(), solver));
        }
        return best;
    }

    private static Attempt flow(ChipLattice lattice, List<Tree> drawn, FlowSolver solver) {
        List<Line> lines = lattice.site().lines();
        List<Tree> trees = new ArrayList<>(
                lines.stream().map(line -> Tree.seed(line, lattice)).toList());
        drawn.forEach(tree -> trees.set(tree.line().index(), tree.withoutExit()));
        for (Line line : lattice.site().boundary() == null ? List.<Line>of() : lines) {
            Set<Terminal> joined = new HashSet<>(trees.get(line.index()).sources());
            line.sources().stream()
                    .filter(source -> !joined.contains(source) && !lattice.isStranded(source))
                    .forEach(source -> trees.add(new Tree(line, List.of(source), List.of(), null)));
        }
        trees.removeIf(tree -> tree.sources().isEmpty());
        if (trees.stream().allMatch(tree -> tree.end() != null)) {
            return new Attempt(lattice, trees, Map.of());
        }
        Attempt negotiated = new Attempt(lattice, drawn, Map.of());
        if (solver.deadline().passed()) {
            return negotiated;
        }
        try {
            Outflow flow = new Outflow(lattice, trees, solver);
            Attempt flowed = new Attempt(lattice, flow.trees(), flow.cuts());
            // The flow counts trees, not sources, so it may give up a large one for a small one.
            return negotiated.done() > flowed.done() ? negotiated : flowed;
        } catch (Deadline.Passed late) {
            return negotiated;
        }
    }

    /** This one, unless the other brings out more sources, or as many with fewer lines in pieces. */
    Attempt orBetter(Attempt other) {
        return other.done() > done()
                        || other.done() == done()
                                && other.inPieces().size() < inPieces().size()
                ? other
                : this;
    }

    /** The lines whose sources reach the boundary by more than one tree. */
    List<Line> inPieces() {
        Set<Integer> seen = new HashSet<>();
        return trees.stream()
                .filter(tree -> tree.done() > 0 && !seen.add(tree.line().index()))
                .map(Tree::line)
                .distinct()
                .toList();
    }

    /** The places of the cuts' gates. */
    List<Vec> bottlenecks() {
        return cuts.values().stream()
                .distinct()
                .flatMap(cut -> cut.gates().stream())
                .flatMap(gate -> Stream.of(gate.from(), gate.to()))
                .map(Site.FRAME::local)
                .toList();
    }

    int done() {
        return trees.stream().mapToInt(Tree::done).sum();
    }

    /** Whether each source is done, or stranded, or has no port left to go to. */
    boolean isComplete() {
        return left().allMatch(source -> lattice.isStranded(source) || lacksPort(source));
    }

    Stream<Terminal> left() {
        Set<Terminal> done = trees.stream()
                .filter(tree -> tree.end() != null)
                .flatMap(tree -> tree.sources().stream())
                .collect(Collectors.toSet());
        return lattice.site().lines().stream()
                .flatMap(line -> line.sources().stream())
                .filter(source -> !done.contains(source));
    }

    /** Whether a source's line has no end, and all spare ports are taken. */
    boolean lacksPort(Terminal source) {
        Site site = lattice.site();
        List<Tree> served = trees.stream()
                .filter(tree -> tree.end() != null && tree.line().port() == null)
                .toList();
        return site.boundary() == null
                && site.lines().get(source.owner()).port() == null
                && served.size() == site.sparePorts().size()
                && served.stream().noneMatch(tree -> tree.line().index() == source.owner());
    }
}
