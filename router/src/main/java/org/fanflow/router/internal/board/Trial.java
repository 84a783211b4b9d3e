package org.fanflow.router.internal.board;

import java.util.List;
import java.util.Set;
import org.fanflow.designs.Board;
import org.fanflow.router.internal.Effort;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.lattice.FlowSolver;

/**
 * A run whose only question is whether every ball comes out. It gives up as soon as one cannot, or its work is spent.
 * One that the time limit cut short is never complete, since a full run would have taken other steps.
 *
 * @param last the last part's router, from which a complete run could go on
 */
record Trial(boolean complete, long work, PartRouter last) {
    static Trial of(Board board, List<Footprint> footprints, Request request, Effort effort, long mostWork) {
        Worksite site = new Worksite(board, footprints, request, Set.of());
        long work = 0;
        for (int part = 0; ; part++) {
            PartRouter router =
                    new PartRouter(Survey.of(site, footprints.get(part)), new FlowSolver(effort.quiet()), stage -> {});
            boolean complete =
                    router.completeWithin(mostWork - work) && !effort.deadline().struck();
            work += router.work();
            if (!complete || part == footprints.size() - 1) {
                return new Trial(complete, work, router);
            }

            router.finish(site.wishes(), site.rules());
            site.add(router.fanout());
        }
    }
}
