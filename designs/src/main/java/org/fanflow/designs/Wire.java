package org.fanflow.designs;

import java.util.List;

/**
 * A track on one layer. A pin that changes layers has a wire before its via and one after it.
 *
 * @param pin the pin that it was made for
 * @param layer the name of its layer
 * @param width in nanometres; 0 on a grid
 * @param points the corners, from the pin outward
 * @param port the name of the {@link Chip.Port} that it ends in; empty if it ends anywhere else
 */
public record Wire(Pin pin, String layer, long width, List<Point> points, String port) {
    /** For fanflow alone: a later release may add components. */
    public Wire {
        points = List.copyOf(points);
    }

    /** The length along the centre line. */
    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distance(points.get(i));
        }
        return length;
    }
}
