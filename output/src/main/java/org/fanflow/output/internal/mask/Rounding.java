package org.fanflow.output.internal.mask;

import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * Moves a polygon's corners to whole nanometres, and keeps it valid. Nearly every ring stays simple when each corner is
 * rounded by itself, and that is far quicker to check than snap-rounding is to do.
 */
final class Rounding {
    private static final PrecisionModel NANOMETRES = new PrecisionModel(1);

    private Rounding() {}

    /** {@code solid} has no holes. What it becomes may have some, or be in pieces, or empty. */
    static Geometry of(Polygon solid) {
        CoordinateList corners = new CoordinateList();
        for (Coordinate corner : solid.getExteriorRing().getCoordinates()) {
            corners.add(new Coordinate((double) Math.round(corner.x), (double) Math.round(corner.y)), false);
        }
        Coordinate[] ring = corners.toCoordinateArray();
        if (ring.length >= 4) {
            Polygon rounded = solid.getFactory().createPolygon(ring);
            if (isConvex(ring) || rounded.getExteriorRing().isSimple()) {
                return rounded;
            }
        }
        return GeometryPrecisionReducer.reduce(solid, NANOMETRES);
    }

    /** A ring that always turns the same way is simple if it goes round once, and so has one run to the right. */
    private static boolean isConvex(Coordinate[] ring) {
        int corners = ring.length - 1;
        int turn = Orientation.index(ring[corners - 1], ring[0], ring[1]);
        int runsToTheRight = 0;
        for (int i = 0; i < corners; i++) {
            Coordinate before = ring[i == 0 ? corners - 1 : i - 1];
            if (Orientation.index(before, ring[i], ring[i + 1]) != turn) {
                return false;
            }
            runsToTheRight += before.x >= ring[i].x && ring[i].x < ring[i + 1].x ? 1 : 0;
        }
        return turn != Orientation.COLLINEAR && runsToTheRight == 1;
    }
}
