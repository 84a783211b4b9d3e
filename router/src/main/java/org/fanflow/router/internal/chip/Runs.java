package org.fanflow.router.internal.chip;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Point;
import org.fanflow.designs.Wire;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/** Cuts a finished tree into runs at its terminals and junctions, and puts runs together again as wires. */
final class Runs {
    private final ChipLattice lattice;
    private final Tree tree;

    /** A node is a point of the lattice, or the complement of a terminal's item id. */
    private final Int2ObjectMap<List<Link>> links = new Int2ObjectOpenHashMap<>();

    private final Int2ObjectMap<Terminal> terminals = new Int2ObjectOpenHashMap<>();

    private Runs(ChipLattice lattice, Tree tree) {
        this.lattice = lattice;
        this.tree = tree;
        for (Trail trail : tree.trails()) {
            Optional.ofNullable(trail.from()).ifPresent(this::link);
            link(trail.to());
            for (int i = 1; i < trail.points().size(); i++) {
                int from = trail.points().getInt(i - 1);
                int to = trail.points().getInt(i);
                link(from, to, lattice.course(from, to));
            }
        }
    }

    /** The runs of all trees that have an end. Each comes after the one that carries it on. */
    static List<Run> of(Attempt attempt) {
        List<Run> runs = new ArrayList<>();
        for (Tree tree : attempt.trees()) {
            if (tree.end() != null && tree.done() > 0) {
                runs.addAll(new Runs(attempt.lattice(), tree).from(tree.end()));
            }
        }
        return runs;
    }

    private void link(Contact contact) {
        int node = ~contact.terminal().item().id();
        terminals.put(node, contact.terminal());
        link(node, contact.point(), contact.lead());
    }

    private void link(int from, int to, List<Vec> corners) {
        links.computeIfAbsent(from, node -> new ArrayList<>()).add(new Link(to, corners));
        links.computeIfAbsent(to, node -> new ArrayList<>()).add(new Link(from, Polylines.reversed(corners)));
    }

    private List<Run> from(Terminal end) {
        List<Run> runs = new ArrayList<>();
        Deque<Fork> forks = new ArrayDeque<>(List.of(new Fork(~end.item().id(), null)));
        while (!forks.isEmpty()) {
            Fork fork = forks.remove();
            while (!links.get(fork.node).isEmpty()) {
                List<Vec> points = new ArrayList<>();
                int node = fork.node;
                do {
                    node = take(node, points);
                } while (node >= 0 && links.get(node).size() == 1);
                Run run = new Run(tree.line(), terminals.get(node), terminals.get(fork.node), fork.onward);
                run.redraw(
                        Polylines.reversed(run.tail() == end ? clipped(points, end) : points),
                        lattice.site().lane());
                runs.add(run);
                forks.add(new Fork(node, run));
            }
        }
        return runs;
    }

    /** Walks a link that has not been walked either way, and returns where it leads. */
    private int take(int node, List<Vec> points) {
        Link link = links.get(node).remove(0);
        List<Link> back = links.get(link.to);
        back.remove(new Link(node, Polylines.reversed(link.corners)));
        points.addAll(link.corners);
        return link.to;
    }

    /** Where the boundary is no rectangle, the last step overshoots it. */
    private static List<Vec> clipped(List<Vec> fromEnd, Terminal end) {
        List<Vec> corners = Polylines.corners(fromEnd);
        if (end.isBoundary() && corners.size() > 1) {
            Vec edge =
                    end.hit(corners.get(1), corners.get(0).minus(corners.get(1)).unit());
            if (edge != null && edge.distance(corners.get(1)) < corners.get(0).distance(corners.get(1))) {
                corners.set(0, edge);
            }
        }
        return corners;
    }

    /** One wire for each source. It goes on through junctions until it meets a wire that is made already. */
    static List<Wire> wires(Site site, List<Run> runs) {
        Map<Terminal, Wire> wires = new HashMap<>();
        Set<Run> taken = new HashSet<>();
        for (Run first : runs) {
            Terminal source = first.head();
            if (source != null) {
                List<Vec> points = new ArrayList<>(first.corners());
                Run last = first;
                for (Run run = first.next(); run != null && run.head() == null && taken.add(run); run = run.next()) {
                    points.addAll(run.corners());
                    last = run;
                }
                String port =
                        last.next() == null && last.tail() != null ? last.tail().name() : "";
                List<Point> corners = Site.FRAME.onBoard(Polylines.corners(points));
                wires.put(source, new Wire(source.pin(), site.chip().layer(), site.track(), corners, port));
            }
        }
        return site.lines().stream()
                .flatMap(line -> line.sources().stream())
                .flatMap(source -> Stream.ofNullable(wires.get(source)))
                .toList();
    }

    private record Link(int to, List<Vec> corners) {}

    /** A terminal or a junction whose branches are still to be walked. */
    private record Fork(int node, @Nullable Run onward) {}
}
