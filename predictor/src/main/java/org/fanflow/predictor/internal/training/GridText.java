package org.fanflow.predictor.internal.training;

import org.fanflow.flow.grid.GridNetwork;

/** A generated grid in the {@code .grid} format. */
public final class GridText {
    private GridText() {}

    public static byte[] of(GridNetwork grid) {
        byte[] text = new byte[grid.size() + grid.height()];
        for (int point = 0; point < grid.size(); point++) {
            text[point + point / grid.width()] = grid.at(point);
        }
        for (int end = grid.width(); end < text.length; end += grid.width() + 1) {
            text[end] = '\n';
        }
        return text;
    }
}
