package org.fanflow.router.internal.pcb.cleanup;

import java.util.ArrayList;
import java.util.List;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.rules.Sizes;

/**
 * Turns the right angles of a lattice's tracks into 45° bends, each as wide as there is room for. It looks at one corner at a
 * time, and so is quick however long a track is.
 */
record Chamfers(Fanout fanout) {
    /** Each try cuts this share of what the last one did. */
    private static final double SHRINK = 0.6;

    Route.Track cut(Route.Track track, Sizes sizes, int net) {
        List<Vec> old = track.corners();
        List<Vec> corners = new ArrayList<>(old.subList(0, 1));
        for (int i = 1; i < old.size() - 1; i++) {
            Vec corner = old.get(i);
            Vec in = corner.minus(Polylines.last(corners));
            Vec out = old.get(i + 1).minus(corner);
            // The next corner needs its half of the segment between them.
            double cut = Math.min(in.length(), i + 2 < old.size() ? out.length() / 2 : out.length() - sizes.lane());
            cut = Headings.turn(Headings.of(in), Headings.of(out)) == 2 ? Math.min(cut, fanout.pitch() / 2) : 0;
            while (cut >= track.width() / 4.0
                    && !fanout.admitsTrack(
                            corner.minus(in.unit().times(cut)),
                            corner.plus(out.unit().times(cut)),
                            track.layer(),
                            sizes,
                            net)) {
                cut *= SHRINK;
            }
            corners.addAll(
                    cut < track.width() / 4.0
                            ? List.of(corner)
                            : List.of(
                                    corner.minus(in.unit().times(cut)),
                                    corner.plus(out.unit().times(cut))));
        }
        corners.add(Polylines.last(old));
        return track.along(corners);
    }
}
