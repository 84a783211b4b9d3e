package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.designs.Lengths;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.cleanup.MaskDams;
import org.fanflow.router.internal.pcb.diagnosis.Diagnosis;
import org.fanflow.router.internal.pcb.diagnosis.TerminalEnclosure;
import org.fanflow.router.internal.pcb.exact.FlowStage;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.RouteCosts;
import org.fanflow.router.internal.pcb.problem.RouteMetrics;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.RipUpReroute;
import org.fanflow.router.internal.pcb.search.RouteOptimiser;
import org.fanflow.router.internal.pcb.search.SearchMesh;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.run.Stage;
import org.fanflow.router.internal.run.Warnings;
import org.fanflow.router.internal.scope.LayerChoice;
import org.jspecify.annotations.Nullable;

/**
 * Takes one problem through the stages: the exact flow, the search for the balls that it left, and the finish. Effort is
 * counted in search work, so that every machine gives the same layout unless a time limit cuts it short.
 */
public final class PartRouter {

    /** The work to spend on one more ball before trying something else: about half a second. */
    private static final long PATIENCE = 1_500_000;

    /** The most work on one mesh, and what each ball of a large part adds to it. */
    private static final long BUDGET = 3_000_000;

    private static final long BUDGET_PER_BALL = 5000;

    /** The flow counts as so much work for each ball. */
    private static final long FLOW_WORK_PER_BALL = 500;

    /** How many left balls have their via sites looked for on the true geometry. Each may add two lines to the mesh. */
    private static final int MOST_TIGHT_BALLS = 32;

    /** A large part is overfull if its flow has no room for one ball in so many. */
    private static final int OVERFULL = 20;

    /** The exits are spread over at most so many layers, unless it takes more to bring them out. */
    private static final int MOST_ONWARD_LAYERS = 6;

    private final Fanout fanout;
    private final FanoutProblem problem;
    private final Deadline deadline;
    private final RunContext context;
    private final Finish finish;
    private final RouteMetrics exact;
    private final boolean isShortest;
    private final boolean overfull;
    private SearchMesh fineness = SearchMesh.COARSE;
    private List<Vec> spots = List.of();
    private MazeRouter maze;
    private long earlierWork;
    private long mostWork = Long.MAX_VALUE;
    private final Map<SearchMesh, MazeRouter> deepMazes = new EnumMap<>(SearchMesh.class);
    private @Nullable MazeRouter onwardMaze;
    private List<Terminal> cutOff = List.of();

    /** Runs the exact stage. */
    public PartRouter(FanoutProblem problem, FlowSolver solver, RunContext context) {
        this.problem = problem;
        this.context = context;
        deadline = solver.deadline();
        fanout = new Fanout(problem);
        context.begin(Stage.FLOW, "solving the flow");
        FlowStage flow = new FlowStage(fanout, solver);
        int refused = flow.run();
        isShortest = flow.isShortest();
        overfull = problem.isLarge() && refused > problem.terminals().size() / OVERFULL;
        context.clock().enter(Stage.SEARCH);
        exact = RouteMetrics.of(fanout.routes());
        earlierWork = FLOW_WORK_PER_BALL * problem.terminals().size();
        maze = newMaze(fineness, FanoutProblem.SURFACE);
        finish = new Finish(this, context);
    }

    public Fanout fanout() {
        return fanout;
    }

    /** Goes on from an earlier draft of the part instead of from the flow. */
    void resume(Fanout draft) {
        fanout.adopt(draft);
        remesh(fineness);
    }

    /** What the certified flow achieved. */
    RouteMetrics exact() {
        return exact;
    }

    /** Whether that flow had the least length as its last aim, and nothing else. */
    boolean isShortest() {
        return isShortest;
    }

    long work() {
        return earlierWork
                + maze.work()
                + (onwardMaze == null ? 0 : onwardMaze.work())
                + deepMazes.values().stream().mapToLong(MazeRouter::work).sum();
    }

    /** Searches for the balls that the flow left: on its layers, then on more, then on a finer mesh. */
    void complete() {
        if (overfull) {
            new RipUpReroute(maze).fillIn(terminal -> !FlowStage.fitsLattice(terminal, problem));
            return;
        }
        if (fanout.unrouted().stream().allMatch(terminal -> !deadline.passed() && maze.reachable(terminal))) {
            int used = fanout.layersInUse();
            if (used != problem.allLayers()) {
                reroute(used, PATIENCE / 8);
            }
            rerouteOnMoreLayers(PATIENCE / 2);
        }
        if (!fanout.unrouted().isEmpty() && mayGoOn()) {
            remesh(SearchMesh.FINE);
            addTightViaSites();
            // Only where finishing is likely is it worth all the patience.
            rerouteOnMoreLayers(isNearlyDone(20) ? PATIENCE : PATIENCE / 2);
        }
        if (fanout.unrouted().size() > 1 && mayGoOn()) {
            new RipUpReroute(maze).completeOneByOne(2 * PATIENCE / 3);
        }
        new RipUpReroute(maze).clearLeftBalls();
    }

