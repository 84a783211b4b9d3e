package org.fanflow.router.internal.pcb.constraints;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.ExitRegion;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.scope.BallPattern;

/**
 * Brings the lengths of a bus within a tolerance, with meanders. There is little room for them among the balls, so the
 * whole bus runs on beyond the boundary, by as few pitches as it takes and as there is room for.
 */
public record BusLengthMatch(Fanout fanout, List<Terminal> members, long tolerance) {

    /** Leaves the best match that it found, and returns whether that is within the tolerance. */
    boolean run() {
        List<Route> plain = routes();
        List<Route> best = plain;
        for (int pitches = 0; pitches <= BallPattern.LONGEST_RUN_OUT && spread(best) > tolerance; pitches++) {
            plain.forEach(fanout::lay);
            if (!runOut(pitches * fanout.pitch())) {
                break;
            }
            double target = routes().stream().mapToDouble(Route::length).max().orElseThrow() - 0.9 * tolerance;
            routes().stream()
                    .sorted(Comparator.comparingDouble(Route::length))
                    .forEach(
                            route -> new Lengthening(fanout, false).lengthen(route, target, track -> !track.coupled()));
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
            fanout.lay(route.extended(straight));
        }
        for (int round = 0; round < 2; round++) {
            routes.forEach(route -> waysToMiddle(route, length)
                    .filter(way -> admits(route, way))
                    .findFirst()
                    .ifPresent(way -> fanout.lay(route.extended(way))));
        }
        return true;
    }

    private BoxSide sideOf(Route route) {
        return BoxSide.at(fanout.boundary(), route.tip());
    }

    /** In the middle of its slot, every track has as much room beside it. */
    private Stream<List<Vec>> waysToMiddle(Route route, double length) {
        ExitRegion slot = fanout.constraints().exitOf(route.terminal());
        if (!slot.isSlot() || route.lastTrack().coupled()) {
            return Stream.empty();
        }
        Vec tip = route.tip();
        Vec out = sideOf(route).outward();
        Vec middle = sideOf(route).place(fanout.boundary(), (slot.from() + slot.to()) / 2);
        double aside = middle.distance(tip);
        return DoubleStream.of(0.5, 1.5, 2.5)
                .map(lanes -> lanes * route.terminal().lane())
                .filter(lead -> lead + aside < length)
                .mapToObj(lead -> List.of(
                        tip,
                        tip.plus(out.times(lead)),
                        middle.plus(out.times(lead + aside)),
                        middle.plus(out.times(length))));
    }

    private boolean admits(Route route, List<Vec> way) {
        Route.Track track = route.lastTrack();
        Sizes sizes = route.terminal().sizes().withTrack(track.width());
        return IntStream.range(1, way.size())
                .allMatch(i -> fanout.admitsTrack(
                        way.get(i - 1),
                        way.get(i),
                        track.layer(),
                        sizes,
                        route.terminal().net()));
    }
}
