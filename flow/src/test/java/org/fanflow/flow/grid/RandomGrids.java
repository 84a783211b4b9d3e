package org.fanflow.flow.grid;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** Grids for tests, and their optima by JGraphT on the plain network with split points. */
final class RandomGrids {
    private RandomGrids() {}

    record Optimum(int escaped, long length) {
        static Optimum of(GridFlow flow) {
            return new Optimum(flow.escaped(), flow.length());
        }
    }

    static GridNetwork drawn(String... rows) {
        return new GridNetwork(
                rows[0].length(), rows.length, String.join("", rows).getBytes(StandardCharsets.US_ASCII));
    }

    /** Any size from one point up, from empty to mostly walls or pins, with pins on the ring too. */
    static GridNetwork any(Random random, int largest) {
        double pins = 0.4 * random.nextDouble() * random.nextDouble();
        double walls = 0.5 * random.nextDouble() * random.nextDouble();
        return scattered(random, 1 + random.nextInt(largest), 1 + random.nextInt(largest), pins, walls);
    }

    static GridNetwork scattered(Random random, int width, int height, double pins, double walls) {
        byte[] points = new byte[width * height];
        for (int point = 0; point < points.length; point++) {
            double draw = random.nextDouble();
            points[point] =
                    draw < pins ? GridNetwork.PIN : draw < pins + walls ? GridNetwork.BLOCKED : GridNetwork.FREE;
        }
        return new GridNetwork(width, height, points);
    }

    static GridNetwork edited(Random random, GridNetwork network, int edits) {
        byte[] points = network.points().clone();
        for (int i = 0; i < edits; i++) {
            points[random.nextInt(points.length)] = (byte) ".#P".charAt(random.nextInt(3));
        }
        return new GridNetwork(network.width(), network.height(), points);
    }

    /** Point p is node 2p to enter and node 2p + 1 to leave. A pin may skip to the sink for more than all wires cost. */
    static Optimum byJGraphT(GridNetwork network) {
        int sink = 2 * network.size();
        int skip = network.size() + 1;
        int pins = network.pins().length;
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
        for (int node = 0; node <= sink; node++) {
            graph.addVertex(node);
        }
        for (int point = 0; point < network.size(); point++) {
            if (network.at(point) == GridNetwork.PIN) {
                graph.setEdgeWeight(graph.addEdge(2 * point + 1, sink), skip);
            } else if (network.at(point) == GridNetwork.FREE) {
                graph.setEdgeWeight(graph.addEdge(2 * point, 2 * point + 1), 0);
            }
            if (network.onRing(point)) {
                graph.setEdgeWeight(graph.addEdge(2 * point + 1, sink), 0);
            } else {
                for (int step : new int[] {1, -1, network.width(), -network.width()}) {
                    graph.setEdgeWeight(graph.addEdge(2 * point + 1, 2 * (point + step)), 1);
                }
            }
        }
        var problem = new MinimumCostFlowProblemImpl<>(
                graph,
                node -> node == sink ? -pins : node % 2 == 1 && network.at(node / 2) == GridNetwork.PIN ? 1 : 0,
                arc -> 1);
        long cost = Math.round(new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>(1)
                .getMinimumCostFlow(problem)
                .getCost());
        return new Optimum(pins - (int) (cost / skip), cost % skip);
    }
}
