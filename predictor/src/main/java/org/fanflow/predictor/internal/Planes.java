package org.fanflow.predictor.internal;

/** Rectangles of numbers of one size, each row by row. The arrays are shared, not copied. */
@SuppressWarnings("ArrayRecordComponent")
public record Planes(int width, int height, float[][] channels) {
    /** Planes of zeros. */
    static Planes of(int width, int height, int count) {
        return new Planes(width, height, new float[count][width * height]);
    }

    public int area() {
        return width * height;
    }

    public int count() {
        return channels.length;
    }
}
