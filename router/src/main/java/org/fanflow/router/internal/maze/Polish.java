package org.fanflow.router.internal.maze;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Tally;

/** Makes a fan-out cheaper without losing a ball: each change is kept only if every ball it touched is routed again. */
public final class Polish {
    private final Maze maze;
    private final Fanout fanout;
    private final Costs costs;

    public Polish(Maze maze) {
        this.maze = maze;
        fanout = maze.fanout();
        costs = maze.costs();
    }

    /** Moves everything off the least used layer, again and again while that works and leaves the copper as sound. */
    public void vacateLayers(long patience) {
        boolean vacated = true;
        while (vacated) {
            List<Route> before = fanout.routes();
            int used = Tally.layersOf(before);
            List<Route> fewest = IntStream.range(1, fanout.scene().layers().size())
                    .filter(layer -> (used >>> layer & 1) != 0)
                    .mapToObj(layer -> before.stream()
                            .filter(route -> route.lastLeg().layer() == layer)
                            .toList())
                    .filter(routes -> !routes.isEmpty() && routes.size() * 6 <= before.size())
                    .min(Comparator.comparingInt(List::size))
                    .orElse(List.of());
            vacated = !fewest.isEmpty() && vacate(fewest, used, patience);
        }
        maze.open(Tally.layersOf(fanout.routes()));
    }

    private boolean vacate(List<Route> layer, int used, long patience) {
        List<Route> before = fanout.routes();
        long blemishes = costs.blemishes(before);
        maze.open(used & ~(1 << layer.get(0).lastLeg().layer()));
        new Negotiation(maze).rearrange(layer.stream().map(Route::ball).toList(), patience);
        boolean vacated = Tally.layersOf(fanout.routes()) != used
                && costs.blemishes(fanout.routes()) <= blemishes + 1 + before.size() / 50;
        if (!vacated) {
            fanout.restore(before);
        }
        return vacated;
    }

    /** Pushes others aside where that gives a plane ball a via in its plane. */
    public void mendMakeshifts(long patience) {
        maze.open(Tally.layersOf(fanout.routes()));
        for (Route route : fanout.routes()) {
            if (costs.isMendable(route) && !maze.deadline().passed()) {
                List<Route> before = fanout.routes();
                new Negotiation(maze).rearrange(List.of(route.ball()), patience);
                if (costs.makeshifts(fanout.routes()) == costs.makeshifts(before)) {
                    fanout.restore(before);
                }
            }
        }
    }

    /** Offers each ball a better way through the room that the others leave; a second time where a neighbour took one. */
    public void shorten() {
        List<Route> moved = fanout.routes();
        int layers = Tally.layersOf(moved);
        for (int round = 0; round < 2; round++) {
            List<Route> before = fanout.routes();
            List<Box> freed = moved.stream()
                    .map(route -> route.bounds().grown(fanout.scene().pitch() / 2))
                    .toList();
            for (Ball ball : fanout.scene().balls()) {
                Route route = fanout.routeOf(ball.id());
                if (route != null
                        && !route.lastLeg().coupled()
                        && !isBeyondImproving(route)
                        && freed.stream().anyMatch(route.bounds()::intersects)
                        && !maze.deadline().passed()) {
                    reroute(ball, layers);
                }
            }
            moved = before.stream()
                    .filter(route -> fanout.routeOf(route.ball().id()) != route)
                    .toList();
        }
    }

    /** A regular dog-bone, or a track straight out with at most one bend. */
    private boolean isBeyondImproving(Route route) {
        Scene scene = fanout.scene();
        Ball ball = route.ball();
        double least = ball.plane()
                ? costs.plainVia() + 1.3 * scene.pitch()
                : new ExitEstimate(ball, fanout, costs)
                        .from(ball.at().x(), ball.at().y());
        return costs.of(route) < least + scene.pitch() / 2;
    }

    /** The ball's guests have to be routed again too; together they must come out cheaper, with no more signal vias. */
    private void reroute(Ball ball, int layers) {
        List<Route> before = fanout.routes();
        Map<Ball, Route> old = fanout.kin(ball.net()).stream().collect(Collectors.toMap(Route::ball, route -> route));
        double saved = -fanout.scene().pitch() / 100;
        int viasSaved = 0;
        for (Ball next : fanout.lift(ball)) {
            Route former = Objects.requireNonNull(old.get(next));
            boolean mayDrill = former.vias() + viasSaved > 0;
            maze.open(mayDrill ? layers : former.layers());
            Route route = maze.find(next, Search.Manner.POLITE, costs.of(former) + saved);
            if (route != null) {
                saved += costs.of(former) - costs.of(route);
                viasSaved += ball.plane() ? 0 : former.vias() - route.vias();
            }
            if (route == null || saved < 0 || viasSaved < 0) {
                fanout.restore(before);
                return;
            }
            fanout.lay(route);
        }
    }
}
