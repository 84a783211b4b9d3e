package org.fanflow.designs;

import java.util.Map;

/**
 * A design's rules.
 *
 * @param standard the class of every net that has no other
 * @param classes the class of each other net, by the net's name
 * @param holeToHole the least gap between two holes
 * @param holeClearance the least gap between a hole and another net's copper
 * @param edgeClearance the least gap between copper and the board's edge
 */
public record Rules(
        NetClass standard, Map<String, NetClass> classes, Rule holeToHole, Rule holeClearance, Rule edgeClearance) {

    /** Takes a copy of the map. */
    public Rules {
        classes = Map.copyOf(classes);
    }

    /** The class that {@code net} is routed with. */
    public NetClass classOf(String net) {
        return classes.getOrDefault(net, standard);
    }
}
