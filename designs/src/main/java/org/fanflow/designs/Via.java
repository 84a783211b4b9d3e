package org.fanflow.designs;

/**
 * A plated hole between layers, made for {@code pin}. Other pins of its net may share it. A stack of microvias is
 * several vias at one centre, one for each pair of adjacent layers.
 *
 * @param pin the pin that it was made for
 * @param centre where it is drilled
 * @param diameter that of its land
 * @param drill that of its hole
 * @param kind how it is made
 * @param from the name of its copper layer that is nearest the front; empty for a through via
 * @param to the name of its copper layer that is nearest the back; empty for a through via
 */
public record Via(Pin pin, Point centre, long diameter, long drill, Type kind, String from, String to) {
    /** For fanflow alone: a later release may add components. */
    public Via {
        boolean through = kind == Type.THROUGH;
        if (from.isEmpty() != through || to.isEmpty() != through) {
            throw new IllegalArgumentException("a through via names no layer, and any other via names two");
        }
    }

    /** A via through every layer. */
    public Via(Pin pin, Point centre, long diameter, long drill) {
        this(pin, centre, diameter, drill, Type.THROUGH, "", "");
    }

    /** How a via is made. */
    public enum Type {
        /** Drilled through every layer. */
        THROUGH,
        /** Drilled through some of the layers: a blind via, or a buried one if it reaches neither face. */
        BLIND,
        /** Cut by a laser. */
        MICRO
    }
}
