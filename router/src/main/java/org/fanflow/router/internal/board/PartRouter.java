package org.fanflow.router.internal.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Rules;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.explain.Pocket;
import org.fanflow.router.internal.explain.Reasons;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.lattice.FlowSolver;
import org.fanflow.router.internal.lattice.LatticeStage;
import org.fanflow.router.internal.maze.FineMesh;
import org.fanflow.router.internal.maze.Maze;
import org.fanflow.router.internal.maze.Negotiation;
import org.fanflow.router.internal.maze.Polish;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Tally;
import org.fanflow.router.internal.tidy.Tidy;
import org.fanflow.router.internal.wish.Grants;
import org.fanflow.router.internal.wish.Wishes;

/**
 * Takes one scene through the stages: the exact flow, the search for the balls that it left, and the finish. Effort is
 * counted in search work, so that every machine gives the same layout unless a time limit cuts it short.
 */
final class PartRouter {
    /** The work to spend on one more ball before trying something else. */
    private static final long PATIENCE = 1_500_000;

    /** The most work on one mesh, and what each ball of a large part adds to it. */
    private static final long BUDGET = 3_000_000;

    private static final long BUDGET_PER_BALL = 5000;

    /** The flow counts as so much work for each ball. */
    private static final long FLOW_WORK_PER_BALL = 500;

    /** How many left balls have their via sites looked for on the true geometry. Each may add two lines to the mesh. */
    private static final int MOST_TIGHT_BALLS = 32;

    private final Fanout fanout;
    private final Scene scene;
    private final Costs costs;
    private final Deadline deadline;
    private final Consumer<String> progress;
    private final Tally exact;
    private FineMesh fineness = FineMesh.COARSE;
    private List<Vec> spots = List.of();
    private Maze maze;
    private long earlierWork;
    private long mostWork = Long.MAX_VALUE;

    /** Runs the exact stage. */
    PartRouter(Scene scene, FlowSolver solver, Consumer<String> progress) {
        this.scene = scene;
        this.progress = progress;
        deadline = solver.deadline();
        fanout = new Fanout(scene);
        costs = new Costs(fanout);
        progress.accept("solving the flow");
        new LatticeStage(fanout, costs, solver).run();
        exact = Tally.of(fanout.routes());
        earlierWork = FLOW_WORK_PER_BALL * scene.balls().size();
        maze = newMaze(fineness, Scene.SURFACE);
    }

    Fanout fanout() {
        return fanout;
    }

    /** What the certified flow achieved. */
    Tally exact() {
        return exact;
    }

    long work() {
        return earlierWork + maze.work();
    }

    /** Searches for the balls that the flow left: on its layers, then on more, then on a finer mesh. */
    void complete() {
        if (fanout.left().stream().allMatch(ball -> !deadline.passed() && maze.reachable(ball))) {
            int used = Tally.layersOf(fanout.routes());
            if (used != scene.allLayers()) {
                negotiate(used, PATIENCE / 8);
            }
            negotiateOnMoreLayers(PATIENCE / 2);
        }
        if (!fanout.left().isEmpty() && mayGoOn()) {
            remesh(FineMesh.FINE);
            addTightViaSites();
            // Only where finishing is likely is it worth all the patience.
            boolean nearlyDone = fanout.left().size() <= 8 + scene.balls().size() / 20;
            negotiateOnMoreLayers(nearlyDone ? PATIENCE : PATIENCE / 2);
        }
        if (fanout.left().size() > 1 && mayGoOn()) {
            new Negotiation(maze).completeOneByOne(2 * PATIENCE / 3);
        }
        new Negotiation(maze).clearLeftBalls();
    }

