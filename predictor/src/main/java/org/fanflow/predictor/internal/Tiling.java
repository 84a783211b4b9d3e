package org.fanflow.predictor.internal;

/**
 * One axis of a grid, cut into cells of nearly equal length. In a plane the cells are numbered from 1, with an empty one
 * on either side.
 */
record Tiling(int points, int cells) {
    /** Cells of about {@code side} points. */
    static Tiling of(int points, float side) {
        return new Tiling(points, Math.max(1, Math.round(points / side)));
    }

    /** The length of a plane: the cells, their margin, and as many more as the network needs to halve it. */
    int padded() {
        return (cells + 1 + Architecture.STRIDE) / Architecture.STRIDE * Architecture.STRIDE;
    }

    int cellOf(int point) {
        return 1 + (int) ((long) point * cells / points);
    }

    /** The first point of a cell. */
    int start(int cell) {
        return (int) (((long) (cell - 1) * points + cells - 1) / cells);
    }

    /** Where a point lies among the centres of the cells, never beyond the outermost. */
    float place(int point) {
        return Math.max(1, Math.min((point + 0.5f) * cells / points + 0.5f, cells));
    }
}
