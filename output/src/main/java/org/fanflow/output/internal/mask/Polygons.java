package org.fanflow.output.internal.mask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fanflow.designs.Point;
import org.fanflow.designs.internal.geometry.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts polygons into plain rings. Mask tools disagree on what a ring inside a ring means, and reject one that touches
 * itself, so a polygon with holes becomes pieces that abut. Cuts run along whole nanometres and the corners are
 * rounded last, so no seam opens and rounding does not add up.
 */
final class Polygons {
    /** In nanometres. A cut might miss anything smaller, so such a hole is filled and such a piece is not cut. */
    private static final double SPECK = 8;

    private final int mostPoints;
    private final List<List<Point>> rings = new ArrayList<>();

    private Polygons(int mostPoints) {
        this.mostPoints = mostPoints;
    }

    /** The parts of {@code geometry} that have an area. */
    static List<Polygon> of(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (part instanceof Polygon polygon && polygon.getArea() > 0) {
                polygons.add(polygon);
            }
        });
        return polygons;
    }

    /** The area inside each of a polygon's rings, the outer one first. */
    static List<Polygon> ringsAsAreas(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                .map(polygon.getFactory()::createPolygon)
                .toList();
    }

    /** Simple rings that together cover {@code polygons}. Each ends with its first point. */
    static List<List<Point>> rings(List<Polygon> polygons) {
        return rings(polygons, Integer.MAX_VALUE);
    }

    /** @param mostPoints in a ring, counting the first twice; at least 100 */
    static List<List<Point>> rings(List<Polygon> polygons, int mostPoints) {
        Polygons pieces = new Polygons(mostPoints);
        polygons.forEach(pieces::add);
        return pieces.rings;
    }

    private void add(Polygon polygon) {
        List<Envelope> holes = holes(polygon);
        Polygon solid = polygon.getFactory().createPolygon(polygon.getExteriorRing());
        if (!holes.isEmpty()) {
            cut(polygon, holes.get(holes.size() / 2));
        } else if (solid.getNumPoints() > mostPoints
                && solid.getEnvelopeInternal().maxExtent() > SPECK) {
            cut(solid, solid.getEnvelopeInternal());
        } else {
            of(Rounding.of(solid)).forEach(this::addRounded);
        }
    }

    /** Rounding can close a narrow bay into a hole, or add a corner. */
    private void addRounded(Polygon polygon) {
        if (holes(polygon).isEmpty() && polygon.getExteriorRing().getNumPoints() <= mostPoints) {
            rings.add(Arrays.stream(polygon.getExteriorRing().getCoordinates())
                    .map(Shapes::rounded)
                    .toList());
        } else {
            add(polygon);
        }
    }

    private static List<Envelope> holes(Polygon polygon) {
        return IntStream.range(0, polygon.getNumInteriorRing())
                .mapToObj(i -> polygon.getInteriorRingN(i).getEnvelopeInternal())
                .filter(hole -> hole.maxExtent() > SPECK)
                .sorted(Comparator.comparingDouble(Envelope::getMinX))
                .toList();
    }

    /** Cuts along the line that halves the longer side of {@code through}. */
    private void cut(Polygon polygon, Envelope through) {
        Envelope all = polygon.getEnvelopeInternal();
        all.expandBy(SPECK);
        double x = Math.rint(through.centre().x);
        double y = Math.rint(through.centre().y);
        List<Envelope> halves = through.getWidth() >= through.getHeight()
                ? List.of(
                        new Envelope(all.getMinX(), x, all.getMinY(), all.getMaxY()),
                        new Envelope(x, all.getMaxX(), all.getMinY(), all.getMaxY()))
                : List.of(
                        new Envelope(all.getMinX(), all.getMaxX(), all.getMinY(), y),
                        new Envelope(all.getMinX(), all.getMaxX(), y, all.getMaxY()));
        for (Envelope half : halves) {
            Geometry box = polygon.getFactory().toGeometry(half);
            of(OverlayNGRobust.overlay(polygon, box, OverlayNG.INTERSECTION)).forEach(this::add);
        }
    }
}
