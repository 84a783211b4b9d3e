package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.model.ViaSpan;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Measures a layout from its geometry alone, with none of the router's code. */
record Measured(Layout layout) {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    static Geometry line(List<Point> points) {
        Coordinate[] corners = points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        return corners.length == 1 ? GEOMETRY.createPoint(corners[0]) : GEOMETRY.createLineString(corners);
    }

    static Point mm(double x, double y) {
        return new Point(Math.round(x * 1e6), Math.round(y * 1e6));
    }

    List<Wire> wires(String net) {
        return layout.wires().stream()
                .filter(wire -> wire.pin().net().equals(net))
                .toList();
    }

    List<Via> vias(String net) {
        return layout.vias().stream().filter(via -> via.pin().net().equals(net)).toList();
    }

    Wire lastWire(String net) {
        return wires(net).get(wires(net).size() - 1);
    }

    Point exit(String net) {
        List<Point> points = lastWire(net).points();
        return points.get(points.size() - 1);
    }

    double length(String net) {
        return wires(net).stream().mapToDouble(Wire::length).sum();
    }

    Set<String> layers() {
        return layout.wires().stream().map(Wire::layer).collect(Collectors.toSet());
    }

    /** The least gap between new copper and any copper of another net. */
    double leastGap() {
        return leastGap((added, other) -> true);
    }

    /** The same among the pairs of a new piece and any other that a test accepts. */
    double leastGap(BiPredicate<Piece, Piece> counts) {
        List<Piece> all = copper();
        double least = Double.POSITIVE_INFINITY;
        for (Piece one : added()) {
            for (Piece other : all) {
                if (!one.net.equals(other.net)
                        && !Collections.disjoint(one.layers, other.layers)
                        && one.shape.bounds().distance(other.shape.bounds()) < least
                        && counts.test(one, other)) {
                    least = Math.min(least, one.shape.gap(other.shape));
                }
            }
        }
        return least;
    }

    /** The least gap between new copper on a layer and a line or a point, given as millimetres in x and y. */
    double gapTo(String layer, double... xy) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(mm(xy[i], xy[i + 1]));
        }
        return added().stream()
                .filter(piece -> piece.layers.contains(layer))
                .mapToDouble(piece -> piece.shape.gap(new Shape(line(points), 0)))
                .min()
                .orElseThrow();
    }

    List<Piece> added() {
        List<Piece> added = new ArrayList<>();
        layout.wires()
                .forEach(wire -> added.add(new Piece(
                        Item.Kind.TRACK,
                        new Shape(line(wire.points()), wire.width() / 2),
                        Set.of(wire.layer()),
                        wire.pin().net())));
        layout.vias()
                .forEach(via -> added.add(new Piece(
                        Item.Kind.VIA,
                        new Shape(line(List.of(via.centre())), via.diameter() / 2),
                        Set.copyOf(ViaSpan.layers(via, (Board) layout.design())),
                        via.pin().net())));
        return added;
    }

    /** The new copper, and the design's pads, tracks and vias. */
    List<Piece> copper() {
        List<Piece> all = added();
        ((Board) layout.design())
                .items().stream()
                        .filter(item -> Set.of(Item.Kind.PAD, Item.Kind.TRACK, Item.Kind.VIA)
                                        .contains(item.kind())
                                && !layout.rippedUp().contains(item))
                        .forEach(item -> all.add(new Piece(item.kind(), item.shape(), item.layers(), item.net())));
        return all;
    }

    /** The turns of all wires, in degrees. */
    List<Double> turns() {
        List<Double> turns = new ArrayList<>();
        for (Wire wire : layout.wires()) {
            for (int i = 2; i < wire.points().size(); i++) {
                turns.add(Math.abs(Math.IEEEremainder(direction(wire, i) - direction(wire, i - 1), 360)));
            }
        }
        return turns;
    }

    private static double direction(Wire wire, int corner) {
        Point from = wire.points().get(corner - 1);
        Point to = wire.points().get(corner);
        return Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
    }

    /** Asserts that no ball is left and the clearance is kept. */
    Measured isComplete(long clearance) {
        assertThat(layout.left()).isEmpty();
        assertThat(leastGap()).isGreaterThan(clearance - 5.0);
        return this;
    }

    /** Asserts that a net's wires lead from its ball, one on from the other, to the boundary or beyond. */
    void escapes(Pin ball) {
        Point at = ball.at();
        for (Wire wire : wires(ball.net())) {
            assertThat(wire.points().get(0).distance(at)).isLessThan(3);
            at = wire.points().get(wire.points().size() - 1);
        }
        List<Point> ring = new ArrayList<>(layout.fields().get(0).boundary());
        ring.add(ring.get(0));
        Geometry tip = line(List.of(at));
        assertThat(line(ring).convexHull().contains(tip) ? line(ring).distance(tip) : 0)
                .as(ball.name())
                .isLessThan(3);
    }

    record Piece(Item.Kind kind, Shape shape, Set<String> layers, String net) {
        boolean isVia() {
            return kind == Item.Kind.VIA;
        }

        boolean isTrack() {
            return kind == Item.Kind.TRACK;
        }

        boolean isPad() {
            return kind == Item.Kind.PAD;
        }
    }
}
