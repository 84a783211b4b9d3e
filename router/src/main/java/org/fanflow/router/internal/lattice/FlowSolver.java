package org.fanflow.router.internal.lattice;

import java.util.Objects;
import java.util.function.Supplier;
import org.fanflow.flow.Certificate;
import org.fanflow.flow.Flow;
import org.fanflow.flow.MinCostFlow;
import org.fanflow.flow.Network;
import org.fanflow.flow.Solver;
import org.fanflow.router.internal.Effort;
import org.fanflow.router.internal.Stopwatch;

/** Solves the stage's networks as the user asked, checks each certificate, and keeps the time. */
public final class FlowSolver {
    private static final String COLD = "none";
    private static final String DISTANCE = "distance";

    private final Solver solver;
    private final boolean predicts;
    private double seconds;

    public FlowSolver(Effort effort) {
        solver = Objects.requireNonNullElse(effort.solver(), Solver.PRIMAL_DUAL);
        predicts = effort.predictor() == null ? solver == Solver.RELAX : !COLD.equals(effort.predictor());
    }

    public String solver() {
        return solver.label();
    }

    public String predictor() {
        return predicts ? DISTANCE : COLD;
    }

    /** The time spent on predictions. */
    public double predictSeconds() {
        return seconds;
    }

    /** The maximum flow of least cost, from a cold start. */
    public static Flow maximise(Network network) {
        return checked(network, MinCostFlow.by(Solver.PRIMAL_DUAL).maximise(network));
    }

    /** The maximum flow of least cost, from the predicted prices if they are wanted. */
    Flow maximise(Network network, Supplier<long[]> prediction) {
        MinCostFlow method = MinCostFlow.by(solver);
        if (predicts) {
            Stopwatch watch = new Stopwatch();
            method = method.predicting(prediction.get());
            seconds += watch.seconds();
        }
        return checked(network, method.maximise(network));
    }

    private static Flow checked(Network network, Flow flow) {
        Certificate.check(network, flow).ifPresent(fault -> {
            throw new IllegalStateException("a flow failed its certificate: " + fault);
        });
        return flow;
    }
}
