package org.fanflow.router.internal.maze;

import java.util.Comparator;
import java.util.List;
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

    /** Moves everything off the least used layer, again and again while that works. */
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
        layer.forEach(route -> fanout.lift(route.ball()));
        maze.open(used & ~(1 << layer.get(0).lastLeg().layer()));
        new Negotiation(maze).complete(patience, 3 * patience);
        boolean better = Tally.of(fanout.routes()).compareTo(Tally.of(before)) < 0
                && makeshifts(fanout.routes()) <= makeshifts(before);
        if (!better) {
            fanout.restore(before);
        }
        return better && Tally.layersOf(fanout.routes()) != used;
    }

    private long makeshifts(List<Route> routes) {
        return routes.stream().filter(costs::isMakeshift).count();
    }

    /** Offers each ball a better way through the room that the others leave; a second time where a neighbour took one. */
    public void shorten() {
        List<Route> moved = fanout.routes();
        for (int round = 0; round < 2; round++) {
            List<Route> before = fanout.routes();
            List<Box> freed = moved.stream()
                    .map(route -> route.bounds().grown(fanout.scene().pitch() / 2))
                    .toList();
            for (Ball ball : fanout.scene().balls()) {
                Route route = fanout.routeOf(ball.id());
                if (route != null && !isBeyondImproving(route) && freed.stream().anyMatch(route.bounds()::intersects)) {
                    reroute(ball);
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
        double least = route.ball().plane()
                ? costs.plainVia() + scene.pitch() / 2
                : scene.boundary().depth(route.ball().at());
        return costs.of(route) < least + scene.pitch() / 2;
    }

    private boolean reroute(Ball ball) {
        List<Route> before = fanout.routes();
        List<Route> kin = fanout.kin(ball.net());
        List<Ball> lifted = fanout.lift(ball);
        kin.removeIf(route -> fanout.routeOf(route.ball().id()) != null);
        double budget =
                kin.stream().mapToDouble(costs::of).sum() - fanout.scene().pitch() / 100;
        long spareVias = ball.plane()
                ? lifted.size()
                : kin.stream().filter(route -> route.via() != null).count();
        for (Ball next : lifted) {
            Route route = maze.find(next, Search.Manner.POLITE, budget);
            if (route != null) {
                budget -= costs.of(route);
                spareVias -= route.via() == null ? 0 : 1;
            }
            if (route == null || budget < 0 || spareVias < 0) {
                fanout.restore(before);
                return false;
            }
            fanout.lay(route);
        }
        return true;
    }
}
