package org.fanflow.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded networks and predictions for the property tests. */
final class RandomNetworks {
    private RandomNetworks() {}

    /** A small network with all that is allowed: negative costs and bounds, loops, parallel and unlimited arcs. */
    static Network wild(Random random, long costUnit, long amountUnit) {
        Network.Builder builder = Network.builder();
        int nodes = 1 + random.nextInt(10);
        builder.addNodes(nodes);
        boolean bounds = random.nextBoolean();
        long cheapest = random.nextBoolean() ? 0 : -8 * costUnit;
        for (int arcs = random.nextInt(6 * nodes); arcs > 0; arcs--) {
            long lower = bounds && random.nextInt(5) == 0 ? random.nextLong(-2 * amountUnit, 4 * amountUnit) : 0;
            long capacity = random.nextInt(10) == 0 ? Network.UNLIMITED : lower + random.nextLong(7 * amountUnit);
            long cost = random.nextLong(cheapest, 20 * costUnit);
            builder.addArc(random.nextInt(nodes), random.nextInt(nodes), lower, capacity, cost);
        }
        return supply(builder, random, nodes, 5 * amountUnit, random.nextInt(4) > 0);
    }

    static Network magnified(Network network, int costBits, int amountBits) {
        Network.Builder builder = Network.builder();
        for (int node = 0; node < network.nodes(); node++) {
            builder.supply(builder.addNode(), network.supply(node) << amountBits);
        }
        for (int arc = 0; arc < network.arcs(); arc++) {
            long capacity = network.capacity(arc);
            builder.addArc(
                    network.from(arc),
                    network.to(arc),
                    network.lowerBound(arc) << amountBits,
                    capacity == Network.UNLIMITED ? capacity : capacity << amountBits,
                    network.cost(arc) << costBits);
        }
        return builder.build();
    }

    /** A balanced network within what JGraphT takes: no loop, parallel arc or negative number. */
    static Network plain(Random random) {
        Network.Builder builder = Network.builder();
        int nodes = 10 + random.nextInt(50);
        builder.addNodes(nodes);
        int degree = 3 + random.nextInt(10);
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                if (from != to && random.nextInt(nodes) < degree) {
                    int lower = random.nextInt(20) == 0 ? random.nextInt(3) : 0;
                    builder.addArc(from, to, lower, lower + random.nextInt(30), random.nextInt(1000));
                }
            }
        }
        return supply(builder, random, nodes, 15, true);
    }

    /** Large enough for several scales: a fifth of the costs are negative, and their sizes spread over many bits. */
    static Network tangled(Random random, int costBits) {
        Network.Builder builder = Network.builder();
        int nodes = 600;
        builder.addNodes(nodes);
        for (int arc = 0; arc < 10 * nodes; arc++) {
            long size = 1L << (random.nextInt(6) == 0 ? costBits : random.nextInt(4, costBits / 2));
            long cost = random.nextLong(-size / 4, size);
            builder.addArc(random.nextInt(nodes), random.nextInt(nodes), random.nextInt(12), cost);
        }
        return supply(builder, random, nodes, 15, true);
    }

    private static Network supply(Network.Builder builder, Random random, int nodes, long most, boolean balanced) {
        long[] supply = new long[nodes];
        for (int pairs = random.nextInt(nodes + 1); pairs > 0; pairs--) {
            long amount = random.nextLong(most);
            supply[random.nextInt(nodes)] += amount;
            supply[random.nextInt(nodes)] -= balanced ? amount : random.nextLong(most);
        }
        for (int node = 0; node < nodes; node++) {
            builder.supply(node, supply[node]);
        }
        return builder.build();
    }

    /** An escape problem: split points of unit capacity on two layers, the second behind a very dear via. */
    static Network lattice(Random random, int side, int pins) {
        Network.Builder builder = Network.builder();
        int sink = builder.addNode();
        int[] layers = {layer(builder, random, side, sink), layer(builder, random, side, sink)};
        for (int pin = 0; pin < pins; pin++) {
            int source = builder.addNode();
            int point = random.nextInt(side / 4, 3 * side / 4) * side + random.nextInt(side / 4, 3 * side / 4);
            builder.supply(source, 1);
            builder.addArc(source, layers[0] + 2 * point, 1, 0);
            builder.addArc(source, layers[1] + 2 * point, 1, 1_000_000_000);
        }
        return builder.supply(sink, -pins).build();
    }

    private static int layer(Network.Builder builder, Random random, int side, int sink) {
        int first = builder.addNodes(2 * side * side);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                int in = first + 2 * (y * side + x);
                builder.addArc(in, in + 1, random.nextInt(6) == 0 ? 0 : 1, 0);
                if (x == 0 || y == 0 || x == side - 1 || y == side - 1) {
                    builder.addArc(in + 1, sink, 1, 0);
                    continue;
                }
                for (int step : new int[] {-1, 1, -side, side}) {
                    builder.addArc(in + 1, in + 2 * step, 1, random.nextInt(5, 50));
                }
            }
        }
        return first;
    }

    /** Every solver: cold, and with flat, noisy, wide and extreme predictions if it takes them and is quick. */
    static List<MinCostFlow> everyWay(Random random, Network network) {
        int nodes = network.nodes();
        long[] noisy = random.longs(nodes, -30, 30).toArray();
        long[] wide = random.longs(nodes).toArray();
        long[] extreme = Arrays.stream(wide)
                .map(price -> price < 0 ? Long.MIN_VALUE : Long.MAX_VALUE)
                .toArray();
        List<MinCostFlow> ways = new ArrayList<>();
        for (Solver solver : Solver.values()) {
            MinCostFlow cold = MinCostFlow.by(solver);
            ways.add(cold);
            boolean takesNone = solver == Solver.SIMPLEX || solver == Solver.PUSH_RELABEL;
            if (!takesNone && (solver != Solver.RELAX_PLAIN || nodes <= 10)) {
                ways.addAll(List.of(
                        cold.predicting(new long[nodes], 1),
                        cold.predicting(noisy),
                        cold.predicting(wide, Long.MAX_VALUE),
                        cold.predicting(extreme)));
            }
        }
        return ways;
    }
}
