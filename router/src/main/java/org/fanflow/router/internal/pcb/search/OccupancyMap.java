package org.fanflow.router.internal.pcb.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.ViaStack;
import org.fanflow.router.internal.space.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Which steps and via sites of a mesh are open to one set of sizes. A node is {@code layer * points + point}, and the steps
 * of each layer are numbered as in {@link Mesh}, one layer after the other.
 *
 * <p>Each route adds its mark to every step and site that it is too near to. Marks are sums, so ripping up a route is a
 * subtraction. A sum holds the number of routes, their penalties, and a hash of each one's net: if the hashes add up to the
 * count times one net's, all the routes are that net's. A chance collision only misleads the search, whose result is
 * tested against the real copper.
 */
final class OccupancyMap {
    private static final short CLOSED = -1;
    private static final int COUNT_SHIFT = 54;
    private static final int PENALTY_SHIFT = 36;
    private static final long PENALTIES = (1L << COUNT_SHIFT - PENALTY_SHIFT) - 1;
    private static final long HASHES = (1L << PENALTY_SHIFT) - 1;

    private final Fanout fanout;
    private final Mesh mesh;
    private final int layers;
    private final Sizes sizes;

    /** The sites of one via after those of another follow the steps in both arrays. */
    private final int firstSite;

    /** What the design's own copper leaves: 0 open, {@link #CLOSED}, or the only net that may pass. */
    private final short[] fixed;

    private final List<List<Drilling>> drillings;
    private final long[] marks;
    private final @Nullable Stamp[] present;

    /** Each ball's stamp before the present one, since a change is often undone. */
    private final @Nullable Stamp[] former;

    private final boolean[] listed;

    OccupancyMap(Fanout fanout, Mesh mesh, int layers, Sizes sizes) {
        this.layers = layers;
        this.fanout = fanout;
        this.mesh = mesh;
        this.sizes = sizes;
        FanoutProblem problem = fanout.problem();

        firstSite = 4 * layers * mesh.points();
        fixed = new short[firstSite + sizes.vias().size() * mesh.points()];
        drillings = IntStream.range(0, layers)
                .mapToObj(layer ->
                        sizes.stacksFrom(layer).stream().map(this::drilling).toList())
                .toList();
        marks = new long[fixed.length];
        listed = new boolean[fixed.length];
        present = new Stamp[problem.allTerminals().size()];
        former = new Stamp[present.length];
        IntArrayList cells = new IntArrayList();
        for (Obstacle obstacle : problem.obstacles()) {
            cells.clear();
            cover(obstacle, cells);
            claim(cells, obstacle.net() == Obstacle.NO_NET ? CLOSED : (short) obstacle.net());
            cells.clear();
            addSites(obstacle, obstacle.net(), cells);
            claim(cells, CLOSED);
        }
    }

