package org.fanflow.router.internal.chip;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * Who may use each point and each level or upright step of a mesh. What lies within reach of one line's shapes belongs
 * to that line, and what lies within reach of two owners to nobody. Near a flow channel only the steps square to it
 * are left, so a wire there can neither turn nor run along it.
 */
final class Territory {
    /** The owner of what anyone may use. */
    static final int FREE = -1;

    /** The move over the bridge at a point. The other moves are the even {@link Headings} below it. */
    static final int BRIDGE = Headings.COUNT;

    private final Mesh mesh;
    private final int lines;
    private final int[] points;
    private final int[] steps;

    /** The points on or beyond the boundary, if lines end there. */
    private final BitSet outside = new BitSet();

    private final Int2ObjectMap<Bridge> bridges = new Int2ObjectOpenHashMap<>();

    Territory(Site site, Mesh mesh) {
        this.mesh = mesh;
        lines = site.lines().size();
        points = new int[mesh.points()];
        steps = new int[4 * mesh.points()];
        Arrays.fill(points, FREE);
        Arrays.fill(steps, FREE);
        site.obstacles().forEach(this::claim);
        Optional.ofNullable(site.boundary()).ifPresent(boundary -> markOutside(site, boundary));
    }

    void claim(Obstacle obstacle) {
        if (obstacle.flow() == null) {
            mesh.pointsWithin(obstacle.solid(), obstacle.reach())
                    .forEach(point -> claim(points, point, obstacle.owner()));
        }
        mesh.stepsWithin(obstacle.solid(), obstacle.reach()).forEach(step -> {
            if (!obstacle.isCrossed(Headings.unit(step % 4))) {
                claim(steps, step, obstacle.owner());
            }
        });
    }

    /** Whoever crosses a bridge holds the points at its ends, so only the steps from those may come near it. */
    void claim(Bridge bridge, List<Obstacle> span) {
        bridges.put(bridge.from(), bridge);
        bridges.put(bridge.to(), bridge.reversed());
        IntSet ends = IntSet.of(bridge.from(), bridge.to());
        span.forEach(piece -> mesh.stepsWithin(piece.solid(), piece.reach()).forEach(step -> {
            if (!ends.contains(step / 4) && !ends.contains(mesh.neighbour(step / 4, step % 4))) {
                steps[step] = Obstacle.NOBODY;
            }
        }));
    }

    /** The bridge between two points, or null if a step joins them. */
    @Nullable
    Bridge bridge(int from, int to) {
        Bridge bridge = bridges.isEmpty() ? null : bridges.get(from);
        return bridge != null && bridge.to() == to ? bridge : null;
    }

    private static void claim(int[] owners, int index, int owner) {
        owners[index] = owners[index] == FREE || owners[index] == owner ? owner : Obstacle.NOBODY;
    }

    /** A step between two points inside can still cut across a notch in the outline. */
    private void markOutside(Site site, Terminal boundary) {
        IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(site.area());
        for (int point = 0; point < points.length; point++) {
            Vec place = mesh.place(point);
            outside.set(point, area.locate(new Coordinate(place.x(), place.y())) != Location.INTERIOR);
        }
        for (Solid edge : Solid.of(boundary.item().shape(), Site.FRAME)) {
            mesh.stepsWithin(edge, site.track() / 2.0).forEach(step -> {
                if (!outside.get(step / 4) && !outside.get(mesh.neighbour(step / 4, step % 4))) {
                    steps[step] = Obstacle.NOBODY;
                }
            });
        }
    }

    int owner(int point) {
        return points[point];
    }

    boolean admits(int point, int owner) {
        return points[point] == FREE || points[point] == owner;
    }

    boolean isOutside(int point) {
        return outside.get(point);
    }

    /**
     * The point that a step leads to, or -1 if a wire of {@code line} may not take it. A wire can leave any line's
     * ground but enter only its own, and can enter a spare port's but not leave it. So with {@link #FREE} as the line,
     * a flow that cannot tell its wires apart still keeps each off the others' shapes.
     */
    int next(int point, int heading, int line) {
        if (heading == BRIDGE) {
            return bridges.containsKey(point) ? bridges.get(point).to() : -1;
        }
        int next = mesh.neighbour(point, heading);
        if (next < 0 || outside.get(point)) {
            return -1;
        }
        int owner = steps[Mesh.step(point, heading, next)];
        boolean open = owner == FREE
                || owner >= 0 && (owner >= lines ? points[next] == owner : owner == line || points[point] == owner);
        return open ? next : -1;
    }

    /** The point from which a move leads to {@code point}, or -1. */
    int previous(int point, int heading, int line) {
        int before = heading == BRIDGE ? next(point, BRIDGE, line) : mesh.neighbour(point, heading ^ 4);
        return before >= 0 && next(before, heading, line) == point ? before : -1;
    }
}
