package org.fanflow.router.internal.geometry;

/** The eight directions that tracks run in, numbered from 0 for +x and turning toward +y in steps of 45°. */
public final class Headings {
    public static final int COUNT = 8;

    /** The heading of a track that has not begun. */
    public static final int NONE = 8;

    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final double TAN_22_5 = Math.sqrt(2) - 1;

    /** Nanometres by which a step may miss a heading, from rounding. */
    private static final double SLOP = 8;

    private Headings() {}

    public static int dx(int heading) {
        return DX[heading];
    }

    public static int dy(int heading) {
        return DY[heading];
    }

    public static Vec unit(int heading) {
        return new Vec(DX[heading], DY[heading]).unit();
    }

    /** The heading nearest to a step. */
    public static int of(Vec step) {
        double x = Math.abs(step.x());
        double y = Math.abs(step.y());
        int inQuadrant = y < TAN_22_5 * x ? 0 : x < TAN_22_5 * y ? 2 : 1;
        int inHalf = step.x() < 0 ? 4 - inQuadrant : inQuadrant;
        return step.y() < 0 ? (COUNT - inHalf) % COUNT : inHalf;
    }

    /** Whether a step runs exactly along one of the headings. */
    public static boolean exact(Vec step) {
        double x = Math.abs(step.x());
        double y = Math.abs(step.y());
        return x < SLOP || y < SLOP || Math.abs(x - y) < SLOP;
    }

    /** The turn between two headings, in steps of 45° from 0 to 4. There is none from {@link #NONE}. */
    public static int turn(int from, int to) {
        int steps = (to - from) & 7;
        return from == NONE ? 0 : Math.min(steps, COUNT - steps);
    }

    /** The corner of the shortest two-segment track from one place to another. */
    public static Vec corner(Vec from, Vec to, boolean diagonalFirst) {
        Vec step = to.minus(from);
        double run = Math.min(Math.abs(step.x()), Math.abs(step.y()));
        Vec diagonal = new Vec(Math.copySign(run, step.x()), Math.copySign(run, step.y()));
        return diagonalFirst ? from.plus(diagonal) : to.minus(diagonal);
    }
}
