package org.fanflow.router.internal.pcb.search;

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
import org.fanflow.router.internal.pcb.cleanup.TrackWidths;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.ViaStack;
import org.jspecify.annotations.Nullable;

/**
 * Routes both halves of a pair: two rails on either side of a centre line, and a way from each ball to its rail. Both rails
 * are on one layer and a route has at most one via, so the halves have equally many.
 */
final class PairSearch {

    /** In pitches. The first pays for pushing aside the one track that runs between two adjacent balls. */
    private static final double[] DETOURS = {6.5, 20};

    /** In pitches. They about double, so that five tries cover three rows of balls. */
    private static final double[] CUTBACKS = {0, 0.4, 0.9, 1.6, 3};

    /** What a unit of skew costs: the meander that makes up for it, and the room that this takes. */
    private static final double SKEW = 3;

    private final MazeRouter maze;
    private final Fanout fanout;
    private final DiffPair pair;
    private final double pitch;
    private List<Route> best = List.of();
    private double bestCost = Goal.NEVER;

    /** What a half may spend on penalties and detours to reach its rail. */
    private double slack;

    PairSearch(MazeRouter maze, DiffPair pair) {
        this.maze = maze;
        this.pair = pair;
        fanout = maze.fanout();
        pitch = fanout.pitch();
    }

    /** The two routes, which may run over others; or none. Both balls must be unrouted. */
    List<Route> find() {
        int layers = maze.layersFor(pair.positive()) & maze.layersFor(pair.negative());
        int surface = 1 << FanoutProblem.SURFACE;
        double leastBelow = 2
                * (fanout.costs().plainVia()
                        + fanout.boundary().depth(pair.positive().at())
                        + pitch);

        for (int i = 0; i < DETOURS.length && best.isEmpty(); i++) {
            slack = 3 * DETOURS[i] * pitch;
            if ((layers & surface) != 0) {
                tryCentreLine(new PairCentreLine(maze, pair, surface).find(DETOURS[i] * pitch));
            }
            if ((layers & ~surface) != 0 && bestCost > leastBelow) {
                tryCentreLine(new PairCentreLine(maze, pair, layers & ~surface).find(DETOURS[i] * pitch));
            }
        }
        return best;
    }

