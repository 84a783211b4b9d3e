package org.fanflow.router.internal.scene;

/** Two balls that are to leave side by side, on tracks of a width and with a gap between them. */
public record Coupling(Ball positive, Ball negative, long track, long gap) {
    /** The distance between the two centre lines. */
    public double span() {
        return track + gap;
    }

    Ball mateOf(Ball half) {
        return half.id() == positive.id() ? negative : positive;
    }
}
