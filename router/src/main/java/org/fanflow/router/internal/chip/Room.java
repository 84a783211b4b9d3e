package org.fanflow.router.internal.chip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/**
 * All that one run must keep clear of when it is redrawn. That includes its own line's shapes and runs, so that no
 * sliver is left beside them; only its first and last segments may touch what they start and end in.
 */
final class Room {
    private final List<Obstacle> foreign = new ArrayList<>();
    private final List<Obstacle> atHead = new ArrayList<>();
    private final List<Obstacle> atTail = new ArrayList<>();
    private final Box box;
    private final double margin;

    /** The run may stray {@code leeway} beyond its present box, and keeps {@code margin} more than the rules ask. */
    Room(Site site, List<Run> runs, Run run, double leeway, double margin) {
        this.margin = margin;
        Box strayed = Box.around(run.corners()).grown(leeway);
        Box chip = Box.of(site.area().getEnvelopeInternal()).grown(Site.SLACK);
        box = Box.between(
                chip.nearest(strayed.corners().get(0)),
                chip.nearest(strayed.corners().get(2)));
        Box around = box.grown(margin);
        List<Obstacle> fixed = site.near(around);
        Optional.ofNullable(site.boundary())
                .ifPresent(edge -> fixed.addAll(Site.pieces(edge.item(), site.lane() / 2, Obstacle.NOBODY)));
        fixed.forEach(one -> (isOf(one, run.head()) ? atHead : isOf(one, run.tail()) ? atTail : foreign).add(one));
        for (Run other : runs) {
            List<Obstacle> pieces = other == run ? List.of() : other.pieces();
            for (int i = 0; i < pieces.size(); i++) {
                if (around.intersects(pieces.get(i).box())) {
                    listFor(run, other, i == 0, i == pieces.size() - 1).add(pieces.get(i));
                }
            }
        }
    }

    private static boolean isOf(Obstacle obstacle, @Nullable Terminal terminal) {
        return terminal != null && obstacle.item() == terminal.item();
    }

    private List<Obstacle> listFor(Run run, Run other, boolean first, boolean last) {
        if (last && other.next() == run) {
            return atHead;
        }
        boolean meets = first && run.next() == other || last && run.next() != null && run.next() == other.next();
        return meets ? atTail : foreign;
    }

    /** Whether a segment may be drawn, as the run's first, last, both or neither. */
    boolean admits(Vec from, Vec to, boolean first, boolean last) {
        return box.depth(from) >= 0
                && box.depth(to) >= 0
                && isClear(foreign, from, to)
                && (first || isClear(atHead, from, to))
                && (last || isClear(atTail, from, to));
    }

    /** What blocked one segment is likely to block the next, so it moves to the front. */
    private boolean isClear(List<Obstacle> obstacles, Vec from, Vec to) {
        for (int i = 0; i < obstacles.size(); i++) {
            if (obstacles.get(i).blocks(from, to, margin)) {
                Collections.swap(obstacles, 0, i);
                return false;
            }
        }
        return true;
    }
}
