package org.fanflow.flow.grid;

import java.util.Arrays;

/**
 * A raster of free points, blocked points and pins. Points are numbered row by row: {@code y * width + x}.
 *
 * <p>A wire steps from its pin to free four-neighbours, at a cost of one each, and ends on the outermost ring.
 */
public final class GridNetwork {
    /** A point that one wire may use. */
    public static final byte FREE = '.';

    /** A point that no wire may use. */
    public static final byte BLOCKED = '#';

    /** A point where a wire starts. */
    public static final byte PIN = 'P';

    /** The most points of a network, counting a margin of one all round. Prices then fit an {@code int}. */
    public static final int MAX_POINTS = 1 << 25;

    private final int width;
    private final int height;
    private final byte[] points;
    private final int[] pins;

    /** Copies {@code points}, which holds {@link #FREE}, {@link #BLOCKED} or {@link #PIN} row by row. */
    public GridNetwork(int width, int height, byte[] points) {
        if (width < 1 || height < 1 || (long) width * height != points.length) {
            throw new IllegalArgumentException(points.length + " points do not fill " + width + " x " + height);
        }
        if (!fits(width, height)) {
            throw new IllegalArgumentException(width + " x " + height + " is more than " + MAX_POINTS + " points");
        }
        this.width = width;
        this.height = height;
        this.points = points.clone();
        int[] found = new int[width];
        int count = 0;
        for (int y = 0; y < height; y++) {
            if (found.length < count + width) {
                found = Arrays.copyOf(found, 2 * found.length + width);
            }
            count = findPins(y * width, found, count);
        }
        this.pins = Arrays.copyOf(found, count);
    }

    /** Whether a network of this size is within {@link #MAX_POINTS}. */
    public static boolean fits(int width, int height) {
        return (width + 2L) * (height + 2L) <= MAX_POINTS;
    }

    private int findPins(int rowStart, int[] found, int before) {
        int count = before;
        for (int point = rowStart; point < rowStart + width; point++) {
            byte kind = points[point];
            if (kind == PIN) {
                found[count++] = point;
            } else if (kind != FREE && kind != BLOCKED) {
                throw new IllegalArgumentException("a grid point is '.', '#' or 'P', not byte " + kind);
            }
        }
        return count;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** How many points there are. */
    public int size() {
        return points.length;
    }

    /** What is at a point. */
    public byte at(int point) {
        return points[point];
    }

    /** The points that hold pins, in rising order. */
    public int[] pins() {
        return pins.clone();
    }

    /** Whether a point is on the outermost ring, where wires end. */
    public boolean onRing(int point) {
        int x = point % width;
        return x == 0 || x == width - 1 || point < width || point >= points.length - width;
    }

    /** The points themselves, for loops that only read them. */
    byte[] points() {
        return points;
    }
}
