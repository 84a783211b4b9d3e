package org.fanflow.flow.grid;

import java.util.List;

/** The wires of a {@link GridNetwork}, and the prices with which {@link GridCertificate} proves them optimal. */
public final class GridFlow {
    private final GridNetwork network;
    private final List<int[]> wires;
    private final int[] crowdedOut;
    private final int[] enclosed;
    private final int[] prices;
    private final int penalty;

    GridFlow(GridNetwork network, List<int[]> wires, int[] crowdedOut, int[] enclosed, int[] prices, int penalty) {
        this.network = network;
        this.wires = wires;
        this.crowdedOut = crowdedOut;
        this.enclosed = enclosed;
        this.prices = prices;
        this.penalty = penalty;
    }

    public GridNetwork network() {
        return network;
    }

    /** How many pins have a wire. Wires are numbered in the order of their pins. */
    public int escaped() {
        return wires.size();
    }

    /** A wire's pin, the points where it turns, and its end on the ring. A pin on the ring gives one point. */
    public int[] corners(int wire) {
        return wires.get(wire).clone();
    }

    /** The steps of all wires. */
    public long length() {
        int width = network.width();
        long length = 0;
        for (int[] corners : wires) {
            for (int i = 1; i < corners.length; i++) {
                int apart = Math.abs(corners[i] - corners[i - 1]);
                length += apart < width ? apart : apart / width;
            }
        }
        return length;
    }

    /** The pins without a wire that could escape if they were alone. In an optimal flow each lies behind a {@link GridCut}. */
    public int[] crowdedOut() {
        return crowdedOut.clone();
    }

    /** The pins that blocked points and other pins wall in. */
    public int[] enclosed() {
        return enclosed.clone();
    }

    /**
     * By point, its optimal dual price: about what one more wire from there would add to the total length. Where a
     * point is not free, or has no way to the ring, it is the {@link #penalty()}.
     */
    public int[] prices() {
        return prices.clone();
    }

    /** The price of leaving a pin without a wire. No pin that escapes has a higher one. */
    public int penalty() {
        return penalty;
    }
}
