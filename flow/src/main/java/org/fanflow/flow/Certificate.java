package org.fanflow.flow;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.fanflow.flow.Flow.Status;

/**
 * Checks a result against its network by the duality theorems alone, in exact integers. It shares no code with the
 * solvers, so a result that passes is right whatever they did.
 */
public final class Certificate {
    private final Network network;
    private final Flow flow;
    /** For each node, the flow out less the flow in. */
    private final long[] sent;

    private Certificate(Network network, Flow flow) {
        this.network = network;
        this.flow = flow;
        this.sent = new long[network.nodes()];
    }

    /** The first fault in the result's proof, or nothing if it holds. An overflow or a timeout is a fault. */
    public static Optional<String> check(Network network, Flow flow) {
        try {
            new Certificate(network, flow).check();
            return Optional.empty();
        } catch (Fault fault) {
            return Optional.of(fault.reason);
        } catch (ArithmeticException overflow) {
            return Optional.of("the result's sums do not fit in 64 bits");
        }
    }

    private void check() throws Fault {
        if (flow.status() == Status.OVERFLOW) {
            throw new Fault("the solver overflowed, so there is no result");
        }
        if (flow.status() == Status.TIMEOUT) {
            throw new Fault("the time limit ran out, so there is no result");
        }
        if (!flow.fits(network)) {
            throw new Fault("the result belongs to a network of another size");
        }
        checkBounds();
        if (flow.status() == Status.INFEASIBLE) {
            checkCutIsTooNarrow();
            return;
        }
        checkConservation();
        checkCutIsFull();
        if (flow.status() == Status.UNBOUNDED) {
            checkNegativeCycle();
            return;
        }
        checkSlackness();
        checkChoiceOfEnds(true);
        checkChoiceOfEnds(false);
        checkCost();
    }

    private void checkBounds() throws Fault {
        for (int arc = 0; arc < network.arcs(); arc++) {
            long amount = flow.flow(arc);
            if (amount < network.lowerBound(arc) || amount > network.capacity(arc)) {
                throw new Fault("arc " + arc + " carries " + amount + ", outside its bounds");
            }
            int from = network.from(arc);
            int to = network.to(arc);
            if (amount != 0 && from != to) {
                sent[from] = Math.addExact(sent[from], amount);
                sent[to] = Math.subtractExact(sent[to], amount);
            }
        }
    }

    private void checkConservation() throws Fault {
        long value = 0;
        for (int node = 0; node < sent.length; node++) {
            if (sent[node] < least(node) || sent[node] > most(node)) {
                throw new Fault("node " + node + " sends " + sent[node] + " with a supply of " + network.supply(node));
            }
            value = Math.addExact(value, Math.max(0, sent[node]));
        }
        if (value != flow.value()) {
            throw new Fault("the value is " + value + ", not " + flow.value());
        }
    }

    /** No more can be sent if all spare supply is behind the cut, all spare demand beyond it, and nothing can cross. */
    private void checkCutIsFull() throws Fault {
        for (int node = 0; node < sent.length; node++) {
            long supply = network.supply(node);
            if (flow.behindCut(node) ? sent[node] > supply : sent[node] < supply) {
                throw new Fault("node " + node + " has some to spare, on the wrong side of the cut");
            }
        }
        for (int arc = 0; arc < network.arcs(); arc++) {
            boolean leaves = flow.behindCut(network.from(arc));
            if (leaves != flow.behindCut(network.to(arc)) && (leaves ? canRise(arc) : canFall(arc))) {
                throw new Fault("arc " + arc + " lets more across the cut");
            }
        }
    }

    /** No flow exists if one side must send, or the other must receive, more than the cut lets across. */
    private void checkCutIsTooNarrow() throws Fault {
        BigInteger width = BigInteger.ZERO;
        for (int arc = 0; arc < network.arcs(); arc++) {
            boolean leaves = flow.behindCut(network.from(arc));
            if (leaves != flow.behindCut(network.to(arc))) {
                if (leaves && network.capacity(arc) == Network.UNLIMITED) {
                    throw new Fault("arc " + arc + " lets any amount across the cut");
                }
                width = leaves
                        ? width.add(BigInteger.valueOf(network.capacity(arc)))
                        : width.subtract(BigInteger.valueOf(network.lowerBound(arc)));
            }
        }
        BigInteger mustSend = BigInteger.ZERO;
        BigInteger mustReceive = BigInteger.ZERO;
        for (int node = 0; node < sent.length; node++) {
            if (flow.behindCut(node)) {
                mustSend = mustSend.add(BigInteger.valueOf(least(node)));
            } else {
                mustReceive = mustReceive.subtract(BigInteger.valueOf(most(node)));
            }
        }
        BigInteger need = mustSend.max(mustReceive);
        if (need.compareTo(width) <= 0) {
            throw new Fault("the cut lets " + width + " across, and only " + need + " must cross");
        }
    }

