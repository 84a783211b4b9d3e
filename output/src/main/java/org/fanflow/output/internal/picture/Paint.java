package org.fanflow.output.internal.picture;

import org.jspecify.annotations.Nullable;

/**
 * How a figure is filled and outlined. Ends and corners are round, as copper's are.
 *
 * @param width of the outline in points, inside a view too
 */
record Paint(@Nullable Colour fill, @Nullable Colour stroke, double width, boolean dashed) {
    /** The length of a dash and of a gap, in widths. */
    static final double DASH = 4;

    static Paint fill(Colour colour) {
        return new Paint(colour, null, 0, false);
    }

    static Paint stroke(Colour colour, double width) {
        return new Paint(null, colour, width, false);
    }

    Paint outlined(Colour colour, double newWidth) {
        return new Paint(fill, colour, newWidth, dashed);
    }

    Paint withoutFill() {
        return new Paint(null, stroke, width, dashed);
    }

    Paint inDashes() {
        return new Paint(fill, stroke, width, true);
    }
}
