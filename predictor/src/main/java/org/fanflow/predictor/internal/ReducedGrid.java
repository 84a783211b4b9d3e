package org.fanflow.predictor.internal;

import java.util.Arrays;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.flow.grid.GridSolver;

/**
 * A grid of any size as the network sees it: square cells of points on a plane of fixed side, with an empty cell all
 * round. Lengths are in units of the grid's longer side, so that one network serves every size.
 */
public final class ReducedGrid {
    /** The side of every plane, in cells. */
    public static final int SIDE = 48;

    public static final int AREA = SIDE * SIDE;

    /** How many {@link #features} there are. */
    public static final int CHANNELS = 7;

    private final GridNetwork network;
    private final int[] distances;
    private final int unit;
    private final int cellSide;
    private final float[] points = new float[AREA];
    private final float[] open = new float[AREA];
    private final float[] pins = new float[AREA];
    private final float[] distance = new float[AREA];

    public ReducedGrid(GridNetwork network) {
        this.network = network;
        distances = GridSolver.distances(network);
        unit = Math.max(network.width(), network.height());
        cellSide = (unit + SIDE - 3) / (SIDE - 2);
        for (int y = 0; y < network.height(); y++) {
            for (int x = 0; x < network.width(); x += cellSide) {
                count(y * network.width() + x, Math.min(cellSide, network.width() - x), cell(x, y));
            }
        }
        for (int pin : network.pins()) {
            pins[cell(pin % network.width(), pin / network.width())]++;
        }
        for (int cell = 0; cell < AREA; cell++) {
            distance[cell] /= Math.max(1, open[cell]) * unit;
        }
    }

    private int cell(int x, int y) {
        return (y / cellSide + 1) * SIDE + x / cellSide + 1;
    }

    private void count(int first, int length, int cell) {
        int closed = 0;
        long sum = 0;
        for (int point = first; point < first + length; point++) {
            closed += distances[point] >>> 31;
            sum += distances[point];
        }
        points[cell] += length;
        open[cell] += length - closed;
        distance[cell] += sum + closed;
    }

    /** The side of a cell, as a share of the grid's longer side. */
    public float cellLength() {
        return (float) cellSide / unit;
    }

    /** By cell, the share of it that lies within the grid. */
    public float[] inside() {
        return scaled(points, 1f / (cellSide * cellSide));
    }

    /** By cell, how many wires could cross it side by side. */
    public float[] capacity() {
        return scaled(open, 1f / cellSide);
    }

    /** By cell, how many pins it has. */
    public float[] pins() {
        return pins.clone();
    }

    /** By cell, the mean distance to the ring of its points that have a way there. */
    public float[] distance() {
        return distance.clone();
    }

    /**
     * The network's input: what is inside, what is blocked, the distance to the ring, the distance to the nearest pin,
     * the density of pins, and the {@link Load} at the cell's depth and at its worst from there outward.
     */
    public float[][] features() {
        float[] blocked = new float[AREA];
        for (int cell = 0; cell < AREA; cell++) {
            blocked[cell] = points[cell] == 0 ? 0 : 1 - open[cell] / points[cell];
        }
        Load load = new Load(this);
        return new float[][] {
            inside(), blocked, scaled(distance, 2), nearestPin(), scaled(pins, 8f / cellSide), load.here(), load.worst()
        };
    }

    private float[] nearestPin() {
        float[] apart = new float[AREA];
        Arrays.fill(apart, 1);
        for (int cell = SIDE; cell < AREA; cell++) {
            apart[cell] = pins[cell] > 0 ? 0 : Math.min(1, Math.min(apart[cell - 1], apart[cell - SIDE]) + 4f / SIDE);
        }
        for (int cell = AREA - SIDE - 1; cell >= 0; cell--) {
            apart[cell] = Math.min(apart[cell], Math.min(apart[cell + 1], apart[cell + SIDE]) + 4f / SIDE);
        }
        return apart;
    }

    private static float[] scaled(float[] plane, float factor) {
        float[] result = new float[AREA];
        for (int cell = 0; cell < AREA; cell++) {
            result[cell] = plane[cell] * factor;
        }
        return result;
    }

    /** What the network should give for these prices: by cell, their mean excess over the distance, at most 1. */
    public float[] excess(int[] prices) {
        float[] excess = new float[AREA];
        for (int point = 0; point < prices.length; point++) {
            if (distances[point] >= 0) {
                int cell = cell(point % network.width(), point / network.width());
                excess[cell] += Math.min(prices[point] - distances[point], unit) / (open[cell] * unit);
            }
        }
        return excess;
    }

    /** The distances plus a share of an excess by cell, interpolated between the cells' centres. */
    public int[] prices(float[] excess, float trust) {
        float[] trusted = scaled(excess, trust);
        int[] prices = new int[distances.length];
        int[] column = new int[network.width()];
        float[] share = new float[network.width()];
        for (int x = 0; x < column.length; x++) {
            float place = place(x, network.width());
            column[x] = (int) place;
            share[x] = place - column[x];
        }
        float[] row = new float[SIDE];
        for (int y = 0; y < network.height(); y++) {
            blendRows(trusted, place(y, network.height()), row);
            spreadRow(row, column, share, prices, y * network.width());
        }
        return prices;
    }

    /** Where a point lies among the centres of the cells, never beyond the outermost that hold points. */
    private float place(int coordinate, int extent) {
        return 1 + Math.max(0, Math.min((coordinate + 0.5f) / cellSide - 0.5f, (extent - 1) / cellSide));
    }

    private void blendRows(float[] excess, float place, float[] row) {
        int above = (int) place * SIDE;
        float share = place - (int) place;
        for (int x = 0; x < SIDE; x++) {
            float value = excess[above + x] + share * (excess[above + SIDE + x] - excess[above + x]);
            row[x] = unit * Math.max(0, Math.min(value, 1));
        }
    }

    private void spreadRow(float[] row, int[] column, float[] share, int[] prices, int start) {
        for (int x = 0; x < column.length; x++) {
            float left = row[column[x]];
            prices[start + x] = distances[start + x] + (int) (left + share[x] * (row[column[x] + 1] - left));
        }
    }
}
