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
 * @param minimums the least that the design allows in any class
 */
public record Rules(
        NetClass standard,
        Map<String, NetClass> classes,
        Rule holeToHole,
        Rule holeClearance,
        Rule edgeClearance,
        Minimums minimums) {

    /** For fanflow alone: a later release may add components. */
    public Rules {
        classes = Map.copyOf(classes);
    }

    /** The class that {@code net} is routed with. */
    public NetClass classOf(String net) {
        return classes.getOrDefault(net, standard);
    }

    /**
     * A design's lower bounds, each 0 where it states none.
     *
     * @param track the narrowest track
     * @param clearance the least gap between two nets
     * @param via the least outer diameter of a via
     * @param drill the smallest drill
     */
    public record Minimums(Rule track, Rule clearance, Rule via, Rule drill) {}
}
