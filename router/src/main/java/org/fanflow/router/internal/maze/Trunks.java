package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.List;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Coupling;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Promises;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Side;
import org.fanflow.router.internal.tidy.Room;
import org.fanflow.router.internal.tidy.Straightener;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line along which a pair runs coupled, as one fat track. It may begin wherever both halves can get to, for
 * what it costs them to get there; and it costs as much as one track, so the halves meet as early as there is room.
 */
final class Trunks {

    /** How far the outer half swings out at a 45° bend, as a share of the span: 1 / cos 22.5° - 1. */
    private static final double MITRE = 0.083;

    /** In pitches: the least coupled run. */
    static final double SHORTEST = 0.25;

    private final Maze maze;
    private final Fanout fanout;
    private final Coupling pair;
    private final Box boundary;

    /** The fat track belongs to neither net, so it clears the pair's own pads too. */
    private final Gauge fat;

    Trunks(Maze maze, Coupling pair) {
        this.maze = maze;
        this.pair = pair;
        fanout = maze.fanout();
        boundary = fanout.scene().boundary();
        Gauge half = pair.positive().gauge();
        fat = new Gauge(
                pair.track() + Math.round((1 + MITRE) * pair.span()),
                Math.max(half.clearance(), pair.negative().gauge().clearance()),
                half.via(),
                half.drill());
    }

    /**
     * The cheapest trunk on some layers, or null.
     *
     * @param detour how much more than its own best way each half may spend on getting to the other
     */
    Route.@Nullable Leg on(int layers, double detour) {
        Int2DoubleMap positive = maze.flood(pair.positive(), layers, detour);
        Int2DoubleMap negative = maze.flood(pair.negative(), layers, detour);
        Mesh mesh = maze.mesh();
        List<Search.Seed> seeds = new ArrayList<>();
        for (int node : positive.keySet().toIntArray()) {
            if (negative.containsKey(node)
                    && (layers >>> node / mesh.points() & 1) != 0
                    && boundary.depth(mesh.place(node % mesh.points()))
                            > SHORTEST * fanout.scene().pitch()) {
                seeds.add(new Search.Seed(node, Headings.NONE, true, positive.get(node) + negative.get(node)));
            }
        }
        Trail trail = seeds.isEmpty()
                ? null
                : maze.search(fat, Obstacle.STRANGER, seeds, new Out(), Search.Manner.PUSHY, Goal.NEVER);
        return trail == null
                ? null
                : straightened(new Route.Leg(
                        trail.legs().get(0).layer(),
                        fat.track(),
                        trail.legs().get(0).points()));
    }

    /** An uneven mesh has steps that are not at 45°, and halves cannot be straightened one by one later. */
    private Route.Leg straightened(Route.Leg trunk) {
        if (Polylines.isOctilinear(trunk.corners())) {
            return trunk;
        }
        int outward = Side.at(boundary, Polylines.last(trunk.corners())).heading();
        Room room = new Room(fanout, trunk, fat, Obstacle.STRANGER);
        Route.Leg straight = new Straightener(room, maze.costs(), trunk, Headings.NONE).into(outward);
        List<Vec> corners = straight.corners();
        return Polylines.heading(corners, corners.size() - 1) == outward ? straight : trunk;
    }

    /** Squarely out through a side, with both halves where they may leave. */
    private final class Out implements Goal {
        private final ExitEstimate toExit = new ExitEstimate(pair.positive(), fanout, maze.costs());

        @Override
        public double estimate(int layer, double x, double y) {
            return toExit.from(x, y);
        }

        @Override
        public double finish(int node, int layer, double x, double y, int heading) {
            Vec at = new Vec(x, y);
            if (passes(node, x, y) || heading != Side.at(boundary, at).heading()) {
                return NEVER;
            }
            Vec aside = Headings.unit(heading).normal().times(pair.span() / 2);
            boolean allowed =
                    allows(layer, at.plus(aside), at.minus(aside)) || allows(layer, at.minus(aside), at.plus(aside));
            return allowed ? maze.costs().exit(pair.positive(), layer, at, heading) : NEVER;
        }

        private boolean allows(int layer, Vec positive, Vec negative) {
            Promises promises = fanout.promises();
            return Side.at(boundary, positive) == Side.at(boundary, negative)
                    && promises.allows(pair.positive(), layer, positive)
                    && promises.allows(pair.negative(), layer, negative);
        }

        @Override
        public boolean passes(int node, double x, double y) {
            return boundary.depth(x, y) >= 1;
        }

        @Override
        public int sharpestTurn() {
            return 1;
        }
    }
}
