package org.fanflow.designs.internal.geometry;

import java.util.List;
import org.fanflow.designs.Point;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Joins the pieces of a board's edge, drawn in any order and direction, into the area that they enclose. */
public final class Outline {
    /** Ends that are this near, in nanometres, are meant to meet. */
    private static final double GAP = 20_000;

    private Outline() {}

    /**
     * The enclosed area less its cut-outs, or null if there is none. An area that misses most of the {@code pads} is
     * not the board: it is a cut-out in an edge that does not close.
     */
    public static @Nullable Geometry of(List<Geometry> pieces, List<Point> pads) {
        if (pieces.isEmpty()) {
            return null;
        }
        KdTree ends = new KdTree(GAP);
        LineDissolver lines = new LineDissolver();
        for (Geometry piece : pieces) {
            Coordinate[] points = piece.getCoordinates().clone();
            points[0] = ends.insert(points[0]).getCoordinate();
            points[points.length - 1] = ends.insert(points[points.length - 1]).getCoordinate();
            lines.add(Shapes.line(CoordinateArrays.removeRepeatedPoints(points)));
        }
        Polygonizer polygonizer = new Polygonizer(true);
        polygonizer.add(lines.getResult());
        Geometry area = polygonizer.getGeometry();
        return !area.isEmpty() && area.isValid() && holdsMost(area, pads) ? area : null;
    }

    private static boolean holdsMost(Geometry area, List<Point> pads) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        int inside = 0;
        for (int i = 0; i < pads.size() && 2 * inside < pads.size(); i++) {
            if (locator.locate(Shapes.coordinate(pads.get(i))) != Location.EXTERIOR) {
                inside++;
            }
        }
        return 2 * inside >= pads.size();
    }
}
