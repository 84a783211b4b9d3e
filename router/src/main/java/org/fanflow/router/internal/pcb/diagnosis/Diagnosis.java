package org.fanflow.router.internal.pcb.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Item;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Point;
import org.fanflow.designs.internal.text.Names;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.JoinPoint;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.run.TimeLimit;
import org.fanflow.router.internal.space.Obstacle;
import org.jspecify.annotations.Nullable;

/** Says of each left ball the strongest thing that is true: it is walled in, it is behind a full cut, or it lost out. */
public final class Diagnosis {

    /** The four balls around a via site. */
    private static final int MOST_NAMED = 4;

    /** In points of the mesh. A larger pocket is not worth the geometry. */
    private static final int LARGEST_POCKET = 20_000;

    private final MazeRouter maze;
    private final Fanout fanout;
    private final FanoutProblem problem;
    private final List<LeftPin> left = new ArrayList<>();
    private final Set<Cut> cuts = new LinkedHashSet<>();

    /** {@code maze} should be the finest that was searched, since "no way" means none on its mesh. */
    public Diagnosis(MazeRouter maze, List<Terminal> notDone) {
        this.maze = maze;
        fanout = maze.fanout();
        problem = fanout.problem();
        maze.open(problem.allLayers());
        if (!fanout.unrouted().isEmpty() && !explainAll()) {
            left.clear();
            cuts.clear();
            fanout.unrouted().forEach(terminal -> terminal.pins().forEach(pin -> left.add(TimeLimit.left(pin))));
        }
        notDone.stream().filter(terminal -> fanout.routeOf(terminal) != null).forEach(this::explainCutOff);
    }

    /** Returns whether there was time for it. */
    private boolean explainAll() {
        Map<Integer, ViaRoom> rooms = new HashMap<>();
        Map<Integer, Box> areas = new HashMap<>();
        for (Terminal terminal : fanout.unrouted()) {
            if (maze.deadline().passed()) {
                return false;
            }
            ViaRoom room = roomBesideOtherVias(terminal);
            rooms.put(terminal.id(), room);
            if (!room.sites().isEmpty()) {
                areas.put(terminal.id(), Box.around(room.sites()));
            }
        }
        MinimumCuts bottlenecks = new MinimumCuts(fanout, areas);
        for (Terminal terminal : fanout.unrouted()) {
            if (maze.deadline().passed()) {
                return false;
            }
            explain(terminal, Objects.requireNonNull(rooms.get(terminal.id())), bottlenecks.around(terminal));
        }
        return true;
    }

    public List<LeftPin> left() {
        return left;
    }

    public List<Cut> cuts() {
        return List.copyOf(cuts);
    }

    private void explain(Terminal terminal, ViaRoom room, @Nullable Cut cut) {
        boolean mayDrill = terminal.seeksPlane() || problem.layers().size() > 1;
        boolean lacksSite = mayDrill && room.sites().isEmpty();
        String noSite = lacksSite ? "no via site beside it (" + shortfall(room) + "), and " : "";
        boolean behindCut = cut != null && problem.admitsProofs();
        // On a large part a search for each of thousands of balls would take longer than the routing.
        if (!(behindCut && problem.isLarge() && !lacksSite) && !maze.reachable(terminal)) {
            explainEnclosed(terminal, mayDrill);
        } else if (cut != null && behindCut) {
            cuts.add(cut);
            add(
                    terminal,
                    LeftPin.Cause.CUT,
                    noSite + "it is behind a full cut: " + (mayDrill ? "with the vias where they are, " : "")
                            + cut.demand() + " balls must pass gaps that hold " + cut.capacity() + " tracks",
                    lacksSite ? room.inTheWay() : List.of());
        } else {
            explainCrowded(terminal, noSite);
        }
    }

    private void explainCutOff(Terminal terminal) {
        if (maze.deadline().struck()) {
            terminal.pins().forEach(pin -> left.add(TimeLimit.left(pin)));
            return;
        }
        String layers = String.join(
                ", ",
                problem.scope()
                        .planesOf(problem.array())
                        .layersOf(terminal.pin().net()));
        add(
                terminal,
                LeftPin.Cause.CROWDED,
                "after a refill, other nets' copper cuts it off from the body of its plane on " + layers
                        + "; no arrangement that was tried joins it, and its copper stays for you to finish",
                List.of());
    }

    private void explainCrowded(Terminal terminal, String noSite) {
        Route preferred = maze.preferredRouteOf(terminal);
        if (preferred == null) {
            add(terminal, LeftPin.Cause.CROWDED, noSite + onlyByOwnNet(), List.of());
            return;
        }
        List<Obstacle> rivals = preferred.conflictsIn(fanout.laid());
        add(
                terminal,
                LeftPin.Cause.CROWDED,
                noSite + "its best way is taken by " + names(rivals)
                        + "; no arrangement that was tried had room for all, though no cut rules one out",
                rivals);
    }

    private String onlyByOwnNet() {
        return "its only way out is through other balls of its net, which are left too, too far away, or already share by "
                + problem.ballsPerVia() + " (--balls-per-via)";
    }

