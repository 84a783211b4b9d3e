package org.fanflow.router.internal.pcb.onward;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;

/** The moves that have been made for the sake of the exits, so that one which cuts a plane can be found and taken back. */
final class Moves {
    private final Fanout fanout;
    private final List<Move> made = new ArrayList<>();
    private final Set<Terminal> pinned = new HashSet<>();

    /** Fixes the pairs, which have been routed by the same costs already, and the escapes that were begun by hand. */
    Moves(Fanout fanout) {
        this.fanout = fanout;
        fanout.problem().terminals().stream()
                .filter(terminal -> fanout.constraints().pairOf(terminal.id()) != null
                        || terminal.isSignal() && !terminal.untouched())
                .forEach(fanout.constraints()::fix);
    }

    /** A bus keeps its slots. */
    boolean mayMove(Terminal terminal) {
        Route route = fanout.routeOf(terminal);
        return route != null
                && route.isSignalEscape()
                && !pinned.contains(terminal)
                && !fanout.constraints().isFixed(terminal.id())
                && !fanout.constraints().exitOf(terminal).isSlot();
    }

    /** Notes that the routes are now as a move for a ball has left them. */
    void add(Terminal cause) {
        made.add(new Move(cause, fanout.routes()));
    }

    int count() {
        return made.size();
    }

    /** The routes after so many moves, which is at least one. */
    List<Route> after(int count) {
        return made.get(count - 1).routes;
    }

    /** Forgets them all, and allows no more for the ball of the one that came after so many. */
    void blame(int count) {
        pinned.add(made.get(count).cause);
        made.clear();
    }

    private record Move(Terminal cause, List<Route> routes) {}
}