    /** Gives the balls that cannot reach the planes under them a via or an escape, from which their user can go on. */
    void fallBack() {
        List<Terminal> stranded = fanout.unrouted().stream()
                .filter(terminal -> terminal.plane().isUnder())
                .toList();
        if (!stranded.isEmpty()) {
            fanout.allowFallbacks(stranded);
            reroute(problem.allLayers(), PATIENCE / 2);
            new RipUpReroute(maze).clearLeftBalls();
        }
    }

    /** Whether none of these terminals could be routed even if it were alone. */
    boolean areOutOfReach(List<Terminal> terminals) {
        List<Route> routes = fanout.routes();
        List<Terminal> fallbacks =
                terminals.stream().filter(fanout::mayFallBack).toList();
        fanout.allowFallbacks(List.of());
        terminals.forEach(fanout::ripUp);
        maze.open(problem.allLayers());
        boolean outOfReach = terminals.stream().noneMatch(terminal -> deadline.passed() || maze.reachable(terminal));
        fanout.allowFallbacks(fallbacks);
        fanout.restore(routes);
        return outOfReach;
    }

    /** Whether the flow has left so few balls that the search is likely to finish. */
    boolean isNearlyDone(int share) {
        return fanout.unrouted().size() <= 8 + problem.terminals().size() / share;
    }

    /** Whether a large part's flow has left far more of the signals that it had than a search could find room for. */
    boolean isOverfull() {
        return overfull;
    }

    /**
     * As {@link #complete()}, but stops early where that would fail or take long. Returns whether all but the excused
     * are routed.
     */
    public boolean completeWithin(long work, List<Terminal> excused) {
        if (!outOfReach(excused).isEmpty()) {
            return false;
        }
        mostWork = work;
        complete();
        mostWork = Long.MAX_VALUE;
        return excused.containsAll(fanout.unrouted());
    }

    /** The balls with no route, other than the excused, that have no way on any mesh even if they are alone. */
    List<Terminal> outOfReach(List<Terminal> excused) {
        List<Terminal> doubtful = fanout.unrouted().stream()
                .filter(terminal -> fanout.isAlone(terminal) && !excused.contains(terminal))
                .filter(terminal -> !deadline.passed() && !maze.reachable(terminal))
                .toList();
        return doubtful.isEmpty()
                ? doubtful
                : doubtful.stream()
                        .filter(Predicate.not(newMaze(SearchMesh.FINE, FanoutProblem.SURFACE)::reachable))
                        .toList();
    }

    /** Among other copper, a ball's only room for a via can be a patch of a few micrometres, between the mesh's points. */
    private void addTightViaSites() {
        spots = fanout.unrouted().stream()
                .limit(MOST_TIGHT_BALLS)
                .filter(terminal -> (terminal.seeksPlane() || problem.layers().size() > 1)
                        && !deadline.passed()
                        && !maze.reachable(terminal))
                .flatMap(terminal -> TerminalEnclosure.viaSite(fanout, terminal).stream())
                .toList();
        if (!spots.isEmpty()) {
            remesh(SearchMesh.FINE);
        }
    }

    private boolean mayGoOn() {
        return work() < mostWork && !deadline.passed();
    }

    /** A maze covers only a few layers more than are in use, so a deep stack takes several. */
    private void rerouteOnMoreLayers(long patience) {
        reroute(problem.allLayers(), patience);
        while (!fanout.unrouted().isEmpty() && maze.isOutgrown() && mayGoOn()) {
            remesh(fineness);
            reroute(problem.allLayers(), patience);
        }
    }

    private MazeRouter newMaze(SearchMesh mesh, int wantedLayer) {
        return new MazeRouter(fanout, deadline, mesh, mesh == SearchMesh.FINE ? spots : List.of(), wantedLayer);
    }

    private void remesh(SearchMesh mesh) {
        earlierWork = work();
        fineness = mesh;
        maze = newMaze(mesh, FanoutProblem.SURFACE);
    }

