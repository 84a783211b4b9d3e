package org.fanflow.designs;

/**
 * A place in nanometres, with y pointing down. On a {@link Grid} it is a column and a row.
 *
 * @param x to the right
 * @param y down
 */
public record Point(long x, long y) {
    /** The straight distance to {@code other}. */
    public double distance(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
