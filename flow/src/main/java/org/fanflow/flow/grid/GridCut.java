package org.fanflow.flow.grid;

import java.util.List;

/**
 * A connected region with more pins than ways out. Every way from it to the ring passes a gate, and a wire uses each.
 *
 * @param gates the points that close it
 * @param left its pins that have no wire
 */
public record GridCut(List<Integer> gates, List<Integer> left) {
    /** Takes copies of the lists. */
    public GridCut {
        gates = List.copyOf(gates);
        left = List.copyOf(left);
    }

    /** How many pins are in the region: one for each gate, and those that are left. */
    public int demand() {
        return gates.size() + left.size();
    }
}
