package org.fanflow.output.internal.mask;

import java.util.List;
import org.fanflow.designs.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/**
 * Shapes of one layer that touch, merged.
 *
 * @param outline in nanometres with y pointing down, not yet rounded; may have holes
 * @param nets those of its shapes, sorted; more than one only where the design joins them
 * @param disc its one shape if that is a circle, for formats that have true circles
 */
public record Island(
        Polygon outline, List<String> nets, @Nullable Shape disc) {}
