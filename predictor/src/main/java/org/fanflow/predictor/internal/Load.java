package org.fanflow.predictor.internal;

import static org.fanflow.predictor.internal.ReducedGrid.AREA;
import static org.fanflow.predictor.internal.ReducedGrid.SIDE;

/**
 * How full each contour of equal distance to the ring is: the pins within it over the wires that it has room for.
 * Prices soar as this nears 1, and no convolution sees far enough to work it out.
 */
final class Load {
    private static final int CONTOURS = 2 * SIDE;
    private static final float MOST = 2;

    private final float[] capacity;
    private final float[] depth;
    private final float[] load = new float[CONTOURS + 1];

    Load(ReducedGrid grid) {
        capacity = grid.capacity();
        depth = grid.distance();
        float[] pins = grid.pins();
        float[] room = new float[CONTOURS + 1];
        float[] waiting = new float[CONTOURS + 1];
        for (int cell = 0; cell < AREA; cell++) {
            depth[cell] = Math.min(depth[cell] / grid.cellLength(), CONTOURS - 1);
            share(room, depth[cell], capacity[cell]);
            share(waiting, depth[cell], pins[cell]);
        }
        float within = 0;
        for (int contour = CONTOURS; contour > 0; contour--) {
            load[contour] = Math.min(MOST, (within + waiting[contour] / 2) / Math.max(1, room[contour]));
            within += waiting[contour];
        }
        // The outermost contour has cells on one side only.
        load[0] = load[1];
    }

    private static void share(float[] byContour, float depth, float amount) {
        int outer = (int) depth;
        byContour[outer] += amount * (outer + 1 - depth);
        byContour[outer + 1] += amount * (depth - outer);
    }

    /** By cell, the load of its own contour. */
    float[] here() {
        return byCell(load);
    }

    /** By cell, the highest load that its wires must pass. */
    float[] worst() {
        float[] worst = load.clone();
        for (int contour = 1; contour <= CONTOURS; contour++) {
            worst[contour] = Math.max(worst[contour], worst[contour - 1]);
        }
        return byCell(worst);
    }

    private float[] byCell(float[] byContour) {
        float[] plane = new float[AREA];
        for (int cell = 0; cell < AREA; cell++) {
            plane[cell] = capacity[cell] > 0 ? 2 * byContour[Math.round(depth[cell])] : 0;
        }
        return plane;
    }
}
