package org.fanflow.router.internal.chip;

import java.util.List;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/** A stretch of a line between two terminals or junctions, free of the lattice. Its corners lead toward the line's end. */
final class Run {
    private final Line line;
    private final @Nullable Terminal head;
    private final @Nullable Terminal tail;
    private final @Nullable Run next;
    private List<Vec> corners = List.of();
    private List<Obstacle> pieces = List.of();

    Run(Line line, @Nullable Terminal head, @Nullable Terminal tail, @Nullable Run next) {
        this.line = line;
        this.head = head;
        this.tail = tail;
        this.next = next;
    }

    Line line() {
        return line;
    }

    /** The source that it starts in; null at a junction. */
    @Nullable
    Terminal head() {
        return head;
    }

    /** What it ends in; null at a junction. */
    @Nullable
    Terminal tail() {
        return tail;
    }

    /** The run that carries the line on; null if this one reaches the line's end. */
    @Nullable
    Run next() {
        return next;
    }

    List<Vec> corners() {
        return corners;
    }

    /** Its segments, as other runs see them. */
    List<Obstacle> pieces() {
        return pieces;
    }

    void redraw(List<Vec> points, double lane) {
        corners = Polylines.corners(points);
        pieces = Obstacle.along(corners, lane, line.index());
    }

    /** Whether the way from its start to the line's end takes in another run. */
    boolean leadsThrough(Run other) {
        return other == this || next != null && next.leadsThrough(other);
    }

    /** The length from its start to the line's end. */
    double distance() {
        double length = Polylines.length(corners);
        for (Run run = this; run.next != null; run = run.next) {
            length +=
                    Polylines.last(run.corners).distance(run.next.corners.get(0)) + Polylines.length(run.next.corners);
        }
        return length;
    }
}
