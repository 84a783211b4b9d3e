package org.fanflow.router.internal.maze;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Tally;
import org.jspecify.annotations.Nullable;

/** Finds routes for single balls among those that are laid. */
public final class Maze {
    /** How many layers beyond those in use a maze covers. Memory and time grow with each. */
    private static final int SPARE_LAYERS = 2;

    private final Fanout fanout;
    private final int depth;
    private final Costs costs;
    private final Mesh mesh;
    private final Tolls tolls;
    private final Search search;
    private final Map<Gauge, Chart> charts = new HashMap<>();
    private int openLayers;

    /** All layers are open at first. */
    public Maze(Fanout fanout, Costs costs, FineMesh fineness) {
        this.fanout = fanout;
        this.costs = costs;
        Scene scene = fanout.scene();
        int begun = scene.balls().stream()
                .flatMap(ball -> ball.starts().stream())
                .filter(start -> !start.drilled())
                .mapToInt(Ball.Start::layer)
                .max()
                .orElse(0);
        depth = Math.min(scene.layers().size(), Math.max(begun, deepestLayer()) + 1 + SPARE_LAYERS);
        mesh = fineness.over(scene, depth);
        tolls = new Tolls(scene, mesh, depth);
        search = new Search(mesh, depth, scene.pitch(), costs, tolls);
        open(scene.allLayers());
    }

    private int deepestLayer() {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Tally.layersOf(fanout.routes()));
    }

    /** Whether routes have come to use its last layer, while the scene has more. */
    public boolean isOutgrown() {
        return depth < fanout.scene().layers().size() && deepestLayer() == depth - 1;
    }

    private int allLayers() {
        return (int) ((1L << depth) - 1);
    }

    public Fanout fanout() {
        return fanout;
    }

    Costs costs() {
        return costs;
    }

    Tolls tolls() {
        return tolls;
    }

    /** The search's work so far. */
    public long work() {
        return search.work();
    }

    /** Confines new routes to the layers whose bits are set. */
    public void open(int layers) {
        openLayers = layers & allLayers();
    }

    /** Whether a ball could be done if no other were in its way. */
    public boolean reachable(Ball ball) {
        return find(ball, Search.Manner.ALONE, Goal.NEVER) != null;
    }

    /** The places on the surface that a ball's track could get to if no other were in its way. */
    public List<Vec> surfaceWithinReach(Ball ball) {
        return surfaceWithin(ball, Goal.NEVER);
    }

    /** Those of them that a dog-bone could end at. */
    public List<Vec> surfaceBeside(Ball ball) {
        return surfaceWithin(ball, 1.2 * fanout.scene().pitch());
    }

    private List<Vec> surfaceWithin(Ball ball, double limit) {
        List<Search.Seed> seeds = new ArrayList<>();
        ball.starts().forEach(start -> sow(ball, start, seeds, new ArrayList<>()));
        search.find(chart(ball.gauge()), ball.net(), seeds, Goal.NOWHERE, Search.Manner.ALONE, limit);
        return IntStream.range(0, mesh.points())
                .filter(point -> search.costOf(point) < Goal.NEVER)
                .mapToObj(mesh::place)
                .toList();
    }

    /** The route that a ball would take if it could push others aside, or null if there is none even then. */
    public @Nullable Route wishOf(Ball ball) {
        return find(ball, Search.Manner.PUSHY, Goal.NEVER);
    }

    /** A route for an unrouted ball that costs less than {@code limit}. A polite one is legal as it is. */
    @Nullable
    Route find(Ball ball, Search.Manner manner, double limit) {
        List<Search.Seed> seeds = new ArrayList<>();
        List<Ball.Start> starts = new ArrayList<>();
        ball.starts().forEach(start -> sow(ball, start, seeds, starts));
        Joints joints = new Joints(fanout, mesh, allLayers(), ball);
        Goal goal = new BallGoal(ball, fanout.scene(), costs, joints, openLayers);
        Chart chart = chart(ball.gauge());
        Trail trail = search.find(chart, ball.net(), seeds, goal, manner, limit);
        if (trail == null) {
            return null;
        }
        Route route =
                route(ball, starts.get(trail.seed()), trail, trail.endsAtVia() ? null : joints.at(trail.lastNode()));
        // The links to starts and joints off the mesh are not on the chart.
        return manner != Search.Manner.POLITE || fanout.laid().against(route).isEmpty() ? route : null;
    }

    private Chart chart(Gauge gauge) {
        Chart chart = charts.computeIfAbsent(gauge, key -> new Chart(fanout, mesh, depth, key));
        chart.refresh(tolls);
        return chart;
    }

    private void sow(Ball ball, Ball.Start start, List<Search.Seed> seeds, List<Ball.Start> starts) {
        for (int point : mesh.pointsAround(start.at())) {
            Vec link = mesh.place(point).minus(start.at());
            boolean onMesh = mesh.place(point).coincides(start.at());
            int heading = onMesh ? start.heading() : Headings.of(link);
            if (start.layer() < depth
                    && (onMesh
                            || fanout.fixed()
                                    .admitsTrack(
                                            start.at(), mesh.place(point), start.layer(), ball.gauge(), ball.net()))) {
                double cost = costs.start(start) + link.length() + costs.bend(Headings.turn(start.heading(), heading));
                seeds.add(new Search.Seed(start.layer() * mesh.points() + point, heading, start.drilled(), cost));
                starts.add(start);
            }
        }
    }

    private static Route route(Ball ball, Ball.Start start, Trail trail, Joints.@Nullable Joint joint) {
        List<Route.Leg> legs = new ArrayList<>();
        for (Trail.Run run : trail.legs()) {
            List<Vec> points = new ArrayList<>(run.points());
            if (legs.isEmpty()) {
                points.add(0, start.at());
            }
            if (joint != null && legs.size() == trail.legs().size() - 1) {
                points.add(joint.at());
            }
            legs.add(new Route.Leg(run.layer(), ball.gauge().track(), points));
        }
        Route.End end = trail.endsAtVia() ? Route.End.VIA : joint == null ? Route.End.EXIT : Route.End.JOIN;
        return new Route(ball, legs, trail.via(), end, joint == null ? Route.NO_HOST : joint.host());
    }
}
