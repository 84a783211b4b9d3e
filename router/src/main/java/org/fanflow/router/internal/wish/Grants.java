package org.fanflow.router.internal.wish;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Rules;
import org.fanflow.router.internal.Timeout;
import org.fanflow.router.internal.maze.Maze;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Coupling;
import org.fanflow.router.internal.scene.Exit;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Promises;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;

/**
 * Grants wishes one at a time: sides and layers, then buses, then pairs. Each is a rearrangement that has to keep every
 * ball and every earlier grant, and is undone if it cannot.
 */
public final class Grants {
    /** An exit may cost this much more track for each unit that it is nearer to its destination. */
    private static final double PULL = 0.7;

    private final Maze maze;
    private final Fanout fanout;
    private final Scene scene;
    private final PairGrants pairs;
    private final List<BusGrant> buses = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Grants(Maze maze) {
        this.maze = maze;
        fanout = maze.fanout();
        scene = fanout.scene();
        pairs = new PairGrants(maze);
    }

    /** Grants what it can of the wishes. */
    public static Grants of(Wishes wishes, Rules rules, Maze maze) {
        Grants grants = new Grants(maze);
        List<Coupling> couplings = PairNames.among(grants.scene, wishes, rules);
        maze.fanout().promises().pull(wishes.faceDestinations() ? PULL : 0);
        grants.confine(wishes.limits());
        for (Wishes.Group group : wishes.groups()) {
            BusGrant.of(group, maze, couplings).ifPresent(grants.buses::add);
        }
        grants.pairs.grant(couplings);
        return grants;
    }

    /** Those that already comply are promised first, so that the others cannot push them out of compliance. */
    private void confine(List<Wishes.Limit> limits) {
        Promises promises = fanout.promises();
        Map<Ball, List<Wishes.Limit>> pending = new LinkedHashMap<>();
        for (Route route : fanout.routes()) {
            Ball ball = route.ball();
            List<Wishes.Limit> own = limits.stream()
                    .filter(limit ->
                            !ball.plane() && limit.nets().matches(ball.pin().net()))
                    .toList();
            promises.confine(ball, exit(own));
            if (!promises.keptBy(route)) {
                promises.confine(ball, Exit.ANYWHERE);
                pending.put(ball, own);
            }
        }
        Tries tries = new Tries(maze);
        Map<String, StringJoiner> unmet = new LinkedHashMap<>();
        pending.forEach((ball, own) -> {
            Exit exit = exit(own);
            boolean possible =
                    (exit.layers() & ball.layers()) != 0 && !exit.sides().isEmpty();
            promises.confine(ball, exit);
            if (!possible || !promises.keptBy(fanout.laidRouteOf(ball)) && !tries.rearrange(List.of(ball))) {
                promises.confine(ball, Exit.ANYWHERE);
                String origins = own.stream().map(Wishes.Limit::origin).collect(Collectors.joining(" and "));
                String why = possible
                        ? ": " + Timeout.or(maze.deadline(), "no way out was found there that keeps every ball")
                        : ": that leaves no side, or none of the layers that signals may use";
                unmet.computeIfAbsent(
                                origins + why,
                                key -> new StringJoiner(
                                        ", ",
                                        origins + ": not met for " + ball.pin().part() + " ",
                                        why))
                        .add(ball.pin().name());
            }
        });
        unmet.values().forEach(warning -> warnings.add(warning.toString()));
    }

    private Exit exit(List<Wishes.Limit> limits) {
        return limits.stream().map(limit -> limit.exit(scene)).reduce(Exit.ANYWHERE, Exit::and);
    }

    /** Comes last, since straightening would take the meanders out again. */
    public void matchLengths() {
        buses.forEach(BusGrant::matchLengths);
    }

    public List<Pair> pairs() {
        return pairs.report();
    }

    public List<Bus> buses() {
        return buses.stream().map(BusGrant::report).toList();
    }

    /** The sides and layers that could not be kept to. */
    public List<String> warnings() {
        return warnings;
    }
}
