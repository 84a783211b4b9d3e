package org.fanflow.designs;

import java.util.List;

/**
 * A part that was fanned out.
 *
 * @param part the part's reference
 * @param layer the layer that its pins are on
 * @param pins all of them, those that needed nothing too
 * @param boundary the corners of the outline that a signal has to reach
 */
public record Field(String part, String layer, List<Pin> pins, List<Point> boundary) {
    /** For fanflow alone: a later release may add components. */
    public Field {
        pins = List.copyOf(pins);
        boundary = List.copyOf(boundary);
    }
}
