package org.fanflow.router.internal.geometry;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Airwires side by side in one array, since a search asks thousands of times how many of them a new one would cross. */
public final class Airwires {
    private final DoubleArrayList ends = new DoubleArrayList();
    private final IntArrayList nets = new IntArrayList();

    public void add(Airwire line, int net) {
        ends.addElements(ends.size(), new double[] {
            line.from().x(), line.from().y(), line.to().x(), line.to().y()
        });
        nets.add(net);
    }

    /** Those of its own net do not count. */
    public int crossedBy(Airwire line, int net) {
        double x = line.from().x();
        double y = line.from().y();
        double dx = line.to().x() - x;
        double dy = line.to().y() - y;
        double[] all = ends.elements();
        int crossings = 0;
        for (int i = 0, end = ends.size(); i < end; i += 4) {
            double ax = all[i] - x;
            double ay = all[i + 1] - y;
            double bx = all[i + 2] - x;
            double by = all[i + 3] - y;
            double turn = ax * by - ay * bx;
            double first = dx * ay - dy * ax;
            double last = dx * by - dy * bx;
            if (first * last < 0 && turn * (turn + first - last) < 0 && nets.getInt(i / 4) != net) {
                crossings++;
            }
        }
        return crossings;
    }
}
