package org.fanflow.router.internal.board;

import java.util.function.Consumer;
import org.fanflow.router.internal.Stopwatch;
import org.fanflow.router.internal.explain.Reasons;
import org.fanflow.router.internal.lattice.FlowSolver;
import org.fanflow.router.internal.lattice.LatticeStage;
import org.fanflow.router.internal.maze.FineMesh;
import org.fanflow.router.internal.maze.Maze;
import org.fanflow.router.internal.maze.Negotiation;
import org.fanflow.router.internal.maze.Polish;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Tally;
import org.fanflow.router.internal.tidy.Tidy;

/** Takes one scene through the stages: the exact flow, the search for the balls that it left, and the finish. */
final class PartRouter {
    /** Search work, in expanded nodes, to spend on one more ball, and on all of them on one mesh. */
    private static final long PATIENCE = Integer.getInteger("patience", 2_000_000);

    private static final long BUDGET = Integer.getInteger("budget", 8_000_000);

    private final Fanout fanout;
    private final Costs costs;
    private final Consumer<String> progress;
    private final Tally exact;
    private Maze maze;

    /** Runs the exact stage. */
    PartRouter(Scene scene, FlowSolver solver, Consumer<String> progress) {
        this.progress = progress;
        fanout = new Fanout(scene);
        costs = new Costs(fanout);
        trace("start");
        progress.accept("solving the flow");
        new LatticeStage(fanout, costs, solver).run();
        exact = Tally.of(fanout.routes());
        trace("flow");
        maze = new Maze(fanout, costs, FineMesh.COARSE);
    }

    private final Stopwatch watch = new Stopwatch();

    private void trace(String s) {
        if (Boolean.getBoolean("trace")) {
            System.err.printf(
                    "%.2f %s left %d %s work %d%n",
                    watch.seconds(),
                    s,
                    fanout.left().size(),
                    Tally.of(fanout.routes()),
                    maze == null ? 0 : maze.work());
        }
    }

    Fanout fanout() {
        return fanout;
    }

    /** What the certified flow achieved. */
    Tally exact() {
        return exact;
    }

    /** Searches for the balls that the flow left: on its layers, then on all, then on a finer mesh. */
    void complete() {
        int used = Tally.layersOf(fanout.routes());
        if (used != fanout.scene().allLayers()) {
            negotiate(used, PATIENCE / 4);
        }
        negotiate(fanout.scene().allLayers(), PATIENCE);
        if (!fanout.left().isEmpty()) {
            maze = new Maze(fanout, costs, FineMesh.FINE);
            negotiate(fanout.scene().allLayers(), PATIENCE);
        }
    }

    private void negotiate(int layers, long patience) {
        if (!fanout.left().isEmpty()) {
            progress.accept("finding room for " + fanout.left().size() + " more balls");
            maze.open(layers);
            new Negotiation(maze).complete(patience, maze.work() + BUDGET);
            trace("negotiate");
        }
    }

    /** Gives up layers where it can. */
    void economise() {
        progress.accept("trying fewer layers");
        new Polish(maze).vacateLayers(PATIENCE / 6);
        trace("vacate");
    }

    /** Shortens and straightens. */
    void finish() {
        progress.accept("tidying");
        Polish polish = new Polish(maze);
        polish.shorten();
        trace("shorten");
        polish.shorten();
        trace("shorten");
        new Tidy(fanout, costs).run();
        trace("tidy");
    }

    Reasons reasons() {
        return new Reasons(maze);
    }
}
