package org.fanflow.router.internal.pcb.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Point;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.Planes;
import org.fanflow.router.internal.scope.WorkingBoard;

/** Gives each plated pad and each free via among the balls to the nearest ball of its net, as a via that is there already. */
final class OwnHoles {
    /** In pitches: as far as a ball's own via sites and the next ones. */
    private static final double REACH = 1.7;

    private final Map<Integer, List<Item>> byBall = new HashMap<>();

    OwnHoles(WorkingBoard working, BallArray array, DoneCheck done) {
        Planes planes = working.scope().planesOf(array);
        Map<String, List<Pad>> balls = array.balls().stream()
                .collect(Collectors.groupingBy(ball -> ball.copper().net()));
        Set<Integer> ballIds =
                array.balls().stream().map(ball -> ball.copper().id()).collect(Collectors.toSet());
        for (Item item : working.items()) {
            // A plane's vias are shared, as join points.
            boolean isSite =
                    item.kind() == Item.Kind.PAD || item.kind() == Item.Kind.VIA && !planes.isPlane(item.net());
            if (item.hole() == null || !isSite || !item.layers().contains(array.layer())) {
                continue;
            }
            Point at = Shapes.rounded(item.shape().bounds().centre());
            Optional<Pad> land = balls.getOrDefault(item.net(), List.of()).stream()
                    .filter(ball -> BallArray.overlap(ball.copper(), item))
                    .findFirst();
            if (ballIds.contains(item.id())) {
                byBall.put(item.id(), List.of(item));
            } else if (item.kind() == Item.Kind.PAD && land.isPresent()) {
                give(item, land.get());
            } else if (array.pattern().boundary().depth(array.frame().local(at)) > 0
                    && done.clusterOf(item).stream().noneMatch(joined -> ballIds.contains(joined.id()))) {
                balls.getOrDefault(item.net(), List.of()).stream()
                        .filter(ball -> ball.copper().hole() == null
                                && ball.centre().distance(at)
                                        < REACH * array.pattern().pitch())
                        .min(Comparator.comparingDouble(ball -> ball.centre().distance(at)))
                        .ifPresent(ball -> give(item, ball));
            }
        }
    }

    private void give(Item hole, Pad ball) {
        byBall.computeIfAbsent(ball.copper().id(), id -> new ArrayList<>()).add(hole);
    }

    List<Item> of(Pad ball) {
        return byBall.getOrDefault(ball.copper().id(), List.of());
    }
}
