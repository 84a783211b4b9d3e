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
 * @param minimums what the design allows in any class, where it says: by {@code track}, {@code clearance}, {@code via}
 *     and {@code drill}
 */
public record Rules(
        NetClass standard,
        Map<String, NetClass> classes,
        Rule holeToHole,
        Rule holeClearance,
        Rule edgeClearance,
        Map<String, Rule> minimums) {

    /** Takes copies of the maps. */
    public Rules {
        classes = Map.copyOf(classes);
        minimums = Map.copyOf(minimums);
    }

    /** Rules with no minimums. */
    public Rules(
            NetClass standard, Map<String, NetClass> classes, Rule holeToHole, Rule holeClearance, Rule edgeClearance) {
        this(standard, classes, holeToHole, holeClearance, edgeClearance, Map.of());
    }

    /** The class that {@code net} is routed with. */
    public NetClass classOf(String net) {
        return classes.getOrDefault(net, standard);
    }
}
