package org.fanflow.router.internal.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/** Turns the lattice's steps into wires that a designer would draw. */
final class Finish {
    private static final int MOST_PASSES = 12;

    private final Site site;
    private final List<Run> runs;
    private final double pitch;
    private final Deadline deadline;

    private Finish(Site site, List<Run> runs, double pitch, Deadline deadline) {
        this.site = site;
        this.runs = runs;
        this.pitch = pitch;
        this.deadline = deadline;
    }

    /** Wires keep some of the lattice's spare room between them, and give it up only to lose a bend. */
    static void apply(Site site, List<Run> runs, double pitch, Deadline deadline) {
        Finish finish = new Finish(site, runs, pitch, deadline);
        double margin = Math.max(0, Math.min(pitch / 2 - site.lane(), 3.0 * site.clearance()));
        finish.straighten(margin, false);
        if (margin > 0 && !deadline.passed()) {
            finish.straighten(0, true);
        }
        runs.forEach(finish::seat);
    }

    /** A run that is hemmed in is freed when its neighbours move, so it waits for that. Even late, one pass is made. */
    private void straighten(double margin, boolean onlyFewerBends) {
        double unit = Math.max(pitch, 2 * site.lane());
        List<Box> changed = runs.stream().map(run -> Box.around(run.corners())).toList();
        for (int pass = 0; pass < MOST_PASSES && !changed.isEmpty() && (pass == 0 || !deadline.passed()); pass++) {
            List<Box> now = new ArrayList<>();
            for (Run run : pass % 2 == 0 ? runs : Polylines.reversed(runs)) {
                Box box = Box.around(run.corners()).grown(2 * unit);
                if (run.corners().size() > 1
                        && changed.stream().anyMatch(box::intersects)
                        && new Shortcuts(
                                        run,
                                        new Room(site, runs, run, leeway(run, unit), margin),
                                        site.lane(),
                                        unit,
                                        onlyFewerBends)
                                .apply()) {
                    now.add(box);
                }
            }
            changed = now;
        }
    }

    /** An end may move to any side of its terminal. */
    private static double leeway(Run run, double unit) {
        return Stream.of(run.head(), run.tail())
                .filter(end -> end != null && !end.isBoundary())
                .mapToDouble(end ->
                        Objects.requireNonNull(end).item().shape().bounds().maxExtent() / 2)
                .reduce(unit, Math::max);
    }

    /** Carries the ends on to the middle of ports and valves, so that a punch that is a little off still meets the line. */
    private void seat(Run run) {
        Room room = new Room(site, runs, run, leeway(run, pitch), 0);
        List<Vec> corners = seated(run.corners(), run.head(), room);
        run.redraw(Polylines.reversed(seated(Polylines.reversed(corners), run.tail(), room)), site.lane());
    }

    private static List<Vec> seated(List<Vec> corners, @Nullable Terminal terminal, Room room) {
        if (terminal == null || !terminal.isSmall() || corners.size() < 2) {
            return corners;
        }
        Vec end = corners.get(0);
        Vec inward = end.minus(corners.get(1)).unit();
        double further = inward.dot(terminal.centre().minus(end));
        Vec middle = end.plus(inward.times(further));
        if (further <= Site.SLACK || !terminal.holds(middle) || !room.admits(middle, end, true, true)) {
            return corners;
        }
        return Stream.concat(Stream.of(middle), corners.stream().skip(1)).toList();
    }
}
