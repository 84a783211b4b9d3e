package org.fanflow.output.internal.picture;

/**
 * How a text is set, in a face with the widths of Liberation Sans.
 *
 * @param size in points
 */
record Type(double size, Colour colour, Align align) {
    /** How far the middle of a capital is above the baseline, in sizes. */
    static final double MIDDLE = 0.35;

    static Type left(double size, Colour colour) {
        return new Type(size, colour, Align.LEFT);
    }

    static Type centred(double size, Colour colour) {
        return new Type(size, colour, Align.CENTRE);
    }

    static Type right(double size, Colour colour) {
        return new Type(size, colour, Align.RIGHT);
    }

    /** Which place along the text is given. */
    enum Align {
        LEFT,
        CENTRE,
        RIGHT;

        /** How much of the text lies to the left of that place. */
        double share() {
            return ordinal() / 2.0;
        }
    }
}
