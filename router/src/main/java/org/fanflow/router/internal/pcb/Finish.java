package org.fanflow.router.internal.pcb;

import java.util.List;
import java.util.Objects;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.pcb.cleanup.MaskDams;
import org.fanflow.router.internal.pcb.cleanup.Resizing;
import org.fanflow.router.internal.pcb.cleanup.TrackCleanup;
import org.fanflow.router.internal.pcb.constraints.ConstraintStage;
import org.fanflow.router.internal.pcb.onward.Exits;
import org.fanflow.router.internal.pcb.onward.OnwardStage;
import org.fanflow.router.internal.pcb.onward.Spreading;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.Decoupling;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.PlaneRepair;
import org.fanflow.router.internal.pcb.search.RouteOptimiser;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.run.Stage;
import org.jspecify.annotations.Nullable;

/** Takes a part whose balls are routed through the stages that improve it. None of them may cost a ball. */
final class Finish {
    /** The search work for giving one plane ball a better via. */
    private static final long PATIENCE = 30_000;

    /** In pitches: how far around a terminal that a change has cut off that change is taken back first. */
    private static final double RETREAT = 4;

    private final PartRouter router;
    private final Fanout fanout;
    private final FanoutProblem problem;
    private final RunContext context;
    private final Deadline deadline;
    private final boolean looksOnward;
    private final PlaneRepair repair;
    private @Nullable ConstraintStage constraints;
    private List<Terminal> cutOff = List.of();

    Finish(PartRouter router, RunContext context) {
        this.router = router;
        this.context = context;
        fanout = router.fanout();
        problem = fanout.problem();
        deadline = context.deadline();
        looksOnward = problem.looksOnward();
        repair = new PlaneRepair(fanout, deadline, router::deepMaze);
    }

    /** The stages that decide which balls are done. Returns the routed terminals that do not reach their planes. */
    List<Terminal> secure() {
        constraints = arrange();
        context.begin(Stage.PLANES, "refilling the zones");
        cutOff = repair.run();
        repair.joinLedOut(cutOff);
        if (problem.sizesVary()) {
            fitToRules();
        }
        return cutOff;
    }

    /** The rest, which only the fan-out that is chosen has to go through. */
    Result polish() {
        ConstraintStage met = Objects.requireNonNull(constraints);
        fanout.constraints().keepToSpans(fanout.spansInUse());
        if (!problem.supplyPads().isEmpty() && !deadline.passed()) {
            context.begin(Stage.DECOUPLING, "joining the supply pads under the part");
            cutOff = new Decoupling(fanout, deadline, router::deepMaze, cutOff).run();
        }
        if (looksOnward && OnwardStage.hasWork(fanout) && !deadline.passed()) {
            context.begin(Stage.ONWARD, "ordering the exits");
            met.mendBreakOuts();

            new OnwardStage(router.onwardMaze(), repair, cutOff).run();
            cutOff = PlaneRepair.cutOff(fanout);
        }
        Exits exits = new Exits(fanout);
        keepingPlanes(() -> {
            if (looksOnward && !problem.isLarge()) {
                new Spreading(fanout).run(deadline);
            }
            exits.survey();
            context.clock().enter(Stage.CONSTRAINTS);
            met.matchLengths();
        });
        context.begin(Stage.SIZES, "widening tracks and vias");
        fitToRules();
        new Resizing(fanout).enlarge(cutOff, () -> PlaneRepair.cutOff(fanout));
        return new Result(met, cutOff, exits);
    }

    private void fitToRules() {
        List<Route> before = fanout.routes();
        new Resizing(fanout).fitToRules();
        cutOff = before.equals(fanout.routes()) ? cutOff : PlaneRepair.cutOff(fanout);
    }

    /** Meets what it can of the constraints, and shortens and straightens. */
    private ConstraintStage arrange() {
        context.begin(Stage.CONSTRAINTS, "arranging pairs and exits");
        MazeRouter maze = router.mazeCovering(problem.scope()
                .constraints()
                .layers()
                .mapToInt(problem.layers()::indexOf)
                .reduce(looksOnward ? StackUp.last(problem.destinationLayers()) : FanoutProblem.SURFACE, Math::max));
        new RouteOptimiser(maze).mendPlaneFallbacks(PATIENCE);
        ConstraintStage met = ConstraintStage.of(maze);
        new RouteOptimiser(maze).bringViasNear(PATIENCE);
        if (!looksOnward) {
            router.reduceLayers();
        }
        context.begin(Stage.CLEANUP, "straightening");
        new RouteOptimiser(maze).shorten();
        new MaskDams(fanout).widen(route -> true);
        new TrackCleanup(fanout).run(deadline, route -> true);
        met.mendBreakOuts();
        return met;
    }

    /** Makes a change to the routes' shapes, and takes it back near any terminal that it cuts off, or else everywhere. */
    private void keepingPlanes(Runnable change) {
        List<Route> before = fanout.routes();
        change.run();
        List<Terminal> lost = before.equals(fanout.routes()) ? List.of() : lost();
        if (!lost.isEmpty()) {
            List<Route> near = before.stream()
                    .filter(route -> lost.stream()
                            .anyMatch(terminal ->
                                    route.bounds().nearest(terminal.at()).distance(terminal.at())
                                            < RETREAT * fanout.pitch()))
                    .toList();
            near.forEach(fanout::layIfLegal);
            if (!lost().isEmpty()) {
                fanout.restore(before);
            }
        }
    }

    private List<Terminal> lost() {
        return PlaneRepair.cutOff(fanout).stream()
                .filter(terminal -> !cutOff.contains(terminal))
                .toList();
    }

    /** {@code cutOff} are the routed terminals that do not reach their planes. */
    record Result(ConstraintStage constraints, List<Terminal> cutOff, Exits exits) {}
}
