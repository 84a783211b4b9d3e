package org.fanflow.router.internal.pcb.search;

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
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.space.Obstacle;

/**
 * Finds room for balls. Each takes its cheapest way, paying a penalty for the routes that it runs over; those are ripped up
 * and queue up in turn. The fan-out is legal, and keeps its active constraints, after every move. The
 * rising penalties are those of negotiated congestion (McMurchie and Ebeling, "PathFinder", 1995).
 */
public final class RipUpReroute {

    /** How often a ball may find no way at all before it is given up: six turns for each of four neighbours. */
    private static final int MOST_STRANDINGS = 24;

    private final int[] strandings;
    private final MazeRouter maze;
    private final Fanout fanout;

    public RipUpReroute(MazeRouter maze) {
        this.maze = maze;
        fanout = maze.fanout();
        strandings = new int[fanout.terminals().size()];
    }

    /**
     * Routes as many more balls as it can, and never ends with fewer.
     *
     * @param patience how much search work to spend on one more ball before giving up
     * @param budget how much to spend in all
     */
    public void complete(long patience, long budget) {
        fanout.restore(settle(fanout.unrouted(), patience, budget, false));
    }

    /**
     * Tries each left ball on its own. Where more are left than can fit, they keep pushing each other out when all try at
     * once, and hide the ones for which there is room.
     */
    public void completeOneByOne(long budget) {
        long mostWork = maze.work() + budget;
        List<Terminal> left = fanout.unrouted();
        for (Terminal terminal : left) {
            if (maze.work() < mostWork && !maze.deadline().passed()) {
                fanout.restore(settle(List.of(terminal), budget, 2 * budget / left.size(), false));
            }
        }
    }

    /**
     * Routes the left balls that fit without pushing any other aside. Copper is only added, so where one ball found no way
     * out, a like one finds none either. Without that, a part with too few layers is searched whole for every ball.
     */
    public void fillIn(Predicate<Terminal> wanted) {
        Map<Sizes, BitSet> deadEnds = new HashMap<>();
        for (Terminal terminal : fanout.unrouted().stream().filter(wanted).toList()) {
            boolean plain = terminal.isSignal() && terminal.untouched() && fanout.isAlone(terminal);
            BitSet avoided = plain ? deadEnds.computeIfAbsent(terminal.sizes(), sizes -> new BitSet()) : new BitSet();
            Route route = maze.deadline().passed() ? null : maze.findAvoiding(terminal, avoided);
            if (route != null) {
                fanout.lay(route);
            }
        }
    }

    /**
     * Rips up the routes that run over a left ball, since that would give their via one ball more than it may have, and
     * then lays what fits. Such a route was laid while the ball had a route of its own.
     */
    public void clearLeftBalls() {
        Deque<Terminal> left = new ArrayDeque<>(fanout.unrouted());
        int before = left.size();
        for (Terminal terminal = left.poll(); terminal != null; terminal = left.poll()) {
            for (Route route : fanout.netRoutes(terminal.net())) {
                if (route.touches(terminal.land())) {
                    left.addAll(fanout.ripUp(route.terminal()));
                }
            }
        }
        if (fanout.unrouted().size() > before) {
            fillIn(terminal -> true);
        }
    }

    /**
     * Routes some balls anew, and then each ball that they push aside. It succeeds only if all end up routed and no more
     * plane balls are badly off than before; otherwise the fan-out is as it was.
     */
    public boolean rearrange(List<Terminal> terminals, long patience) {
        List<Route> before = fanout.routes();
        long fallbacks = fanout.costs().planeFallbacks(before);
        List<Terminal> rippedUp = new ArrayList<>();
        terminals.forEach(terminal -> rippedUp.addAll(fanout.ripUp(terminal)));
        return keepsAll(before, fallbacks, rippedUp, patience);
    }

    /** Gives a ball a route that costs less than its present one, if there is one, on the same terms. */
    public boolean improve(Terminal terminal, boolean pushing, long patience) {
        List<Route> before = fanout.routes();
        double limit = fanout.costs().of(fanout.laidRouteOf(terminal)) - fanout.pitch() / 10;
        fanout.ripUp(terminal);
        maze.congestion().forget();
        Route route = maze.find(terminal, pushing ? AStar.Mode.RIP_UP : AStar.Mode.AVOID, limit);
        fanout.restore(before);
        return route != null && insist(route, patience);
    }

    /** Routes one more terminal: clear of the others if it can, and else by pushing them aside, on the same terms. */
    void add(Terminal terminal, long patience) {
        Route clear = maze.find(terminal, AStar.Mode.AVOID, Goal.NEVER);
        Route wanted =
                clear == null || clear.length() > fanout.costs().longSupply() ? maze.preferredRouteOf(terminal) : null;
        boolean pushed = wanted != null
                && (clear == null || wanted.length() < clear.length() - fanout.pitch())
                && insist(wanted, patience);
        if (!pushed && clear != null) {
            fanout.lay(clear);
        }
    }

    /**
     * Lays a route in place of its terminal's, and routes those that hung on that or are pushed aside anew, on the same
     * terms.
     */
    boolean insist(Route route, long patience) {
        List<Route> before = fanout.routes();
        long fallbacks = fanout.costs().planeFallbacks(before);
        maze.congestion().shield(route.terminal());
        List<Terminal> rippedUp = fanout.ripUp(route.terminal());
        rippedUp.addAll(force(route));
        boolean kept = keepsAll(before, fallbacks, rippedUp, patience);
        maze.congestion().shield(null);
        return kept;
    }

