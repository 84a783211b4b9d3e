package org.fanflow.designs;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Points, lines or polygons grown by a radius, so that gaps between round things are exact. A round pad is a point, a
 * track a line, and a rounded rectangle a smaller rectangle. The core is in nanometres and must not be changed.
 *
 * @param core the points, lines or polygons
 * @param radius by how much they are grown
 */
public record Shape(Geometry core, long radius) {
    /** JTS caches a geometry's box without a lock, so that is done here, before threads can share it. */
    public Shape {
        core.getEnvelopeInternal();
    }

    /** The distance between the two outlines; negative where they overlap. */
    public double gap(Shape other) {
        return core.distance(other.core) - radius - other.radius;
    }

    /** The box around the outline. */
    public Envelope bounds() {
        Envelope bounds = core.getEnvelopeInternal();
        bounds.expandBy(radius);
        return bounds;
    }
}
