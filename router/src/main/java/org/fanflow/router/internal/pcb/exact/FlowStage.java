package org.fanflow.router.internal.pcb.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.cleanup.TrackWidths;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.scope.BallPattern;
import org.fanflow.router.internal.space.Obstacle;

/**
 * Lays the first routes of an empty fan-out, exactly. A through via blocks every layer, which a flow cannot express, so
 * the vias are chosen first: a flow on the surface alone shows which signals need one, and an assignment places them.
 * Then one flow over the surface and as few further layers as it takes routes all signals at once (Yan and Wong,
 * "A correct network flow model for escape routing", 2009).
 */
public final class FlowStage {
    private final Fanout fanout;
    private final FanoutProblem problem;
    private final FlowSolver solver;
    private final ViaAssignment sites;

    public FlowStage(Fanout fanout, FlowSolver solver) {
        this.fanout = fanout;
        this.solver = solver;
        problem = fanout.problem();
        sites = new ViaAssignment(fanout);
    }

    /** Balls with copper on them already, or with wider rules than the lattice is drawn for, are left to the search. */
    public void run() {
        List<Terminal> planes = problem.terminals().stream()
                .filter(terminal -> terminal.seeksPlane() && terminal.untouched())
                .toList();
        List<Terminal> signals =
                problem.terminals().stream().filter(this::fitsLattice).toList();
        sites.assign(planes, FanoutProblem.SURFACE);
        List<Route> routes = flow(List.of(surface()), signals);
        if (routes.size() < signals.size()
                && problem.layers().size() > 1
                && !solver.deadline().passed()) {
            if (problem.spans().isEmpty()) {
                fanout.restore(routes);
                sites.assign(unrouted(Stream.concat(planes.stream(), signals.stream())), FanoutProblem.SURFACE);
                routes.forEach(route -> fanout.ripUp(route.terminal()));
                routes = flowOnFewestLayers(signals, routes);
            } else {
                routes = flowLayerByLayer(signals, routes);
            }
            signals.forEach(fanout::ripUp);
        }
        TrackWidths widths = new TrackWidths(fanout);
        for (Route found : routes) {
            Route route = problem.sizesVary() ? widths.fitted(found) : found;
            if (fanout.admits(route) && widths.obeysRules(route)) {
                fanout.lay(route);
            }
        }
    }

    private boolean fitsLattice(Terminal terminal) {
        return terminal.isSignal()
                && terminal.accepts(Target.BOUNDARY)
                && terminal.untouched()
                && terminal.sizes().track() <= problem.sizes().track()
                && terminal.sizes().clearance() <= problem.sizes().clearance();
    }

    /**
     * Adds layers while they help. Where layers are alike each carries no more than the one before, so the number
     * that the last ones' average calls for is never too many.
     */
    private List<Route> flowOnFewestLayers(List<Terminal> signals, List<Route> onSurface) {
        List<Route> dogBones = fanout.routes();
        long wanted = signals.stream()
                .filter(terminal -> fanout.routeOf(terminal) != null)
                .count();
        List<Lattice> lattices = new ArrayList<>(List.of(surface()));
        List<Route> best = onSurface;
        int more = 1;
        while (best.size() - onSurface.size() < wanted
                && lattices.size() < problem.layers().size()
                && !solver.deadline().passed()) {
            for (int i = 0; i < more && lattices.size() < problem.layers().size(); i++) {
                lattices.add(below(lattices.size(), dogBones));
            }
            List<Route> routes = flow(lattices, signals);
            if (routes.size() <= best.size()) {
                break;
            }
            best = routes;
            int drilled = best.size() - onSurface.size();
            more = (int) Math.ceil((double) (wanted - drilled) * (lattices.size() - 1) / drilled);
        }
        return best;
    }

    /**
     * A via with a span ends where its ball leaves, which frees the layers below. So each layer, the nearest first, has a flow
     * of its own for the balls that are still left.
     */
    private List<Route> flowLayerByLayer(List<Terminal> signals, List<Route> onSurface) {
        List<Route> routes = new ArrayList<>(onSurface);
        routes.forEach(fanout::lay);
        ToIntFunction<Integer> depth = layer -> problem.sizes().stacksFrom(FanoutProblem.SURFACE).stream()
                .filter(stack -> stack.reaches(layer))
                .mapToInt(stack -> Long.bitCount(stack.layers()))
                .min()
                .orElseThrow();
        for (int layer : IntStream.range(1, problem.layers().size())
                .boxed()
                .sorted(Comparator.comparingInt(depth))
                .toList()) {
            List<Terminal> left = unrouted(signals.stream());
            if (!left.isEmpty()) {
                sites.assign(left, layer);
                List<Route> found = flow(List.of(below(layer, fanout.routes())), left);
                left.forEach(fanout::ripUp);
                found.stream().filter(fanout::layIfLegal).forEach(routes::add);
            }
        }
        return routes;
    }

    private List<Terminal> unrouted(Stream<Terminal> terminals) {
        return terminals.filter(terminal -> fanout.routeOf(terminal) == null).toList();
    }

    /** The lattice of a layer whose posts are the routes' vias and the design's own holes. */
    private Lattice below(int layer, List<Route> routes) {
        List<Solid> posts = Stream.concat(
                        routes.stream()
                                .flatMap(route -> route.vias().stream())
                                .filter(via -> via.type().isOn(layer))
                                .map(via -> Solid.disc(via.at(), via.type().radius())),
                        problem.terminals().stream()
                                .flatMap(terminal -> terminal.holes().stream())
                                .map(hole -> Solid.disc(hole.at(), hole.radius())))
                .toList();

        return new Lattice(
                problem,
                layer,
                posts.stream().map(post -> post.core().centre()).toList(),
                posts.stream().mapToDouble(Solid::radius).max().orElse(0),
                obstacles());
    }

    private Lattice surface() {
        BallPattern pattern = problem.pattern();
        List<Vec> posts = new ArrayList<>();
        Arrays.stream(pattern.columns()).forEach(x -> posts.add(new Vec(x, pattern.rows()[0])));
        Arrays.stream(pattern.rows()).forEach(y -> posts.add(new Vec(pattern.columns()[0], y)));
        return new Lattice(problem, FanoutProblem.SURFACE, posts, pattern.radius(), obstacles());
    }

    private List<Obstacle> obstacles() {
        List<Obstacle> obstacles = new ArrayList<>(problem.obstacles());
        fanout.routes().forEach(route -> obstacles.addAll(route.copper()));
        return obstacles;
    }

    /** A flow that the time limit ends has no routes. */
    private List<Route> flow(List<Lattice> lattices, List<Terminal> signals) {
        Map<Integer, Route> dogBones = fanout.routes().stream()
                .collect(Collectors.toMap(route -> route.terminal().id(), route -> route));
        try {
            return solver.deadline().passed()
                    ? List.of()
                    : new EscapeFlow(problem, lattices, signals, dogBones).solve(solver);
        } catch (Deadline.Passed late) {
            return List.of();
        }
    }
}
