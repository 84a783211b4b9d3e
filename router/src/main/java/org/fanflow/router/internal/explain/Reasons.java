package org.fanflow.router.internal.explain;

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
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Point;
import org.fanflow.designs.internal.text.Names;
import org.fanflow.router.internal.Timeout;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.maze.Maze;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Haven;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Says of each left ball the strongest thing that is true: it is walled in, it is behind a full cut, or it lost out. */
public final class Reasons {
    private static final int MOST_NAMED = 4;

    /** In points of the mesh. A larger pocket is not worth the geometry. */
    private static final int LARGEST_POCKET = 20_000;

    private final Maze maze;
    private final Fanout fanout;
    private final Scene scene;
    private final List<LeftPin> left = new ArrayList<>();
    private final Set<Cut> cuts = new LinkedHashSet<>();

    /** {@code maze} should be the finest that was searched, since "no way" means none on its mesh. */
    public Reasons(Maze maze) {
        this.maze = maze;
        fanout = maze.fanout();
        scene = fanout.scene();
        maze.open(scene.allLayers());
        if (!fanout.left().isEmpty() && !explainAll()) {
            left.clear();
            cuts.clear();
            fanout.left().forEach(ball -> ball.pins().forEach(pin -> left.add(Timeout.left(pin))));
        }
    }

    /** Returns whether there was time for it. */
    private boolean explainAll() {
        Map<Integer, ViaRoom> rooms = new HashMap<>();
        Map<Integer, Box> areas = new HashMap<>();
        for (Ball ball : fanout.left()) {
            if (maze.deadline().passed()) {
                return false;
            }
            ViaRoom room = roomBesideOtherVias(ball);
            rooms.put(ball.id(), room);
            if (!room.sites().isEmpty()) {
                areas.put(ball.id(), Box.around(room.sites()));
            }
        }
        Bottlenecks bottlenecks = new Bottlenecks(fanout, areas);
        for (Ball ball : fanout.left()) {
            if (maze.deadline().passed()) {
                return false;
            }
            explain(ball, Objects.requireNonNull(rooms.get(ball.id())), bottlenecks.around(ball));
        }
        return true;
    }

    public List<LeftPin> left() {
        return left;
    }

    public List<Cut> cuts() {
        return List.copyOf(cuts);
    }

    private void explain(Ball ball, ViaRoom room, @Nullable Cut cut) {
        boolean mayDrill = ball.plane() || scene.layers().size() > 1;
        boolean lacksSite = mayDrill && room.sites().isEmpty();
        String noSite = lacksSite ? "no via site beside it (" + shortfall(room) + "), and " : "";
        if (!maze.reachable(ball)) {
            explainEnclosed(ball, mayDrill);
        } else if (cut != null) {
            cuts.add(cut);
            add(
                    ball,
                    LeftPin.Cause.CUT,
                    noSite + "it is behind a full cut: " + (mayDrill ? "with the vias where they are, " : "")
                            + cut.demand() + " balls must pass gaps that hold " + cut.capacity() + " tracks",
                    lacksSite ? room.inTheWay() : List.of());
        } else {
            explainCrowded(ball, noSite);
        }
    }

    private void explainCrowded(Ball ball, String noSite) {
        Route wish = maze.wishOf(ball);
        if (wish == null) {
            add(ball, LeftPin.Cause.CROWDED, noSite + onlyByKin(), List.of());
            return;
        }
        List<Obstacle> rivals = fanout.laid().against(wish);
        add(
                ball,
                LeftPin.Cause.CROWDED,
                noSite + "its best way is taken by " + names(rivals)
                        + "; no arrangement that was tried had room for all, though no cut rules one out",
                rivals);
    }

    private String onlyByKin() {
        return "its only way out is through other balls of its net, which are left too, too far away, or already share by "
                + scene.ballsPerVia() + " (--balls-per-via)";
    }

