package org.fanflow.router.internal.pcb.constraints;

import java.util.List;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.RipUpReroute;

/**
 * Spends the search work that one kind of constraint may take. Once it is spent, each further constraint gets only a
 * short try.
 */
final class RerouteBudget {

    /** The work for one try: enough to push a few dozen routes aside. Larger parts get more tries. */
    private static final long PATIENCE = 300_000;

    private static final long WORK_PER_BALL = 10_000;

    private final MazeRouter maze;
    private final long mostWork;

    RerouteBudget(MazeRouter maze) {
        this.maze = maze;
        mostWork = maze.work()
                + 4 * PATIENCE
                + WORK_PER_BALL * maze.fanout().problem().terminals().size();
    }

    /**
     * Routes some balls anew under the active constraints: on the layers in use and those of the destinations if that
     * works, else on all.
     */
    boolean rearrange(List<Terminal> terminals) {
        RipUpReroute rerouter = new RipUpReroute(maze);
        int used = maze.fanout().layersInUse()
                | (maze.fanout().onward() == null ? 0 : maze.fanout().problem().destinationLayers());
        int all = maze.fanout().problem().allLayers();
        long patience = maze.work() < mostWork ? PATIENCE : PATIENCE / 8;
        maze.open(used);
        if (used != all && rerouter.rearrange(terminals, patience / 4)) {
            return true;
        }
        maze.open(all);
        return rerouter.rearrange(terminals, patience);
    }
}
