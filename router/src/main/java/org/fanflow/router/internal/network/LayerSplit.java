package org.fanflow.router.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Divides a flow that passes no place more than k times into k flows that pass none twice. So k layers that are alike need
 * only one lattice, with room for k wires at each place, and its optimum is theirs.
 *
 * <p>One k-th of the flow is a flow too, with fractions. The arcs that have a fraction form cycles, since each node's flow adds
 * up to a whole number, and pushing flow round such a cycle rounds one of its arcs. When all are rounded, each full place has
 * one wire, so the rest of the flow fits into k - 1 layers. This is the integer decomposition of Baum and Trotter (1977).
 */
final class LayerSplit {
    private final int[] tails;
    private final int[] heads;

    /** By node, from {@code first[node]} on: the arcs at it. */
    private final int[] first;

    private final int[] incident;
    private final int[] rest;
    private int layers;

    /** The arcs must carry a circulation, with at most {@code layers} on each. */
    LayerSplit(int nodes, int[] tails, int[] heads, int[] flows, int layers) {
        this.tails = tails;
        this.heads = heads;
        this.layers = layers;
        rest = flows.clone();
        first = new int[nodes + 1];
        for (int arc = 0; arc < tails.length; arc++) {
            first[tails[arc]]++;
            first[heads[arc]]++;
        }
        for (int node = 1; node <= nodes; node++) {
            first[node] += first[node - 1];
        }
        incident = new int[2 * tails.length];
        for (int arc = 0; arc < tails.length; arc++) {
            incident[--first[tails[arc]]] = arc;
            incident[--first[heads[arc]]] = arc;
        }
    }

    /** The arcs that the wires of one more layer use. */
    IntList next() {
        Rounding rounding = new Rounding();
        for (int node = 0; node < first.length - 1; node++) {
            rounding.from(node);
        }
        IntList used = new IntArrayList();
        for (int arc = 0; arc < rest.length; arc++) {
            if (rounding.shares[arc] == layers) {
                used.add(arc);
                rest[arc]--;
            }
        }
        layers--;
        return used;
    }

    /** A walk along arcs with fractions, in either direction, which rounds each cycle as it closes. */
    private final class Rounding {
        /** In k-ths of a wire. */
        private final int[] shares = rest.clone();

        /** By node: the arcs before this one are whole. */
        private final int[] current = first.clone();

        /** By node: one more than its place on the walk, or 0. */
        private final int[] position = new int[first.length];

        private final IntArrayList nodes = new IntArrayList();
        private final IntArrayList arcs = new IntArrayList();

        void from(int start) {
            nodes.add(start);
            position[start] = 1;
            for (int arc = onward(); arc >= 0; arc = onward()) {
                int next = tails[arc] + heads[arc] - nodes.topInt();
                arcs.add(arc);
                if (position[next] == 0) {
                    nodes.add(next);
                    position[next] = nodes.size();
                } else {
                    round(position[next] - 1);
                }
            }
            position[nodes.popInt()] = 0;
        }

        /** An arc with a fraction by which the walk can go on; -1 only at its start. */
        private int onward() {
            int node = nodes.topInt();
            int back = arcs.isEmpty() ? -1 : arcs.topInt();
            for (int at = current[node]; at < first[node + 1]; at++) {
                int arc = incident[at];
                boolean whole = shares[arc] == 0 || shares[arc] == layers;
                if (!whole && arc != back) {
                    return arc;
                }
                current[node] += whole && at == current[node] ? 1 : 0;
            }
            return -1;
        }

        /** Pushes flow round the cycle that begins at a place of the walk, and goes back to the first arc that this rounds. */
        private void round(int begin) {
            int room = layers;
            int rounded = begin;
            for (int i = begin; i < arcs.size(); i++) {
                int arc = arcs.getInt(i);
                int slack = tails[arc] == nodes.getInt(i) ? layers - shares[arc] : shares[arc];
                rounded = slack < room ? i : rounded;
                room = Math.min(room, slack);
            }
            for (int i = begin; i < arcs.size(); i++) {
                shares[arcs.getInt(i)] += tails[arcs.getInt(i)] == nodes.getInt(i) ? room : -room;
            }
            while (nodes.size() > rounded + 1) {
                position[nodes.popInt()] = 0;
            }
            arcs.size(rounded);
        }
    }
}
