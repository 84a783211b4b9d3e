package org.fanflow.output.internal.mask;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.fanflow.designs.Shape;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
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

    private final List<Member> members = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final BitSet taken = new BitSet();

    /** A point or a line with no width has no area, and is left out. */
    void add(Shape shape, String net) {
        if (shape.radius() > 0 || shape.core().getArea() > 0) {
            Member member = new Member(members.size(), shape, net);
            members.add(member);
            index.insert(shape.bounds(), member);
        }
    }

    /** Sorted by net. Finding what touches first is much faster than one union of a whole layer. */
    List<Island> merged() {
        List<Island> islands = new ArrayList<>();
        for (Member member : members) {
            if (!taken.get(member.id())) {
                islands.addAll(merge(takeJoinedTo(member)));
            }
        }
        islands.sort(Comparator.comparing(island -> String.join(",", island.nets())));
        return islands;
    }

    private List<Member> takeJoinedTo(Member first) {
        List<Member> joined = new ArrayList<>(List.of(first));
        taken.set(first.id());
        for (int i = 0; i < joined.size(); i++) {
            Shape shape = joined.get(i).shape();
            index.query(shape.bounds(), item -> {
                if (item instanceof Member near && !taken.get(near.id()) && shape.gap(near.shape()) <= 0) {
                    taken.set(near.id());
                    joined.add(near);
                }
            });
        }
        return joined;
    }

    private static List<Island> merge(List<Member> joined) {
        List<String> nets = joined.stream()
                .map(Member::net)
                .filter(net -> !net.isEmpty())
                .distinct()
                .sorted()
                .toList();
        Shape first = joined.get(0).shape();
        Shape disc = joined.size() == 1 && first.core() instanceof Point ? first : null;
        Geometry union = OverlayNGRobust.union(
                joined.stream().map(member -> inscribed(member.shape())).toList());
        return Polygons.of(union).stream()
                .map(outline -> new Island(outline, nets, disc))
                .toList();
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

    private record Member(int id, Shape shape, String net) {}
}
