package org.fanflow.output.internal.picture;

/** An sRGB colour, and how much it hides of what is beneath it, from 0 to 1. */
record Colour(int rgb, double opacity) {
    static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    /** With the opacity in the highest byte. */
    int argb() {
        return (int) Math.round(255 * opacity) << 24 | rgb;
    }

    Colour at(double newOpacity) {
        return new Colour(rgb, newOpacity);
    }
}
