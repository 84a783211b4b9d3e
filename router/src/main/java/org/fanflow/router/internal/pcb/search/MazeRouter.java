package org.fanflow.router.internal.pcb.search;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.cleanup.TrackWidths;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.RouteCosts;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.rules.ViaStack;
import org.jspecify.annotations.Nullable;

/** Finds routes for single balls among those that are laid. */
public final class MazeRouter {
    /** How many layers beyond those in use a maze covers. Memory and time grow with each. */
    private static final int SPARE_LAYERS = 2;

    private final Fanout fanout;
    private final int depth;
    private final RouteCosts costs;
    private final Deadline deadline;
    private final Mesh mesh;
    private final CongestionCosts congestion;
    private final AStar search;
    private final Map<Sizes, OccupancyMap> occupancyMaps = new HashMap<>();
    private int openLayers;

    /**
     * All layers are open at first.
     *
     * @param spots places that the mesh must have as points
     * @param wantedLayer covered with all before it, whether or not they are in use
     */
    public MazeRouter(Fanout fanout, Deadline deadline, SearchMesh fineness, List<Vec> spots, int wantedLayer) {
        this.fanout = fanout;
        costs = fanout.costs();
        this.deadline = deadline;
        FanoutProblem problem = fanout.problem();
        int needed = problem.terminals().stream()
                .flatMap(terminal -> terminal.starts().stream())
                .filter(start -> !start.drilled())
                .mapToInt(Terminal.Start::layer)
                .reduce(Math.max(wantedLayer, firstClearLayer(problem)), Math::max);
        depth = Math.max(
                1 + wantedLayer,
                Math.min(problem.layers().size(), 1 + Math.max(needed, deepestLayer() + SPARE_LAYERS)));
        mesh = fineness.over(problem, depth, spots);
        congestion = new CongestionCosts(fanout, mesh, depth);
        search = new AStar(mesh, depth, problem.pitch(), costs, congestion);
        open(problem.allLayers());
    }

    /** A ball that cannot get out on a layer with nothing of its own cannot on any other. The last, if none is so. */
    private static int firstClearLayer(FanoutProblem problem) {
        int cluttered = problem.obstacles().stream()
                .filter(obstacle -> obstacle.layers() != StackUp.THROUGH
                        && obstacle.solid().core().intersects(problem.pattern().window()))
                .mapToInt(obstacle -> (int) obstacle.layers())
                .reduce(1 << FanoutProblem.SURFACE, (some, more) -> some | more);
        return Math.min(problem.layers().size() - 1, Integer.numberOfTrailingZeros(~cluttered));
    }

    private int deepestLayer() {
        return StackUp.last(fanout.layersInUse());
    }

