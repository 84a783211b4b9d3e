package org.fanflow.router.internal.geometry;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.geometry.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A point, a segment or a polygon, grown by a radius. Distances are to its core, so they ignore the radius. */
public final class Solid {
    /** Four numbers for each segment of the core's outline. */
    private final double[] segments;

    /** A polygon's outline and then its holes; none for a point or a segment. */
    private final List<List<Vec>> rings;

    private final boolean filled;
    private final double radius;
    private final Box core;

    private Solid(double[] segments, List<List<Vec>> rings, double radius, Box core) {
        this.segments = segments;
        this.rings = rings;
        filled = !rings.isEmpty();
        this.radius = radius;
        this.core = core;
    }

    public static Solid disc(Vec centre, double radius) {
        return capsule(centre, centre, radius);
    }

    public static Solid capsule(Vec from, Vec to, double radius) {
        return new Solid(new double[] {from.x(), from.y(), to.x(), to.y()}, List.of(), radius, Box.between(from, to));
    }

    /** A shape's pieces in a part's frame: one for each polygon, segment and point. */
    public static List<Solid> of(Shape shape, Frame frame) {
        List<Solid> pieces = new ArrayList<>();
        collect(shape.core(), shape.radius(), frame, pieces);
        return pieces;
    }

    private static void collect(Geometry core, double radius, Frame frame, List<Solid> pieces) {
        if (core.isEmpty()) {
            return;
        }
        if (core instanceof Point point) {
            pieces.add(disc(frame.local(point.getX(), point.getY()), radius));
        } else if (core instanceof LineString line) {
            List<Vec> corners = corners(line, frame);
            for (int i = 1; i < corners.size(); i++) {
                pieces.add(capsule(corners.get(i - 1), corners.get(i), radius));
            }
        } else if (core instanceof Polygon polygon) {
            pieces.add(area(polygon, radius, frame));
        } else {
            for (int i = 0; i < core.getNumGeometries(); i++) {
                collect(core.getGeometryN(i), radius, frame, pieces);
            }
        }
    }

