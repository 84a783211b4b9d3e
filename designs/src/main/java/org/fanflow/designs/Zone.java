package org.fanflow.designs;

import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/**
 * The outline within which a net is poured on some layers.
 *
 * @param net the net's name
 * @param layers the names of its layers
 * @param outline in nanometres; must not be changed
 */
public record Zone(String net, Set<String> layers, Geometry outline) {
    /** For fanflow alone: a later release may add components. */
    public Zone {
        layers = Set.copyOf(layers);
    }
}
