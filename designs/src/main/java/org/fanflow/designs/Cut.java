package org.fanflow.designs;

import java.util.List;

/**
 * A barrier that more pins must cross than it has room for.
 *
 * @param demand how many pins are behind it
 * @param gates its openings
 */
public record Cut(int demand, List<Gate> gates) {
    /** For fanflow alone: a later release may add components. */
    public Cut {
        gates = List.copyOf(gates);
    }

    /** How many wires can cross it. */
    public int capacity() {
        int capacity = 0;
        for (Gate gate : gates) {
            capacity += gate.capacity();
        }
        return capacity;
    }

    /**
     * A gap between two obstacles that has room for so many wires. On a grid it is one point, given twice.
     *
     * @param layer the name of its layer
     * @param from one end
     * @param to the other end
     * @param capacity how many wires fit through
     */
    public record Gate(String layer, Point from, Point to, int capacity) {}
}
