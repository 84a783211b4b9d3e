package org.fanflow.output.internal.picture;

import java.util.Objects;
import org.fanflow.designs.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;

/** Draws the design's shapes, inside a view. */
final class Shapes {
    /** So that a line with no width still shows. */
    private static final double HAIRLINE = 0.3;

    private Shapes() {}

    static void draw(Canvas canvas, View view, Shape shape, Paint paint) {
        Geometry core = shape.core();
        if (core.isEmpty()) {
            return;
        }
        if (core instanceof org.locationtech.jts.geom.Point centre) {
            canvas.draw(paint, pen -> pen.circle(centre.getX(), centre.getY(), shape.radius()));
        } else if (isStroke(shape, paint)) {
            Colour colour = Objects.requireNonNull(paint.stroke() == null ? paint.fill() : paint.stroke());
            double width = Math.max(view.toPoints(2.0 * shape.radius()), Math.max(paint.width(), HAIRLINE));
            draw(canvas, core, Paint.stroke(colour, width));
        } else {
            draw(canvas, shape.radius() > 0 ? core.buffer(shape.radius()) : core, paint);
        }
    }

    static void draw(Canvas canvas, Geometry geometry, Paint paint) {
        if (!geometry.isEmpty()) {
            canvas.draw(paint, pen -> geometry.apply((GeometryComponentFilter) part -> trace(pen, part)));
        }
    }

    /** Tracks are many, and a round pen draws them exactly without the cost of finding their outline. */
    private static boolean isStroke(Shape shape, Paint paint) {
        return shape.core() instanceof Lineal
                && shape.core().getLength() > 0
                && (paint.stroke() == null || shape.radius() == 0);
    }

    private static void trace(Pen pen, Geometry part) {
        if (part instanceof LineString line && !line.isEmpty()) {
            Coordinate[] corners = line.getCoordinates();
            pen.moveTo(corners[0].x, corners[0].y);
            for (int i = 1; i < corners.length; i++) {
                pen.lineTo(corners[i].x, corners[i].y);
            }
            if (line.isClosed()) {
                pen.close();
            }
        }
    }
}