    /**
     * Bellman and Ford: distances over the unlimited arcs settle unless a cycle is negative. If one is, then within n
     * rounds, and mostly within a few, the arcs that last shortened them close a cycle, which only a negative one can.
     */
    private void checkNegativeCycle() throws Fault {
        long[] distance = new long[sent.length];
        int[] parent = new int[sent.length];
        Arrays.fill(parent, -1);
        while (!hasCycle(parent)) {
            boolean settled = true;
            for (int arc = 0; arc < network.arcs(); arc++) {
                if (network.capacity(arc) == Network.UNLIMITED) {
                    long through = Math.addExact(distance[network.from(arc)], network.cost(arc));
                    if (through < distance[network.to(arc)]) {
                        distance[network.to(arc)] = through;
                        parent[network.to(arc)] = network.from(arc);
                        settled = false;
                    }
                }
            }
            if (settled) {
                throw new Fault("no cycle of unlimited arcs has a negative cost");
            }
        }
    }

    private static boolean hasCycle(int[] parent) {
        int[] walkedBy = new int[parent.length];
        for (int walk = 1; walk <= parent.length; walk++) {
            int node = walk - 1;
            for (; node >= 0 && walkedBy[node] == 0; node = parent[node]) {
                walkedBy[node] = walk;
            }
            if (node >= 0 && walkedBy[node] == walk) {
                return true;
            }
        }
        return false;
    }

    private void checkSlackness() throws Fault {
        for (int arc = 0; arc < network.arcs(); arc++) {
            long fall = Math.subtractExact(flow.price(network.from(arc)), flow.price(network.to(arc)));
            long cost = network.cost(arc);
            if (cost < fall ? canRise(arc) : cost > fall && canFall(arc)) {
                throw new Fault("arc " + arc + " carries " + flow.flow(arc) + " at a cost of " + cost
                        + ", but the price falls by " + fall + " along it");
            }
        }
    }

    /** Among the sources, or among the sinks, moving a unit from one to another must not pay. */
    private void checkChoiceOfEnds(boolean sources) throws Fault {
        int dearest = -1;
        int cheapest = -1;
        for (int node = 0; node < sent.length; node++) {
            if (network.supply(node) > 0 == sources) {
                if (sent[node] > least(node) && (dearest < 0 || flow.price(node) > flow.price(dearest))) {
                    dearest = node;
                }
                if (sent[node] < most(node) && (cheapest < 0 || flow.price(node) < flow.price(cheapest))) {
                    cheapest = node;
                }
            }
        }
        if (dearest >= 0 && cheapest >= 0 && flow.price(cheapest) < flow.price(dearest)) {
            throw new Fault("by their prices, node " + cheapest + " should send more and node " + dearest + " less");
        }
    }

    private void checkCost() throws Fault {
        long cost = 0;
        for (int arc = 0; arc < network.arcs(); arc++) {
            cost = Math.addExact(cost, Math.multiplyExact(flow.flow(arc), network.cost(arc)));
        }
        if (cost != flow.cost()) {
            throw new Fault("the cost is " + cost + ", not " + flow.cost());
        }
    }

    private boolean canRise(int arc) {
        return flow.flow(arc) < network.capacity(arc) || network.capacity(arc) == Network.UNLIMITED;
    }

    private boolean canFall(int arc) {
        return flow.flow(arc) > network.lowerBound(arc);
    }

    private long least(int node) {
        return flow.maximised() ? Math.min(0, network.supply(node)) : network.supply(node);
    }

    private long most(int node) {
        return flow.maximised() ? Math.max(0, network.supply(node)) : network.supply(node);
    }

    private static final class Fault extends Exception {
        private static final long serialVersionUID = 1;
        private final String reason;

        Fault(String reason) {
            super(reason, null, false, false);
            this.reason = reason;
        }
    }
}
