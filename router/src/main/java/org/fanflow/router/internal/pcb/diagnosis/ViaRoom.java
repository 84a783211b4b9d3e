package org.fanflow.router.internal.pcb.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.space.Obstacle;

/**
 * Whether there is room for a ball's via among some places, and if not, what is in the way.
 *
 * @param sites the places where it fits
 * @param shortfall by how much it misses at the best of the others
 * @param inTheWay what it would be too near to there
 */
record ViaRoom(List<Vec> sites, double shortfall, List<Obstacle> inTheWay) {
    /** {@code against} tells what a via at a place would be too near to. */
    static ViaRoom among(List<Vec> places, Terminal terminal, Function<Vec, List<Obstacle>> against) {
        List<Vec> sites = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        List<Obstacle> nearest = List.of();
        for (Vec place : places) {
            List<Obstacle> obstacles = against.apply(place);
            double shortfall = obstacles.stream()
                    .mapToDouble(obstacle -> obstacle.viaReach(terminal.smallestVia(), terminal.net())
                            - obstacle.solid().distance(place))
                    .max()
                    .orElse(0);
            if (obstacles.isEmpty()) {
                sites.add(place);
            } else if (shortfall < least) {
                least = shortfall;
                nearest = obstacles;
            }
        }
        return new ViaRoom(sites, least, nearest);
    }
}
