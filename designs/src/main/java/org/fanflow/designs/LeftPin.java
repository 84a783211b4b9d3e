package org.fanflow.designs;

import java.util.List;

/**
 * A pin that could not be brought out.
 *
 * @param pin which pin
 * @param cause the kind of reason
 * @param reason why not, as a sentence for the user
 * @param inTheWay where the things that the reason names are
 */
public record LeftPin(Pin pin, Cause cause, String reason, List<Point> inTheWay) {
    /** For fanflow alone: a later release may add components. */
    public LeftPin {
        inTheWay = List.copyOf(inTheWay);
    }

    /** The pin's name. */
    public String name() {
        return pin.name();
    }

    /** The kinds of reason. */
    public enum Cause {
        /** The design's own copper leaves it no way out and no via site, even with no other pin routed. */
        ENCLOSED,
        /** It lies behind one of the layout's cuts, which is full. */
        CUT,
        /** Other pins' wires take its ways out. No cut proves that they must. */
        CROWDED,
        /** No way was found for it even with no other pin routed, but it is not proved to be enclosed. */
        NO_PATH,
        /** The time limit ran out first. Nothing is known about whether it can come out. */
        TIMEOUT
    }
}
