package org.fanflow.router.internal.pcb;

import java.util.List;
import java.util.Set;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.setup.ProblemBuilder;
import org.fanflow.router.internal.pcb.setup.RipUp;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.WorkingBoard;

/**
 * A run at the smallest sizes and with all spans, whose only question is whether every ball comes out. It gives up as soon
 * as one cannot, or its work is spent. One that the time limit cut short is never complete, since a full run would have
 * taken other steps.
 */
record TrialRun(boolean complete, long work) {
    static TrialRun of(BoardScope scope, RunContext context, long mostWork) {
        WorkingBoard working = new WorkingBoard(scope);
        RipUp.apply(working, Set.of());
        RunContext quiet = context.quiet();
        long work = 0;
        for (int part = 0; ; part++) {
            List<FanoutProblem> steps =
                    SizeSteps.of(ProblemBuilder.of(working, scope.arrays().get(part)));
            PartRouter router = new PartRouter(steps.get(steps.size() - 1), new FlowSolver(quiet), quiet);
            boolean complete = router.completeWithin(mostWork - work, List.of());
            work += router.work();
            boolean isLast = part == scope.arrays().size() - 1;
            boolean hasPlanes = router.fanout().problem().terminals().stream()
                    .anyMatch(terminal -> terminal.plane().layers() != 0);
            if (complete && (!isLast || hasPlanes || steps.get(0).sizesVary())) {
                router.secure();
                complete = router.left().isEmpty();
            }
            if (!complete || isLast || context.deadline().struck()) {
                return new TrialRun(complete && !context.deadline().struck(), work);
            }
            router.polish();
            router.fanout().addTo(working);
        }
    }
}
