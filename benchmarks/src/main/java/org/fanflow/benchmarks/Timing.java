package org.fanflow.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.fanflow.flow.grid.GridCertificate;
import org.fanflow.flow.grid.GridFlow;

/** A proved flow and the processor time that it took. Every solver here runs on one thread. */
record Timing(GridFlow flow, double seconds) {
    static Timing of(Supplier<GridFlow> solving) {
        double start = threadSeconds(Thread.currentThread());
        GridFlow flow = solving.get();
        double seconds = threadSeconds(Thread.currentThread()) - start;
        GridCertificate.check(flow);
        return new Timing(flow, seconds);
    }

    /** The quickest of some runs. */
    static Timing best(int runs, Supplier<GridFlow> solving) {
        Timing best = of(solving);
        for (int run = 1; run < runs; run++) {
            Timing next = of(solving);
            best = next.seconds < best.seconds ? next : best;
        }
        return best;
    }

    static double threadSeconds(Thread thread) {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e9;
    }
}
