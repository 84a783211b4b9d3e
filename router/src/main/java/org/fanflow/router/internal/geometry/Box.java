package org.fanflow.router.internal.geometry;

import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A rectangle along the axes. */
public record Box(double left, double top, double right, double bottom) {
    public static Box around(Collection<Vec> places) {
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (Vec place : places) {
            left = Math.min(left, place.x());
            top = Math.min(top, place.y());
            right = Math.max(right, place.x());
            bottom = Math.max(bottom, place.y());
        }
        return new Box(left, top, right, bottom);
    }

    public static Box between(Vec a, Vec b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Box of(Envelope bounds) {
        return new Box(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY());
    }

    /** The same for JTS. */
    public Envelope envelope() {
        return new Envelope(left, right, top, bottom);
    }

    /** With x and y swapped, so that code for columns serves rows too. */
    public Box transposed() {
        return new Box(top, left, bottom, right);
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public boolean intersects(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    /** How far inside a place is; 0 on the outline and negative outside. */
    public double depth(Vec place) {
        return depth(place.x(), place.y());
    }

    public double depth(double x, double y) {
        double across = x - left < right - x ? x - left : right - x;
        double down = y - top < bottom - y ? y - top : bottom - y;
        return across < down ? across : down;
    }

    /** The place in this box that is nearest to another. */
    public Vec nearest(Vec place) {
        return new Vec(Math.max(left, Math.min(right, place.x())), Math.max(top, Math.min(bottom, place.y())));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Vec centre() {
        return new Vec((left + right) / 2, (top + bottom) / 2);
    }

    public List<Vec> corners() {
        return List.of(new Vec(left, top), new Vec(right, top), new Vec(right, bottom), new Vec(left, bottom));
    }
}
