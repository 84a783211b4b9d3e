package org.fanflow.router.internal.pcb.constraints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Pair;
import org.fanflow.router.internal.pcb.problem.ActiveConstraints;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.ExitRegion;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.run.ConstraintSet;
import org.fanflow.router.internal.run.TimeLimit;

/**
 * Meets constraints one at a time: sides and layers, then buses, then pairs. Each is a rearrangement that has to keep every
 * ball and every earlier constraint, and is undone if it cannot.
 */
public final class ConstraintStage {

    private final MazeRouter maze;
    private final Fanout fanout;
    private final FanoutProblem problem;
    private final PairRouter pairs;
    private final List<BusRouter> buses = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ConstraintStage(MazeRouter maze) {
        this.maze = maze;
        fanout = maze.fanout();
        problem = fanout.problem();
        pairs = new PairRouter(maze);
    }

    /** Meets what it can of the constraints. From the pairs on, the rest of a connection counts. */
    public static ConstraintStage of(MazeRouter maze) {
        ConstraintSet given = maze.fanout().problem().scope().constraints();
        ConstraintStage stage = new ConstraintStage(maze);
        List<DiffPair> diffPairs = PairFinder.among(stage.problem);

        stage.confine(given.limits());
        for (ConstraintSet.BusGroup group : given.groups()) {
            BusRouter.of(group, maze, diffPairs).ifPresent(stage.buses::add);
        }
        if (stage.problem.looksOnward()) {
            maze.fanout().lookOnward();
        }
        stage.pairs.route(diffPairs);
        return stage;
    }

    /** Those that already comply are confined first, so that the others cannot push them out of compliance. */
    private void confine(List<ConstraintSet.Limit> limits) {
        ActiveConstraints constraints = fanout.constraints();
        Map<Terminal, List<ConstraintSet.Limit>> pending = new LinkedHashMap<>();
        for (Route route : fanout.routes()) {
            Terminal terminal = route.terminal();
            List<ConstraintSet.Limit> own = limits.stream()
                    .filter(limit -> terminal.isSignal()
                            && limit.nets().matches(terminal.pin().net()))
                    .toList();
            constraints.confine(terminal, exit(own));
            if (!constraints.keptBy(route)) {
                constraints.confine(terminal, ExitRegion.ANYWHERE);
                pending.put(terminal, own);
            }
        }
        RerouteBudget tries = new RerouteBudget(maze);
        Map<String, StringJoiner> unmet = new LinkedHashMap<>();
        pending.forEach((terminal, own) -> {
            ExitRegion exit = exit(own);
            boolean possible =
                    (exit.layers() & terminal.layers()) != 0 && !exit.sides().isEmpty();
            constraints.confine(terminal, exit);
            if (!possible || !constraints.keptBy(fanout.laidRouteOf(terminal)) && !tries.rearrange(List.of(terminal))) {
                constraints.confine(terminal, ExitRegion.ANYWHERE);
                String origins = own.stream().map(ConstraintSet.Limit::origin).collect(Collectors.joining(" and "));
                String why = possible
                        ? ": " + TimeLimit.or(maze.deadline(), "no way out was found there that keeps every ball")
                        : ": that leaves no side, or none of the layers that signals may use";
                unmet.computeIfAbsent(
                                origins + why,
                                key -> new StringJoiner(
                                        ", ",
                                        origins + ": not met for "
                                                + terminal.pin().part() + " ",
                                        why))
                        .add(terminal.pin().name());
            }
        });
        unmet.values().forEach(warning -> warnings.add(warning.toString()));
    }

    private ExitRegion exit(List<ConstraintSet.Limit> limits) {
        return limits.stream().map(limit -> ExitRegion.of(limit, problem)).reduce(ExitRegion.ANYWHERE, ExitRegion::and);
    }

    /** Comes after the straightening, which knows nothing of a pair's rules. */
    public void mendBreakOuts() {
        pairs.mendBreakOuts();
    }

    /** Comes last, since straightening would take the meanders out again. */
    public void matchLengths() {
        buses.forEach(BusRouter::matchLengths);
        pairs.matchLengths();
    }

    public List<Pair> pairs() {
        return pairs.report();
    }

    public List<Bus> buses() {
        return buses.stream().map(BusRouter::report).toList();
    }

    /** The sides and layers that could not be kept to. */
    public List<String> warnings() {
        return warnings;
    }
}
