package org.fanflow.router.internal.maze;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Coupling;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;

/**
 * Finds room for balls. Each takes its cheapest way, paying a toll for the routes that it runs over; those are lifted
 * and queue up in turn. The fan-out is legal, and keeps its promises, after every move.
 */
public final class Negotiation {
    /** How often a ball may find no way at all before it is given up. */
    private static final int MOST_STRANDINGS = 24;

    private final int[] strandings;
    private final Maze maze;
    private final Fanout fanout;

    public Negotiation(Maze maze) {
        this.maze = maze;
        fanout = maze.fanout();
        strandings = new int[fanout.scene().balls().size()];
    }

    /**
     * Routes as many more balls as it can, and never ends with fewer.
     *
     * @param patience how much search work to spend on one more ball before giving up
     * @param budget how much to spend in all
     */
    public void complete(long patience, long budget) {
        fanout.restore(settle(fanout.left(), patience, budget, false));
    }

    /**
     * Tries each left ball on its own. Where more are left than can fit, they keep pushing each other out when all try at
     * once, and hide the ones for which there is room.
     */
    public void completeOneByOne(long budget) {
        long mostWork = maze.work() + budget;
        List<Ball> left = fanout.left();
        for (Ball ball : left) {
            if (maze.work() < mostWork && !maze.deadline().passed()) {
                fanout.restore(settle(List.of(ball), budget, 2 * budget / left.size(), false));
            }
        }
    }

    /**
     * Routes the left balls that fit without pushing any other aside. Copper is only added, so where one ball found no way
     * out, a like one finds none either. Without that, a part with too few layers is searched whole for every ball.
     */
    public void fillIn() {
        Map<Gauge, BitSet> deadEnds = new HashMap<>();
        for (Ball ball : fanout.left()) {
            boolean plain = !ball.plane() && ball.untouched() && fanout.isAlone(ball);
            BitSet avoided = plain ? deadEnds.computeIfAbsent(ball.gauge(), gauge -> new BitSet()) : new BitSet();
            Route route = maze.deadline().passed() ? null : maze.findAvoiding(ball, avoided);
            if (route != null) {
                fanout.lay(route);
            }
        }
    }

    /**
     * Lifts the routes that run over a left ball, since that would give their via one ball more than it may have, and
     * then lays what fits. Such a route was laid while the ball had a route of its own.
     */
    public void clearLeftBalls() {
        Deque<Ball> left = new ArrayDeque<>(fanout.left());
        int before = left.size();
        for (Ball ball = left.poll(); ball != null; ball = left.poll()) {
            for (Route route : fanout.kin(ball.net())) {
                if (route.touches(ball.land())) {
                    left.addAll(fanout.lift(route.ball()));
                }
            }
        }
        if (fanout.left().size() > before) {
            fillIn();
        }
    }

    /**
     * Routes some balls anew, and then each ball that they push aside. It succeeds only if all end up routed and no more
     * plane balls are badly off than before; otherwise the fan-out is as it was.
     */
    public boolean rearrange(List<Ball> balls, long patience) {
        List<Route> before = fanout.routes();
        List<Ball> lifted = new ArrayList<>();
        balls.forEach(ball -> lifted.addAll(fanout.lift(ball)));
        List<Route> after = settle(lifted, patience, 3 * patience, true);
        boolean kept = after.size() == before.size()
                && maze.costs().makeshifts(after) <= maze.costs().makeshifts(before);
        fanout.restore(kept ? after : before);
        return kept;
    }

    /** Whether a pair, which must be promised, could be coupled if all others made way. */
    public boolean hasRoomFor(Coupling pair) {
        List<Route> before = fanout.routes();
        fanout.lift(pair.positive());
        maze.tolls().forget();
        boolean found = !routesFor(pair.positive()).isEmpty();
        fanout.restore(before);
        return found;
    }

    /** Returns the most routes that were laid at any one time. */
    private List<Route> settle(List<Ball> balls, long patience, long budget, boolean allOrNothing) {
        maze.tolls().forget();
        Arrays.fill(strandings, 0);
        Deque<Ball> waiting = new ArrayDeque<>(balls);
        List<Route> best = fanout.routes();
        int laid = best.size();
        long mostWork = maze.work() + budget;
        long lastGain = maze.work();
        while (!waiting.isEmpty()
                && maze.work() < Math.min(mostWork, lastGain + patience)
                && !maze.deadline().passed()) {
            Ball ball = waiting.poll();
            if (fanout.routeOf(ball.id()) != null) {
                continue;
            }
            List<Route> routes = routesFor(ball);
            if (routes.isEmpty()) {
                List<Ball> kin = makeWayAmongKin(ball, waiting);
                if (kin.isEmpty() && allOrNothing) {
                    break;
                }
                waiting.addAll(kin);
                laid = fanout.routes().size();
            }
            for (Route route : routes) {
                List<Ball> pushed = force(route);
                waiting.addAll(pushed);
                laid += 1 - pushed.size();
            }
            if (laid > best.size()) {
                best = fanout.routes();
                lastGain = maze.work();
            }
        }
        return best;
    }

    /**
     * For a ball that found no way because its own net is not routed yet, or is in the way, or has no room for one more.
     * Returns the balls to queue, itself among them; none if its net is not the trouble.
     */
    private List<Ball> makeWayAmongKin(Ball ball, Deque<Ball> waiting) {
        double reach = fanout.scene().pitch() * Joints.REACH;
        Predicate<Ball> near = other -> other.net() == ball.net() && other.at().distance(ball.at()) < reach;
        if (++strandings[ball.id()] > MOST_STRANDINGS) {
            return List.of();
        }
        if (waiting.stream().anyMatch(near)) {
            return List.of(ball);
        }
        // Families are broken up around a different neighbour each time, so that they form anew in another way.
        List<Ball> neighbours = fanout.kin(ball.net()).stream()
                .map(Route::ball)
                .filter(near)
                .sorted(Comparator.comparingDouble(other -> other.at().distance(ball.at())))
                .toList();
        if (neighbours.isEmpty()) {
            return List.of();
        }
        int root = fanout.rootOf(
                fanout.laidRouteOf(neighbours.get(strandings[ball.id()] % Math.min(4, neighbours.size()))));
        List<Ball> lifted = new ArrayList<>();
        fanout.kin(ball.net()).stream()
                .filter(route -> fanout.rootOf(route) == root)
                .toList()
                .forEach(route -> lifted.addAll(fanout.lift(route.ball())));
        lifted.forEach(other -> maze.tolls().raise(other, 1));
        lifted.add(ball);
        lifted.sort(Comparator.comparingDouble(other -> other.at().distance(ball.at())));
        return lifted;
    }

    private List<Route> routesFor(Ball ball) {
        Coupling pair = fanout.promises().couplingOf(ball.id());
        return pair != null
                ? new PairRoutes(maze, pair).find()
                : Stream.ofNullable(maze.wishOf(ball)).toList();
    }

    /** Lays a route, and returns the balls that had to make way. */
    private List<Ball> force(Route route) {
        List<Obstacle> inTheWay = fanout.laid().against(route);
        List<Ball> pushed = new ArrayList<>();
        for (Obstacle piece : inTheWay) {
            pushed.addAll(fanout.lift(fanout.scene().balls().get(piece.ball())));
        }
        maze.tolls().contested(route, inTheWay);
        // A pair's search is slow, so it has to learn from fewer tries.
        int rise = route.lastLeg().coupled() ? 4 : 1;
        pushed.forEach(ball -> maze.tolls().raise(ball, rise));
        fanout.lay(route);
        return pushed;
    }
}