    private void explainEnclosed(Terminal terminal, boolean mayDrill) {
        List<Vec> pocket = maze.surfaceWithinReach(terminal);
        ViaRoom room = ViaRoom.among(
                pocket, terminal, at -> fanout.fixed().againstVia(at, terminal.smallestVia(), terminal.net()));

        boolean mayLeaveOnSurface = terminal.seeksPlane() || (terminal.layers() >>> FanoutProblem.SURFACE & 1) != 0;
        String surface = problem.layers().get(FanoutProblem.SURFACE);
        String goal = terminal.accepts(Target.BOUNDARY)
                ? "gets out"
                : terminal.seeksPlane() ? "gets to its plane" : "gets to the next ball";
        String noTrack = mayLeaveOnSurface
                ? "no " + millimetres(terminal.sizes().track()) + " track " + goal + " on " + surface
                : surface + " is not among the layers that it may leave on";
        Box area =
                Box.around(pocket.isEmpty() ? List.of(terminal.at()) : pocket).grown(problem.pitch());
        boolean proved = problem.admitsProofs()
                && terminal.untouched()
                && pocket.size() < LARGEST_POCKET
                && TerminalEnclosure.isClosed(fanout, terminal, area, mayDrill);
        LeftPin.Cause cause = proved ? LeftPin.Cause.ENCLOSED : LeftPin.Cause.NO_PATH;
        String scope = proved ? "" : "as far as a search on the finest mesh can tell, ";
        if (reachesDoneCopper(terminal, pocket)) {
            add(terminal, LeftPin.Cause.CROWDED, onlyByOwnNet(), List.of());
        } else if (!mayDrill) {
            List<Obstacle> walls = walls(terminal, pocket);
            add(terminal, cause, scope + noTrack + " past " + names(walls) + ", and no other layer is allowed", walls);
        } else if (room.sites().isEmpty()) {
            add(terminal, cause, scope + "no via site (" + shortfall(room) + "), and " + noTrack, room.inTheWay());
        } else {
            add(
                    terminal,
                    cause,
                    scope + "no track " + goal + " from any of its via sites on another allowed layer, and " + noTrack,
                    walls(terminal, pocket));
        }
    }

    private boolean reachesDoneCopper(Terminal terminal, List<Vec> pocket) {
        return Stream.concat(
                        fanout.netRoutes(terminal.net()).stream()
                                .filter(route -> !fanout.costs().isPlaneFallback(route))
                                .map(route -> route.terminal().at()),
                        problem.joinPoints().stream()
                                .filter(joinPoint -> joinPoint.net() == terminal.net())
                                .map(JoinPoint::at))
                .anyMatch(done -> pocket.stream()
                        .anyMatch(place ->
                                place.distance(done) < problem.pattern().radius()));
    }

    /** The foreign things on the surface that border a pocket, nearest to the ball first. */
    private List<Obstacle> walls(Terminal terminal, List<Vec> pocket) {
        List<Vec> places = pocket.isEmpty() ? List.of(terminal.at()) : pocket;
        return fanout.fixed().near(Box.around(places).grown(problem.pitch())).stream()
                .filter(obstacle -> {
                    double reach = obstacle.trackReach(terminal.sizes(), terminal.net(), FanoutProblem.SURFACE);
                    return reach > 0
                            && places.stream()
                                    .anyMatch(place -> obstacle.solid().distance(place) < reach + problem.pitch() / 4);
                })
                .sorted(Comparator.comparingDouble(obstacle -> obstacle.solid().distance(terminal.at())))
                .toList();
    }

    /** Tracks could still move, so only the design's own copper and the other vias count. */
    private ViaRoom roomBesideOtherVias(Terminal terminal) {
        List<Vec> beside = maze.surfaceBeside(terminal);
        return ViaRoom.among(beside, terminal, at -> {
            List<Obstacle> obstacles = fanout.laid().againstVia(at, terminal.smallestVia(), terminal.net());
            obstacles.removeIf(piece -> !piece.isVia());
            obstacles.addAll(fanout.fixed().againstVia(at, terminal.smallestVia(), terminal.net()));
            return obstacles;
        });
    }

    private String shortfall(ViaRoom room) {
        if (room.inTheWay().isEmpty()) {
            return "no track leaves the pad";
        }
        return "the best spot is " + millimetres(room.shortfall()) + " too close to " + names(room.inTheWay());
    }

    private static String millimetres(double nanometres) {
        return Lengths.millimetres(1000 * (long) Math.ceil(nanometres / 1000 - 0.01)) + " mm";
    }

    private String names(List<Obstacle> obstacles) {
        List<String> names = obstacles.stream().map(this::name).distinct().toList();
        return names.isEmpty() ? "other copper" : Names.first(MOST_NAMED, names);
    }

    private String name(Obstacle obstacle) {
        Item item = obstacle.item();
        return item != null
                ? item.label()
                : problem.array()
                                .nameOf(fanout.terminals()
                                        .get(obstacle.terminal())
                                        .pin())
                        + (obstacle.isVia() ? "'s via" : "'s track");
    }

    private void add(Terminal terminal, LeftPin.Cause cause, String reason, List<Obstacle> inTheWay) {
        List<Point> places = inTheWay.stream()
                .map(obstacle -> problem.frame().onBoard(obstacle.solid().core().nearest(terminal.at())))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        terminal.pins().forEach(pin -> left.add(new LeftPin(pin, cause, reason, places)));
    }
}