    private void claim(IntArrayList cells, short owner) {
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.getInt(i);
            fixed[cell] = fixed[cell] == 0 || fixed[cell] == owner ? owner : CLOSED;
        }
    }

    private Drilling drilling(ViaStack stack) {
        int[] sites = stack.vias().stream()
                .mapToInt(via -> firstSite + sizes.vias().indexOf(via) * mesh.points())
                .toArray();
        return new Drilling(stack, sites);
    }

    /** The ways off a layer. */
    List<Drilling> drillingsFrom(int layer) {
        return drillings.get(layer);
    }

    boolean hasSpans() {
        return sizes.vias().size() > 1;
    }

    /** Whether the design itself lets {@code net} use a step or a site. */
    boolean admits(int cell, int net) {
        return fixed[cell] == 0 || fixed[cell] == net;
    }

    /** Whether none of the design's own copper is near. */
    boolean isBare(int cell) {
        return fixed[cell] == 0;
    }

    /** 0 if no route is near. */
    long mark(int cell) {
        return marks[cell];
    }

    /** Whether a mark has a route in it that is not of {@code net}. */
    static boolean foreign(long mark, int net) {
        return (mark & HASHES) != (mark >>> COUNT_SHIFT) * hash(net);
    }

    /** The penalties of the routes that one meets anew in moving from one mark to the next. */
    static long penalty(long before, long mark) {
        long count = mark >>> COUNT_SHIFT;
        long more = count - (before >>> COUNT_SHIFT);
        return mark == before || more < 0 ? 0 : (mark >>> PENALTY_SHIFT & PENALTIES) * Math.max(1, more) / count;
    }

    private static long hash(int net) {
        int mixed = net * 0x9E3779B9;
        return (mixed ^ mixed >>> 15) * 0x85EBCA6B >>> 6;
    }

    /** Brings the marks up to date with the fan-out. */
    void refresh(CongestionCosts congestion) {
        for (int terminal = 0; terminal < present.length; terminal++) {
            Route route = fanout.routeOf(terminal);
            Stamp old = present[terminal];
            if (route != (old == null ? null : old.route)) {
                present[terminal] = route == null ? null : stamp(route, congestion.of(terminal));
                apply(present[terminal], 1);
                apply(old, -1);
                former[terminal] = old == null ? former[terminal] : old;
            }
        }
    }

    private void apply(@Nullable Stamp stamp, int sign) {
        if (stamp != null) {
            long mark = 1L << COUNT_SHIFT | (long) stamp.penalty << PENALTY_SHIFT;
            add(stamp.holes, sign * (mark | hash(CLOSED)));
            add(stamp.cells, sign * (mark | hash(stamp.route.terminal().net())));
        }
    }

    private void add(int[] cells, long mark) {
        for (int cell : cells) {
            marks[cell] += mark;
        }
    }

    private Stamp stamp(Route route, int penalty) {
        Stamp known = former[route.terminal().id()];
        if (known != null && known.route == route) {
            return new Stamp(route, penalty, known.holes, known.cells);
        }
        IntArrayList cells = new IntArrayList();
        for (Obstacle piece : route.copper()) {
            addSites(piece, piece.net(), cells);
        }
        cells.size(dropRepeats(cells.elements(), cells.size()));
        int holes = cells.size();
        for (Obstacle piece : route.copper()) {
            cover(piece, cells);
        }
        int[] all = cells.elements();
        int distinct = dropRepeats(all, cells.size());
        return new Stamp(route, penalty, Arrays.copyOf(all, holes), Arrays.copyOfRange(all, holes, distinct));
    }

    private int dropRepeats(int[] cells, int count) {
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (!listed[cells[i]]) {
                listed[cells[i]] = true;
                cells[distinct++] = cells[i];
            }
        }
        for (int i = 0; i < distinct; i++) {
            listed[cells[i]] = false;
        }
        return distinct;
    }

    /** Lists the steps and sites that an obstacle closes to other nets. Layers with the same rule share the work. */
    private void cover(Obstacle obstacle, IntArrayList cells) {
        addSites(obstacle, Obstacle.FOREIGN_NET, cells);
        IntArrayList steps = null;
        double stepsReach = 0;
        for (int layer = 0; layer < layers; layer++) {
            double reach = obstacle.trackReach(sizes, Obstacle.FOREIGN_NET, layer);
            if (reach > 0) {
                steps = steps != null && reach == stepsReach ? steps : mesh.stepsWithin(obstacle.solid(), reach);
                stepsReach = reach;
                addShifted(steps, 4 * layer * mesh.points(), cells);
            }
        }
    }

    private void addSites(Obstacle obstacle, int net, IntArrayList cells) {
        for (int via = 0; via < sizes.vias().size(); via++) {
            double reach = obstacle.viaReach(sizes.vias().get(via), net);
            if (reach > 0) {
                addShifted(mesh.pointsWithin(obstacle.solid(), reach), firstSite + via * mesh.points(), cells);
            }
        }
    }

    private static void addShifted(IntArrayList numbers, int shift, IntArrayList cells) {
        for (int i = 0; i < numbers.size(); i++) {
            cells.add(numbers.getInt(i) + shift);
        }
    }

    /** {@code holes} are the sites that not even the route's own net may use, and {@code cells} the rest. */
    private record Stamp(Route route, int penalty, int[] holes, int[] cells) {}

    /** A stack, and for each of its vias the cell of its site at the mesh's first point. */
    record Drilling(ViaStack stack, int[] sites) {}
}
