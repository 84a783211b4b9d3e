package org.fanflow.router.internal.wish;

import java.util.ArrayList;
import org.fanflow.router.internal.scene.Ball;
import java.util.Comparator;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import java.util.List;
import org.fanflow.router.internal.geometry.Meanders;
import java.util.Objects;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Side;
import org.fanflow.router.internal.scene.Spacing;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Vec;

import java.util.DoubleSummaryStatistics;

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
            routes().stream().sorted(Comparator.comparingDouble(Route::length)).forEach(route -> lengthen(route, target));
            best = spread(routes()) < spread(best) - tolerance / 10.0 || spread(routes()) <= tolerance ? routes() : best;
        }
        best.forEach(fanout::lay);
        return spread(best) <= tolerance;
    }

    static double spread(List<Route> routes) {
        DoubleSummaryStatistics lengths = routes.stream().mapToDouble(Route::length).summaryStatistics();
        return lengths.getMax() - lengths.getMin();
    }

    private List<Route> routes() {
        return members.stream().map(ball -> Objects.requireNonNull(fanout.routeOf(ball.id()))).toList();
    }

    private boolean runOut(double length) {
        for (Route route : routes()) {
            List<Vec> corners = new ArrayList<>(route.lastLeg().corners());
            corners.add(route.tip().plus(Side.at(fanout.scene().boundary(), route.tip()).outward().times(length)));
            Route longer = replace(route, route.legs().size() - 1, corners);
            if (!fanout.admits(longer)) {
                return false;
            }
            fanout.lay(longer);
        }
        return true;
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
                route = replace(route, index, Meanders.lengthen(leg.corners(), target - route.length(), spacing,
                        (from, to) -> isClear(whole, leg, gauge, from, to)));
            }
        }
        fanout.lay(route);
    }

    /** A meander that touched its own pad, via or rail would be a short cut. */
    private boolean isClear(Route route, Route.Leg leg, Gauge gauge, Vec from, Vec to) {
        Spacing spacing = fanout.scene().spacing();
        Stream<Obstacle> own = route.withLegs(route.legs().stream().filter(other -> other != leg).toList()).copper().stream();
        return fanout.fixed().admitsTrack(from, to, leg.layer(), gauge, -1)
                && fanout.laid().admitsTrack(from, to, leg.layer(), gauge, route.ball().net())
                && own.noneMatch(piece -> piece.on(leg.layer()) && piece.solid().within(spacing.foreignTrack(piece, gauge), from, to));
    }

    private static Route replace(Route route, int index, List<Vec> corners) {
        List<Route.Leg> legs = new ArrayList<>(route.legs());
        legs.set(index, legs.get(index).along(corners));
        return route.withLegs(legs);
    }
}
