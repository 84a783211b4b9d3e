package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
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
    private final Deadline deadline;
    private final Mesh mesh;
    private final Tolls tolls;
    private final Search search;
    private final Map<Gauge, Chart> charts = new HashMap<>();
    private int openLayers;

    /**
     * All layers are open at first.
     *
     * @param spots places that the mesh must have as points
     * @param wantedLayer covered with all before it, whether or not they are in use
     */
    public Maze(Fanout fanout, Costs costs, Deadline deadline, FineMesh fineness, List<Vec> spots, int wantedLayer) {
        this.fanout = fanout;
        this.costs = costs;
        this.deadline = deadline;
        Scene scene = fanout.scene();
        int needed = scene.balls().stream()
                .flatMap(ball -> ball.starts().stream())
                .filter(start -> !start.drilled())
                .mapToInt(Ball.Start::layer)
                .reduce(Math.max(wantedLayer, firstClearLayer(scene)), Math::max);
        depth = Math.min(scene.layers().size(), 1 + Math.max(needed, deepestLayer() + SPARE_LAYERS));
        mesh = fineness.over(scene, depth, spots);
        tolls = new Tolls(fanout, mesh, depth);
        search = new Search(mesh, depth, scene.pitch(), costs, tolls);
        open(scene.allLayers());
    }

    /** A ball that cannot get out on a layer with nothing of its own cannot on any other. The last, if none is so. */
    private static int firstClearLayer(Scene scene) {
        int cluttered = scene.obstacles().stream()
                .filter(obstacle -> obstacle.layers() != Obstacle.EVERY_LAYER
                        && obstacle.solid().core().intersects(scene.array().window()))
                .mapToInt(Obstacle::layers)
                .reduce(1 << Scene.SURFACE, (some, more) -> some | more);
        return Math.min(scene.layers().size() - 1, Integer.numberOfTrailingZeros(~cluttered));
    }

    private int deepestLayer() {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Tally.layersOf(fanout.routes()));
    }

    /** Whether routes have come to use its last layer, while the scene has more. */
    public boolean isOutgrown() {
        return depth < fanout.scene().layers().size() && deepestLayer() == depth - 1;
    }

    public boolean covers(int layer) {
        return layer < depth;
    }

    private int allLayers() {
        return (int) ((1L << depth) - 1);
    }

    public Fanout fanout() {
        return fanout;
    }

    /** A search always runs to its end; whoever starts one after another asks this in between. */
    public Deadline deadline() {
        return deadline;
    }

    Costs costs() {
        return costs;
    }

    Mesh mesh() {
        return mesh;
    }

    Tolls tolls() {
        return tolls;
    }

    /** The search's work so far. */
    public long work() {
        return search.work();
    }

    /** Confines new routes to the layers whose bits are set, but for balls that are promised only others. */
    public void open(int layers) {
        openLayers = layers & allLayers();
    }

    /** A bit for each layer that a ball may leave on at present. */
    int layersFor(Ball ball) {
        int promised = ball.layers() & fanout.promises().exitOf(ball).layers() & allLayers();
        return (promised & openLayers) != 0 ? promised & openLayers : promised;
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
        search(
                ball.gauge(),
                ball.net(),
                new Starts(ball, ball.gauge()).seeds,
                Goal.NOWHERE,
                Search.Manner.ALONE,
                limit);
        return search.reached()
                .keySet()
                .intStream()
                .filter(node -> node < mesh.points())
                .sorted()
                .mapToObj(mesh::place)
                .toList();
    }

    /** What it costs a ball to reach each node that lies within {@code detour} of its best way out on some layers. */
    Int2DoubleMap flood(Ball ball, int layers, double detour) {
        Goal goal = new BallGoal(ball, fanout, costs, new Joints(fanout, mesh, allLayers(), ball), layers) {
            @Override
            public double slack() {
                return detour;
            }
        };
        search(ball.gauge(), ball.net(), new Starts(ball, ball.gauge()).seeds, goal, Search.Manner.PUSHY, Goal.NEVER);
        return search.reached();
    }

    /** The route that a ball would take if it could push others aside, or null if there is none even then. */
    public @Nullable Route wishOf(Ball ball) {
        return find(ball, Search.Manner.PUSHY, Goal.NEVER);
    }

    /** A route for an unrouted ball that costs less than {@code limit}. A polite one is legal as it is. */
    @Nullable
    Route find(Ball ball, Search.Manner manner, double limit) {
        Starts starts = new Starts(ball, ball.gauge());
        Joints joints = new Joints(fanout, mesh, allLayers(), ball);
        Goal goal = new BallGoal(ball, fanout, costs, joints, layersFor(ball));
        Trail trail = search(ball.gauge(), ball.net(), starts.seeds, goal, manner, limit);
        return trail == null ? null : routeAlong(trail, ball, starts, joints, manner);
    }

    /**
     * A polite route that keeps out of {@code deadEnds}, except near the ball, where its own land opens other ways. If
     * there is none, the nodes that were tried become dead ends too.
     */
    @Nullable
    Route findAvoiding(Ball ball, BitSet deadEnds) {
        Starts starts = new Starts(ball, ball.gauge());
        Joints joints = new Joints(fanout, mesh, allLayers(), ball);
        double near = 2 * fanout.scene().pitch();
        Goal goal = new BallGoal(ball, fanout, costs, joints, layersFor(ball)) {
            @Override
            public boolean passes(int node, double x, double y) {
                return super.passes(node, x, y)
                        && (!deadEnds.get(node) || ball.at().distance(new Vec(x, y)) < near);
            }
        };
        Trail trail = search(ball.gauge(), ball.net(), starts.seeds, goal, Search.Manner.POLITE, Goal.NEVER);
        if (trail == null) {
            search.markExpanded(deadEnds);
            return null;
        }
        return routeAlong(trail, ball, starts, joints, Search.Manner.POLITE);
    }

    private @Nullable Route routeAlong(Trail trail, Ball ball, Starts starts, Joints joints, Search.Manner manner) {
        Joints.Joint joint = trail.endsAtVia() ? null : joints.at(trail.lastNode());
        Route route = joint == null
                ? new Route(
                        ball,
                        starts.legs(trail, null),
                        trail.via(),
                        trail.endsAtVia() ? Route.End.VIA : Route.End.EXIT,
                        Route.NO_HOST)
                : new Route(ball, starts.legs(trail, joint.at()), trail.via(), Route.End.JOIN, joint.host());
        // The links to starts and joints off the mesh are not on the chart.
        return manner != Search.Manner.POLITE || fanout.laid().against(route).isEmpty() ? route : null;
    }

    /** The beginning of a route, as far as {@code end}, which the goal's nodes are next to. It may run over others. */
    @Nullable
    Route wayTo(Ball ball, Gauge gauge, Goal goal, Vec end, double limit) {
        Starts starts = new Starts(ball, gauge);
        Trail trail = search(gauge, ball.net(), starts.seeds, goal, Search.Manner.PUSHY, limit);
        return trail == null
                ? null
                : new Route(ball, starts.legs(trail, end), trail.via(), Route.End.JOIN, Route.NO_HOST);
    }

    @Nullable
    Trail search(Gauge gauge, int net, List<Search.Seed> seeds, Goal goal, Search.Manner manner, double limit) {
        Chart chart = charts.computeIfAbsent(gauge, key -> new Chart(fanout, mesh, depth, key));
        chart.refresh(tolls);
        return search.find(chart, net, seeds, goal, manner, limit);
    }

    /** The nodes at or next to a ball's starts. */
    private final class Starts {
        private final Gauge gauge;
        private final List<Search.Seed> seeds = new ArrayList<>();
        private final List<Vec> places = new ArrayList<>();

        Starts(Ball ball, Gauge gauge) {
            this.gauge = gauge;
            for (Ball.Start start : ball.starts()) {
                if (start.layer() < depth) {
                    mesh.pointsAround(start.at()).forEach(point -> sow(ball, start, point));
                }
            }
        }

        /** A plane ball that has a via and is not done has a blind one, and needs another. */
        private void sow(Ball ball, Ball.Start start, int point) {
            Vec link = mesh.place(point).minus(start.at());
            boolean onMesh = mesh.place(point).coincides(start.at());
            int heading = onMesh ? start.heading() : Headings.of(link);
            if (onMesh || fanout.fixed().admitsTrack(start.at(), mesh.place(point), start.layer(), gauge, ball.net())) {
                double cost = costs.start(start) + link.length() + costs.bend(Headings.turn(start.heading(), heading));
                seeds.add(new Search.Seed(
                        start.layer() * mesh.points() + point, heading, start.drilled() && !ball.plane(), cost));
                places.add(start.at());
            }
        }

        /** A trail's runs, linked to the start that it grew from and to {@code end}. */
        List<Route.Leg> legs(Trail trail, @Nullable Vec end) {
            List<Route.Leg> legs = new ArrayList<>();
            for (Trail.Run run : trail.legs()) {
                List<Vec> points = new ArrayList<>(run.points());
                if (legs.isEmpty()) {
                    points.add(0, places.get(trail.seed()));
                }
                if (end != null && legs.size() == trail.legs().size() - 1) {
                    points.add(end);
                }
                legs.add(new Route.Leg(run.layer(), gauge.track(), points));
            }
            return legs;
        }
    }
}