    private void reroute(int layers, long patience) {
        if (!fanout.unrouted().isEmpty() && !deadline.passed()) {
            context.begin(Stage.SEARCH, "finding room for " + fanout.unrouted().size() + " more balls");
            maze.open(layers);
            long budget = BUDGET + BUDGET_PER_BALL * problem.terminals().size();
            RipUpReroute rerouter = new RipUpReroute(maze);
            rerouter.complete(patience, Math.min(budget, mostWork - work()));
            // A trial that was cut short must not go on, since a full run would have come here in another state.
            if (work() < mostWork) {
                rerouter.fillIn(terminal -> true);
            }
        }
    }

    /** Gives up layers where it can. */
    public void reduceLayers() {
        context.begin(Stage.SEARCH, "trying fewer layers");
        if (!problem.isLarge()) {
            new RouteOptimiser(maze).vacateLayers(PATIENCE / 6);
        }
    }

    /** Goes as far as it takes to know which balls are done. */
    void secure() {
        cutOff = finish.secure();
    }

    /** Goes on from there to the final copper. */
    Finish.Result polish() {
        Finish.Result result = finish.polish();
        cutOff = result.cutOff();
        return result;
    }

    /** The search's own maze, with more layers if it has to have them. */
    MazeRouter mazeCovering(int layer) {
        if (!maze.covers(layer)) {
            earlierWork += maze.work();
            maze = newMaze(fineness, layer);
        }
        return maze;
    }

    /**
     * A maze with layers to spare and lines on the outer boundary. It covers the planes too, for the balls that are
     * pushed aside.
     */
    MazeRouter onwardMaze() {
        int deepest = Math.max(
                Math.min(problem.layers().size(), MOST_ONWARD_LAYERS) - 1,
                Math.max(deepestPlane(), StackUp.last(problem.destinationLayers())));
        onwardMaze = new MazeRouter(
                fanout, deadline, fineness, problem.outerBoundary().corners(), deepest);
        return onwardMaze;
    }

    MazeRouter deepMaze() {
        return deepMaze(fineness);
    }

    /** A maze that covers the layers of the planes and of the supply pads too. */
    MazeRouter deepMaze(SearchMesh mesh) {
        return deepMazes.computeIfAbsent(mesh, key -> newMaze(key, deepestPlane()));
    }

    private int deepestPlane() {
        return StackUp.last(fanout.terminals().stream()
                .mapToInt(terminal -> terminal.plane().layers() | 1 << terminal.layer())
                .reduce(1, (some, more) -> some | more));
    }

    /** The balls that have no route, or one that is cut off from its plane. */
    List<Terminal> left() {
        return Stream.concat(fanout.unrouted().stream(), cutOff.stream().filter(Terminal::isBall))
                .toList();
    }

    /** The routes of all others. */
    List<Route> done() {
        return fanout.routes().stream()
                .filter(route -> route.terminal().isBall() && !cutOff.contains(route.terminal()))
                .toList();
    }

    /** The balls that are done, but not as they should be. */
    List<String> warnings() {
        String part = problem.array().reference() + ": ";
        List<Route> ledOut = done().stream()
                .filter(route -> route.terminal().seeksPlane() && route.target() == Target.BOUNDARY)
                .toList();
        List<String> warnings = new ArrayList<>(
                Warnings.naming(part + "no way to the plane, so led out to the boundary: ", names(ledOut)));
        warnings.addAll(Warnings.naming(
                part + "no room for " + Lengths.millimetres(RouteCosts.LEAST_DAM)
                        + " mm of solder mask between the via and its pad: ",
                names(new MaskDams(fanout).missing())));
        List<String> poured = LayerChoice.lastResorts(
                problem.scope().board(), problem.array(), problem.scope().request());
        warnings.addAll(Warnings.naming(
                part + "for want of another way, these signals run through a pour, which --layers can forbid: ",
                names(done().stream()
                        .filter(route -> route.terminal().isSignal()
                                && route.tracks().stream()
                                        .anyMatch(track -> poured.contains(
                                                problem.stackUp().names().get(track.layer()))))
                        .toList())));
        return warnings;
    }

    private List<String> names(List<Route> routes) {
        return routes.stream()
                .map(Route::terminal)
                .map(terminal -> problem.array().nameOf(terminal.pin()) + " ["
                        + terminal.pin().net() + "]")
                .toList();
    }

    Diagnosis diagnosis() {
        context.clock().enter(Stage.DIAGNOSIS);
        List<Route> routes = fanout.routes();
        List<Terminal> fallbacks = cutOff.stream().filter(fanout::mayFallBack).toList();
        fallbacks.forEach(fanout::ripUp);
        fanout.allowFallbacks(List.of());
        Diagnosis diagnosis = new Diagnosis(maze, left().stream().distinct().toList());
        fanout.restore(routes);
        return diagnosis;
    }
}
