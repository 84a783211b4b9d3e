package org.fanflow.output.internal.mask;

import java.util.List;
import org.fanflow.designs.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Shapes of one layer that touch.
 *
 * @param nets those of its shapes, sorted; more than one only where the design joins them
 */
public record Island(List<Shape> shapes, List<String> nets) {
    /**
     * The shapes merged, in nanometres with y pointing down, not yet rounded; an outline may have holes. They are many
     * times the size of the shapes, so they are made anew for each call and not kept.
     */
    public List<Polygon> outlines() {
        return Polygons.of(
                shapes.size() == 1
                        ? Chords.inside(shapes.get(0))
                        : OverlayNGRobust.union(
                                shapes.stream().map(Chords::inside).toList()));
    }

    /** Its one shape if that is a circle, for formats that have true circles. */
    public @Nullable Shape disc() {
        return shapes.size() == 1 && shapes.get(0).core() instanceof Point ? shapes.get(0) : null;
    }
}
