package org.fanflow.router.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Operations on a track's corners. */
public final class Polylines {
    private Polylines() {}

    public static double length(List<Vec> corners) {
        double length = 0;
        for (int i = 1; i < corners.size(); i++) {
            length += corners.get(i - 1).distance(corners.get(i));
        }
        return length;
    }

    public static Vec last(List<Vec> corners) {
        return corners.get(corners.size() - 1);
    }

    public static <T> List<T> reversed(List<T> corners) {
        List<T> reversed = new ArrayList<>(corners);
        Collections.reverse(reversed);
        return reversed;
    }

    /** The same line without the points at which it does not turn. */
    public static List<Vec> corners(List<Vec> points) {
        List<Vec> corners = new ArrayList<>();
        for (Vec point : points) {
            int size = corners.size();
            if (size > 0 && point.coincides(corners.get(size - 1))) {
                continue;
            }
            if (size > 1 && straight(corners.get(size - 2), corners.get(size - 1), point)) {
                corners.remove(size - 1);
            }
            corners.add(point);
        }
        return corners;
    }

    private static boolean straight(Vec a, Vec b, Vec c) {
        Vec whole = c.minus(a);
        return Math.abs(b.minus(a).cross(whole)) < whole.length() && b.minus(a).dot(c.minus(b)) > 0;
    }

    /** Whether every segment runs along one of the {@link Headings}. */
    public static boolean isOctilinear(List<Vec> corners) {
        return IntStream.range(1, corners.size())
                .allMatch(i -> Headings.exact(corners.get(i).minus(corners.get(i - 1))));
    }

    /** In steps of 45°. */
    public static int sharpestTurn(List<Vec> corners) {
        return IntStream.range(2, corners.size())
                .map(i -> Headings.turn(heading(corners, i - 1), heading(corners, i)))
                .max()
                .orElse(0);
    }

    /** The heading of the segment that ends at a corner. */
    public static int heading(List<Vec> corners, int corner) {
        return Headings.of(corners.get(corner).minus(corners.get(corner - 1)));
    }

    /** What is left of a line without its first so many nanometres, which must be less than its length. */
    public static List<Vec> after(List<Vec> corners, double length) {
        double first = corners.get(0).distance(corners.get(1));
        if (length >= first - 2 && corners.size() > 2) {
            return after(corners.subList(1, corners.size()), Math.max(0, length - first));
        }
        List<Vec> rest = new ArrayList<>(corners);
        rest.set(0, corners.get(0).toward(corners.get(1), length / first));
        return rest;
    }

    /** The parallel line at a distance toward {@link Vec#normal()}; empty if a bend is too tight for it. */
    public static List<Vec> offset(List<Vec> corners, double distance) {
        List<Vec> parallel = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            int in = Math.max(1, i);
            int out = Math.min(corners.size() - 1, i + 1);
            Vec before = corners.get(in).minus(corners.get(in - 1)).unit();
            Vec after = corners.get(out).minus(corners.get(out - 1)).unit();
            parallel.add(corners.get(i).plus(before.plus(after).normal().times(distance / (1 + before.dot(after)))));
            if (i > 0 && parallel.get(i).minus(parallel.get(i - 1)).dot(before) < 2) {
                return List.of();
            }
        }
        return parallel;
    }

    /** The corners, and points between them so that none is further than {@code spacing} from the next. */
    public static List<Vec> divided(List<Vec> corners, double spacing) {
        List<Vec> points = new ArrayList<>(corners.subList(0, 1));
        for (int i = 1; i < corners.size(); i++) {
            Vec from = corners.get(i - 1);
            Vec to = corners.get(i);
            int pieces = (int) Math.ceil(from.distance(to) / spacing);
            for (int piece = 1; piece < pieces; piece++) {
                points.add(from.toward(to, (double) piece / pieces));
            }
            points.add(to);
        }
        return points;
    }
}
