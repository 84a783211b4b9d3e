package org.fanflow.router.internal.geometry;

import java.util.List;
import org.fanflow.designs.Point;

/** A part's own axes, in which its rows of balls are level whatever its rotation on the board. */
public final class Frame {
    private final Point origin;
    private final double cos;
    private final double sin;

    public Frame(Point origin, double degrees) {
        this.origin = origin;
        double radians = Math.toRadians(degrees);
        boolean square = degrees % 90 == 0;
        cos = square ? Math.rint(StrictMath.cos(radians)) : StrictMath.cos(radians);
        sin = square ? Math.rint(StrictMath.sin(radians)) : StrictMath.sin(radians);
    }

    public Vec local(Point place) {
        return local(place.x(), place.y());
    }

    public Vec local(double x, double y) {
        return localStep(new Vec(x - origin.x(), y - origin.y()));
    }

    /** A direction on the board, as the part sees it. */
    public Vec localStep(Vec step) {
        return new Vec(step.x() * cos - step.y() * sin, step.x() * sin + step.y() * cos);
    }

    public Point onBoard(Vec place) {
        return new Point(
                origin.x() + Math.round(place.x() * cos + place.y() * sin),
                origin.y() + Math.round(place.y() * cos - place.x() * sin));
    }

    public List<Point> onBoard(List<Vec> places) {
        return places.stream().map(this::onBoard).toList();
    }
}