    private boolean keepsAll(List<Route> before, long fallbacks, List<Terminal> rippedUp, long patience) {
        fanout.restore(settle(rippedUp, patience, 3 * patience, true));
        List<Route> after = fanout.routes();
        boolean kept = rippedUp.stream().allMatch(terminal -> fanout.routeOf(terminal) != null)
                && before.stream().allMatch(route -> fanout.routeOf(route.terminal()) != null)
                && fanout.costs().planeFallbacks(after) <= fallbacks;
        fanout.restore(kept ? after : before);
        return kept;
    }

    /** Whether a pair, which must be among the active constraints, could be coupled if all others made way. */
    public boolean hasRoomFor(DiffPair pair) {
        List<Route> before = fanout.routes();
        fanout.ripUp(pair.positive());
        maze.congestion().forget();
        boolean found = !routesFor(pair.positive()).isEmpty();
        fanout.restore(before);
        return found;
    }

    /** Returns the most routes that were laid at any one time. */
    private List<Route> settle(List<Terminal> terminals, long patience, long budget, boolean allOrNothing) {
        maze.congestion().forget();
        Arrays.fill(strandings, 0);
        Deque<Terminal> waiting = new ArrayDeque<>(terminals);
        List<Route> best = fanout.routes();
        int laid = best.size();
        long mostWork = maze.work() + budget;
        long lastGain = maze.work();
        while (!waiting.isEmpty()
                && maze.work() < Math.min(mostWork, lastGain + patience)
                && !maze.deadline().passed()) {
            Terminal terminal = waiting.poll();
            if (fanout.routeOf(terminal) != null) {
                continue;
            }
            List<Route> routes = routesFor(terminal);
            if (routes.isEmpty()) {
                List<Terminal> netRoutes = makeWayInOwnNet(terminal, waiting);
                if (netRoutes.isEmpty() && allOrNothing) {
                    break;
                }
                waiting.addAll(netRoutes);
                laid = fanout.routes().size();
            }
            for (Route route : routes) {
                List<Terminal> pushed = force(route);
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
    private List<Terminal> makeWayInOwnNet(Terminal terminal, Deque<Terminal> waiting) {
        double reach = fanout.pitch() * JoinCandidates.REACH;
        Predicate<Terminal> near =
                other -> other.net() == terminal.net() && other.at().distance(terminal.at()) < reach;
        if (++strandings[terminal.id()] > MOST_STRANDINGS) {
            return List.of();
        }
        if (waiting.stream().anyMatch(near)) {
            return List.of(terminal);
        }
        // Clusters are broken up around a different neighbour each time, so that they form anew in another way.
        List<Terminal> neighbours = fanout.netRoutes(terminal.net()).stream()
                .map(Route::terminal)
                .filter(near)
                .sorted(Comparator.comparingDouble(other -> other.at().distance(terminal.at())))
                .toList();
        if (neighbours.isEmpty()) {
            return List.of();
        }
        int root = fanout.rootOf(
                fanout.laidRouteOf(neighbours.get(strandings[terminal.id()] % Math.min(4, neighbours.size()))));
        List<Terminal> rippedUp = new ArrayList<>();
        fanout.netRoutes(terminal.net()).stream()
                .filter(route -> fanout.rootOf(route) == root)
                .toList()
                .forEach(route -> rippedUp.addAll(fanout.ripUp(route.terminal())));
        rippedUp.forEach(other -> maze.congestion().raise(other, 1));
        rippedUp.add(terminal);
        rippedUp.sort(Comparator.comparingDouble(other -> other.at().distance(terminal.at())));
        return rippedUp;
    }

    private List<Route> routesFor(Terminal terminal) {
        DiffPair pair = fanout.constraints().pairOf(terminal.id());
        if (fanout.constraints().isFixed(terminal.id())) {
            return List.of();
        }
        return pair != null
                ? new PairSearch(maze, pair).find()
                : Stream.ofNullable(maze.preferredRouteOf(terminal)).toList();
    }

    /** Lays a route, and returns the balls that had to make way. */
    private List<Terminal> force(Route route) {
        List<Obstacle> inTheWay = route.conflictsIn(fanout.laid());
        inTheWay.removeIf(piece -> piece.terminal() == route.terminal().id());
        List<Terminal> pushed = new ArrayList<>();
        for (Obstacle piece : inTheWay) {
            pushed.addAll(fanout.ripUp(fanout.terminals().get(piece.terminal())));
        }
        maze.congestion().contested(route, inTheWay);
        // A pair's search is slow, so it has to learn from fewer tries.
        int rise = route.lastTrack().coupled() ? 4 : 1;
        pushed.forEach(terminal -> maze.congestion().raise(terminal, rise));
        if (route.host() < 0 || route.host() >= fanout.terminals().size() || fanout.routeOf(route.host()) != null) {
            fanout.lay(route);
        } else {
            // Its via has pushed aside the very route that it was to join.
            pushed.add(route.terminal());
        }
        return pushed;
    }
}
