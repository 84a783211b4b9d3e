package org.fanflow.router.internal.wish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Meanders;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Exit;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Side;
import org.fanflow.router.internal.scene.Spacing;

/**
 * Brings the lengths of a bus within a tolerance, with meanders. There is little room for them among the balls, so the
 * whole bus runs on beyond the boundary, by as few pitches as it takes and as there is room for.
 */
public final class LengthMatch {
    /** In pitches. */
    public static final int LONGEST_RUN_OUT = 10;

    private final Fanout fanout;
    private final List<Ball> members;
    private final long tolerance;

    LengthMatch(Fanout fanout, List<Ball> members, long tolerance) {
        this.fanout = fanout;
        this.members = members;
        this.tolerance = tolerance;
    }

    /** Leaves the best match that it found, and returns whether that is within the tolerance. */
    boolean run() {
        List<Route> plain = routes();
        List<Route> best = plain;
        for (int pitches = 0; pitches <= LONGEST_RUN_OUT && spread(best) > tolerance; pitches++) {
            plain.forEach(fanout::lay);
            if (!runOut(pitches * fanout.scene().pitch())) {
                break;
            }
            double target = routes().stream().mapToDouble(Route::length).max().orElseThrow() - 0.9 * tolerance;
            routes().stream()
                    .sorted(Comparator.comparingDouble(Route::length))
                    .forEach(route -> lengthen(route, target));
            best = spread(routes()) < spread(best) - tolerance / 10.0 || spread(routes()) <= tolerance
                    ? routes()
                    : best;
        }
        best.forEach(fanout::lay);
        return spread(best) <= tolerance;
    }

    static double spread(List<Route> routes) {
        DoubleSummaryStatistics lengths =
                routes.stream().mapToDouble(Route::length).summaryStatistics();
        return lengths.getMax() - lengths.getMin();
    }

    private List<Route> routes() {
        return members.stream().map(fanout::laidRouteOf).toList();
    }

    /** All go straight on first, so that none can cut another off by stepping aside. */
    private boolean runOut(double length) {
        List<Route> routes = length == 0 ? List.of() : routes();
        for (Route route : routes) {
            List<Vec> straight = List.of(
                    route.tip(), route.tip().plus(sideOf(route).outward().times(length)));
            if (!admits(route, straight)) {
                return false;
            }
            extend(route, straight);
        }
        for (int round = 0; round < 2; round++) {
            routes.forEach(route -> waysToMiddle(route, length)
                    .filter(way -> admits(route, way))
                    .findFirst()
                    .ifPresent(way -> extend(route, way)));
        }
        return true;
    }

    private void extend(Route route, List<Vec> way) {
        fanout.lay(replace(
                route,
                route.legs().size() - 1,
                Stream.concat(route.lastLeg().corners().stream(), way.stream()).toList()));
    }

    private Side sideOf(Route route) {
        return Side.at(fanout.scene().boundary(), route.tip());
    }

    /** In the middle of its slot, every track has as much room beside it. */
    private Stream<List<Vec>> waysToMiddle(Route route, double length) {
        Exit slot = fanout.promises().exitOf(route.ball());
        if (!slot.isSlot() || route.lastLeg().coupled()) {
            return Stream.empty();
        }
        Vec tip = route.tip();
        Vec out = sideOf(route).outward();
        Vec middle = sideOf(route).place(fanout.scene().boundary(), (slot.from() + slot.to()) / 2);
        double aside = middle.distance(tip);
        return DoubleStream.of(0.5, 1.5, 2.5)
                .map(lanes -> lanes * route.ball().gauge().lane())
                .filter(lead -> lead + aside < length)
                .mapToObj(lead -> List.of(
                        tip,
                        tip.plus(out.times(lead)),
                        middle.plus(out.times(lead + aside)),
                        middle.plus(out.times(length))));
    }

    private boolean admits(Route route, List<Vec> way) {
        Route.Leg leg = route.lastLeg();
        Gauge gauge = route.ball().gauge().withTrack(leg.width());
        return IntStream.range(1, way.size())
                .allMatch(i -> fanout.admitsTrack(
                        way.get(i - 1),
                        way.get(i),
                        leg.layer(),
                        gauge,
                        route.ball().net()));
    }

    /** The rail of a pair stays as it is. */
    private void lengthen(Route shortRoute, double target) {
        Route route = shortRoute;
        for (int index = route.legs().size() - 1; index >= 0 && route.length() < target; index--) {
            Route.Leg leg = route.legs().get(index);
            if (!leg.coupled()) {
                Gauge gauge = route.ball().gauge().withTrack(leg.width());
                Route whole = route;
                double spacing = Math.max(gauge.lane(), 2.5 * leg.width());
                route = replace(
                        route,
                        index,
                        Meanders.lengthen(
                                leg.corners(),
                                target - route.length(),
                                spacing,
                                (from, to) -> isClear(whole, leg, gauge, from, to)));
            }
        }
        fanout.lay(route);
    }

    /** A meander that touched its own pad, via or rail would be a short cut. */
    private boolean isClear(Route route, Route.Leg leg, Gauge gauge, Vec from, Vec to) {
        Spacing spacing = fanout.scene().spacing();
        Stream<Obstacle> own =
                route
                        .withLegs(route.legs().stream()
                                .filter(other -> other != leg)
                                .toList())
                        .copper()
                        .stream();
        return fanout.fixed().admitsTrack(from, to, leg.layer(), gauge, Obstacle.STRANGER)
                && fanout.laid()
                        .admitsTrack(from, to, leg.layer(), gauge, route.ball().net())
                && own.noneMatch(piece ->
                        piece.on(leg.layer()) && piece.solid().within(spacing.foreignTrack(piece, gauge), from, to));
    }

    private static Route replace(Route route, int index, List<Vec> corners) {
        List<Route.Leg> legs = new ArrayList<>(route.legs());
        legs.set(index, legs.get(index).along(corners));
        return route.withLegs(legs);
    }
}
