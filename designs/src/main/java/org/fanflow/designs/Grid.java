package org.fanflow.designs;

import java.util.List;

/**
 * A raster of routing points, each free, blocked or a pin. A layout of a grid counts in steps where other layouts
 * count in nanometres.
 */
public final class Grid implements Design {
    /** A point that a wire may use. */
    public static final byte FREE = '.';

    /** A point that no wire may use. */
    public static final byte BLOCKED = '#';

    /** A pin to escape. */
    public static final byte PIN = 'P';

    /** The name of a grid's only layer. */
    public static final String LAYER = "grid";

    private final String name;
    private final int width;
    private final int height;
    private final byte[] points;

    /**
     * Copies {@code points}, which holds {@link #FREE}, {@link #BLOCKED} or {@link #PIN} row by row from the top.
     *
     * @throws IllegalArgumentException if it holds anything else, or not {@code width * height} points
     */
    public Grid(String name, int width, int height, byte[] points) {
        if (width < 1 || height < 1 || (long) width * height != points.length) {
            throw new IllegalArgumentException(points.length + " points do not fill " + width + " x " + height);
        }
        for (byte point : points) {
            if (point != FREE && point != BLOCKED && point != PIN) {
                throw new IllegalArgumentException("a grid point is '.', '#' or 'P', not byte " + point);
            }
        }
        this.name = name;
        this.width = width;
        this.height = height;
        this.points = points.clone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    /** The number of rows. */
    public int height() {
        return height;
    }

    /** What is in column {@code x} of row {@code y}. */
    public byte at(int x, int y) {
        return points[y * width + x];
    }

    /** A copy of all points, row by row. */
    public byte[] points() {
        return points.clone();
    }
}
