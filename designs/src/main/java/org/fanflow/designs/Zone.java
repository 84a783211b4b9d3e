package org.fanflow.designs;

import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/** The outline within which a net is poured on some layers. */
public record Zone(String net, Set<String> layers, Geometry outline) {
    /** Takes a copy of the set. */
    public Zone {
        layers = Set.copyOf(layers);
    }
}
