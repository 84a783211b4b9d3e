package org.fanflow.router.internal.pcb.onward;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.OnwardCosts;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.RipUpReroute;

/**
 * Moves the signals' exits to where their whole connections cost least. A move reroutes a ball or a bundle, and the balls that
 * this pushes aside, and is kept only if all of them are routed again and the fan-out costs less. The first round pushes nothing.
 */
final class ExitOrder {
    private static final int ROUNDS = 3;

    /** The search work for one ball of a move, for each escape in all, and for a whole part. */
    private static final long PATIENCE = 30_000;

    private static final long WORK_PER_ESCAPE = 20_000;
    private static final long MOST_WORK = 2_500_000;

    /** In pitches: the least that there must be to gain. */
    private static final double WORTH_A_SEARCH = 0.5;

    private static final double WORTH_A_PUSH = 2;

    /** Of a large part, a round looks only at so many of the most crossed. */
    private static final int MOST_IN_ROUND = 400;

    /** More than so many are seldom all routed again within the work. */
    private static final int LARGEST_GROUP = 8;

    private final MazeRouter maze;
    private final Fanout fanout;
    private final OnwardCosts onward;
    private final List<List<Terminal>> bundles;
    private final Moves moves;
    private long mostWork;

    ExitOrder(MazeRouter maze, Moves moves) {
        this.moves = moves;
        this.maze = maze;
        fanout = maze.fanout();
        onward = fanout.lookOnward();
        int layers = (int) ((1L
                        << IntStream.range(0, fanout.problem().layers().size())
                                .filter(maze::covers)
                                .count())
                - 1);
        bundles = Bundles.assign(
                fanout,
                movable(),
                layers & (int) fanout.problem().stackUp().bits(fanout.problem().exitLayers()));
    }

    void run() {
        mostWork =
                maze.work() + Math.min(MOST_WORK, WORK_PER_ESCAPE * (movable().size() + 10L));
        maze.open(fanout.problem().allLayers());
        for (int round = 0; round < ROUNDS && mayGoOn(); round++) {
            int before = moves.count();
            Map<Terminal, Integer> crossings = movable().stream()
                    .collect(Collectors.toMap(
                            terminal -> terminal, terminal -> onward.crossings(fanout.laidRouteOf(terminal))));
            Map<Terminal, Double> gains = new LinkedHashMap<>();
            movable().stream()
                    .filter(terminal ->
                            !terminal.destinations().isEmpty() || onward.isCramped(fanout.laidRouteOf(terminal)))
                    .sorted(Comparator.comparingInt(terminal -> -crossings.getOrDefault(terminal, 0)))
                    .limit(MOST_IN_ROUND)
                    .forEach(terminal -> gains.put(terminal, mostToGain(terminal)));
            for (Terminal terminal : gains.keySet().stream()
                    .sorted(Comparator.comparing(gains::get).reversed())
                    .toList()) {
                if (mayGoOn()
                        && gains.getOrDefault(terminal, 0.0)
                                > (round > 0 ? WORTH_A_PUSH : WORTH_A_SEARCH) * fanout.pitch()) {
                    improve(terminal, round > 0);
                }
            }
            if (round == 1) {
                bundles.forEach(this::reorder);
            }
            if (round > 0 && moves.count() == before) {
                break;
            }
        }
    }

    /** Those that were carried on first took their places with no regard for the later ones. */
    void improveCarried() {
        mostWork = maze.work() + MOST_WORK / 4;
        for (int round = 0, made = -1; round < ROUNDS && made < moves.count(); round++) {
            made = moves.count();
            for (Terminal terminal : movable()) {
                if (fanout.constraints().isCarried(terminal) && mayGoOn()) {
                    improve(terminal, false);
                }
            }
        }
    }

    private List<Terminal> movable() {
        return fanout.problem().terminals().stream().filter(moves::mayMove).toList();
    }

    private boolean mayGoOn() {
        return maze.work() < mostWork && !maze.deadline().passed();
    }

    private double mostToGain(Terminal terminal) {
        return fanout.costs().of(fanout.laidRouteOf(terminal)) - maze.leastCost(terminal);
    }

    private void improve(Terminal terminal, boolean pushing) {
        if (moves.mayMove(terminal)) {
            List<Route> before = fanout.routes();
            if (new RipUpReroute(maze).improve(terminal, pushing, PATIENCE)) {
                keepIfCheaper(terminal, before);
            }
        }
    }

    /**
     * Members whose lines cross can seldom change places one by one, so a few that arrive side by side are routed anew
     * together.
     */
    private void reorder(List<Terminal> bundle) {
        Vec middle = fanout.boundary().centre();
        Vec toward = bundle.get(0).destinations().get(0).at().minus(middle);
        List<Terminal> crossed = bundle.stream()
                .filter(member -> moves.mayMove(member) && onward.crossings(fanout.laidRouteOf(member)) > 0)
                .sorted(Comparator.comparingDouble(member -> toward.cross(
                        member.destinations().get(0).at().minus(middle).unit())))
                .toList();
        for (int first = 0; first < crossed.size() - 1 && LARGEST_GROUP > 0 && mayGoOn(); first += LARGEST_GROUP) {
            List<Terminal> group = crossed.subList(first, Math.min(crossed.size(), first + LARGEST_GROUP));
            List<Route> before = fanout.routes();
            if (new RipUpReroute(maze).rearrange(group, PATIENCE)) {
                keepIfCheaper(group.get(0), before);
            }
        }
    }

    private void keepIfCheaper(Terminal cause, List<Route> before) {
        List<Route> after = fanout.routes();
        double cost = onward.together(without(after, before));
        fanout.restore(before);
        if (supplyVias(after) >= supplyVias(before)
                && cost < onward.together(without(before, after)) - fanout.pitch() / 10) {
            fanout.restore(after);
            moves.add(cause);
        }
    }

    /** No supply ball gives up a via of its own for the sake of a signal's order. */
    private static int supplyVias(List<Route> routes) {
        return (int) routes.stream()
                .filter(route -> route.terminal().seeksPlane() && !route.vias().isEmpty())
                .count();
    }

    private static List<Route> without(List<Route> routes, List<Route> others) {
        Set<Route> known = new HashSet<>(others);
        return routes.stream().filter(route -> !known.contains(route)).toList();
    }
}