    /** Whether routes have come to use its last layer, while the problem has more. */
    public boolean isOutgrown() {
        return depth < fanout.problem().layers().size() && deepestLayer() == depth - 1;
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

    Mesh mesh() {
        return mesh;
    }

    CongestionCosts congestion() {
        return congestion;
    }

    /** The search's work so far. */
    public long work() {
        return search.work();
    }

    /** Confines new routes to the layers whose bits are set, but for balls that are confined to others. */
    public void open(int layers) {
        openLayers = layers & allLayers();
    }

    /** A bit for each layer that a ball may leave on at present. */
    int layersFor(Terminal terminal) {
        int allowed = terminal.layers() & fanout.constraints().exitOf(terminal).layers() & allLayers();
        return ((allowed & openLayers) != 0 ? allowed & openLayers : allowed)
                | terminal.plane().linkLayers() & allLayers();
    }

    /** Whether a ball could be done if no other were in its way. */
    public boolean reachable(Terminal terminal) {
        return find(terminal, AStar.Mode.IGNORE, Goal.NEVER) != null;
    }

    /** About what a signal's escape would cost if nothing were in its way. */
    public double leastCost(Terminal terminal) {
        return new ExitEstimate(terminal, fanout, layersFor(terminal))
                .from(terminal.layer(), terminal.at().x(), terminal.at().y());
    }

    /** The places on the surface that a ball's track could get to if no other were in its way. */
    public List<Vec> surfaceWithinReach(Terminal terminal) {
        return surfaceWithin(terminal, Goal.NEVER);
    }

    /** Those of them that a dog-bone could end at. */
    public List<Vec> surfaceBeside(Terminal terminal) {
        return surfaceWithin(terminal, 1.2 * fanout.pitch());
    }

    private List<Vec> surfaceWithin(Terminal terminal, double limit) {
        search(
                terminal.sizes(),
                terminal.net(),
                new StartNodes(terminal, terminal.sizes()).seeds,
                Goal.NOWHERE,
                AStar.Mode.IGNORE,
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
    Int2DoubleMap flood(Terminal terminal, int layers, double detour) {
        Goal goal =
                new TerminalGoal(terminal, fanout, new JoinCandidates(fanout, mesh, allLayers(), terminal), layers) {
                    @Override
                    public double slack() {
                        return detour;
                    }
                };
        search(
                terminal.sizes(),
                terminal.net(),
                new StartNodes(terminal, terminal.sizes()).seeds,
                goal,
                AStar.Mode.RIP_UP,
                Goal.NEVER);
        return search.reached();
    }

    /** The route that a ball would take if it could push others aside, or null if there is none even then. */
    public @Nullable Route preferredRouteOf(Terminal terminal) {
        return find(terminal, AStar.Mode.RIP_UP, Goal.NEVER);
    }

    /** A route for an unrouted ball that costs less than {@code limit}. One that avoids the others is legal as it is. */
    @Nullable
    Route find(Terminal terminal, AStar.Mode mode, double limit) {
        Route route = find(terminal, terminal.sizes(), mode, limit);
        if (route == null || !fanout.problem().sizesVary()) {
            return route;
        }
        // It may have left the area in which its width is allowed. If it cannot be widened there, it is sought wider.
        TrackWidths widths = new TrackWidths(fanout);
        Route fitted = widths.fitted(route);
        if (fits(fitted, mode) && widths.obeysRules(fitted)) {
            return fitted;
        }
        long widest =
                fitted.tracks().stream().mapToLong(Route.Track::width).max().orElseThrow();
        Route wide = widest > terminal.sizes().track()
                ? find(terminal, terminal.sizes().withTrack(widest), mode, limit)
                : null;
        return wide != null && widths.obeysRules(widths.fitted(wide)) && fits(widths.fitted(wide), mode)
                ? widths.fitted(wide)
                : null;
    }

    private boolean fits(Route route, AStar.Mode mode) {
        return route.conflictsIn(fanout.fixed()).isEmpty()
                && (mode != AStar.Mode.AVOID || route.conflictsIn(fanout.laid()).isEmpty());
    }

    private @Nullable Route find(Terminal terminal, Sizes sizes, AStar.Mode mode, double limit) {
        StartNodes starts = new StartNodes(terminal, sizes);
        JoinCandidates joints = new JoinCandidates(fanout, mesh, allLayers(), terminal);
        TerminalGoal goal = new TerminalGoal(terminal, fanout, joints, layersFor(terminal));
        double asItIs =
                fanout.planes().touches(terminal) ? costs.pour(terminal, terminal.layer(), terminal.at()) : Goal.NEVER;
        MeshPath path = search(sizes, terminal.net(), starts.seeds, goal, mode, Math.min(limit, asItIs));
        if (path == null) {
            return asItIs < limit ? Route.none(terminal) : null;
        }
        return routeAlong(path, starts, goal, joints, mode);
    }

    /**
     * A route that avoids the others and keeps out of {@code deadEnds}, except near the ball, where its own land opens
     * other ways. If there is none, the nodes that were tried become dead ends too.
     */
    @Nullable
    Route findAvoiding(Terminal terminal, BitSet deadEnds) {
        if (terminal.seeksPlane() || fanout.problem().sizesVary()) {
            return find(terminal, AStar.Mode.AVOID, Goal.NEVER);
        }
        StartNodes starts = new StartNodes(terminal, terminal.sizes());
        JoinCandidates joints = new JoinCandidates(fanout, mesh, allLayers(), terminal);
        double near = 2 * fanout.pitch();
        TerminalGoal goal = new TerminalGoal(terminal, fanout, joints, layersFor(terminal)) {
            @Override
            public boolean passes(int node, double x, double y) {
                return super.passes(node, x, y)
                        && (!deadEnds.get(node) || terminal.at().distance(new Vec(x, y)) < near);
            }
        };
        MeshPath path = search(terminal.sizes(), terminal.net(), starts.seeds, goal, AStar.Mode.AVOID, Goal.NEVER);
        if (path == null) {
            search.markExpanded(deadEnds);
            return null;
        }
        return routeAlong(path, starts, goal, joints, AStar.Mode.AVOID);
    }

    /**
     * A route to its plane or its own net whose last track is on one layer. If that is its terminal's own layer it has no via,
     * and so opens no hole in any plane.
     */
    @Nullable
    Route findEndingOn(Terminal terminal, int last, AStar.Mode mode) {
        StartNodes starts = new StartNodes(terminal, terminal.sizes());
        JoinCandidates joints = new JoinCandidates(fanout, mesh, allLayers(), terminal);
        TerminalGoal goal = new TerminalGoal(terminal, fanout, joints, 1 << last) {
            @Override
            public double via(ViaStack stack, Vec at) {
                return last == terminal.layer() ? NEVER : super.via(stack, at);
            }

            @Override
            public double finish(int node, int layer, double x, double y, int heading) {
                return layer == last && targetAt(node, layer, x, y) != Target.BOUNDARY
                        ? super.finish(node, layer, x, y, heading)
                        : NEVER;
            }
        };
        MeshPath path = search(terminal.sizes(), terminal.net(), starts.seeds, goal, mode, Goal.NEVER);
        return path == null ? null : routeAlong(path, starts, goal, joints, mode);
    }

    private @Nullable Route routeAlong(
            MeshPath path, StartNodes starts, TerminalGoal goal, JoinCandidates joints, AStar.Mode mode) {
        int node = path.lastNode();
        Vec end = mesh.place(node % mesh.points());
        Target target = path.endsAtVia()
                ? Target.PLANE
                : Objects.requireNonNull(goal.targetAt(node, node / mesh.points(), end.x(), end.y()));
        JoinCandidates.Joint joint = target == Target.OWN_NET ? joints.at(node) : null;
        Route route = starts.route(
                path, joint == null ? null : joint.at(), target, joint == null ? Route.NO_HOST : joint.host());
        // The links to starts and joints off the mesh are not on the occupancy map.
        return mode != AStar.Mode.AVOID || route.conflictsIn(fanout.laid()).isEmpty() ? route : null;
    }

    /** A route with a way from its via to the body of its plane, along which the pour can flow if others make room. */
    @Nullable
    Route withPourPath(Route route, int layer) {
        Terminal terminal = route.terminal();
        Sizes pour = Objects.requireNonNull(terminal.plane().pours().get(layer));
        List<Route.PlacedVia> onLayer = route.vias().stream()
                .filter(placed -> placed.type().isOn(layer))
                .toList();
        if (onLayer.isEmpty() && !route.vias().isEmpty()) {
            return null;
        }
        Vec via = onLayer.isEmpty()
                ? terminal.starts().get(0).at()
                : onLayer.get(0).at();
        List<AStar.Seed> seeds = mesh.pointsAround(via)
                .intStream()
                .mapToObj(point -> new AStar.Seed(layer * mesh.points() + point, Headings.NONE, true, 0))
                .toList();
        Goal body = new Goal() {
            @Override
            public double finish(int node, int on, double x, double y, int heading) {
                return fanout.planes().covers(terminal, on, new Vec(x, y)) ? 0 : NEVER;
            }
        };
        MeshPath path = search(pour, terminal.net(), seeds, body, AStar.Mode.RIP_UP, Goal.NEVER);
        if (path == null) {
            return null;
        }
        Route.Track way =
                new Route.Track(layer, pour.track(), path.tracks().get(0).points(), Route.Role.POURED);
        return route.withTracks(
                Stream.concat(route.tracks().stream(), Stream.of(way)).toList());
    }

    /** The beginning of a route, as far as {@code end}, which the goal's nodes are next to. It may run over others. */
    @Nullable
    Route wayTo(Terminal terminal, Sizes sizes, Goal goal, Vec end, double limit) {
        StartNodes starts = new StartNodes(terminal, sizes);
        MeshPath path = search(sizes, terminal.net(), starts.seeds, goal, AStar.Mode.RIP_UP, limit);
        return path == null ? null : starts.route(path, end, Target.OWN_NET, Route.NO_HOST);
    }

    @Nullable
    MeshPath search(Sizes sizes, int net, List<AStar.Seed> seeds, Goal goal, AStar.Mode mode, double limit) {
        OccupancyMap occupancy =
                occupancyMaps.computeIfAbsent(sizes, key -> new OccupancyMap(fanout, mesh, depth, key));
        occupancy.refresh(congestion);
        return search.find(occupancy, net, seeds, goal, mode, limit);
    }

    /** The nodes at or next to a ball's starts. */
    private final class StartNodes {
        private final Terminal terminal;
        private final Sizes sizes;
        private final List<AStar.Seed> seeds = new ArrayList<>();
        private final List<Vec> places = new ArrayList<>();

        StartNodes(Terminal terminal, Sizes sizes) {
            this.terminal = terminal;
            this.sizes = sizes;
            for (Terminal.Start start : terminal.starts()) {
                if (start.layer() < depth) {
                    mesh.pointsAround(start.at()).forEach(point -> addSeed(start, point));
                }
            }
        }

        /** A plane ball that has a via and is not done has a blind one, and needs another. */
        private void addSeed(Terminal.Start start, int point) {
            Vec link = mesh.place(point).minus(start.at());
            boolean onMesh = mesh.place(point).coincides(start.at());
            int heading = onMesh ? start.heading() : Headings.of(link);
            if (onMesh
                    || fanout.fixed()
                            .admitsTrack(start.at(), mesh.place(point), start.layer(), sizes, terminal.net())) {
                double cost = costs.start(start) + link.length() + costs.bend(Headings.turn(start.heading(), heading));
                seeds.add(new AStar.Seed(
                        start.layer() * mesh.points() + point, heading, start.drilled() && terminal.isSignal(), cost));
                places.add(start.at());
            }
        }

        /** The route along a path, linked to the start that it grew from and to {@code end}. */
        Route route(MeshPath path, @Nullable Vec end, Target target, int host) {
            List<Route.Track> tracks = new ArrayList<>();
            for (MeshPath.Stretch run : path.tracks()) {
                List<Vec> points = new ArrayList<>(run.points());
                if (tracks.isEmpty()) {
                    points.add(0, places.get(path.seed()));
                }
                if (end != null && tracks.size() == path.tracks().size() - 1) {
                    points.add(end);
                }
                tracks.add(new Route.Track(run.layer(), sizes.track(), points));
            }

            return new Route(terminal, tracks, path.vias(), target, host);
        }
    }
}
