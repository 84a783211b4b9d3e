package org.fanflow.router.internal.scene;

import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Vec;

/** A side of a part's boundary, in the part's own frame. */
public enum Side {
    RIGHT,
    BOTTOM,
    LEFT,
    TOP;

    /** The heading that leaves through this side squarely. */
    public int heading() {
        return 2 * ordinal();
    }

    public Vec outward() {
        return Headings.unit(heading());
    }

    /** How far inside this side a place is. */
    public double depth(Box boundary, double x, double y) {
        return switch (this) {
            case RIGHT -> boundary.right() - x;
            case BOTTOM -> boundary.bottom() - y;
            case LEFT -> x - boundary.left();
            case TOP -> y - boundary.top();
        };
    }

    /** The side that a place is nearest to, or furthest beyond. */
    public static Side at(Box boundary, Vec place) {
        Side nearest = RIGHT;
        for (Side side : values()) {
            if (side.depth(boundary, place.x(), place.y()) < nearest.depth(boundary, place.x(), place.y())) {
                nearest = side;
            }
        }
        return nearest;
    }
}
