package org.fanflow.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.fanflow.flow.Flow.Status;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** Two independent solvers: JGraphT, and cycle cancelling for the negative costs and loops that it does not take. */
final class References {
    /** Stands in for an unlimited capacity: far more than the small test networks can use. */
    private static final long PLENTY = 10_000;
    /** The worth of each unit sent: more than any of their paths costs. */
    private static final long REWARD = 1_000;

    private References() {}

    record Answer(Status status, long value, long cost) {
        static Answer of(Flow flow) {
            return flow.status() == Status.OPTIMAL
                    ? new Answer(Status.OPTIMAL, flow.value(), flow.cost())
                    : new Answer(flow.status(), 0, 0);
        }
    }

    /** The least cost of meeting all supplies, if they can be met. */
    static OptionalLong byJGraphT(Network network) {
        Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
        for (int node = 0; node < network.nodes(); node++) {
            graph.addVertex(node);
        }
        for (int arc = 0; arc < network.arcs(); arc++) {
            graph.addEdge(network.from(arc), network.to(arc), arc);
            graph.setEdgeWeight(arc, network.cost(arc));
        }
        var problem = new MinimumCostFlowProblemImpl<>(
                graph, node -> (int) network.supply(node), arc -> (int) network.capacity(arc), arc ->
                        (int) network.lowerBound(arc));
        try {
            var solver = new CapacityScalingMinimumCostFlow<Integer, Integer>(1);
            return OptionalLong.of(Math.round(solver.getMinimumCostFlow(problem).getCost()));
        } catch (IllegalArgumentException infeasible) {
            return OptionalLong.empty();
        }
    }

    static Answer byCancelling(Network network, boolean maximise) {
        int outside = network.nodes();
        List<Arc> arcs = new ArrayList<>();
        for (int arc = 0; arc < network.arcs(); arc++) {
            long capacity = Math.min(network.capacity(arc), PLENTY);
            arcs.add(new Arc(network.from(arc), network.to(arc), network.lowerBound(arc), capacity, network.cost(arc)));
        }
        for (int node = 0; node < outside; node++) {
            long supply = network.supply(node);
            long least = maximise ? Math.min(0, supply) : supply;
            long most = maximise ? Math.max(0, supply) : supply;
            arcs.add(new Arc(outside, node, least, most, supply > 0 ? -REWARD : 0));
        }
        boolean improved = true;
        while (improved) {
            improved = cancelCycle(arcs, outside + 1);
        }
        if (arcs.stream().anyMatch(arc -> arc.flow < arc.least || arc.flow > arc.most)) {
            return new Answer(Status.INFEASIBLE, 0, 0);
        }
        long value = arcs.stream()
                .skip(network.arcs())
                .mapToLong(arc -> Math.max(0, arc.flow))
                .sum();
        long cost = arcs.stream()
                .limit(network.arcs())
                .mapToLong(arc -> arc.flow * arc.cost)
                .sum();
        boolean runaway = cost < -PLENTY * 3 / 4;
        return runaway ? new Answer(Status.UNBOUNDED, 0, 0) : new Answer(Status.OPTIMAL, value, cost);
    }

    /** Finds a negative cycle by Bellman and Ford's method, and fills it. */
    private static boolean cancelCycle(List<Arc> arcs, int nodes) {
        long[] distance = new long[nodes];
        Step[] entry = new Step[nodes];
        int last = -1;
        for (int round = 0; round <= nodes; round++) {
            last = -1;
            for (Arc arc : arcs) {
                for (Step step : Arrays.asList(arc.step(1), arc.step(-1))) {
                    if (distance[step.from] + step.cost < distance[step.to]) {
                        distance[step.to] = distance[step.from] + step.cost;
                        entry[step.to] = step;
                        last = step.to;
                    }
                }
            }
            if (last < 0) {
                return false;
            }
        }
        for (int i = 0; i < nodes; i++) {
            last = entry[last].from;
        }
        List<Step> cycle = new ArrayList<>(List.of(entry[last]));
        for (int node = entry[last].from; node != last; node = entry[node].from) {
            cycle.add(entry[node]);
        }
        long amount = cycle.stream().mapToLong(Step::room).min().orElseThrow();
        cycle.forEach(step -> step.arc.flow += step.sign * amount);
        return true;
    }

    private record Step(Arc arc, int sign, int from, int to, long room, long cost) {}

    /** An arc that may carry anything, at a heavy fine for each unit outside its bounds. */
    private static final class Arc {
        private static final long FINE = 1_000_000;
        final int from;
        final int to;
        final long least;
        final long most;
        final long cost;
        long flow;

        Arc(int from, int to, long least, long most, long cost) {
            this.from = from;
            this.to = to;
            this.least = least;
            this.most = most;
            this.cost = cost;
        }

        Step step(int sign) {
            long toNear = sign > 0 ? least - flow : flow - most;
            long toFar = sign > 0 ? most - flow : flow - least;
            long room = toNear > 0 ? toNear : toFar > 0 ? toFar : PLENTY;
            long fine = toNear > 0 ? -FINE : toFar > 0 ? 0 : FINE;
            return new Step(this, sign, sign > 0 ? from : to, sign > 0 ? to : from, room, sign * cost + fine);
        }
    }
}
