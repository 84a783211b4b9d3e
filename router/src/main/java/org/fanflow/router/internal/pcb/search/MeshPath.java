package org.fanflow.router.internal.pcb.search;

import java.util.List;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Route;

/**
 * What a {@link AStar} found.
 *
 * @param seed the index of the seed that it grew from
 * @param tracks its runs on each layer, through the points of the mesh
 * @param endsAtVia whether the via is its end
 */
record MeshPath(int seed, List<Stretch> tracks, List<Route.PlacedVia> vias, int lastNode, boolean endsAtVia) {
    /** A stretch on one layer. */
    record Stretch(int layer, List<Vec> points) {}
}
