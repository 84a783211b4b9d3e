package org.fanflow.router.internal.wish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Rules;
import org.fanflow.router.internal.maze.Maze;
import org.fanflow.router.internal.maze.Negotiation;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Coupling;
import org.fanflow.router.internal.scene.Exit;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Promises;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Tally;

/**
 * Grants wishes one at a time: sides and layers, then buses, then pairs. Each is a rearrangement that has to keep every
 * ball and every earlier grant, and is undone if it cannot.
 */
public final class Grants {
    /** An exit may cost this much more track for each unit that it is nearer to its destination. */
    private static final double PULL = 0.7;

    /** The search work for one wish, and for each ball that a part has, over all wishes of one kind. */
    private static final long WORK = 300_000;

    private static final long WORK_PER_BALL = 10_000;

    private final Maze maze;
    private final Fanout fanout;
    private final Scene scene;
    private final Negotiation negotiation;
    private final Map<Coupling, String> splitReasons = new LinkedHashMap<>();
    private final List<BusGrant> buses = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Does the granting. */
    public Grants(Maze maze, Wishes wishes, Rules rules) {
        this.maze = maze;
        fanout = maze.fanout();
        scene = fanout.scene();
        negotiation = new Negotiation(maze);
        fanout.promises().pull(wishes.faceDestinations() ? PULL : 0);
        List<Coupling> pairs = PairNames.among(scene, wishes, rules);
        confine(wishes.limits());
        for (Wishes.Group group : wishes.groups()) {
            BusGrant.of(group, maze, pairs).ifPresent(buses::add);
        }
        long deadline = deadline();
        // Pairs near the rim have the fewest ways to go, so they come first.
        pairs.sort(Comparator.comparingDouble(
                pair -> scene.boundary().depth(pair.positive().at())
                        + scene.boundary().depth(pair.negative().at())));
        pairs.forEach(pair -> splitReasons.put(pair, couple(pair, deadline)));
    }

    /** After this, wishes get only a short try each. */
    private long deadline() {
        return maze.work() + 4 * WORK + WORK_PER_BALL * scene.balls().size();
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
        long deadline = deadline();
        Map<String, List<String>> unmet = new LinkedHashMap<>();
        pending.forEach((ball, own) -> {
            promises.confine(ball, exit(own));
            if (!promises.keptBy(routeOf(ball)) && !rearrange(List.of(ball), deadline)) {
                promises.confine(ball, Exit.ANYWHERE);
                String origins = own.stream().map(Wishes.Limit::origin).collect(Collectors.joining(" and "));
                unmet.computeIfAbsent(origins, key -> new ArrayList<>())
                        .add(ball.pin().name());
            }
        });
        unmet.forEach((origins, balls) -> warnings.add(
                origins + ": not met for " + scene.balls().get(0).pin().part() + " " + String.join(", ", balls)
                        + ": no way out was found there that keeps every ball"));
    }

    private Exit exit(List<Wishes.Limit> limits) {
        return limits.stream().map(limit -> limit.exit(scene)).reduce(Exit.ANYWHERE, Exit::and);
    }

    /** Returns why the pair stays split, or nothing. */
    private String couple(Coupling pair, long deadline) {
        List<Ball> halves = List.of(pair.positive(), pair.negative());
        if (halves.stream().anyMatch(half -> fanout.routeOf(half.id()) == null)) {
            return "one half could not be brought out";
        }
        if (halves.stream().anyMatch(half -> routeOf(half).end() != Route.End.EXIT)) {
            return "one half ends at a pad under the part";
        }
        fanout.promises().couple(pair, true);
        if (rearrange(halves, deadline)) {
            return "";
        }
        boolean hasRoom = negotiation.hasRoomFor(pair);
        fanout.promises().couple(pair, false);
        if (hasRoom) {
            return "every coupled way that was tried cost another ball its way out, or broke an earlier wish";
        }
        boolean confined =
                halves.stream().anyMatch(half -> !fanout.promises().exitOf(half).equals(Exit.ANYWHERE));
        return "no way was found for two " + Lengths.millimetres(pair.track()) + " mm tracks "
                + Lengths.millimetres(pair.gap()) + " mm apart that both balls can reach"
                + (confined ? ", where its bus or its confinement lets it leave" : "");
    }

    /** On the layers in use if that works, else on all. */
    private boolean rearrange(List<Ball> balls, long deadline) {
        int used = Tally.layersOf(fanout.routes());
        long work = maze.work() < deadline ? WORK : WORK / 8;
        maze.open(used);
        if (used != scene.allLayers() && negotiation.rearrange(balls, work / 4)) {
            return true;
        }
        maze.open(scene.allLayers());
        return negotiation.rearrange(balls, work);
    }

    private Route routeOf(Ball ball) {
        return Objects.requireNonNull(fanout.routeOf(ball.id()));
    }

    /** Comes last, since straightening would take the meanders out again. */
    public void matchLengths() {
        buses.forEach(BusGrant::matchLengths);
    }

    public List<Pair> pairs() {
        List<Pair> pairs = new ArrayList<>();
        splitReasons.forEach((pair, reason) -> {
            List<Route> halves = Stream.of(pair.positive(), pair.negative())
                    .flatMap(half -> Stream.ofNullable(fanout.routeOf(half.id())))
                    .toList();
            double skew = halves.size() == 2
                    ? Math.abs(halves.get(0).length() - halves.get(1).length())
                    : 0;
            double uncoupled =
                    halves.stream().mapToDouble(Route::uncoupledLength).max().orElse(0);
            pairs.add(new Pair(
                    pair.positive().pin(),
                    pair.negative().pin(),
                    reason.isEmpty(),
                    Math.round(skew),
                    Math.round(uncoupled),
                    reason));
        });
        return pairs;
    }

    public List<Bus> buses() {
        return buses.stream().map(BusGrant::report).toList();
    }

    /** The sides and layers that could not be kept to. */
    public List<String> warnings() {
        return warnings;
    }
}
