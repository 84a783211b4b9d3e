package org.fanflow.output.internal.mask;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fanflow.designs.Shape;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Merges the shapes of one layer. Each shape is turned into a polygon by itself, where all of its arcs bulge outward,
 * so every chord lies inside the true shape and no gap gets narrower.
 */
final class Islands {
    /** How far a chord may fall short of its arc, in nanometres. */
    private static final double SAG = 500;

    private static final int LEAST_CHORDS_IN_A_QUARTER = 8;

    private final List<Geometry> areas = new ArrayList<>();
    private final STRtree members = new STRtree();

    /** A point or a line with no width has no area, and is left out. */
    void add(Shape shape, String net) {
        for (Polygon area : Polygons.of(inscribed(shape))) {
            Member member = new Member(shape, net, area.getInteriorPoint().getCoordinate());
            areas.add(area);
            members.insert(new Envelope(member.inside()), member);
        }
    }

    /** Sorted by net, and then by place. */
    List<Island> merged() {
        if (areas.isEmpty()) {
            return List.of();
        }
        return Polygons.of(OverlayNGRobust.union(areas).norm()).stream()
                .map(this::island)
                .sorted(Comparator.comparing(island -> String.join(",", island.nets())))
                .toList();
    }

    private Island island(Polygon outline) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
        List<Member> inside = new ArrayList<>();
        members.query(outline.getEnvelopeInternal(), item -> {
            if (item instanceof Member member && locator.locate(member.inside()) != Location.EXTERIOR) {
                inside.add(member);
            }
        });
        List<String> nets = inside.stream()
                .map(Member::net)
                .filter(net -> !net.isEmpty())
                .distinct()
                .sorted()
                .toList();
        boolean round = inside.size() == 1 && inside.get(0).shape().core() instanceof Point;
        return new Island(outline, nets, round ? inside.get(0).shape() : null);
    }

    private static Geometry inscribed(Shape shape) {
        if (shape.radius() == 0) {
            return shape.core();
        }
        // JTS may stretch a corner's chord to one and a half of its steps.
        double step = Math.sqrt(8 * SAG / shape.radius()) / 1.5;
        BufferParameters chords =
                new BufferParameters(Math.max(LEAST_CHORDS_IN_A_QUARTER, (int) Math.ceil(Math.PI / 2 / step)));
        // By default it fills shallow bends, by up to a hundredth of the radius.
        chords.setSimplifyFactor(0);
        return BufferOp.bufferOp(shape.core(), shape.radius(), chords);
    }

    private record Member(Shape shape, String net, Coordinate inside) {}
}
