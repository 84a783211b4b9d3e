package org.fanflow.router.internal.scene;

import java.util.Comparator;
import java.util.List;

/** A set of routes measured by the aims. The natural order puts the better first. */
public record Tally(int balls, int layers, int vias, double length) implements Comparable<Tally> {
    private static final Comparator<Tally> AIMS = Comparator.comparingInt((Tally tally) -> -tally.balls)
            .thenComparingInt(Tally::layers)
            .thenComparingInt(Tally::vias)
            .thenComparingLong(tally -> Math.round(tally.length / 1000));

    public static Tally of(List<Route> routes) {
        int balls = 0;
        int vias = 0;
        double length = 0;
        for (Route route : routes) {
            balls += route.ball().pins().size();
            vias += route.vias();
            length += route.length();
        }
        return new Tally(balls, Integer.bitCount(layersOf(routes)), vias, length);
    }

    /** A bit for the surface, and for each other layer that the routes use. */
    public static int layersOf(List<Route> routes) {
        int layers = 1 << Scene.SURFACE;
        for (Route route : routes) {
            layers |= route.layers();
        }
        return layers;
    }

    @Override
    public int compareTo(Tally other) {
        return AIMS.compare(this, other);
    }
}
