package org.fanflow.router.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;

/** Lengthens a track with trombones: U-shaped detours whose corners are cut to 45°. */
public final class Meanders {
    /** What a corner that is cut back by 1 along both legs saves. */
    private static final double CUT_SAVES = 2 - Math.sqrt(2);

    /** In spacings. A taller trombone would wander off from its track. */
    private static final int TALLEST = 8;

    private final double spacing;
    private final int tallest;
    private final BiPredicate<Vec, Vec> clear;
    private final List<Vec> corners;
    private double missing;

    private Meanders(List<Vec> corners, double extra, double spacing, int tallest, BiPredicate<Vec, Vec> clear) {
        this.corners = new ArrayList<>(corners);
        this.spacing = spacing;
        this.tallest = tallest;
        this.clear = clear;
        missing = extra;
    }

    /**
     * Adds as much of {@code extra} as there is room for, from the far end backward. One side of the track is used
     * before the other, so that parallel tracks leave each other room.
     *
     * @param spacing the least distance between the centres of two stretches of the track
     * @param clear whether a new segment keeps clear of everything else
     */
    public static List<Vec> lengthen(List<Vec> corners, double extra, double spacing, BiPredicate<Vec, Vec> clear) {
        return lengthen(corners, extra, spacing, TALLEST, clear);
    }

    /** The same, with trombones of up to {@code tallest} spacings. */
    public static List<Vec> lengthen(
            List<Vec> corners, double extra, double spacing, int tallest, BiPredicate<Vec, Vec> clear) {
        Meanders meanders = new Meanders(corners, extra, spacing, tallest, clear);
        for (int side = 1; side >= -1; side -= 2) {
            for (int segment = meanders.corners.size() - 2; segment >= 0; segment--) {
                meanders.fill(segment, side);
            }
        }
        return Polylines.corners(meanders.corners);
    }

    private void fill(int segment, int side) {
        Vec start = corners.get(segment);
        Vec along = corners.get(segment + 1).minus(start).unit();
        double at = start.distance(corners.get(segment + 1)) - 2 * spacing;
        while (at >= spacing / 2 && missing > spacing / 100) {
            List<Vec> trombone = tallest(
                    segment, start.plus(along.times(at)), along, along.normal().times(side));
            if (trombone.isEmpty()) {
                at -= spacing / 2;
            } else {
                corners.addAll(segment + 1, trombone);
                missing -= Polylines.length(trombone) - trombone.get(0).distance(Polylines.last(trombone));
                at -= 2 * spacing;
            }
        }
    }

    /** The tallest trombone here that fits and adds no more than is missing; empty if none fits. */
    private List<Vec> tallest(int segment, Vec foot, Vec along, Vec across) {
        double cut = spacing / 4;
        double wanted = missing >= 4 * cut * (1 - CUT_SAVES)
                ? missing / 2 + 2 * cut * CUT_SAVES
                : missing / (2 * (1 - CUT_SAVES));
        List<Vec> best = List.of();
        for (int quarters = 2; quarters <= 4 * tallest; quarters++) {
            double height = Math.min(wanted, quarters * cut);
            List<Vec> trombone = trombone(foot, along, across, height);
            if (!fits(trombone, segment)) {
                break;
            }
            best = trombone;
            if (height == wanted) {
                break;
            }
        }
        return best;
    }

    private List<Vec> trombone(Vec foot, Vec along, Vec across, double height) {
        double cut = Math.min(spacing / 4, height / 2);
        double[][] outline = {
            {0, 0}, {cut, cut}, {cut, height - cut}, {2 * cut, height},
            {spacing, height}, {spacing + cut, height - cut}, {spacing + cut, cut}, {spacing + 2 * cut, 0}
        };
        return Polylines.corners(Arrays.stream(outline)
                .map(point -> foot.plus(along.times(point[0])).plus(across.times(point[1])))
                .toList());
    }

    private boolean fits(List<Vec> trombone, int segment) {
        for (int i = 1; i < trombone.size(); i++) {
            Vec from = trombone.get(i - 1);
            Vec to = trombone.get(i);
            boolean isFoot = i == 1 || i == trombone.size() - 1;
            if (!clear.test(from, to) || !isFoot && crowdsItself(from, to, segment)) {
                return false;
            }
        }
        return true;
    }

    /** The segment that the trombone stands on does not count, and the two beside that may come a little nearer. */
    private boolean crowdsItself(Vec from, Vec to, int segment) {
        for (int other = 0; other < corners.size() - 1; other++) {
            int apart = Math.abs(other - segment);
            double least = apart == 0 ? 0 : apart == 1 ? 0.7 * spacing : 0.99 * spacing;
            if (Solid.capsule(corners.get(other), corners.get(other + 1), 0).within(least, from, to)) {
                return true;
            }
        }
        return false;
    }
}
