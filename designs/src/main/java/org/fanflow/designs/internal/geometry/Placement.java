package org.fanflow.designs.internal.geometry;

import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A turn, anticlockwise as seen with y pointing down, and then a move to {@code (x, y)}. */
public record Placement(long x, long y, double degrees) {
    /** Leaves everything where it is. */
    public static final Placement NONE = new Placement(0, 0, 0);

    /** A placement with its own absolute angle, at a point that is given in this one's frame. */
    public Placement at(Coordinate local, double absoluteDegrees) {
        Coordinate placed = transformation().transform(local, new Coordinate());
        return new Placement(Math.round(placed.x), Math.round(placed.y), absoluteDegrees);
    }

    public Point origin() {
        return new Point(x, y);
    }

    public Shape place(Shape local) {
        if (x == 0 && y == 0 && degrees == 0) {
            return local;
        }
        return new Shape(transformation().transform(local.core()), local.radius());
    }

    private AffineTransformation transformation() {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        if (degrees % 90 == 0) {
            cos = Math.rint(cos);
            sin = Math.rint(sin);
        }
        return new AffineTransformation(cos, sin, x, -sin, cos, y);
    }
}
