package org.fanflow.router.internal.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * The crossings of columns and rows, which need not be evenly spaced. A point is numbered row by row. The step from a
 * point along one of the {@link Headings} 0 to 3 is numbered {@code 4 * point + heading}; the other four are the same
 * steps walked backward.
 */
public final class Mesh {
    private final double[] xs;
    private final double[] ys;
    private final double longestStep;

    /** Both arrays ascend. */
    public Mesh(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        longestStep = new Vec(widestGap(xs), widestGap(ys)).length();
    }

    private static double widestGap(double[] lines) {
        double widest = 0;
        for (int i = 1; i < lines.length; i++) {
            widest = Math.max(widest, lines[i] - lines[i - 1]);
        }
        return widest;
    }

    public int columns() {
        return xs.length;
    }

    public int rows() {
        return ys.length;
    }

    public int points() {
        return xs.length * ys.length;
    }

    public double x(int column) {
        return xs[column];
    }

    public double y(int row) {
        return ys[row];
    }

    public Vec place(int point) {
        return new Vec(xs[point % xs.length], ys[point / xs.length]);
    }

    /** The next point along a heading, or -1 at the mesh's edge. */
    public int neighbour(int point, int heading) {
        int column = point % xs.length + Headings.dx(heading);
        int row = point / xs.length + Headings.dy(heading);
        return column < 0 || row < 0 || column >= xs.length || row >= ys.length ? -1 : row * xs.length + column;
    }

    /** The number of the step from {@code point} along {@code heading}, which leads to {@code next}. */
    public static int step(int point, int heading, int next) {
        return heading < 4 ? 4 * point + heading : 4 * next + heading - 4;
    }

    /** The point at this very place, or -1. */
    public int pointAt(Vec place) {
        int column = firstFrom(xs, place.x() - 2);
        int row = firstFrom(ys, place.y() - 2);
        int point = row * xs.length + column;
        return column < xs.length && row < ys.length && place(point).coincides(place) ? point : -1;
    }

    /** The point at a place, or else the corners of the cell that the place is in. */
    public IntList pointsAround(Vec place) {
        int point = pointAt(place);
        if (point >= 0) {
            return IntList.of(point);
        }
        int column = Math.max(1, Math.min(firstFrom(xs, place.x()), xs.length - 1));
        int row = Math.max(1, Math.min(firstFrom(ys, place.y()), ys.length - 1));
        int last = row * xs.length + column;
        return IntList.of(last - xs.length - 1, last - xs.length, last - 1, last);
    }

    /** The points that are nearer to a solid's core than {@code reach}. */
    public IntArrayList pointsWithin(Solid solid, double reach) {
        IntArrayList points = new IntArrayList();
        Box box = solid.core().grown(reach);
        for (int row = firstFrom(ys, box.top()); reach > 0 && row < ys.length && ys[row] <= box.bottom(); row++) {
            addPointsOfRow(row, solid, reach, points);
        }
        return points;
    }

    private void addPointsOfRow(int row, Solid solid, double reach, IntArrayList points) {
        Box span = solid.coreBetween(ys[row] - reach, ys[row] + reach);
        for (int column = firstFrom(xs, span.left() - reach);
                column < xs.length && xs[column] <= span.right() + reach;
                column++) {
            if (solid.distanceSquared(xs[column], ys[row]) < reach * reach) {
                points.add(row * xs.length + column);
            }
        }
    }

    /** The steps that come nearer to a solid's core than {@code reach}. */
    public IntArrayList stepsWithin(Solid solid, double reach) {
        IntArrayList steps = new IntArrayList();
        IntArrayList points = pointsWithin(solid, reach > 0 ? reach + longestStep : 0);
        for (int i = 0; i < points.size(); i++) {
            addStepsFrom(points.getInt(i), solid, reach, steps);
        }
        return steps;
    }

    private void addStepsFrom(int point, Solid solid, double reach, IntArrayList steps) {
        int column = point % xs.length;
        int row = point / xs.length;
        boolean inside = solid.distanceSquared(xs[column], ys[row]) < reach * reach;
        for (int heading = 0; heading < 4; heading++) {
            int toColumn = column + Headings.dx(heading);
            int toRow = row + Headings.dy(heading);
            if (toColumn >= 0
                    && toColumn < xs.length
                    && toRow < ys.length
                    && (inside || solid.within(reach, xs[column], ys[row], xs[toColumn], ys[toRow]))) {
                steps.add(4 * point + heading);
            }
        }
    }

    private static int firstFrom(double[] lines, double least) {
        int found = Arrays.binarySearch(lines, least);
        return found >= 0 ? found : -found - 1;
    }
}
