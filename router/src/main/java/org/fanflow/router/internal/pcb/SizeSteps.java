package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.SizeLimit;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Lanes;
import org.fanflow.router.internal.rules.SizeLadder;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.space.ObstacleIndex;

/**
 * The limits at which a part is tried, from the preferred sizes down. A smaller via frees every layer, so that comes first.
 * Supply stubs start no wider than the signals, since they are widened afterwards wherever there is room.
 */
final class SizeSteps {
    /** A via is not worth trying if fewer than this share of the balls that could have a dog-bone have room for it. */
    private static final double MOST_SITES = 0.9;

    private SizeSteps() {}

    /** The problem at each limit that changes any size. The last has the smallest sizes that the rules allow. */
    static List<FanoutProblem> of(FanoutProblem problem) {
        long usual = problem.sizes().track();
        long via = firstVia(problem);
        List<FanoutProblem> steps = new ArrayList<>();
        for (SizeLimit limit : List.of(
                new SizeLimit(Long.MAX_VALUE, usual, via, false),
                new SizeLimit(usual, usual, via, false),
                new SizeLimit(usual, usual, 0, false),
                new SizeLimit(nextTrack(problem), nextTrack(problem), 0, false),
                SizeLimit.SMALLEST_LISTED,
                SizeLimit.SMALLEST)) {
            FanoutProblem step = problem.limitedTo(limit);
            if (steps.isEmpty() || !sizesOf(step).equals(sizesOf(steps.get(steps.size() - 1)))) {
                steps.add(step);
            }
        }
        return steps;
    }

    /** The first step, for a problem at any. */
    static FanoutProblem preferred(FanoutProblem problem) {
        return of(problem.limitedTo(SizeLimit.NONE)).get(0);
    }

    private static List<Sizes> sizesOf(FanoutProblem problem) {
        return problem.terminals().stream().map(Terminal::sizes).toList();
    }

    /** Whether a terminal has a wider track or a larger via in one step of a problem than in another. */
    static boolean isLarger(FanoutProblem one, FanoutProblem other) {
        return IntStream.range(0, one.terminals().size()).anyMatch(id -> {
            Sizes sizes = one.terminals().get(id).sizes();
            Sizes others = other.terminals().get(id).sizes();
            return sizes.track() > others.track()
                    || sizes.via().diameter() > others.via().diameter();
        });
    }

    /** The largest diameter for which the gaps between the balls have room, as far as they have for any. */
    private static long firstVia(FanoutProblem problem) {
        List<Long> diameters = problem.terminals().stream()
                .flatMap(terminal -> terminal.options().ladderOf(Span.THROUGH).stream())
                .filter(rung -> !rung.isMinimum())
                .map(SizeLadder.ViaRung::diameter)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        if (diameters.size() < 2) {
            return Long.MAX_VALUE;
        }
        ObstacleIndex fixed = new Fanout(problem).fixed();
        long most = sites(problem, fixed, 0);
        return diameters.stream()
                .filter(diameter -> sites(problem, fixed, diameter) >= MOST_SITES * most)
                .findFirst()
                .orElse(0L);
    }

    /** How many of the gaps that lie among the balls have room for a via of a ball beside them. */
    private static long sites(FanoutProblem problem, ObstacleIndex fixed, long diameter) {
        Box field = problem.pattern().extent();
        return problem.limitedTo(new SizeLimit(0, 0, diameter, false)).terminals().stream()
                .mapToLong(terminal -> problem.pattern().dogBones().stream()
                        .map(terminal.at()::plus)
                        .filter(at -> field.depth(at) > 0
                                && fixed.againstVia(at, terminal.smallestVia(), terminal.net())
                                        .isEmpty())
                        .count())
                .sum();
    }

    /** The widest track that gets one more lane between two balls or two vias; 0 if none does. */
    private static long nextTrack(FanoutProblem problem) {
        Sizes sizes = problem.limitedTo(new SizeLimit(Long.MAX_VALUE, Long.MAX_VALUE, 0, false))
                .sizes();
        double[] gaps = {
            problem.pitch() - 2 * problem.pattern().radius(),
            problem.pitch() - sizes.via().diameter()
        };
        return problem.terminals().stream()
                .flatMap(terminal -> terminal.options().widths().get(0).stream())
                .filter(rung -> !rung.isMinimum())
                .mapToLong(SizeLadder.WidthRung::width)
                .filter(width -> DoubleStream.of(gaps)
                        .anyMatch(gap -> new Lanes(width, sizes.clearance()).through(gap)
                                > sizes.lanes().through(gap)))
                .max()
                .orElse(0);
    }
}
