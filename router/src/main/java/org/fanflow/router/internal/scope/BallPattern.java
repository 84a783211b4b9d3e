package org.fanflow.router.internal.scope;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;

/**
 * The pattern of a part's balls.
 *
 * @param columns the distinct x of the balls, ascending
 * @param rows the distinct y
 * @param spacing the usual distance between two columns and between two rows
 * @param pitch the usual distance from a ball to its nearest neighbour
 * @param radius the usual half width of a land
 * @param extent the box around the balls' centres
 * @param margin how far beyond that the boundary is: a pitch, or more where long lands reach further
 */
public record BallPattern(
        double[] columns, double[] rows, Vec spacing, double pitch, double radius, Box extent, double margin) {
    /** In pitches: how far a bus may run on beyond the boundary. */
    public static final int LONGEST_RUN_OUT = 10;

    /** The room beyond the boundary of a fine-pitch part: enough for a via to stand clear of the exits beside it. */
    private static final double LEAST_APRON = 1_250_000;

    /** What is left of that beyond a track which is carried on. */
    private static final double RIM = 200_000;

    /** Footprints are drawn to a few decimals, so coordinates this close are one line. */
    private static final double SAME_LINE = 2000;

    /** There must be at least two distinct centres. The lands reach at most {@code overhang} beyond the outermost. */
    public static BallPattern of(List<Vec> centres, double radius, double overhang) {
        List<Vec> sorted =
                centres.stream().sorted(Comparator.comparingDouble(Vec::x)).toList();
        double pitch = median(IntStream.range(0, sorted.size()).mapToDouble(index -> toNearest(index, sorted)));
        double[] columns = lines(centres.stream().mapToDouble(Vec::x));
        double[] rows = lines(centres.stream().mapToDouble(Vec::y));
        Vec spacing = new Vec(usualGap(columns, pitch), usualGap(rows, pitch));
        return new BallPattern(
                columns, rows, spacing, pitch, radius, Box.around(centres), Math.max(pitch, overhang + pitch / 4));
    }

    /** The distinct values among {@code coordinates}, ascending. */
    public static double[] lines(DoubleStream coordinates) {
        DoubleArrayList lines = new DoubleArrayList();
        coordinates.sorted().forEachOrdered(value -> {
            if (lines.isEmpty() || value - lines.topDouble() > SAME_LINE) {
                lines.add(value);
            }
        });
        return lines.toDoubleArray();
    }

    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** {@code centres} are sorted by x, so the search ends where that alone is too far. */
    private static double toNearest(int index, List<Vec> centres) {
        Vec centre = centres.get(index);
        double nearest = Double.POSITIVE_INFINITY;
        for (int step = -1; step <= 1; step += 2) {
            for (int other = index + step;
                    other >= 0
                            && other < centres.size()
                            && Math.abs(centres.get(other).x() - centre.x()) < nearest;
                    other += step) {
                double distance = centre.distance(centres.get(other));
                nearest = distance > SAME_LINE && distance < nearest ? distance : nearest;
            }
        }
        return nearest;
    }

    /** Slivers between lines that are nearly one do not count. */
    private static double usualGap(double[] lines, double pitch) {
        double[] gaps = IntStream.range(1, lines.length)
                .mapToDouble(i -> lines[i] - lines[i - 1])
                .filter(gap -> gap > 0.4 * pitch && gap < 2 * pitch)
                .sorted()
                .toArray();
        return gaps.length == 0 ? pitch : gaps[(gaps.length - 1) / 2];
    }

    /** What a signal has to reach. */
    public Box boundary() {
        return extent.grown(margin);
    }

    /** About a millimetre beyond that, in half pitches, and within the window. */
    public Box outerBoundary() {
        return boundary().grown(pitch / 2 * Math.max(1, Math.floor((LEAST_APRON - RIM) / (pitch / 2))));
    }

    /** The area in which anything is routed, with room outside the boundary for plane vias. */
    public Box window() {
        return extent.grown(margin + Math.max(1.5 * pitch, LEAST_APRON));
    }

    /** The area that no route leaves, even one that runs on beyond the boundary to make room for meanders. */
    public Box furthest() {
        return window().grown(LONGEST_RUN_OUT * pitch);
    }

    /** Whether each row is shifted against the next, so that a ball's nearest neighbours are not in its own row. */
    private boolean staggered() {
        return Math.min(spacing.x(), spacing.y()) < 0.9 * pitch;
    }

    /** The steps from a ball to the middle of the gaps around it, where dog-bone vias belong. */
    public List<Vec> dogBones() {
        double x = spacing.x();
        double y = spacing.y();
        if (!staggered()) {
            return new Box(-x / 2, -y / 2, x / 2, y / 2).corners();
        }
        double across = x > y ? (x * x + y * y) / (2 * x) : x;
        double down = y > x ? (x * x + y * y) / (2 * y) : y;
        List<Vec> level = List.of(new Vec(across, 0), new Vec(-across, 0));
        List<Vec> upright = List.of(new Vec(0, down), new Vec(0, -down));
        if (Math.abs(x - y) < SAME_LINE) {
            return Stream.concat(level.stream(), upright.stream()).toList();
        }
        return x > y ? level : upright;
    }
}
