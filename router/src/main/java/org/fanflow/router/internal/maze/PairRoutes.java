package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Coupling;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Spacing;
import org.jspecify.annotations.Nullable;

/**
 * Routes both halves of a pair: two rails on either side of a trunk, and a way from each ball to its rail. Both rails
 * are on one layer and a route has at most one via, so the halves have equally many.
 */
final class PairRoutes {
    // In pitches. The first detour pays for pushing aside the one track that runs between two adjacent balls.
    private static final double[] DETOURS = {6.5, 20};
    private static final double[] CUTBACKS = {0, 0.4, 0.9, 1.6, 3};

    private final Maze maze;
    private final Fanout fanout;
    private final Costs costs;
    private final Coupling pair;
    private final double pitch;
    private List<Route> best = List.of();
    private double bestCost = Goal.NEVER;

    /** What a half may spend on tolls and detours to reach its rail. */
    private double slack;

    PairRoutes(Maze maze, Coupling pair) {
        this.maze = maze;
        this.pair = pair;
        fanout = maze.fanout();
        costs = maze.costs();
        pitch = fanout.scene().pitch();
    }

    /** The two routes, which may run over others; or none. Both balls must be unrouted. */
    List<Route> find() {
        int layers = maze.layersFor(pair.positive()) & maze.layersFor(pair.negative());
        int surface = 1 << Scene.SURFACE;
        double leastBelow = 2
                * (costs.plainVia()
                        + fanout.scene().boundary().depth(pair.positive().at())
                        + pitch);
        Trunks trunks = new Trunks(maze, pair);
        for (int i = 0; i < DETOURS.length && best.isEmpty(); i++) {
            slack = 3 * DETOURS[i] * pitch;
            if ((layers & surface) != 0) {
                tryTrunk(trunks.on(surface, DETOURS[i] * pitch));
            }
            if ((layers & ~surface) != 0 && bestCost > leastBelow) {
                tryTrunk(trunks.on(layers & ~surface, DETOURS[i] * pitch));
            }
        }
        return best;
    }

    /** A trunk tends to begin too close for the halves to turn into it, so it is cut back while that helps. */
    private void tryTrunk(Route.@Nullable Leg trunk) {
        if (trunk == null) {
            return;
        }
        double spare = Math.max(0, Polylines.length(trunk.corners()) - Trunks.SHORTEST * pitch);
        boolean found = false;
        for (double cutback : CUTBACKS) {
            double before = bestCost;
            List<Vec> line = Polylines.after(trunk.corners(), Math.min(spare, cutback * pitch));
            for (int side = -1; side <= 1; side += 2) {
                Route positive = rail(pair.positive(), trunk.layer(), line, side);
                Route negative = rail(pair.negative(), trunk.layer(), line, -side);
                if (positive != null && negative != null && !tryRails(positive, negative)) {
                    tryRails(negative, positive);
                }
            }
            if (cutback * pitch >= spare || found && bestCost == before) {
                return;
            }
            found = bestCost < before;
        }
    }

    private @Nullable Route rail(Ball half, int layer, List<Vec> line, int side) {
        List<Vec> corners = Polylines.offset(line, side * pair.span() / 2);
        Route rail = new Route(
                half, List.of(new Route.Leg(layer, pair.track(), corners, true)), null, Route.End.EXIT, Route.NO_HOST);
        return !corners.isEmpty()
                        && fanout.promises().keptBy(rail)
                        && fanout.fixed().against(rail).isEmpty()
                ? rail
                : null;
    }

    /** Returns whether both halves reach their rails. */
    private boolean tryRails(Route firstRail, Route secondRail) {
        Route first = breakOut(firstRail, withRunUp(secondRail));
        Route second = first == null ? null : breakOut(secondRail, first);
        if (first == null || second == null) {
            return false;
        }
        Set<Integer> pushed = new HashSet<>();
        double cost = Math.abs(first.length() - second.length());
        for (Route half : List.of(first, second)) {
            fanout.laid().against(half).forEach(piece -> pushed.add(piece.ball()));
            cost += costs.of(half) + half.uncoupledLength();
        }
        cost += pitch * pushed.stream().mapToInt(maze.tolls()::of).sum();
        if (cost < bestCost) {
            best = List.of(first, second);
            bestCost = cost;
        }
        return true;
    }

