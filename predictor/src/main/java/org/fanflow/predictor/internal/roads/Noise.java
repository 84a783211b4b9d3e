package org.fanflow.predictor.internal.roads;

import java.util.Random;
import org.fanflow.flow.Network;

/** Makes another day of a network. */
public final class Noise {
    private Noise() {}

    /**
     * The network with each cost multiplied by its own Gaussian factor, of mean 1 and standard deviation {@code level}.
     * No cost changes its sign.
     *
     * @throws IllegalArgumentException unless the level is from 0 to 1
     */
    public static Network add(Network network, double level, Random random) {
        if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException("the noise level must be from 0 to 1, not " + level);
        }
        Network.Builder day = Network.builder();
        day.addNodes(network.nodes());
        for (int node = 0; node < network.nodes(); node++) {
            day.supply(node, network.supply(node));
        }
        for (int arc = 0; arc < network.arcs(); arc++) {
            long cost = Math.round(network.cost(arc) * Math.max(0, 1 + level * random.nextGaussian()));
            day.addArc(network.from(arc), network.to(arc), network.lowerBound(arc), network.capacity(arc), cost);
        }
        return day.build();
    }
}
