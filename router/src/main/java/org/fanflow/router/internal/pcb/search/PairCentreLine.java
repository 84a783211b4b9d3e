package org.fanflow.router.internal.pcb.search;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.cleanup.TrackCleanup;
import org.fanflow.router.internal.pcb.problem.ActiveConstraints;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.space.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line along which a pair runs coupled, as one fat track. It may begin wherever both halves can get to, for
 * what it costs them to get there; and it costs as much as one track, so the halves meet as early as there is room.
 */
final class PairCentreLine {

    /** How far the outer half swings out at a 45° bend, as a share of the span: 1 / cos 22.5° - 1. */
    private static final double MITRE = 0.083;

    /** In pitches: the least coupled run. */
    static final double SHORTEST = 0.25;

    private final MazeRouter maze;
    private final Fanout fanout;
    private final DiffPair pair;
    private final Box boundary;
    private final int layers;

    /** The fat track belongs to neither net, so it clears the pair's own pads too. */
    private final Sizes fat;

    /** {@code layers} has a bit for each that it may be on. */
    PairCentreLine(MazeRouter maze, DiffPair pair, int layers) {
        this.layers = layers;
        this.maze = maze;
        this.pair = pair;
        fanout = maze.fanout();
        boundary = fanout.boundary();
        Sizes positive = pair.positive().sizes();
        Sizes negative = pair.negative().sizes();
        long width = IntStream.range(0, pair.tracks().size())
                .filter(layer -> (layers >>> layer & 1) != 0)
                .mapToLong(layer -> pair.track(layer) + Math.round((1 + MITRE) * pair.span(layer)))
                .max()
                .orElseThrow();
        fat = (positive.clearance() >= negative.clearance() ? positive : negative).withTrack(width);
    }

    /**
     * The cheapest centre line , or null.
     *
     * @param detour how much more than its own best way each half may spend on getting to the other
     */
    Route.@Nullable Track find(double detour) {
        Int2DoubleMap positive = maze.flood(pair.positive(), layers, detour);
        Int2DoubleMap negative = maze.flood(pair.negative(), layers, detour);
        Mesh mesh = maze.mesh();
        List<AStar.Seed> seeds = new ArrayList<>();
        for (int node : positive.keySet().toIntArray()) {
            if (negative.containsKey(node)
                    && (layers >>> node / mesh.points() & 1) != 0
                    && boundary.depth(mesh.place(node % mesh.points())) > SHORTEST * fanout.pitch()) {
                seeds.add(new AStar.Seed(node, Headings.NONE, true, positive.get(node) + negative.get(node)));
            }
        }
        MeshPath path = seeds.isEmpty()
                ? null
                : maze.search(fat, Obstacle.FOREIGN_NET, seeds, new Out(), AStar.Mode.RIP_UP, Goal.NEVER);
        return path == null
                ? null
                : straightened(new Route.Track(
                        path.tracks().get(0).layer(),
                        fat.track(),
                        path.tracks().get(0).points()));
    }

    /** An uneven mesh has steps that are not at 45°, and halves cannot be straightened one by one later. */
    private Route.Track straightened(Route.Track centreLine) {
        if (Polylines.isOctilinear(centreLine.corners())) {
            return centreLine;
        }
        int outward = BoxSide.at(boundary, Polylines.last(centreLine.corners())).heading();
        TrackCleanup cleanup = new TrackCleanup(fanout);
        Route.Track straight = cleanup.redraw(
                centreLine, fat, Obstacle.FOREIGN_NET, cleanup.into(Headings.NONE), cleanup.into(outward));
        List<Vec> corners = straight.corners();
        return Polylines.heading(corners, corners.size() - 1) == outward ? straight : centreLine;
    }

    /** Squarely out through a side, with both halves where they may leave. */
    private final class Out implements Goal {
        private final ExitEstimate toExit = new ExitEstimate(pair.positive(), fanout, layers);

        @Override
        public double estimate(int layer, double x, double y) {
            return toExit.from(layer, x, y);
        }

        @Override
        public double finish(int node, int layer, double x, double y, int heading) {
            Vec at = new Vec(x, y);
            if (passes(node, x, y) || heading != BoxSide.at(boundary, at).heading()) {
                return NEVER;
            }
            Vec aside = Headings.unit(heading).normal().times(pair.span(layer) / 2);
            boolean allowed =
                    allows(layer, at.plus(aside), at.minus(aside)) || allows(layer, at.minus(aside), at.plus(aside));
            return allowed ? fanout.costs().exit(pair.positive(), layer, at, heading) : NEVER;
        }

        private boolean allows(int layer, Vec positive, Vec negative) {
            ActiveConstraints constraints = fanout.constraints();
            return BoxSide.at(boundary, positive) == BoxSide.at(boundary, negative)
                    && constraints.allows(pair.positive(), layer, positive)
                    && constraints.allows(pair.negative(), layer, negative);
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
