package org.fanflow.router.internal.pcb.problem;

import org.fanflow.router.internal.geometry.Vec;

/**
 * A place that a signal has to get to beyond the boundary: a pad of another part, or the end of that part's new escape.
 *
 * @param layers a bit for each layer on which it can be reached with no further via
 * @param part the reference of the footprint that it belongs to
 * @param isJoinable whether a track that ends at it is on copper that will stay
 */
public record Destination(Vec at, int layers, String part, boolean isJoinable) {
    public boolean isOn(int layer) {
        return (layers >>> layer & 1) != 0;
    }
}
