package org.fanflow.router.internal.pcb.onward;

import java.util.ArrayList;
import java.util.List;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.OnwardCosts;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.RipUpReroute;
import org.jspecify.annotations.Nullable;

/**
 * Carries cramped exits on to the outer boundary, or to their pads before it, so that the next router starts where there is
 * room. An exit is cramped if it cannot go straight on, or has nothing to spare beside it. One that is carried on may cramp its
 * neighbours, which then follow, and push it aside if they have to.
 */
final class RunOuts {
    private static final int ROUNDS = 3;
    private static final int MOST_FOLLOWERS = 8;

    /** The search work for one exit, and for all. */
    private static final long PATIENCE = 60_000;

    private static final long MOST_WORK = 2_000_000;

    private final MazeRouter maze;
    private final Fanout fanout;
    private final OnwardCosts onward;
    private final Moves moves;

    RunOuts(MazeRouter maze, Moves moves) {
        this.maze = maze;
        this.moves = moves;
        fanout = maze.fanout();
        onward = fanout.lookOnward();
    }

    void run() {
        long mostWork = maze.work() + MOST_WORK;

        for (int round = 0, made = -1; round < ROUNDS && made < moves.count(); round++) {
            made = moves.count();
            for (Terminal terminal : fanout.problem().terminals()) {
                if (moves.mayMove(terminal)
                        && !fanout.constraints().isCarried(terminal)
                        && onward.isCramped(fanout.laidRouteOf(terminal))
                        && maze.work() < mostWork
                        && !maze.deadline().passed()) {

                    carry(terminal);
                }
            }
        }
    }

    /** The exits that a move jams follow at once, and it is kept only if no more are jammed in the end than before. */
    private void carry(Terminal first) {
        List<Route> before = fanout.routes();
        List<Terminal> jammed = jammed();
        List<Terminal> carried = new ArrayList<>();
        boolean routed = true;
        for (Terminal next = first; next != null && routed; next = follower(jammed, carried)) {
            carried.add(next);
            fanout.constraints().carry(next, true);
            routed = new RipUpReroute(maze).rearrange(List.of(next), PATIENCE);
        }
        if (routed && jammed().size() <= jammed.size()) {
            moves.add(first);
        } else {
            fanout.restore(before);
            carried.forEach(terminal -> fanout.constraints().carry(terminal, false));
        }
    }

    private @Nullable Terminal follower(List<Terminal> jammedBefore, List<Terminal> carried) {
        return jammed().stream()
                .filter(terminal -> carried.size() < MOST_FOLLOWERS
                        && !jammedBefore.contains(terminal)
                        && moves.mayMove(terminal)
                        && !fanout.constraints().isCarried(terminal))
                .findFirst()
                .orElse(null);
    }

    private List<Terminal> jammed() {
        return onward.waysOn().jammed().stream().map(Route::terminal).toList();
    }
}
