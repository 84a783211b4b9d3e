package org.fanflow.router.internal.geometry;

import java.util.ArrayList;
import java.util.List;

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
