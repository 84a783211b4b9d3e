package org.fanflow.router.internal.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Spacing;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Decides on the true geometry, free of any mesh, whether the design walls a ball in. Obstacles are grown into polygons
 * that lie just inside their true reach, so a pocket that is closed here is closed in fact.
 */
public final class Pocket {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int CHORDS_PER_QUARTER = 24;

    private Pocket() {}

    /** Whether no track from the ball leaves {@code area} on the surface, and, if it may drill, none reaches a via site. */
    static boolean isClosed(Fanout fanout, Ball ball, Box area, boolean mayDrill) {
        List<Obstacle> near = fanout.fixed().near(area.grown(ball.gauge().via()));
        return pieces(fanout, ball, area, near)
                .noneMatch(piece -> leaves(piece, area, fanout.scene().boundary())
                        || mayDrill && sites(piece, near, fanout, ball).anyMatch(at -> isOutside(at, fanout, ball)));
    }

    /** The legal via site beside a ball that is nearest, among one from each patch of them, however small that is. */
    public static Optional<Vec> viaSite(Fanout fanout, Ball ball) {
        Box area = Box.between(ball.at(), ball.at()).grown(2 * fanout.scene().pitch());
        List<Obstacle> near = fanout.fixed().near(area.grown(ball.gauge().via()));
        return pieces(fanout, ball, area, near)
                .flatMap(piece -> sites(piece, near, fanout, ball))
                .filter(at ->
                        fanout.fixed().againstVia(at, ball.gauge(), ball.net()).isEmpty())
                .min(Comparator.comparingDouble(ball.at()::distance));
    }

    /** The parts of {@code area} that a track from the ball can get to on the surface. */
    private static Stream<Geometry> pieces(Fanout fanout, Ball ball, Box area, List<Obstacle> near) {
        Spacing spacing = fanout.scene().spacing();
        Geometry free = without(
                GEOMETRY.toGeometry(area.envelope()),
                near,
                obstacle -> obstacle.on(Scene.SURFACE) ? spacing.track(obstacle, ball.gauge(), ball.net()) : 0);
        Geometry land = ball.land()
                .outline(GEOMETRY)
                .buffer(ball.land().radius() + ball.gauge().track() / 2.0);
        return parts(free).filter(piece -> piece.intersects(land));
    }

    private static boolean leaves(Geometry piece, Box area, Box boundary) {
        return Arrays.stream(piece.getCoordinates())
                .anyMatch(c -> area.depth(c.x, c.y) < 1 || boundary.depth(c.x, c.y) < 1);
    }

    /** A point in each patch of a piece that is clear of the obstacles' outlines for a via. */
    private static Stream<Vec> sites(Geometry piece, List<Obstacle> near, Fanout fanout, Ball ball) {
        return parts(without(piece, near, obstacle -> fanout.scene().spacing().via(obstacle, ball.gauge(), ball.net())))
                .map(patch -> patch.getInteriorPoint().getCoordinate())
                .map(inside -> new Vec(inside.x, inside.y));
    }

    /** Only outlines are grown, so what is left of the pocket may still lie deep inside a large pad. */
    private static boolean isOutside(Vec at, Fanout fanout, Ball ball) {
        return fanout.fixed().againstVia(at, ball.gauge(), ball.net()).stream()
                .noneMatch(obstacle -> obstacle.solid().distance(at) == 0);
    }

    private static Stream<Geometry> parts(Geometry whole) {
        return IntStream.range(0, whole.getNumGeometries())
                .mapToObj(whole::getGeometryN)
                .filter(part -> !part.isEmpty());
    }

    private static Geometry without(Geometry area, List<Obstacle> obstacles, ToDoubleFunction<Obstacle> reach) {
        List<Geometry> grown = obstacles.stream()
                .filter(obstacle -> reach.applyAsDouble(obstacle) > 0)
                .map(obstacle ->
                        obstacle.solid().outline(GEOMETRY).buffer(reach.applyAsDouble(obstacle), CHORDS_PER_QUARTER))
                .filter(area::intersects)
                .toList();
        return grown.isEmpty()
                ? area
                : OverlayNGRobust.overlay(area, OverlayNGRobust.union(grown), OverlayNG.DIFFERENCE);
    }
}