    /** As {@link #complete()}, but stops early where that would fail or take long. Returns whether no ball is left. */
    boolean completeWithin(long work) {
        List<Ball> doubtful = fanout.left().stream()
                .filter(fanout::isAlone)
                .filter(ball -> !deadline.passed() && !maze.reachable(ball))
                .toList();
        if (!doubtful.isEmpty() && !doubtful.stream().allMatch(newMaze(FineMesh.FINE, Scene.SURFACE)::reachable)) {
            return false;
        }
        mostWork = work;
        complete();
        mostWork = Long.MAX_VALUE;
        return fanout.left().isEmpty();
    }

    /** Among other copper, a ball's only room for a via can be a patch of a few micrometres, between the mesh's points. */
    private void addTightViaSites() {
        spots = fanout.left().stream()
                .limit(MOST_TIGHT_BALLS)
                .filter(ball ->
                        (ball.plane() || scene.layers().size() > 1) && !deadline.passed() && !maze.reachable(ball))
                .flatMap(ball -> Pocket.viaSite(fanout, ball).stream())
                .toList();
        if (!spots.isEmpty()) {
            remesh(FineMesh.FINE);
        }
    }

    private boolean mayGoOn() {
        return work() < mostWork && !deadline.passed();
    }

    /** A maze covers only a few layers more than are in use, so a deep stack takes several. */
    private void negotiateOnMoreLayers(long patience) {
        negotiate(scene.allLayers(), patience);
        while (!fanout.left().isEmpty() && maze.isOutgrown() && mayGoOn()) {
            remesh(fineness);
            negotiate(scene.allLayers(), patience);
        }
    }

    private Maze newMaze(FineMesh mesh, int wantedLayer) {
        return new Maze(fanout, costs, deadline, mesh, spots, wantedLayer);
    }

    private void remesh(FineMesh mesh) {
        earlierWork = work();
        fineness = mesh;
        maze = newMaze(mesh, Scene.SURFACE);
    }

    private void negotiate(int layers, long patience) {
        if (!fanout.left().isEmpty() && !deadline.passed()) {
            progress.accept("finding room for " + fanout.left().size() + " more balls");
            maze.open(layers);
            long budget = BUDGET + BUDGET_PER_BALL * scene.balls().size();
            Negotiation negotiation = new Negotiation(maze);
            negotiation.complete(patience, Math.min(budget, mostWork - work()));
            // A trial that was cut short must not go on, since a full run would have come here in another state.
            if (work() < mostWork) {
                negotiation.fillIn();
            }
        }
    }

    /** Gives up layers where it can. */
    void economise() {
        progress.accept("trying fewer layers");
        new Polish(maze).vacateLayers(PATIENCE / 6);
    }

    /** Grants what wishes it can, then shortens and straightens. */
    Grants finish(Wishes wishes, Rules rules) {
        progress.accept("arranging pairs and exits");
        int deepest = wishes.layers().mapToInt(scene.layers()::indexOf).reduce(Scene.SURFACE, Math::max);
        if (!maze.covers(deepest)) {
            maze = newMaze(fineness, deepest);
        }
        new Polish(maze).mendMakeshifts(PATIENCE / 50);
        Grants grants = Grants.of(wishes, rules, maze);
        economise();
        progress.accept("tidying");
        new Polish(maze).shorten();
        new Tidy(fanout, costs).run(deadline);
        grants.matchLengths();
        return grants;
    }

    /** The plane balls that are done, but not as they should be. */
    List<String> warnings() {
        Map<String, StringJoiner> balls = new LinkedHashMap<>();
        for (Route route : fanout.routes()) {
            if (costs.isMakeshift(route)) {
                Pin pin = route.ball().pin();
                String fault = route.via() == null
                        ? "no room for a via, so led out to the boundary"
                        : "no zone of its net within reach of the via";
                balls.computeIfAbsent(fault, key -> new StringJoiner(", ", pin.part() + ": " + fault + ": ", ""))
                        .add(pin.name() + " [" + pin.net() + "]");
            }
        }
        return balls.values().stream().map(StringJoiner::toString).toList();
    }

    Reasons reasons() {
        return new Reasons(maze);
    }
}
