package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Point;
import org.fanflow.designs.Summary;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.onward.Exits;
import org.fanflow.router.internal.pcb.setup.ProblemBuilder;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.WorkingBoard;

/**
 * Matches the two ends of the bundles that run between parts of one run. A later part has aimed at the exits of the earlier
 * ones. Here each earlier one is routed again, aiming at the exits of the later ones, and kept if the ends then match better.
 */
final class BundleEnds {
    private static final int FEWEST_NETS = 3;

    /** Two ends on different layers need a via, which is as bad as so many crossings. */
    private static final int LAYER_CHANGE = 2;

    private final WorkingBoard board;
    private final FlowSolver solver;
    private final RunContext context;
    private long work;

    /** {@code board} has none of the parts' copper. */
    BundleEnds(WorkingBoard board, FlowSolver solver, RunContext context) {
        this.board = board;
        this.solver = solver;
        this.context = context;
    }

    long work() {
        return work;
    }

    /** A part that shares room stays as it is, since its neighbours may have joined its copper. */
    List<PartFanout> match(List<PartFanout> routed) {
        List<PartFanout> parts = new ArrayList<>(routed);
        for (int i = 0; i < parts.size() - 1 && board.scope().constraints().faceDestinations(); i++) {
            PartFanout old = parts.get(i);
            BallArray array = old.problem().array();
            Set<String> later = parts.stream()
                    .skip(i + 1L)
                    .map(part -> part.problem().array().reference())
                    .collect(Collectors.toSet());
            boolean alone = parts.stream()
                    .noneMatch(part ->
                            part != old && array.sharesRoomWith(part.problem().array()));
            long nets = old.finish().exits().report().stream()
                    .filter(exit -> later.contains(exit.toPart()))
                    .count();
            if (alone
                    && nets >= FEWEST_NETS
                    && mismatch(parts) > 0
                    && !context.deadline().passed()) {
                List<PartFanout> again = new ArrayList<>(parts);
                again.set(i, reroute(old, parts));
                parts = again.get(i).left().size() <= old.left().size()
                                && mismatch(again) < mismatch(parts)
                                && !context.deadline().struck()
                        ? again
                        : parts;
            }
        }
        return parts;
    }

    private PartFanout reroute(PartFanout part, List<PartFanout> parts) {
        WorkingBoard around = board.copy();
        parts.stream()
                .filter(other -> other != part)
                .forEach(other -> other.router().fanout().addTo(around));
        BallArray array = part.problem().array();
        PartFanout again =
                PartFanout.of(ProblemBuilder.of(around, array), null, solver, context.about(array.reference()));
        work += again.work();
        return again;
    }

    private static long mismatch(List<PartFanout> parts) {
        List<Summary.Exit> exits = exits(parts);
        Map<Point, Set<String>> layers = exits.stream()
                .collect(Collectors.groupingBy(
                        Summary.Exit::at, Collectors.mapping(Summary.Exit::layer, Collectors.toSet())));
        return exits.stream()
                .mapToLong(exit -> exit.crossings()
                        + (layers.getOrDefault(exit.destination(), Set.of(exit.layer()))
                                        .contains(exit.layer())
                                ? 0
                                : LAYER_CHANGE))
                .sum();
    }

    /** The exits of all parts, with those of a net that has two of them as each other's destinations. */
    static List<Summary.Exit> exits(List<PartFanout> parts) {
        List<List<Summary.Exit>> byPart =
                parts.stream().map(part -> part.finish().exits().report()).toList();
        Map<List<String>, Point> ends = new HashMap<>();
        byPart.stream()
                .flatMap(List::stream)
                .forEach(exit -> ends.put(List.of(exit.pin().part(), exit.pin().net()), exit.at()));
        return byPart.stream()
                .flatMap(exits -> Exits.aimedAt(
                        exits,
                        exit -> ends.getOrDefault(
                                List.of(exit.toPart(), exit.pin().net()), exit.destination()))
                        .stream())
                .toList();
    }
}
