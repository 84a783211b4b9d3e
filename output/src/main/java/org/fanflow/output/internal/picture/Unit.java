package org.fanflow.output.internal.picture;

import org.fanflow.designs.Lengths;

/** What a design's coordinates count. */
enum Unit {
    STEP(1) {
        @Override
        String words(double length) {
            return Text.count(Math.round(length), "step");
        }
    },
    NANOMETRE(Lengths.MM) {
        @Override
        String words(double length) {
            return Lengths.millimetres(Math.round(length / 1e4) * 10_000) + " mm";
        }
    };

    private final long perFileUnit;

    Unit(long perFileUnit) {
        this.perFileUnit = perFileUnit;
    }

    /** How many make one unit in a picture's file. Viewers compute in floats, which nanometres would overtax. */
    long perFileUnit() {
        return perFileUnit;
    }

    /** A length as a reader wants it, rounded. */
    abstract String words(double length);
}
