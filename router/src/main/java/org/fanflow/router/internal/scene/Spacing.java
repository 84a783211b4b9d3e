package org.fanflow.router.internal.scene;

/**
 * The rules, as distances: how near the centre of a new track or via may come to an obstacle's core. A distance of 0
 * means that the two do not mind each other.
 */
public record Spacing(long holeToHole, long holeClearance, boolean viaInPad) {
    /** Nanometres forgiven, so that a track which fits exactly is not lost to rounding in a turned part. */
    public static final double ROUNDING = 2;

    public double track(Obstacle obstacle, Gauge gauge, int net) {
        return obstacle.net() == net ? 0 : foreignTrack(obstacle, gauge);
    }

    public double via(Obstacle obstacle, Gauge gauge, int net) {
        return obstacle.net() == net ? ownVia(obstacle, gauge) : foreignVia(obstacle, gauge);
    }

    /** For a track of another net than the obstacle's. */
    public double foreignTrack(Obstacle obstacle, Gauge gauge) {
        double half = gauge.track() / 2.0;
        return switch (obstacle.kind()) {
            case COPPER, LAND -> from(obstacle, half + clearance(obstacle, gauge));
            case HOLE -> from(obstacle, half + Math.max(holeClearance, clearance(obstacle, gauge)));
            case NO_TRACKS -> from(obstacle, half);
            case NO_VIAS -> 0;
        };
    }

    /** For a via of another net than the obstacle's. */
    public double foreignVia(Obstacle obstacle, Gauge gauge) {
        double ring = gauge.via() / 2.0;
        double hole = gauge.drill() / 2.0;
        return switch (obstacle.kind()) {
            case COPPER, LAND -> from(obstacle, Math.max(ring + clearance(obstacle, gauge), hole + holeClearance));
            case HOLE ->
                from(obstacle, Math.max(ring + Math.max(holeClearance, clearance(obstacle, gauge)), hole + holeToHole));
            case NO_TRACKS -> 0;
            case NO_VIAS -> from(obstacle, ring);
        };
    }

    /** For a via of the obstacle's own net. */
    public double ownVia(Obstacle obstacle, Gauge gauge) {
        return switch (obstacle.kind()) {
            case LAND -> viaInPad ? 0 : from(obstacle, gauge.via() / 2.0);
            case HOLE -> from(obstacle, gauge.drill() / 2.0 + holeToHole);
            default -> 0;
        };
    }

    private static double clearance(Obstacle obstacle, Gauge gauge) {
        return Math.max(obstacle.clearance(), gauge.clearance());
    }

    private static double from(Obstacle obstacle, double edgeToCentre) {
        return obstacle.solid().radius() + edgeToCentre - ROUNDING;
    }
}
