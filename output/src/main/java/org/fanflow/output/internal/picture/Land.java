package org.fanflow.output.internal.picture;

import org.fanflow.designs.Item;
import org.fanflow.designs.Pin;

/** A routed part's pin with its copper, and how it looks on its own layer. */
record Land(Pin pin, Item copper, Look look) {
    /** On another layer's page it is a mere outline, to find one's way by. */
    Look look(Shown shown) {
        return look == Look.LEFT || shown.hasAny(copper.layers()) ? look : Look.ELSEWHERE;
    }

    /** Tells what a pin needed, or that it did not get it. */
    enum Look {
        SIGNAL(Palette.SIGNAL_PIN, "Signal pin"),
        PLANE(Palette.PLANE_PIN, "Plane pin"),
        UNUSED(Palette.UNUSED_PIN, "Pin that needs nothing"),
        ELSEWHERE(Palette.PIN_ELSEWHERE, "Pin on another layer"),
        LEFT(Palette.LEFT_PIN, "Pin left");

        private final Note.Key key;

        Look(Paint paint, String meaning) {
            this.key = new Note.Key(Note.Symbol.DISC, paint, meaning);
        }

        Note.Key key() {
            return key;
        }
    }
}
