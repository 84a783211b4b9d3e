package org.fanflow.router.internal.maze;

import java.util.List;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Search} found.
 *
 * @param seed the index of the seed that it grew from
 * @param legs its runs on each layer, through the points of the mesh
 * @param endsAtVia whether the via is its end
 */
record Trail(int seed, List<Run> legs, @Nullable Vec via, int lastNode, boolean endsAtVia) {
    /** A stretch on one layer. */
    record Run(int layer, List<Vec> points) {}
}
