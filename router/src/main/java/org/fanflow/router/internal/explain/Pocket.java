package org.fanflow.router.internal.explain;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Spacing;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Decides on the true geometry, free of any mesh, whether the design walls a ball in. Obstacles are grown into polygons
 * that lie just inside their true reach, so a pocket that is closed here is closed in fact.
 */
final class Pocket {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int CHORDS_PER_QUARTER = 24;

    private Pocket() {}

    /** Whether no track from the ball leaves {@code area} on the surface, and, if it may drill, none reaches a via site. */
    static boolean isClosed(Fanout fanout, Ball ball, Box area, boolean mayDrill) {
        Spacing spacing = fanout.scene().spacing();
        List<Obstacle> near = fanout.fixed().near(area.grown(ball.gauge().via()));
        Geometry frame = GEOMETRY.toGeometry(area.envelope());
        Geometry free = without(
                frame,
                near,
                obstacle -> obstacle.on(Scene.SURFACE) ? spacing.track(obstacle, ball.gauge(), ball.net()) : 0);
        Geometry land = ball.land()
                .outline(GEOMETRY)
                .buffer(ball.land().radius() + ball.gauge().track() / 2.0);
        for (int i = 0; i < free.getNumGeometries(); i++) {
            Geometry piece = free.getGeometryN(i);
            if (piece.intersects(land)
                    && (leaves(piece, area, fanout.scene().boundary())
                            || mayDrill && hasViaSite(piece, near, fanout, ball))) {
                return false;
            }
        }
        return true;
    }

    private static boolean leaves(Geometry piece, Box area, Box boundary) {
        return Arrays.stream(piece.getCoordinates())
                .anyMatch(c -> area.depth(c.x, c.y) < 1 || boundary.depth(c.x, c.y) < 1);
    }

    /** Only outlines are grown, so what is left of the pocket may still lie deep inside a large pad. */
    private static boolean hasViaSite(Geometry piece, List<Obstacle> near, Fanout fanout, Ball ball) {
        Geometry sites =
                without(piece, near, obstacle -> fanout.scene().spacing().via(obstacle, ball.gauge(), ball.net()));
        for (int i = 0; i < sites.getNumGeometries() && !sites.isEmpty(); i++) {
            Coordinate inside = sites.getGeometryN(i).getInteriorPoint().getCoordinate();
            Vec at = new Vec(inside.x, inside.y);
            if (fanout.fixed().againstVia(at, ball.gauge(), ball.net()).stream()
                    .noneMatch(obstacle -> obstacle.solid().distance(at) == 0)) {
                return true;
            }
        }
        return false;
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
