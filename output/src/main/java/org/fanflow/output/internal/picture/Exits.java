package org.fanflow.output.internal.picture;

import static org.fanflow.designs.internal.geometry.Shapes.coordinate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Wire;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/** Where each pin's new copper ends, and on which side of its part. */
final class Exits {
    private final Map<Pin, Wire> lastWires = new HashMap<>();
    private final Map<Pin, List<Point>> boundaries = new HashMap<>();

    Exits(Layout layout) {
        layout.wires().forEach(wire -> lastWires.put(wire.pin(), wire));
        layout.fields().forEach(field -> field.pins().forEach(pin -> boundaries.put(pin, field.boundary())));
    }

    /** In the order of {@code pins}, without those that have no wire. */
    List<Exit> of(List<Pin> pins) {
        return pins.stream()
                .map(lastWires::get)
                .filter(Objects::nonNull)
                .map(this::exit)
                .toList();
    }

    private Exit exit(Wire wire) {
        Coordinate end = coordinate(wire.points().get(wire.points().size() - 1));
        return new Exit(end, wire.layer(), wire.width(), outward(end, wire.pin()));
    }

    /** Square to the side of the boundary that the end is farthest beyond: a track's last piece may run at 45°. */
    private Vector2D outward(Coordinate end, Pin pin) {
        List<Point> corners = boundaries.getOrDefault(pin, List.of());
        Coordinate start = coordinate(pin.at());
        Vector2D run = Vector2D.create(start, end);
        Vector2D outward = run.normalize();
        double farthest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            LineSegment side =
                    new LineSegment(coordinate(corners.get(i)), coordinate(corners.get((i + 1) % corners.size())));
            Vector2D toSide = Vector2D.create(start, side.project(start));
            double beyond = run.dot(toSide.normalize()) - toSide.length();
            if (toSide.length() > 0 && beyond > farthest) {
                farthest = beyond;
                outward = toSide.normalize();
            }
        }
        return outward;
    }

    /**
     * The end of a pin's last wire.
     *
     * @param outward a unit vector that points away from the part
     */
    record Exit(Coordinate at, String layer, long width, Vector2D outward) {
        boolean sharesSideWith(Exit other) {
            return outward.dot(other.outward) > 0.99;
        }
    }
}
