package org.fanflow.benchmarks;

import org.fanflow.flow.Network;
import org.fanflow.flow.grid.GridFlow;
import org.fanflow.flow.grid.GridNetwork;

/**
 * A grid as the general solvers need it. A free point is two nodes joined by one arc, so that wires share no point.
 *
 * @param optimum the cost that a correct solver finds
 */
record SplitNetwork(Network network, long optimum) {
    /** Pins get a dear arc straight to the sink only if {@code solved} shows that some need it. */
    static SplitNetwork of(GridFlow solved) {
        GridNetwork grid = solved.network();
        int left = grid.pins().length - solved.escaped();
        Network.Builder network = Network.builder();
        int sink = network.addNode();
        network.supply(sink, -grid.pins().length);
        int[] entries = new int[grid.size()];
        int[] exits = new int[grid.size()];
        for (int point = 0; point < grid.size(); point++) {
            if (grid.at(point) == GridNetwork.FREE) {
                entries[point] = network.addNode();
                exits[point] = network.addNode();
                network.addArc(entries[point], exits[point], 1, 0);
            } else if (grid.at(point) == GridNetwork.PIN) {
                exits[point] = network.addNode();
                network.supply(exits[point], 1);
                if (left > 0) {
                    network.addArc(exits[point], sink, 1, grid.size());
                }
            }
        }
        int[] steps = {1, -1, grid.width(), -grid.width()};
        for (int point = 0; point < grid.size(); point++) {
            if (exits[point] != sink && grid.onRing(point)) {
                network.addArc(exits[point], sink, 1, 0);
            } else if (exits[point] != sink) {
                for (int step : steps) {
                    if (entries[point + step] != sink) {
                        network.addArc(exits[point], entries[point + step], 1, 1);
                    }
                }
            }
        }
        return new SplitNetwork(network.build(), solved.length() + (long) left * grid.size());
    }
}
