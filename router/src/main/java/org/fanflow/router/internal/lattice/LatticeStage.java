package org.fanflow.router.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.BallArray;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;

/**
 * Lays the first routes of an empty fan-out, exactly. A through via blocks every layer, which a flow cannot express, so
 * the vias are chosen first: a flow on the surface alone shows which signals need one, and an assignment places them.
 * Then one flow over the surface and as few further layers as it takes routes all signals at once.
 */
public final class LatticeStage {
    private final Fanout fanout;
    private final Scene scene;
    private final FlowSolver solver;
    private final ViaSites sites;

    public LatticeStage(Fanout fanout, Costs costs, FlowSolver solver) {
        this.fanout = fanout;
        this.solver = solver;
        scene = fanout.scene();
        sites = new ViaSites(fanout, costs);
    }

    /** Balls with copper on them already, or with wider rules than the lattice is drawn for, are left to the search. */
    public void run() {
        List<Ball> planes = scene.balls().stream()
                .filter(ball -> ball.plane() && ball.untouched())
                .toList();
        List<Ball> signals = scene.balls().stream().filter(this::fitsLattice).toList();
        sites.assign(planes);
        List<Route> routes = flow(List.of(surface()), signals);
        if (routes.size() < signals.size()
                && scene.layers().size() > 1
                && !solver.deadline().passed()) {
            fanout.restore(routes);
            sites.assign(Stream.concat(planes.stream(), signals.stream())
                    .filter(ball -> fanout.routeOf(ball.id()) == null)
                    .toList());
            routes.forEach(route -> fanout.lift(route.ball()));
            routes = flowOnFewestLayers(signals, routes);
            signals.forEach(fanout::lift);
        }
        for (Route route : routes) {
            if (fanout.admits(route)) {
                fanout.lay(route);
            }
        }
    }

    private boolean fitsLattice(Ball ball) {
        return !ball.plane()
                && ball.untouched()
                && ball.gauge().track() <= scene.gauge().track()
                && ball.gauge().clearance() <= scene.gauge().clearance();
    }

    /**
     * Adds layers while they help. Where layers are alike each carries no more than the one before, so the number
     * that the last ones' average calls for is never too many.
     */
    private List<Route> flowOnFewestLayers(List<Ball> signals, List<Route> onSurface) {
        List<Vec> vias = fanout.routes().stream().map(Route::tip).toList();
        long wanted = signals.stream()
                .filter(ball -> fanout.routeOf(ball.id()) != null)
                .count();
        List<Lattice> lattices = new ArrayList<>(List.of(surface()));
        List<Route> best = onSurface;
        int more = 1;
        while (best.size() - onSurface.size() < wanted
                && lattices.size() < scene.layers().size()
                && !solver.deadline().passed()) {
            for (int i = 0; i < more && lattices.size() < scene.layers().size(); i++) {
                lattices.add(
                        new Lattice(scene, lattices.size(), vias, scene.gauge().via() / 2.0, obstacles()));
            }
            List<Route> routes = flow(lattices, signals);
            if (routes.size() <= best.size()) {
                break;
            }
            best = routes;
            int below = best.size() - onSurface.size();
            more = (int) Math.ceil((double) (wanted - below) * (lattices.size() - 1) / below);
        }
        return best;
    }

    private Lattice surface() {
        BallArray array = scene.array();
        List<Vec> posts = new ArrayList<>();
        Arrays.stream(array.columns()).forEach(x -> posts.add(new Vec(x, array.rows()[0])));
        Arrays.stream(array.rows()).forEach(y -> posts.add(new Vec(array.columns()[0], y)));
        return new Lattice(scene, Scene.SURFACE, posts, array.radius(), obstacles());
    }

    private List<Obstacle> obstacles() {
        List<Obstacle> obstacles = new ArrayList<>(scene.obstacles());
        fanout.routes().forEach(route -> obstacles.addAll(route.copper()));
        return obstacles;
    }

    /** A flow that the time limit ends has no routes. */
    private List<Route> flow(List<Lattice> lattices, List<Ball> signals) {
        Map<Integer, Route> dogBones = fanout.routes().stream()
                .collect(Collectors.toMap(route -> route.ball().id(), route -> route));
        try {
            return solver.deadline().passed()
                    ? List.of()
                    : new LayerFlow(scene, lattices, signals, dogBones).solve(solver);
        } catch (Deadline.Passed late) {
            return List.of();
        }
    }
}
