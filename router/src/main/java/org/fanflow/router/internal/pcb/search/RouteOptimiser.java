package org.fanflow.router.internal.pcb.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.RouteMetrics;
import org.fanflow.router.internal.pcb.problem.Terminal;

/** Makes a fan-out cheaper without losing a ball: each change is kept only if every ball it touched is routed again. */
public final class RouteOptimiser {
    private final MazeRouter maze;
    private final Fanout fanout;

    public RouteOptimiser(MazeRouter maze) {
        this.maze = maze;
        fanout = maze.fanout();
    }

    /** Moves everything off the least used layer, again and again while that works and leaves the copper as sound. */
    public void vacateLayers(long patience) {
        boolean vacated = true;
        while (vacated) {
            List<Route> before = fanout.routes();
            int used = RouteMetrics.layersOf(before);
            List<Route> fewest = IntStream.range(1, fanout.problem().layers().size())
                    .filter(layer -> (used >>> layer & 1) != 0)
                    .mapToObj(layer -> before.stream()
                            .filter(route -> route.lastLayer() == layer)
                            .toList())
                    .filter(routes -> !routes.isEmpty() && routes.size() * 6 <= before.size())
                    .min(Comparator.comparingInt(List::size))
                    .orElse(List.of());
            vacated = !fewest.isEmpty() && vacate(fewest, used, patience);
        }
        maze.open(fanout.layersInUse());
    }

    private boolean vacate(List<Route> layer, int used, long patience) {
        List<Route> before = fanout.routes();
        long flaws = fanout.costs().flaws(before);
        maze.open(used & ~(1 << layer.get(0).lastLayer()));
        new RipUpReroute(maze).rearrange(layer.stream().map(Route::terminal).toList(), patience);
        boolean vacated =
                fanout.layersInUse() != used && fanout.costs().flaws(fanout.routes()) <= flaws + 1 + before.size() / 50;
        if (!vacated) {
            fanout.restore(before);
        }
        return vacated;
    }

    /** Pushes others aside where that gives a plane ball a via in its plane. */
    public void mendPlaneFallbacks(long patience) {
        maze.open(fanout.layersInUse());
        for (Route route : fanout.routes()) {
            if (fanout.costs().isPlaneFallback(route) && !maze.deadline().passed()) {
                List<Route> before = fanout.routes();
                new RipUpReroute(maze).rearrange(List.of(route.terminal()), patience);
                if (fanout.costs().planeFallbacks(fanout.routes())
                        == fanout.costs().planeFallbacks(before)) {
                    fanout.restore(before);
                }
            }
        }
    }

    /** Pushes others aside where that brings the supply balls nearer to their vias. */
    public void bringViasNear(long patience) {
        fanout.constraints().keepViasNear();
        maze.open(fanout.layersInUse());
        for (Terminal terminal : fanout.problem().terminals()) {
            Route route = fanout.routeOf(terminal);
            if (route != null
                    && fanout.costs().remoteness(route) > 0
                    && !maze.deadline().passed()) {
                List<Route> before = fanout.routes();
                double remoteness = remoteness();
                new RipUpReroute(maze).rearrange(List.of(terminal), patience);
                if (remoteness() >= remoteness) {
                    fanout.restore(before);
                }
            }
        }
    }

    private double remoteness() {
        return fanout.routes().stream().mapToDouble(fanout.costs()::remoteness).sum();
    }

    /**
     * Offers each ball a better way through the room that the others leave; a second time where a neighbour took one. A
     * large part's escapes are too long for that, and those that look onward have a stage of their own.
     */
    public void shorten() {
        List<Route> moved = fanout.routes();
        int layers = RouteMetrics.layersOf(moved);
        for (int round = 0; round < 2; round++) {
            List<Route> before = fanout.routes();
            List<Box> freed = moved.stream()
                    .map(route -> route.bounds().grown(fanout.pitch() / 2))
                    .toList();
            for (Terminal terminal : fanout.problem().terminals()) {
                Route route = fanout.routeOf(terminal);
                if (route != null
                        && route.lastTrack().role() == Route.Role.PLAIN
                        && !(route.isSignalEscape() && (fanout.problem().isLarge() || isOrderedLater(terminal)))
                        && !isBeyondImproving(route)
                        && freed.stream().anyMatch(route.bounds()::intersects)
                        && !maze.deadline().passed()) {
                    reroute(terminal, layers);
                }
            }
            moved = before.stream()
                    .filter(route -> fanout.routeOf(route.terminal()) != route)
                    .toList();
        }
    }

    private boolean isOrderedLater(Terminal terminal) {
        return fanout.onward() != null
                && !terminal.destinations().isEmpty()
                && terminal.untouched()
                && !fanout.constraints().exitOf(terminal).isSlot();
    }

    /** A regular dog-bone, or a track straight out with at most one bend. */
    private boolean isBeyondImproving(Route route) {
        FanoutProblem problem = fanout.problem();
        Terminal terminal = route.terminal();
        double least = terminal.seeksPlane()
                ? fanout.costs().plainVia() + 1.3 * problem.pitch()
                : new ExitEstimate(terminal, fanout, 0)
                        .from(terminal.layer(), terminal.at().x(), terminal.at().y());
        return fanout.costs().of(route) < least + problem.pitch() / 2;
    }

    /**
     * The routes that join a ball's have to be routed again too; together they must come out cheaper, with no more
     * signal vias.
     */
    private void reroute(Terminal terminal, int layers) {
        List<Route> before = fanout.routes();
        Map<Terminal, Route> old =
                fanout.netRoutes(terminal.net()).stream().collect(Collectors.toMap(Route::terminal, route -> route));
        double saved = -fanout.pitch() / 100;
        int viasSaved = 0;
        for (Terminal next : fanout.ripUp(terminal)) {
            Route former = Objects.requireNonNull(old.get(next));
            boolean mayDrill = former.vias().size() + viasSaved > 0;
            maze.open(mayDrill ? layers : former.layers());
            Route route = maze.find(next, AStar.Mode.AVOID, fanout.costs().of(former) + saved);
            if (route != null) {
                saved += fanout.costs().of(former) - fanout.costs().of(route);
                viasSaved += terminal.seeksPlane()
                        ? 0
                        : former.vias().size() - route.vias().size();
            }
            if (route == null || saved < 0 || viasSaved < 0) {
                fanout.restore(before);
                return;
            }
            fanout.lay(route);
        }
    }
}