    /** A centre line tends to begin too close for the halves to turn into it, so it is cut back while that helps. */
    private void tryCentreLine(Route.@Nullable Track centreLine) {
        if (centreLine == null) {
            return;
        }
        double spare = Math.max(0, Polylines.length(centreLine.corners()) - PairCentreLine.SHORTEST * pitch);
        boolean found = false;
        for (double cutback : CUTBACKS) {
            double before = bestCost;
            List<Vec> line = Polylines.after(centreLine.corners(), Math.min(spare, cutback * pitch));
            for (int side = -1; side <= 1; side += 2) {
                Route positive = rail(pair.positive(), centreLine.layer(), line, side);
                Route negative = rail(pair.negative(), centreLine.layer(), line, -side);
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

    private @Nullable Route rail(Terminal half, int layer, List<Vec> line, int side) {
        List<Vec> corners = Polylines.offset(line, side * pair.span(layer) / 2);
        Route rail = Route.escape(
                half, List.of(new Route.Track(layer, pair.track(layer), corners, Route.Role.COUPLED)), List.of());
        return !corners.isEmpty()
                        && fanout.constraints().keptBy(rail)
                        && rail.conflictsIn(fanout.fixed()).isEmpty()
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
        double cost = SKEW * Math.abs(first.length() - second.length());
        for (Route half : List.of(first, second)) {
            half.conflictsIn(fanout.laid()).forEach(piece -> pushed.add(piece.terminal()));
            cost += fanout.costs().of(half) + half.uncoupledLength();
        }
        cost += pitch * pushed.stream().mapToInt(maze.congestion()::of).sum();
        if (cost < bestCost) {
            best = List.of(first, second);
            bestCost = cost;
        }
        return true;
    }

    /** The rail drawn out backward, which keeps the first half from shutting the second out. */
    private Route withRunUp(Route rail) {
        List<Vec> corners = new ArrayList<>(rail.lastTrack().corners());
        corners.add(
                0,
                corners.get(0)
                        .minus(corners.get(1).minus(corners.get(0)).unit().times(pair.span(rail.lastLayer()) / 2)));
        return rail.withTracks(List.of(rail.lastTrack().along(corners)));
    }

    /** The rail with a way to it from its ball that keeps clear of the other half. */
    private @Nullable Route breakOut(Route rail, Route mate) {
        Terminal terminal = rail.terminal();
        Sizes sizes = terminal.sizes().withTrack(Math.min(terminal.sizes().track(), pair.track(rail.lastLayer())));
        ToRail goal = new ToRail(rail, mate, sizes);
        double limit = goal.estimate(
                                FanoutProblem.SURFACE,
                                terminal.at().x(),
                                terminal.at().y())
                        * 2
                + slack;
        maze.congestion().shield(mate.terminal());
        fanout.lay(asSeenFromRail(mate));
        Route way = maze.wayTo(terminal, sizes, goal, goal.start, Math.min(limit, bestCost));
        Route route = way == null
                ? null
                : Route.escape(
                        terminal,
                        Stream.concat(way.tracks().stream(), rail.tracks().stream())
                                .toList(),
                        way.vias());
        fanout.lay(mate);
        boolean clear = route != null
                && new TrackWidths(fanout).obeysRules(route)
                && route.conflictsIn(fanout.laid()).stream()
                        .noneMatch(piece -> piece.terminal() == mate.terminal().id());
        fanout.ripUp(mate.terminal());
        maze.congestion().shield(null);
        return clear ? route : null;
    }

    /** An occupancy map keeps every net a clearance away, so a rail that may be nearer to its mate is shown to it as thinner. */
    private Route asSeenFromRail(Route mate) {
        Route.Track rail = mate.lastTrack();
        long nearer =
                Math.max(0, mate.terminal().sizes().clearance() - pair.gaps().get(rail.layer()));
        List<Route.Track> tracks = new ArrayList<>(mate.tracks());
        tracks.set(
                tracks.size() - 1,
                new Route.Track(rail.layer(), rail.width() - 2 * nearer, rail.corners(), rail.role()));
        return mate.withTracks(tracks);
    }

    /** Into the start of a rail, from behind. */
    private final class ToRail implements Goal {
        private final Terminal terminal;
        private final int layer;
        private final Vec start;
        private final int heading;
        private final IntArrayList entries = new IntArrayList();

        ToRail(Route rail, Route mate, Sizes sizes) {
            terminal = rail.terminal();
            layer = rail.lastLayer();
            start = rail.lastTrack().corners().get(0);
            heading = Polylines.heading(rail.lastTrack().corners(), 1);
            Mesh mesh = maze.mesh();

            for (int point :
                    mesh.pointsAround(start.minus(Headings.unit(heading).times(pair.track(layer) / 4.0)))) {
                Vec entry = mesh.place(point);
                if (start.minus(entry).dot(Headings.unit(heading)) > -1
                        && fanout.fixed().admitsTrack(entry, start, layer, sizes, terminal.net())
                        && mate.copper().stream()
                                .noneMatch(piece -> piece.blocksTrack(entry, start, layer, sizes, terminal.net()))) {
                    entries.add(layer * mesh.points() + point);
                }
            }
        }

        @Override
        public double estimate(int on, double x, double y) {
            return entries.isEmpty()
                    ? NEVER
                    : start.distance(new Vec(x, y))
                            + (on == layer ? 0 : fanout.costs().plainVia());
        }

        @Override
        public double finish(int node, int on, double x, double y, int arriving) {
            return entries.contains(node)
                    ? start.distance(new Vec(x, y)) + fanout.costs().bend(Headings.turn(arriving, heading))
                    : NEVER;
        }

        @Override
        public boolean passes(int node, double x, double y) {
            return fanout.boundary().depth(x, y) >= 1;
        }

        @Override
        public double via(ViaStack stack, Vec at) {
            return layer == FanoutProblem.SURFACE
                            || !fanout.constraints().allows(stack)
                            || !fanout.problem().allowsVias(terminal, stack, at)
                    ? NEVER
                    : fanout.costs().via(terminal, stack, at);
        }

        @Override
        public int layersAfterVia() {
            return 1 << layer;
        }
    }
}
