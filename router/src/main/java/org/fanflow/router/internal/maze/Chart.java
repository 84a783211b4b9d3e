package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Spacing;
import org.jspecify.annotations.Nullable;

/**
 * Which steps and via sites of a mesh are open to one gauge. A node is {@code layer * points + point}, and the steps
 * of each layer are numbered as in {@link Mesh}, one layer after the other.
 *
 * <p>Each route adds its mark to every step and site that it is too near to. Marks are sums, so lifting a route is a
 * subtraction. A sum holds the number of routes, their tolls, and a hash of each one's net: if the hashes add up to the
 * count times one net's, all the routes are that net's. A chance collision only misleads the search, whose result is
 * tested against the real copper.
 */
final class Chart {
    private static final short CLOSED = -1;
    private static final int COUNT_SHIFT = 54;
    private static final int TOLL_SHIFT = 36;
    private static final long TOLLS = (1L << COUNT_SHIFT - TOLL_SHIFT) - 1;
    private static final long HASHES = (1L << TOLL_SHIFT) - 1;

    private final Fanout fanout;
    private final Mesh mesh;
    private final int layers;
    private final Gauge gauge;
    private final Spacing spacing;

    /** Via sites follow the steps in both arrays. */
    private final int firstSite;

    /** What the design's own copper leaves: 0 open, {@link #CLOSED}, or the only net that may pass. */
    private final short[] fixed;

    private final long[] marks;
    private final @Nullable Stamp[] present;

    /** Each ball's stamp before the present one, since a change is often undone. */
    private final @Nullable Stamp[] former;

    private final boolean[] listed;

    Chart(Fanout fanout, Mesh mesh, int layers, Gauge gauge) {
        this.layers = layers;
        this.fanout = fanout;
        this.mesh = mesh;
        this.gauge = gauge;
        Scene scene = fanout.scene();
        spacing = scene.spacing();
        firstSite = 4 * layers * mesh.points();
        fixed = new short[firstSite + mesh.points()];
        marks = new long[fixed.length];
        listed = new boolean[fixed.length];
        present = new Stamp[scene.balls().size()];
        former = new Stamp[present.length];
        IntArrayList cells = new IntArrayList();
        for (Obstacle obstacle : scene.obstacles()) {
            cells.clear();
            cover(obstacle, cells);
            claim(cells, obstacle.net() == Obstacle.NO_NET ? CLOSED : (short) obstacle.net());
            cells.clear();
            addSites(obstacle, spacing.ownVia(obstacle, gauge), cells);
            claim(cells, CLOSED);
        }
    }

    private void claim(IntArrayList cells, short owner) {
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.getInt(i);
            fixed[cell] = fixed[cell] == 0 || fixed[cell] == owner ? owner : CLOSED;
        }
    }

    /** The cell of the via site at a point. */
    int site(int point) {
        return firstSite + point;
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

    /** The tolls of the routes that one meets anew in moving from one mark to the next. */
    static long toll(long before, long mark) {
        long count = mark >>> COUNT_SHIFT;
        long more = count - (before >>> COUNT_SHIFT);
        return mark == before || more < 0 ? 0 : (mark >>> TOLL_SHIFT & TOLLS) * Math.max(1, more) / count;
    }

    private static long hash(int net) {
        int mixed = net * 0x9E3779B9;
        return (mixed ^ mixed >>> 15) * 0x85EBCA6B >>> 6;
    }

    /** Brings the marks up to date with the fan-out. */
    void refresh(Tolls tolls) {
        for (int ball = 0; ball < present.length; ball++) {
            Route route = fanout.routeOf(ball);
            Stamp old = present[ball];
            if (route != (old == null ? null : old.route)) {
                present[ball] = route == null ? null : stamp(route, tolls.of(ball));
                apply(present[ball], 1);
                apply(old, -1);
                former[ball] = old == null ? former[ball] : old;
            }
        }
    }

    private void apply(@Nullable Stamp stamp, int sign) {
        if (stamp != null) {
            long mark = 1L << COUNT_SHIFT | (long) stamp.toll << TOLL_SHIFT;
            add(stamp.holes, sign * (mark | hash(CLOSED)));
            add(stamp.cells, sign * (mark | hash(stamp.route.ball().net())));
        }
    }

    private void add(int[] cells, long mark) {
        for (int cell : cells) {
            marks[cell] += mark;
        }
    }

    private Stamp stamp(Route route, int toll) {
        Stamp known = former[route.ball().id()];
        if (known != null && known.route == route) {
            return new Stamp(route, toll, known.holes, known.cells);
        }
        IntArrayList cells = new IntArrayList();
        for (Obstacle piece : route.copper()) {
            addSites(piece, spacing.ownVia(piece, gauge), cells);
        }
        int holes = cells.size();
        for (Obstacle piece : route.copper()) {
            cover(piece, cells);
        }
        int[] all = cells.elements();
        int distinct = dropRepeats(all, cells.size());
        return new Stamp(route, toll, Arrays.copyOf(all, holes), Arrays.copyOfRange(all, holes, distinct));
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

    /** Lists the steps and sites that an obstacle closes to other nets. */
    private void cover(Obstacle obstacle, IntArrayList cells) {
        addSites(obstacle, spacing.foreignVia(obstacle, gauge), cells);
        int on = obstacle.layers() & (int) ((1L << layers) - 1);
        if (on != 0) {
            IntArrayList steps = mesh.stepsWithin(obstacle.solid(), spacing.foreignTrack(obstacle, gauge));
            for (int rest = on; rest != 0; rest &= rest - 1) {
                addShifted(steps, 4 * Integer.numberOfTrailingZeros(rest) * mesh.points(), cells);
            }
        }
    }

    private void addSites(Obstacle obstacle, double reach, IntArrayList cells) {
        addShifted(mesh.pointsWithin(obstacle.solid(), reach), firstSite, cells);
    }

    private static void addShifted(IntArrayList numbers, int shift, IntArrayList cells) {
        for (int i = 0; i < numbers.size(); i++) {
            cells.add(numbers.getInt(i) + shift);
        }
    }

    /** {@code holes} are the sites that not even the route's own net may use, and {@code cells} the rest. */
    private record Stamp(Route route, int toll, int[] holes, int[] cells) {}
}
