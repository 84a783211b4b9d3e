package org.fanflow.predictor.internal;

import java.util.Arrays;

/**
 * One pass through the network in plain Java.
 *
 * <p>The JIT vectorises a loop only if all its arrays share one index, so a convolution first copies each input plane
 * nine times, shifted by each tap.
 */
public final class PlainLayers implements Layers<float[][]> {
    private final float[] weights;
    private int next;

    public PlainLayers(float[] weights) {
        this.weights = weights;
    }

    @Override
    public float[][] convolve(float[][] planes, int channels) {
        int area = planes[0].length;
        int biases = next + 9 * planes.length * channels;
        float[][] result = new float[channels][area];
        for (int output = 0; output < channels; output++) {
            Arrays.fill(result[output], weights[biases + output]);
        }
        float[][] taps = new float[9][area];
        for (int input = 0; input < planes.length; input++) {
            for (int tap = 0; tap < 9; tap++) {
                shift(planes[input], tap % 3 - 1, tap / 3 - 1, taps[tap]);
            }
            for (int output = 0; output < channels; output++) {
                int at = next + 9 * (output * planes.length + input);
                for (int tap = 0; tap < 9; tap += 3) {
                    accumulate(result[output], taps[tap], taps[tap + 1], taps[tap + 2], at + tap);
                }
            }
        }
        next = biases + channels;
        return result;
    }

    private static void shift(float[] plane, int dx, int dy, float[] shifted) {
        int side = side(plane);
        for (int y = Math.max(0, -dy); y < side - Math.max(0, dy); y++) {
            int to = y * side + Math.max(0, -dx);
            System.arraycopy(plane, to + dy * side + dx, shifted, to, side - Math.abs(dx));
        }
    }

    private void accumulate(float[] sum, float[] left, float[] middle, float[] right, int at) {
        float first = weights[at];
        float second = weights[at + 1];
        float third = weights[at + 2];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += first * left[i] + second * middle[i] + third * right[i];
        }
    }

    @Override
    public float[][] normalise(float[][] planes) {
        int members = planes.length / GROUPS;
        float[][] result = new float[planes.length][];
        for (int first = 0; first < planes.length; first += members) {
            double[] moments = new double[2];
            for (int channel = first; channel < first + members; channel++) {
                addMoments(planes[channel], moments);
            }
            double mean = moments[0] / (members * planes[0].length);
            double variance = moments[1] / (members * planes[0].length) - mean * mean;
            for (int channel = first; channel < first + members; channel++) {
                double gain = weights[next + channel] / Math.sqrt(variance + VARIANCE_FLOOR);
                double bias = weights[next + planes.length + channel] - gain * mean;
                result[channel] = rectify(planes[channel], (float) gain, (float) bias);
            }
        }
        next += 2 * planes.length;
        return result;
    }

    private static void addMoments(float[] plane, double[] moments) {
        double sum = 0;
        double squares = 0;
        for (double value : plane) {
            sum += value;
            squares += value * value;
        }
        moments[0] += sum;
        moments[1] += squares;
    }

    private static float[] rectify(float[] plane, float gain, float bias) {
        float[] result = new float[plane.length];
        for (int i = 0; i < plane.length; i++) {
            float value = gain * plane[i] + bias;
            result[i] = 0.5f * (value + Math.abs(value));
        }
        return result;
    }

    @Override
    public float[][] shrink(float[][] planes) {
        int side = side(planes[0]);
        float[][] result = new float[planes.length][side * side / 4];
        for (int channel = 0; channel < planes.length; channel++) {
            for (int y = 0; y < side; y++) {
                addHalvedRow(planes[channel], y * side, result[channel], y / 2 * side / 2, side);
            }
        }
        return result;
    }

    private static void addHalvedRow(float[] fine, int from, float[] coarse, int to, int side) {
        for (int x = 0; x < side; x++) {
            coarse[to + x / 2] += fine[from + x] / 4;
        }
    }

    @Override
    public float[][] enlarge(float[][] coarse, float[][] skipped) {
        int side = side(skipped[0]);
        float[][] result = new float[coarse.length][];
        for (int channel = 0; channel < coarse.length; channel++) {
            result[channel] = skipped[channel].clone();
            for (int y = 0; y < side; y++) {
                addDoubledRow(coarse[channel], y / 2 * side / 2, result[channel], y * side, side);
            }
        }
        return result;
    }

    private static void addDoubledRow(float[] coarse, int from, float[] fine, int to, int side) {
        for (int x = 0; x < side; x++) {
            fine[to + x] += coarse[from + x / 2];
        }
    }

    private static int side(float[] plane) {
        return (int) Math.sqrt(plane.length);
    }
}
