package org.fanflow.predictor.internal.training;

import static org.fanflow.predictor.internal.ReducedGrid.AREA;
import static org.fanflow.predictor.internal.ReducedGrid.CHANNELS;
import static org.fanflow.predictor.internal.ReducedGrid.SIDE;

import java.util.Arrays;
import org.fanflow.flow.Solver;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.flow.grid.GridSolver;
import org.fanflow.predictor.internal.ReducedGrid;

/** One grid, reduced to planes: the features, and after them what the losses need. */
public final class Example {
    /** The solver's own excess of price over distance; 0 without labels. */
    static final int LABEL = CHANNELS;

    /** Each cell's share of the points that have a price. */
    static final int WEIGHT = LABEL + 1;

    /** The price without excess: the distance, just below 0 outside the grid, and very high where all is blocked. */
    static final int BASE = WEIGHT + 1;

    /** Each cell's share of the pins. */
    static final int PINS = BASE + 1;

    /** The wires that can cross a cell, for each pin of the grid. */
    static final int ROOM = PINS + 1;

    /** What crossing a cell costs. */
    static final int CROSSING = ROOM + 1;

    static final int PLANES = CROSSING + 1;

    /** The turns and mirrorings of a square. */
    static final int SYMMETRIES = 8;

    private static final float WALL = 100;

    private final float[][] planes;

    /** Reduces a grid, and solves it if {@code labelled}. */
    public Example(GridNetwork network, boolean labelled) {
        ReducedGrid reduced = new ReducedGrid(network);
        planes = Arrays.copyOf(reduced.features(), PLANES);
        planes[LABEL] = labelled
                ? reduced.excess(
                        GridSolver.by(Solver.PRIMAL_DUAL).solve(network).prices())
                : new float[AREA];
        planes[WEIGHT] = divided(reduced.capacity(), sum(reduced.capacity()));
        planes[BASE] = base(reduced);
        planes[PINS] = divided(reduced.pins(), sum(reduced.pins()));
        planes[ROOM] = divided(reduced.capacity(), sum(reduced.pins()));
        planes[CROSSING] = new float[AREA];
        Arrays.fill(planes[CROSSING], reduced.cellLength());
    }

    private static float[] base(ReducedGrid reduced) {
        float[] base = reduced.distance();
        float[] inside = reduced.inside();
        float[] capacity = reduced.capacity();
        for (int cell = 0; cell < AREA; cell++) {
            if (capacity[cell] == 0) {
                base[cell] = inside[cell] == 0 ? -reduced.cellLength() / 2 : WALL;
            }
        }
        return base;
    }

    private static float sum(float[] plane) {
        float sum = 0;
        for (float value : plane) {
            sum += value;
        }
        return sum;
    }

    private static float[] divided(float[] plane, float divisor) {
        for (int cell = 0; cell < AREA; cell++) {
            plane[cell] /= Math.max(1, divisor);
        }
        return plane;
    }

    /** Copies all planes into a batch, as its {@code index}th member, under one of the {@link #SYMMETRIES}. */
    void copyTo(float[] batch, int index, int symmetry) {
        for (int cell = 0; cell < AREA; cell++) {
            int x = (symmetry & 1) == 0 ? cell % SIDE : SIDE - 1 - cell % SIDE;
            int y = (symmetry & 2) == 0 ? cell / SIDE : SIDE - 1 - cell / SIDE;
            int source = (symmetry & 4) == 0 ? y * SIDE + x : x * SIDE + y;
            for (int plane = 0; plane < PLANES; plane++) {
                batch[(index * PLANES + plane) * AREA + cell] = planes[plane][source];
            }
        }
    }
}
