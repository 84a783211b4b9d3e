package org.fanflow.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fanflow.benchmarks.FlowTable.Cell;
import org.fanflow.flow.Certificate;
import org.fanflow.flow.Flow;
import org.fanflow.flow.Network;

/** A proved optimum, and the median processor time of finding it once the JIT is warm. */
record FlowTiming(long cost, Cell time) {
    /** Runs for so long are not recorded, and then runs for as long are. */
    private static final double SECONDS = 1.5;
    /** The JIT takes too small a share of a run this long to repeat it for. */
    private static final double LONG_RUN = 5;

    static FlowTiming of(Network network, Function<Network, Flow> solver) {
        List<Double> times = new ArrayList<>();
        long cost = repeat(network, solver, times);
        if (times.get(0) < LONG_RUN) {
            times.clear();
            repeat(network, solver, times);
        }
        return new FlowTiming(cost, Cell.of(median(times)));
    }

    private static long repeat(Network network, Function<Network, Flow> solver, List<Double> times) {
        Flow flow;
        double total = 0;
        do {
            double start = Timing.threadSeconds(Thread.currentThread());
            flow = solver.apply(network);
            double seconds = Timing.threadSeconds(Thread.currentThread()) - start;
            times.add(seconds);
            total += seconds;
        } while (total < SECONDS);
        if (flow.status() != Flow.Status.OPTIMAL) {
            throw new IllegalArgumentException("only a problem with an optimum is timed, and this one is " + flow);
        }
        Certificate.check(network, flow).ifPresent(fault -> {
            throw new IllegalStateException(fault);
        });
        return flow.cost();
    }

    static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }
}
