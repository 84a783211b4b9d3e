package org.fanflow.router.internal.pcb.onward;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.router.internal.pcb.cleanup.MaskDams;
import org.fanflow.router.internal.pcb.cleanup.TrackCleanup;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.PlaneRepair;

/**
 * Orders and carries on the exits of a fan-out whose planes are joined. New vias and tracks can cut a plane, so the
 * zones are refilled afterwards. If a terminal is then cut off and cannot be mended, halving the list of moves finds the one at
 * fault, and the ordering goes on from before that.
 */
public final class OnwardStage {
    /** So often is the ordering tried. Each time costs several refills, so a part of many balls gets one try. */
    private static final int MOST_TRIES = 3;

    private static final int MANY_BALLS = 500;

    private final MazeRouter maze;
    private final Fanout fanout;
    private final PlaneRepair repair;
    private final List<Terminal> excused;
    private final Set<Route> tidy;

    /** {@code excused} are the terminals that are cut off from their planes already. */
    public OnwardStage(MazeRouter maze, PlaneRepair repair, List<Terminal> excused) {
        this.maze = maze;
        this.repair = repair;
        this.excused = excused;
        fanout = maze.fanout();
        tidy = new HashSet<>(fanout.routes());
    }

    /** A bare footprint has none, unless its exits are cramped. */
    public static boolean hasWork(Fanout fanout) {
        return fanout.routes().stream()
                .filter(Route::isSignalEscape)
                .anyMatch(route -> !route.terminal().destinations().isEmpty()
                        || fanout.lookOnward().isCramped(route));
    }

    public void run() {
        fanout.lookOnward().applyToAll();
        Moves moves = new Moves(fanout);
        ExitOrder order = new ExitOrder(maze, moves);
        int mostTries = fanout.problem().terminals().size() > MANY_BALLS ? 1 : MOST_TRIES;
        for (int tries = 0; tries < mostTries; tries++) {
            List<Route> sound = fanout.routes();
            sound.forEach(route -> fanout.constraints()
                    .carry(
                            route.terminal(),
                            route.terminal().isSignal() && fanout.boundary().depth(route.tip()) < -1));
            order.run();
            new RunOuts(maze, moves).run();
            order.improveCarried();
            // No other maze has lines on the outer boundary.
            fanout.terminals().forEach(terminal -> fanout.constraints().carry(terminal, false));
            if (moves.count() == 0 || keepsPlanes()) {
                return;
            }
            int good = 0;
            for (int bad = moves.count(); bad - good > 1 && !maze.deadline().passed(); ) {
                int middle = (good + bad) / 2;
                fanout.restore(moves.after(middle));
                if (keepsPlanes()) {
                    good = middle;
                    sound = fanout.routes();
                } else {
                    bad = middle;
                }
            }
            moves.blame(good);
            fanout.restore(sound);
            tidy.addAll(sound);
        }
    }

    /** Gives the new routes their final shape, and judges that. */
    private boolean keepsPlanes() {
        new MaskDams(fanout).widen(route -> !tidy.contains(route));
        new TrackCleanup(fanout).run(maze.deadline(), route -> !tidy.contains(route));
        return excused.containsAll(repair.run());
    }
}