    private static Solid area(Polygon polygon, double radius, Frame frame) {
        DoubleArrayList segments = new DoubleArrayList();
        List<List<Vec>> rings = new ArrayList<>();
        for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
            List<Vec> corners = corners(ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring), frame);
            rings.add(corners);
            for (int i = 1; i < corners.size(); i++) {
                Vec from = corners.get(i - 1);
                Vec to = corners.get(i);
                segments.addElements(segments.size(), new double[] {from.x(), from.y(), to.x(), to.y()});
            }
        }
        return new Solid(segments.toDoubleArray(), rings, radius, Box.around(rings.get(0)));
    }

    private static List<Vec> corners(LineString line, Frame frame) {
        return Arrays.stream(line.getCoordinates())
                .map(c -> frame.local(c.x, c.y))
                .toList();
    }

    public double radius() {
        return radius;
    }

    /** The unit vector along its first segment. */
    public Vec direction() {
        return new Vec(segments[2] - segments[0], segments[3] - segments[1]).unit();
    }

    /** A point or a segment with its radius, as a shape on the board. */
    public Shape onBoard(Frame frame) {
        List<Vec> ends = List.of(new Vec(segments[0], segments[1]), new Vec(segments[2], segments[3]));
        return ends.get(0).coincides(ends.get(1))
                ? Shapes.disc(Shapes.coordinate(frame.onBoard(ends.get(0))), Math.round(2 * radius))
                : Shapes.along(frame.onBoard(ends), Math.round(2 * radius));
    }

    /** The core, for JTS. */
    public Geometry geometry(GeometryFactory factory) {
        if (!filled) {
            return new LineSegment(segments[0], segments[1], segments[2], segments[3])
                    .toGeometry(factory)
                    .convexHull();
        }
        LinearRing[] all = rings.stream()
                .map(ring -> factory.createLinearRing(
                        ring.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new)))
                .toArray(LinearRing[]::new);
        return factory.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }

    /** The box around the core. */
    public Box core() {
        return core;
    }

    /** A box around that part of the core which lies between two heights. */
    Box coreBetween(double top, double bottom) {
        double[] s = segments;
        if (s.length > 4 || s[1] == s[3]) {
            return core;
        }
        double slope = (s[2] - s[0]) / (s[3] - s[1]);
        double first = s[0] + slope * (Math.max(top, core.top()) - s[1]);
        double last = s[0] + slope * (Math.min(bottom, core.bottom()) - s[1]);
        return new Box(Math.min(first, last), top, Math.max(first, last), bottom);
    }

    /** The radius of the largest disc about the middle of {@link #core()} that lies within this solid, or less than 0. */
    public double inscribedRadius() {
        Vec centre = core.centre();
        double toOutline = Math.sqrt(outlineDistanceSquared(centre.x(), centre.y()));
        return filled && contains(centre.x(), centre.y()) ? radius + toOutline : radius - toOutline;
    }

    public double distance(Vec place) {
        return Math.sqrt(distanceSquared(place.x(), place.y()));
    }

    double distanceSquared(double x, double y) {
        return filled && contains(x, y) ? 0 : outlineDistanceSquared(x, y);
    }

    /** Whether the segment from a to b comes nearer to the core than {@code reach}. */
    public boolean within(double reach, double ax, double ay, double bx, double by) {
        if (reach <= 0
                || (ax < bx ? ax : bx) - core.right() >= reach
                || core.left() - (ax < bx ? bx : ax) >= reach
                || (ay < by ? ay : by) - core.bottom() >= reach
                || core.top() - (ay < by ? by : ay) >= reach) {
            return false;
        }
        double[] s = segments;
        for (int i = 0; i < s.length; i += 4) {
            if (closer(reach * reach, ax, ay, bx, by, s[i], s[i + 1], s[i + 2], s[i + 3])) {
                return true;
            }
        }
        return filled && contains(ax, ay);
    }

    public boolean within(double reach, Vec from, Vec to) {
        return within(reach, from.x(), from.y(), to.x(), to.y());
    }

    /** From the core to a segment that does not cross it. */
    public double distance(Vec from, Vec to) {
        double least = Math.min(distanceSquared(from.x(), from.y()), distanceSquared(to.x(), to.y()));
        for (int i = 0; i < segments.length; i += 2) {
            least = Math.min(least, toSegment(segments[i], segments[i + 1], from.x(), from.y(), to.x(), to.y()));
        }
        return Math.sqrt(least);
    }

    private double outlineDistanceSquared(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        double[] s = segments;
        for (int i = 0; i < s.length; i += 4) {
            double squared = toSegment(x, y, s[i], s[i + 1], s[i + 2], s[i + 3]);
            least = squared < least ? squared : least;
        }
        return least;
    }

    private boolean contains(double x, double y) {
        boolean inside = false;
        double[] s = segments;
        for (int i = 0; i < s.length; i += 4) {
            if (s[i + 1] > y != s[i + 3] > y && x < s[i] + (y - s[i + 1]) * (s[i + 2] - s[i]) / (s[i + 3] - s[i + 1])) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** Whether the squared distance between the segments ab and cd is less than {@code limit}. */
    private static boolean closer(
            double limit, double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        if (toSegment(cx, cy, ax, ay, bx, by) < limit) {
            return true;
        }
        if (cx == dx && cy == dy) {
            return false;
        }
        // The products are tested against -1, since rounding gives segments on one line tiny ones of either sign.
        return toSegment(dx, dy, ax, ay, bx, by) < limit
                || toSegment(ax, ay, cx, cy, dx, dy) < limit
                || toSegment(bx, by, cx, cy, dx, dy) < limit
                || side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy) < -1
                        && side(cx, cy, dx, dy, ax, ay) * side(cx, cy, dx, dy, bx, by) < -1;
    }

    private static double side(double ax, double ay, double bx, double by, double x, double y) {
        return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    }

    /** The squared distance from a point to the segment ab. */
    private static double toSegment(double x, double y, double ax, double ay, double bx, double by) {
        double dx = bx - ax;
        double dy = by - ay;
        double along = (x - ax) * dx + (y - ay) * dy;
        double squared = dx * dx + dy * dy;
        double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
        double ex = ax + share * dx - x;
        double ey = ay + share * dy - y;
        return ex * ex + ey * ey;
    }
}