    /** The rail drawn out backward, which keeps the first half from shutting the second out. */
    private Route withRunUp(Route rail) {
        List<Vec> corners = new ArrayList<>(rail.lastLeg().corners());
        corners.add(
                0,
                corners.get(0).minus(corners.get(1).minus(corners.get(0)).unit().times(pair.span() / 2)));
        return rail.withLegs(List.of(rail.lastLeg().along(corners)));
    }

    /** The rail with a way to it from its ball that keeps clear of the other half. */
    private @Nullable Route breakOut(Route rail, Route mate) {
        Ball ball = rail.ball();
        Gauge gauge = ball.gauge().withTrack(Math.min(ball.gauge().track(), pair.track()));
        ToRail goal = new ToRail(rail, mate, gauge);
        double limit = goal.estimate(Scene.SURFACE, ball.at().x(), ball.at().y()) * 2 + slack;
        maze.tolls().shield(mate.ball());
        fanout.lay(mate.withLegs(mate.legs()));
        Route way = maze.wayTo(ball, gauge, goal, goal.start, Math.min(limit, bestCost));
        Route route = way == null
                ? null
                : new Route(
                        ball,
                        Stream.concat(way.legs().stream(), rail.legs().stream()).toList(),
                        way.via(),
                        Route.End.EXIT,
                        Route.NO_HOST);
        boolean clear = route != null
                && fanout.laid().against(route).stream()
                        .noneMatch(piece -> piece.ball() == mate.ball().id());
        fanout.lift(mate.ball());
        maze.tolls().shield(null);
        return clear ? route : null;
    }

    /** Into the start of a rail, from behind. */
    private final class ToRail implements Goal {
        private final Ball ball;
        private final int layer;
        private final Vec start;
        private final int heading;
        private final IntArrayList doors = new IntArrayList();

        ToRail(Route rail, Route mate, Gauge gauge) {
            ball = rail.ball();
            layer = rail.lastLeg().layer();
            start = rail.lastLeg().corners().get(0);
            heading = Polylines.heading(rail.lastLeg().corners(), 1);
            Mesh mesh = maze.mesh();
            Spacing spacing = fanout.scene().spacing();
            for (int point :
                    mesh.pointsAround(start.minus(Headings.unit(heading).times(pair.track() / 4.0)))) {
                Vec door = mesh.place(point);
                if (start.minus(door).dot(Headings.unit(heading)) > -1
                        && fanout.fixed().admitsTrack(door, start, layer, gauge, ball.net())
                        && mate.copper().stream()
                                .noneMatch(piece -> piece.on(layer)
                                        && piece.solid().within(spacing.foreignTrack(piece, gauge), door, start))) {
                    doors.add(layer * mesh.points() + point);
                }
            }
        }

        @Override
        public double estimate(int on, double x, double y) {
            return doors.isEmpty() ? NEVER : start.distance(new Vec(x, y)) + (on == layer ? 0 : costs.plainVia());
        }

        @Override
        public double finish(int node, int on, double x, double y, int arriving) {
            return doors.contains(node)
                    ? start.distance(new Vec(x, y)) + costs.bend(Headings.turn(arriving, heading))
                    : NEVER;
        }

        @Override
        public boolean passes(int node, double x, double y) {
            return fanout.scene().boundary().depth(x, y) >= 1;
        }

        @Override
        public double via(Vec at) {
            return layer == Scene.SURFACE ? NEVER : costs.via(ball, at);
        }

        @Override
        public int layersBelow() {
            return 1 << layer;
        }
    }
}
