package org.fanflow.designs.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes the shapes that readers need. Cores are valid and never empty, and what is not exact errs outward. */
public final class Shapes {
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** How far the chords of a rounded outline may stray in a union, in nanometres. */
    private static final double UNION_SAG = 1000;

    private Shapes() {}

    /** The same place for JTS. */
    public static Coordinate coordinate(Point point) {
        return new Coordinate((double) point.x(), (double) point.y());
    }

    /** The nearest place in whole nanometres. */
    public static Point rounded(Coordinate place) {
        return new Point(Math.round(place.x), Math.round(place.y));
    }

    /** What a round pen of this width covers along some points, or at one. */
    public static Shape along(List<Point> points, long width) {
        return new Shape(line(points.stream().map(Shapes::coordinate).toArray(Coordinate[]::new)), width / 2);
    }

    public static Shape disc(Coordinate centre, long diameter) {
        return new Shape(FACTORY.createPoint(centre), (diameter + 1) / 2);
    }

    /** A rectangle about the origin with corners of this radius: an oval or a disc once the radius is large enough. */
    public static Shape rounded(long width, long height, long cornerRadius) {
        long radius = Math.min(cornerRadius, (Math.min(width, height) + 1) / 2);
        double x = Math.max(width / 2.0 - radius, 0);
        double y = Math.max(height / 2.0 - radius, 0);
        return box(new Envelope(-x, x, -y, y), radius);
    }

    /** An oval about the origin. */
    public static Shape oval(long width, long height) {
        return rounded(width, height, Long.MAX_VALUE);
    }

    public static Shape box(Envelope box, long radius) {
        if (box.getArea() > 0) {
            return new Shape(FACTORY.toGeometry(box), radius);
        }
        return new Shape(
                new Trace()
                        .to(box.getMinX(), box.getMinY())
                        .to(box.getMaxX(), box.getMaxY())
                        .stroke(0)
                        .core(),
                radius);
    }

    /** One convex shape around several. */
    public static Shape hull(List<Shape> shapes) {
        List<Geometry> cores = new ArrayList<>();
        long radius = 0;
        for (Shape shape : shapes) {
            cores.add(shape.core());
            radius = Math.max(radius, shape.radius());
        }
        return new Shape(FACTORY.buildGeometry(cores).convexHull(), radius);
    }

    /** One shape that covers several, and little else. */
    public static Shape union(List<Shape> shapes) {
        if (shapes.size() == 1) {
            return shapes.get(0);
        }
        List<Geometry> areas = new ArrayList<>();
        for (Shape shape : shapes) {
            areas.add(shape.radius() == 0 && shape.core().getDimension() == 2 ? shape.core() : grown(shape));
        }
        return new Shape(OverlayNGRobust.union(areas), 0);
    }

    /** JTS may stretch a corner's chord to one and a half of its steps, which is allowed for here. */
    private static Geometry grown(Shape shape) {
        double radius = shape.radius() + UNION_SAG;
        double step = Math.sqrt(8 * UNION_SAG / radius) / 1.5;
        return shape.core().buffer(radius, (int) Math.ceil(Math.PI / 2 / step));
    }

    static Geometry line(Coordinate[] points) {
        return points.length == 1 ? FACTORY.createPoint(points[0]) : FACTORY.createLineString(points);
    }

    /** Editors allow rings that touch or cross themselves, or enclose nothing; JTS does not. */
    static Geometry area(Coordinate[] ring) {
        if (ring.length < 4) {
            return line(ring);
        }
        Polygon polygon = FACTORY.createPolygon(ring);
        if (polygon.isRectangle() && polygon.getArea() > 0 || polygon.isValid()) {
            return polygon;
        }
        Geometry mended = GeometryFixer.fix(polygon);
        return mended.isEmpty() ? line(ring) : mended;
    }
}
