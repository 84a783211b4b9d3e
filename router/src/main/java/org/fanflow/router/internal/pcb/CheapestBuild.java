package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fanflow.designs.Via;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.scope.SpanChoice;

/**
 * Finds the fewest spans with which a part does as well as with all that its user allows. Each span is a further drilling,
 * and most are a further lamination, so the spans are what a board costs, however few vias have them.
 *
 * @param problem at the smallest sizes, with all the spans
 * @param trial routes a problem, and gives the routes if they are as good as those with all the spans
 */
public record CheapestBuild(FanoutProblem problem, Function<FanoutProblem, Optional<Fanout>> trial) {
    /** A microvia through a dielectric that is too thick for it counts as so many spans. */
    private static final int TOO_DEEP = 4;

    /**
     * Tries each kind of via alone, and takes spans away from what works for as long as that works too.
     *
     * @param richest the routes with all the spans
     * @return routes whose problem has the spans that were found
     */
    public Fanout from(Fanout richest) {
        List<Fanout> builds = new ArrayList<>();
        for (Via.Type kind : List.of(Via.Type.MICRO, Via.Type.BLIND)) {
            List<Span> alike =
                    problem.spans().stream().filter(span -> span.kind() == kind).toList();
            if (!alike.isEmpty() && !alike.containsAll(richest.spansInUse())) {
                trial.apply(problem.withSpans(alike)).map(this::reduced).ifPresent(builds::add);
            }
        }
        builds.add(reduced(richest));
        return Collections.min(
                builds,
                Comparator.comparingInt(this::costOfSpans)
                        .thenComparing(build -> !build.spansInUse().stream().allMatch(Span::isLaser)));
    }

    /** A microvia at the end of a stack is the only one that can go, so one failure spares the tries of those above it. */
    private Fanout reduced(Fanout working) {
        Fanout best = working;
        Set<Span> needed = new HashSet<>();
        for (Optional<Span> next = dearest(best, needed); next.isPresent(); next = dearest(best, needed)) {
            Span dropped = next.get();
            List<Span> rest = best.spansInUse().stream()
                    .filter(span -> !span.equals(dropped))
                    .toList();
            Optional<Fanout> cheaper = rest.isEmpty() ? Optional.empty() : trial.apply(problem.withSpans(rest));
            best = cheaper.orElse(best);
            needed.add(dropped);
            if (cheaper.isEmpty() && rest.stream().allMatch(Span::isLaser) && dropped.isLaser()) {
                break;
            }
        }
        return best;
    }

    /** Among spans of one cost, the one that the fewest vias have. */
    private Optional<Span> dearest(Fanout build, Set<Span> needed) {
        Map<Span, Long> vias = build.routes().stream()
                .flatMap(route -> route.vias().stream())
                .collect(Collectors.groupingBy(via -> via.type().span(), Collectors.counting()));
        return build.spansInUse().stream()
                .filter(span -> !needed.contains(span))
                .min(Comparator.comparingInt((Span span) -> -cost(span))
                        .thenComparingLong(span -> vias.getOrDefault(span, 0L)));
    }

    private int costOfSpans(Fanout build) {
        return build.spansInUse().stream().mapToInt(this::cost).sum();
    }

    private int cost(Span span) {
        return SpanChoice.isTooDeep(problem.scope().board(), span) ? TOO_DEEP : 1;
    }
}