    private void explainEnclosed(Ball ball, boolean mayDrill) {
        List<Vec> pocket = maze.surfaceWithinReach(ball);
        ViaRoom room = ViaRoom.among(
                pocket, ball, scene.spacing(), at -> fanout.fixed().againstVia(at, ball.gauge(), ball.net()));
        boolean mayLeaveOnSurface = ball.plane() || (ball.layers() >>> Scene.SURFACE & 1) != 0;
        String surface = scene.layers().get(Scene.SURFACE);
        String noTrack = mayLeaveOnSurface
                ? "no " + millimetres(ball.gauge().track()) + " track gets out on " + surface
                : surface + " is not among the layers that it may leave on";
        Box area = Box.around(pocket.isEmpty() ? List.of(ball.at()) : pocket).grown(scene.pitch());
        boolean proved =
                ball.untouched() && pocket.size() < LARGEST_POCKET && Pocket.isClosed(fanout, ball, area, mayDrill);
        LeftPin.Cause cause = proved ? LeftPin.Cause.ENCLOSED : LeftPin.Cause.NO_PATH;
        String scope = proved ? "" : "as far as a search on the finest mesh can tell, ";
        if (reachesDoneKin(ball, pocket)) {
            add(ball, LeftPin.Cause.CROWDED, onlyByKin(), List.of());
        } else if (!mayDrill) {
            List<Obstacle> walls = walls(ball, pocket);
            add(ball, cause, scope + noTrack + " past " + names(walls) + ", and no other layer is allowed", walls);
        } else if (room.sites().isEmpty()) {
            add(ball, cause, scope + "no via site (" + shortfall(room) + "), and " + noTrack, room.inTheWay());
        } else {
            add(
                    ball,
                    cause,
                    scope + "no track gets out from any of its via sites on another allowed layer, and " + noTrack,
                    walls(ball, pocket));
        }
    }

    private boolean reachesDoneKin(Ball ball, List<Vec> pocket) {
        return Stream.concat(
                        fanout.kin(ball.net()).stream()
                                .map(route -> route.ball().at()),
                        scene.havens().stream()
                                .filter(haven -> haven.net() == ball.net())
                                .map(Haven::at))
                .anyMatch(done -> pocket.stream()
                        .anyMatch(place -> place.distance(done) < scene.array().radius()));
    }

    /** The foreign things on the surface that border a pocket, nearest to the ball first. */
    private List<Obstacle> walls(Ball ball, List<Vec> pocket) {
        List<Vec> places = pocket.isEmpty() ? List.of(ball.at()) : pocket;
        return fanout.fixed().near(Box.around(places).grown(scene.pitch())).stream()
                .filter(obstacle -> obstacle.on(Scene.SURFACE))
                .filter(obstacle -> {
                    double reach = scene.spacing().track(obstacle, ball.gauge(), ball.net());
                    return reach > 0
                            && places.stream()
                                    .anyMatch(place -> obstacle.solid().distance(place) < reach + scene.pitch() / 4);
                })
                .sorted(Comparator.comparingDouble(obstacle -> obstacle.solid().distance(ball.at())))
                .toList();
    }

    /** Tracks could still move, so only the design's own copper and the other vias count. */
    private ViaRoom roomBesideOtherVias(Ball ball) {
        List<Vec> beside = maze.surfaceBeside(ball);
        return ViaRoom.among(beside, ball, scene.spacing(), at -> {
            List<Obstacle> obstacles = fanout.laid().againstVia(at, ball.gauge(), ball.net());
            obstacles.removeIf(piece -> piece.layers() != Obstacle.EVERY_LAYER);
            obstacles.addAll(fanout.fixed().againstVia(at, ball.gauge(), ball.net()));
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
        Route owner = obstacle.ball() == Obstacle.NO_BALL ? null : fanout.routeOf(obstacle.ball());
        return owner != null && owner.copper().contains(obstacle)
                ? owner.ball().pin().name() + "'s " + obstacle.label()
                : obstacle.label();
    }

    private void add(Ball ball, LeftPin.Cause cause, String reason, List<Obstacle> inTheWay) {
        List<Point> places = inTheWay.stream()
                .map(obstacle -> scene.frame().onBoard(obstacle.solid().core().nearest(ball.at())))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        ball.pins().forEach(pin -> left.add(new LeftPin(pin, cause, reason, places)));
    }
}
