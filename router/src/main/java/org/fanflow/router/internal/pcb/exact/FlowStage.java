package org.fanflow.router.internal.pcb.exact;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
import org.fanflow.router.internal.pcb.problem.WaysOn;
import org.fanflow.router.internal.scope.BallPattern;
import org.fanflow.router.internal.space.Obstacle;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable WaysOn waysOn;
    private boolean avoidsDeadEnds;

    public FlowStage(Fanout fanout, FlowSolver solver) {
        this.fanout = fanout;
        this.solver = solver;
        problem = fanout.problem();
        sites = new ViaAssignment(fanout);
        waysOn = problem.looksOnward() ? new WaysOn(fanout) : null;
    }

    /** Balls with copper on them already, or with wider rules than the lattice is drawn for, are left to the search.
     * Returns for how many of the other signals the lattices had no room, though a via site was not what they lacked.
     */
    public int run() {
        List<Terminal> planes = problem.terminals().stream()
                .filter(terminal -> terminal.seeksPlane() && terminal.untouched())
                .toList();
        List<Terminal> signals = problem.terminals().stream()
                .filter(terminal -> fitsLattice(terminal, problem))
                .toList();
        sites.assign(planes, FanoutProblem.SURFACE);
        List<Route> routes = flow(List.of(surface()), signals);
        int undrilled = 0;
        if (routes.size() < signals.size()
                && problem.layers().size() > 1
                && !solver.deadline().passed()) {
            if (problem.spans().isEmpty()) {
                fanout.restore(routes);
                sites.assign(unrouted(Stream.concat(planes.stream(), signals.stream())), FanoutProblem.SURFACE);
                routes.forEach(route -> fanout.ripUp(route.terminal()));
                undrilled = unrouted(signals.stream()).size() - routes.size();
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
        return signals.size() - routes.size() - undrilled;
    }

    public static boolean fitsLattice(Terminal terminal, FanoutProblem problem) {
        return terminal.isSignal()
                && terminal.accepts(Target.BOUNDARY)
                && terminal.untouched()
                && terminal.sizes().track() <= problem.sizes().track()
                && terminal.sizes().clearance() <= problem.sizes().clearance();
    }

    /**
     * Adds layers while they help. Where layers are alike each carries no more than the one before, so the number that
     * the last ones' average calls for is never too many. A large part's like layers share a lattice. A small one's do
     * not, since that spreads the wires evenly, and a last layer with few of them can often be given up.
     */
    private List<Route> flowOnFewestLayers(List<Terminal> signals, List<Route> onSurface) {
        List<Route> dogBones = fanout.routes();
        List<Vec> vias = dogBones.stream()
                .filter(route -> route.terminal().isSignal())
                .map(Route::tip)
                .toList();
        List<Integer> alike = problem.isLarge() ? alikeLayers(signals) : List.of();
        List<Lattice> own = new ArrayList<>(List.of(surface()));
        Lattice shared = alike.isEmpty() ? null : below(alike.get(0), dogBones);
        List<Route> best = onSurface;
        int layers = 1;
        int more = shared == null ? 1 : shared.layersFor(vias);
        while (best.size() - onSurface.size() < vias.size()
                && layers < problem.layers().size()
                && !solver.deadline().passed()) {
            int before = layers;
            layers = Math.min(problem.layers().size(), layers + more);
            int used = layers;
            IntStream.range(before, used)
                    .filter(layer -> !alike.contains(layer))
                    .forEach(layer -> own.add(below(layer, dogBones)));
            List<Integer> sharing = alike.stream().filter(layer -> layer < used).toList();
            List<Route> routes = flow(
                    shared == null || sharing.isEmpty()
                            ? own
                            : Stream.concat(own.stream(), Stream.of(shared.on(sharing)))
                                    .toList(),
                    signals);
            if (routes.size() <= best.size()) {
                break;
            }
            best = routes;
            int drilled = best.size() - onSurface.size();
            more = (int) Math.ceil((double) (vias.size() - drilled) * (layers - 1) / drilled);
        }
        return best;
    }

    /** The most layers below the surface on which the same things are in the way, and that the same signals may use. */
    private List<Integer> alikeLayers(List<Terminal> signals) {
        List<Obstacle> obstacles = obstacles();
        Map<List<Double>, List<Integer>> groups = IntStream.range(
                        1, problem.layers().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        layer -> DoubleArrayList.wrap(DoubleStream.concat(
                                        obstacles.stream()
                                                .mapToDouble(obstacle -> obstacle.trackReach(
                                                        problem.sizes(), Obstacle.FOREIGN_NET, layer)),
                                        signals.stream().mapToDouble(terminal -> terminal.layers() >>> layer & 1))
                                .toArray()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Collections.max(groups.values(), Comparator.comparingInt(List::size));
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
                    : new EscapeFlow(
                                    problem,
                                    lattices,
                                    signals,
                                    dogBones,
                                    (layer, exit) -> isDeadEnd(signals.get(0), layer, exit))
                            .solve(solver);
        } catch (Deadline.Passed late) {
            return List.of();
        }
    }

    /** Where a net leads cannot be priced, since a flow does not tell its wires apart. A dead end is one for all of them. */
    private boolean isDeadEnd(Terminal any, int layer, Vec exit) {
        boolean dead = waysOn != null && waysOn.isDeadEnd(any, layer, exit);
        avoidsDeadEnds |= dead;
        return dead;
    }

    /** Whether its routes are the shortest, with no detour around a dead end. */
    public boolean isShortest() {
        return !avoidsDeadEnds;
    }
}
