package org.fanflow.router.internal.wish;

import java.util.List;
import org.fanflow.router.internal.maze.Maze;
import org.fanflow.router.internal.maze.Negotiation;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Tally;

/** Spends the search work that one kind of wish may take. Once it is spent, each further wish gets only a short try. */
final class Tries {
    private static final long PATIENCE = 300_000;
    private static final long WORK_PER_BALL = 10_000;

    private final Maze maze;
    private final long mostWork;

    Tries(Maze maze) {
        this.maze = maze;
        mostWork = maze.work()
                + 4 * PATIENCE
                + WORK_PER_BALL * maze.fanout().scene().balls().size();
    }

    /** Routes some balls anew under the present promises: on the layers in use if that works, else on all. */
    boolean rearrange(List<Ball> balls) {
        Negotiation negotiation = new Negotiation(maze);
        int used = Tally.layersOf(maze.fanout().routes());
        int all = maze.fanout().scene().allLayers();
        long patience = maze.work() < mostWork ? PATIENCE : PATIENCE / 8;
        maze.open(used);
        if (used != all && negotiation.rearrange(balls, patience / 4)) {
            return true;
        }
        maze.open(all);
        return negotiation.rearrange(balls, patience);
    }
}
