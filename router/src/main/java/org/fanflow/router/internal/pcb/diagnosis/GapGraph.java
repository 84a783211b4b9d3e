package org.fanflow.router.internal.pcb.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.Lanes;
import org.fanflow.router.internal.space.Obstacle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * One layer as Delaunay triangles between its pads and vias. Whatever the lattice or the router, no more tracks cross the side of
 * a triangle than fit between the two things at its ends. Each thing counts as a disc that lies within it, so a side's
 * capacity is never understated. This is the cut condition of Leiserson and Maley (1985).
 */
final class GapGraph {
    /** The region of the triangles that reach beyond the outermost obstacles. */
    static final int OUTSIDE = -1;

    /** Corners are kept in whole micrometres, on which the triangulation's arithmetic is exact. */
    private static final double GRAIN = 1000;

    /** Each triangle's region by its box, and {@link #OUTSIDE} by the box of each passage on the rim. */
    private final STRtree boxes = new STRtree();

    private int triangles;
    private final List<Passage> passages = new ArrayList<>();
    private final Map<Integer, Set<Integer>> regionsByNet = new HashMap<>();

    GapGraph(List<Obstacle> obstacles, Box boundary, Lanes lanes) {
        Map<Coordinate, Obstacle> discs = new TreeMap<>();
        for (Obstacle obstacle : obstacles) {
            Solid solid = obstacle.solid();
            if (solid.inscribedRadius() > 0 && boundary.depth(solid.core().centre()) > 0) {
                discs.merge(
                        corner(solid.core().centre()),
                        obstacle,
                        (old, next) ->
                                next.solid().inscribedRadius() > old.solid().inscribedRadius() ? next : old);
            }
        }
        List<Coordinate> sites = new ArrayList<>(discs.keySet());
        boundary.grown(boundary.width() + boundary.height()).corners().forEach(far -> sites.add(corner(far)));
        DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
        delaunay.setSites(sites);
        Geometry all = delaunay.getTriangles(new GeometryFactory());
        Map<Set<Coordinate>, Integer> firstRegionOfSide = new HashMap<>();
        for (int i = 0; i < all.getNumGeometries(); i++) {
            addTriangle(all.getGeometryN(i).getCoordinates(), discs, firstRegionOfSide, lanes);
        }
    }

    private static Coordinate corner(Vec place) {
        return new Coordinate((double) Math.round(place.x() / GRAIN), (double) Math.round(place.y() / GRAIN));
    }

    private void addTriangle(
            Coordinate[] ring,
            Map<Coordinate, Obstacle> discs,
            Map<Set<Coordinate>, Integer> firstRegionOfSide,
            Lanes lanes) {
        int region = Arrays.stream(ring).allMatch(discs::containsKey) ? triangles++ : OUTSIDE;
        if (region != OUTSIDE) {
            boxes.insert(
                    Box.around(Arrays.stream(ring)
                                    .map(c -> new Vec(c.x * GRAIN, c.y * GRAIN))
                                    .toList())
                            .envelope(),
                    region);
        }
        for (int i = 0; i < 3; i++) {
            Obstacle from = discs.get(ring[i]);
            Obstacle to = discs.get(ring[i + 1]);
            if (from != null) {
                regionsByNet.computeIfAbsent(from.net(), net -> new TreeSet<>()).add(region);
            }
            Integer other = firstRegionOfSide.putIfAbsent(Set.of(ring[i], ring[i + 1]), region);
            if (from != null && to != null && other != null && other != region) {
                Vec a = from.solid().core().centre();
                Vec b = to.solid().core().centre();
                double free = a.distance(b)
                        - from.solid().inscribedRadius()
                        - to.solid().inscribedRadius();
                passages.add(new Passage(region, other, a, b, lanes.through(free)));
                if (Math.min(region, other) == OUTSIDE) {
                    boxes.insert(Box.between(a, b).envelope(), OUTSIDE);
                }
            }
        }
    }

    int triangles() {
        return triangles;
    }

    List<Passage> passages() {
        return passages;
    }

    /** The regions that touch a pad or a via of a net. */
    Set<Integer> around(int net) {
        return regionsByNet.getOrDefault(net, Set.of());
    }

    /** All regions that a place within {@code area} may be in, and perhaps more. */
    Set<Integer> covering(Box area) {
        Set<Integer> regions = new TreeSet<>();
        boxes.query(area.envelope(), region -> regions.add((Integer) region));
        return regions.isEmpty() ? Set.of(OUTSIDE) : regions;
    }

    /** The side between two regions. */
    record Passage(int one, int other, Vec from, Vec to, int capacity) {}
}
