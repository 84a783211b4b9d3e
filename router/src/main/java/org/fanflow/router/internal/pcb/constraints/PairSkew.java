package org.fanflow.router.internal.pcb.constraints;

import java.util.Comparator;
import java.util.List;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.cleanup.TrackWidths;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.problem.WaysOn;

/** Lengthens the shorter half of a coupled pair: before the halves meet if there is room, and else by bumps on its rail.
 * A pair from the outermost balls has too little of either, and runs on a little beyond the boundary for it.
 */
record PairSkew(Fanout fanout, BreakOuts breakOuts) {
    /** In nanometres, where the design has no rule. It is under a picosecond. */
    private static final long USUAL_SKEW = 100_000;

    /** The escapes at both ends and the way between them share what a rule allows. */
    private static final int SHARES_OF_RULE = 3;

    /** The run beyond the boundary is tried in so many steps. */
    private static final int RUN_OUT_STEPS = 3;

    void match(DiffPair pair) {
        if (fanout.routeOf(pair.positive()) == null || fanout.routeOf(pair.negative()) == null) {
            return;
        }
        double tolerance = tolerance(pair);
        List<Route> plain = halves(pair);
        List<Route> best = plain;
        for (int step = 0; step <= RUN_OUT_STEPS && BusLengthMatch.spread(best) > tolerance; step++) {
            plain.forEach(fanout::lay);
            if (step > 0 && !runOut(plain, WaysOn.REACH * step / RUN_OUT_STEPS)) {
                break;
            }
            lengthen(pair);
            double skew = BusLengthMatch.spread(halves(pair));
            best = skew <= tolerance || skew < BusLengthMatch.spread(best) - tolerance ? halves(pair) : best;
        }
        best.forEach(fanout::lay);
    }

    private List<Route> halves(DiffPair pair) {
        return List.of(fanout.laidRouteOf(pair.positive()), fanout.laidRouteOf(pair.negative()));
    }

    /** Carries both rails straight on, if they are still on the boundary and there is room for that and as much again. */
    private boolean runOut(List<Route> halves, double length) {
        Vec out = BoxSide.at(fanout.boundary(), halves.get(0).tip()).outward();
        return halves.stream()
                .allMatch(half -> fanout.boundary().depth(half.tip())
                                > -half.lastTrack().width()
                        && fanout.admitsTrack(
                                half.tip(),
                                half.tip().plus(out.times(length + WaysOn.REACH / 2)),
                                half.lastLayer(),
                                half.terminal()
                                        .sizes()
                                        .withTrack(half.lastTrack().width()),
                                half.terminal().net())
                        && fanout.layIfLegal(half.extended(List.of(half.tip().plus(out.times(length))))));
    }

    private void lengthen(DiffPair pair) {
        List<Route> halves = halves(pair).stream()
                .sorted(Comparator.comparingDouble(Route::length))
                .toList();
        Terminal shorter = halves.get(0).terminal();
        for (boolean onRail : new boolean[] {false, true}) {
            Route before = fanout.laidRouteOf(shorter);
            int errors = breakOuts.errors(pair);
            new Lengthening(fanout, true).lengthen(before, halves.get(1).length(), track -> track.coupled() == onRail);
            if (breakOuts.errors(pair) > errors || !new TrackWidths(fanout).obeysRules(fanout.laidRouteOf(shorter))) {
                fanout.lay(before);
            }
        }
    }

    private long tolerance(DiffPair pair) {
        FanoutProblem problem = fanout.problem();
        long rule = problem.scope()
                .sizeRules()
                .skew(problem.plannedTrack(
                        pair.positive(), Solid.disc(pair.positive().at(), 0)));
        return rule == Long.MAX_VALUE ? USUAL_SKEW : rule / SHARES_OF_RULE;
    }
}
