package org.fanflow.router.internal.pcb.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Part;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.LayerShapes;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Destination;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.WorkingBoard;
import org.jspecify.annotations.Nullable;

/** Finds where a part's signals lead. */
final class Destinations {
    /** A net with more pads than this is joined to the nearest of them anyway. */
    private static final int MOST = 4;

    /** A net with more balls is a supply whose plane is still to be drawn, and leads nowhere in particular. */
    private static final int MOST_BALLS = 4;

    private final BallArray array;
    private final StackUp stackUp;
    private final Map<String, List<Destination>> byNet = new HashMap<>();

    Destinations(WorkingBoard working, BallArray array, StackUp stackUp) {
        this.array = array;
        this.stackUp = stackUp;
        BoardScope scope = working.scope();
        Map<Pin, Wire> escapes = new HashMap<>();
        working.wires().forEach(wire -> escapes.put(wire.pin(), wire));
        Map<String, Long> balls = array.balls().stream()
                .collect(Collectors.groupingBy(ball -> ball.copper().net(), Collectors.counting()));
        Set<String> nets = balls.keySet().stream()
                .filter(net -> balls.getOrDefault(net, 0L) <= MOST_BALLS)
                .collect(Collectors.toSet());
        for (Part part : scope.board().parts()) {
            for (Pad pad : part.pads()) {
                String net = pad.copper().net();
                if (nets.contains(net) && !array.owns(pad.copper())) {
                    Optional<BallArray> routed = scope.arrays().stream()
                            .filter(other -> other.owns(pad.copper()))
                            .findFirst();
                    Wire escape =
                            routed.map(other -> escapes.get(other.pin(pad))).orElse(null);
                    byNet.computeIfAbsent(net, key -> new ArrayList<>())
                            .add(destination(part, pad, routed.isPresent(), escape));
                }
            }
        }
    }

    /** A ball of a part that is still to be fanned out in this run can come to meet its net on any layer. */
    private Destination destination(Part part, Pad pad, boolean isInRun, @Nullable Wire escape) {
        if (escape != null) {
            Point exit = escape.points().get(escape.points().size() - 1);
            return new Destination(
                    array.frame().local(exit), (int) stackUp.bits(List.of(escape.layer())), part.reference(), false);
        }
        // A pad with more corners than a rectangle may not cover its own middle.
        int layers = isInRun || pad.copper().hole() != null
                ? -1
                : (int) stackUp.bits(pad.copper().layers());
        return new Destination(
                array.frame().local(pad.centre()),
                layers,
                part.reference(),
                !isInRun
                        && pad.copper().shape().core().getNumPoints() <= 5
                        && ItemDetails.of(pad.copper()).layerShapes() == LayerShapes.UNIFORM);
    }

    /** The nearest to the part first. */
    List<Destination> of(String net) {
        Vec middle = array.pattern().extent().centre();
        return byNet.getOrDefault(net, List.of()).stream()
                .sorted(Comparator.comparingDouble(destination -> middle.distance(destination.at())))
                .limit(MOST)
                .toList();
    }
}
