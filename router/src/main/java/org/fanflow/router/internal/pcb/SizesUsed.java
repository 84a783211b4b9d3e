package org.fanflow.router.internal.pcb;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.WorkingBoard;

/** Counts the sizes of a board's new tracks and vias, and says where each came from. */
final class SizesUsed {
    private static final String OTHERS = ", and others";

    private SizesUsed() {}

    /** The tracks, and then the vias, each from the largest down. */
    static List<Summary.SizeUsed> in(WorkingBoard working) {
        BoardScope scope = working.scope();
        Map<Summary.SizeUsed, Integer> counts = new LinkedHashMap<>();
        for (Wire wire : working.wires()) {
            RuleSubject track = scope.resolver()
                    .plannedTrack(wire.pin().net(), Shapes.along(wire.points().subList(0, 2), wire.width()));
            String origin = Stream.of(
                            scope.ladder().widths(track, wire.layer(), false).subList(0, 1),
                            scope.ladder().widths(track, wire.layer(), true),
                            scope.ladder().supplyWidths(track, wire.layer(), wire.width()))
                    .flatMap(List::stream)
                    .filter(rung -> rung.width() == wire.width())
                    .map(rung -> rung.rule().origin())
                    .findFirst()
                    .orElse("the other half of its pair");
            counts.merge(new Summary.SizeUsed(wire.width(), 0, 0, origin), 1, Integer::sum);
        }
        for (Via via : working.vias()) {
            RuleSubject atBall = scope.resolver()
                    .plannedVia(
                            Span.of(via, scope.board()),
                            via.pin().net(),
                            Shapes.disc(Shapes.coordinate(via.pin().at()), 0));
            String origin = scope.ladder().vias(atBall).stream()
                    .filter(rung -> rung.diameter() == via.diameter() && rung.drill() == via.drill())
                    .findFirst()
                    .orElseThrow()
                    .origin();
            counts.merge(new Summary.SizeUsed(via.diameter(), via.drill(), 0, origin), 1, Integer::sum);
        }
        Map<List<Long>, Summary.SizeUsed> bySize = new LinkedHashMap<>();
        counts.forEach((size, count) -> bySize.merge(
                List.of(size.width(), size.drill()),
                new Summary.SizeUsed(size.width(), size.drill(), count, size.origin()),
                SizesUsed::together));
        return bySize.values().stream()
                .sorted(Comparator.comparing((Summary.SizeUsed size) -> size.drill() > 0)
                        .thenComparingLong(size -> -size.width())
                        .thenComparingLong(size -> -size.drill()))
                .toList();
    }

    /** One size can be that of several classes. */
    private static Summary.SizeUsed together(Summary.SizeUsed one, Summary.SizeUsed other) {
        String origin = one.origin().endsWith(OTHERS) ? one.origin() : one.origin() + OTHERS;
        return new Summary.SizeUsed(one.width(), one.drill(), one.count() + other.count(), origin);
    }
}
