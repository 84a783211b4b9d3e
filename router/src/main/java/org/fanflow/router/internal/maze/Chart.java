package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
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
 * subtraction. A sum holds the number of routes in its top bits, their tolls in the middle, and in its low bits enough of
 * their identity to tell one route from the next.
 */
final class Chart {
    private static final short CLOSED = -1;
    private static final int COUNT_SHIFT = 23;
    private static final int TOLL_SHIFT = 8;
    private static final int TOLL_MASK = (1 << COUNT_SHIFT - TOLL_SHIFT) - 1;

    private final Fanout fanout;
    private final Mesh mesh;
    private final Gauge gauge;
    private final Spacing spacing;
    private final int layers;

    /** Via sites follow the steps in both arrays. */
    private final int firstSite;

    /** What the design's own copper leaves: 0 open, {@link #CLOSED}, or the only net that may pass. */
    private final short[] fixed;

    private final int[] marks;
    private final @Nullable Stamp[] stamps;
    private final BitSet scratch = new BitSet();
    private final BitSet kin = new BitSet();

    Chart(Fanout fanout, Mesh mesh, Gauge gauge) {
        this.fanout = fanout;
        this.mesh = mesh;
        this.gauge = gauge;
        Scene scene = fanout.scene();
        spacing = scene.spacing();
        layers = scene.layers().size();
        firstSite = 4 * layers * mesh.points();
        fixed = new short[firstSite + mesh.points()];
        marks = new int[fixed.length];
        stamps = new Stamp[scene.balls().size()];
        for (Obstacle obstacle : scene.obstacles()) {
            short owner = obstacle.net() == Obstacle.NO_NET ? CLOSED : (short) obstacle.net();
            cover(obstacle, cell -> fixed[cell] = fixed[cell] == 0 || fixed[cell] == owner ? owner : CLOSED);
            mesh.pointsWithin(obstacle.solid(), spacing.ownVia(obstacle, gauge), point -> fixed[site(point)] = CLOSED);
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

    /** 0 if no route is in the way. */
    int mark(int cell) {
        return marks[cell];
    }

    /** Whether a step runs over a route of the net that is being excused. */
    boolean overKin(int step) {
        return kin.get(step);
    }

    /** The tolls of the routes that one meets anew in moving from one mark to the next. */
    static int toll(int before, int mark) {
        int count = mark >>> COUNT_SHIFT;
        int more = count - (before >>> COUNT_SHIFT);
        int tolls = mark >>> TOLL_SHIFT & TOLL_MASK;
        return mark == before || more < 0 ? 0 : tolls * Math.max(1, more) / count;
    }

    /** Brings the marks up to date with the fan-out. */
    void refresh(Tolls tolls) {
        for (int ball = 0; ball < stamps.length; ball++) {
            Route route = fanout.routeOf(ball);
            Stamp old = stamps[ball];
            if (route == (old == null ? null : old.route)) {
                continue;
            }
            if (old != null) {
                add(old.cells, old.cells.length, -old.mark);
            }
            Stamp stamp = route == null ? null : stamp(route, tolls.of(ball));
            stamps[ball] = stamp;
            if (stamp != null) {
                add(stamp.cells, stamp.cells.length, stamp.mark);
            }
        }
    }

    /** Runs a search for which the routes of its own net are no obstacles, though their holes still are. */
    <T extends @Nullable Object> T excusing(int net, Supplier<T> search) {
        List<Stamp> own = fanout.kin(net).stream()
                .map(route -> Objects.requireNonNull(stamps[route.ball().id()]))
                .toList();
        own.forEach(stamp -> excuse(stamp, true));
        T found = search.get();
        own.forEach(stamp -> excuse(stamp, false));
        return found;
    }

    private void excuse(Stamp stamp, boolean excused) {
        add(stamp.cells, stamp.excusable, excused ? -stamp.mark : stamp.mark);
        for (int i = 0; i < stamp.excusable; i++) {
            kin.set(stamp.cells[i], excused);
        }
    }

    private void add(int[] cells, int count, int mark) {
        for (int i = 0; i < count; i++) {
            marks[cells[i]] += mark;
        }
    }

    private Stamp stamp(Route route, int toll) {
        IntArrayList holes = new IntArrayList();
        IntArrayList cells = new IntArrayList();
        for (Obstacle piece : route.copper()) {
            mesh.pointsWithin(piece.solid(), spacing.ownVia(piece, gauge), point -> once(site(point), holes));
        }
        route.copper().forEach(piece -> cover(piece, cell -> once(cell, cells)));
        int excusable = cells.size();
        cells.addAll(holes);
        cells.forEach(scratch::clear);
        int mark = 1 << COUNT_SHIFT | toll << TOLL_SHIFT | route.ball().id() % 61;
        return new Stamp(route, mark, cells.toIntArray(), excusable);
    }

    private void once(int cell, IntArrayList cells) {
        if (!scratch.get(cell)) {
            scratch.set(cell);
            cells.add(cell);
        }
    }

    /** Visits the steps and sites that an obstacle closes to other nets. */
    private void cover(Obstacle obstacle, IntConsumer visitor) {
        mesh.pointsWithin(obstacle.solid(), spacing.foreignVia(obstacle, gauge), point -> visitor.accept(site(point)));
        int on = obstacle.layers() & fanout.scene().allLayers();
        double reach = spacing.foreignTrack(obstacle, gauge);
        if (on != 0 && reach > 0) {
            mesh.stepsWithin(obstacle.solid(), reach, step -> {
                for (int rest = on; rest != 0; rest &= rest - 1) {
                    visitor.accept(4 * Integer.numberOfTrailingZeros(rest) * mesh.points() + step);
                }
            });
        }
    }

    /** The first {@code excusable} cells are those that the route's own net may share. */
    private record Stamp(Route route, int mark, int[] cells, int excusable) {}
}
