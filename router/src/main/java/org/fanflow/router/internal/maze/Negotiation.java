package org.fanflow.router.internal.maze;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;

/**
 * Finds room for the balls that are left. Each takes its cheapest way, paying a toll for the routes that it runs over;
 * those are lifted and queue up in turn. The fan-out is legal after every move, and the best one seen is kept.
 */
public final class Negotiation {
    private final Maze maze;
    private final Fanout fanout;

    public Negotiation(Maze maze) {
        this.maze = maze;
        fanout = maze.fanout();
    }

    /**
     * Routes as many more balls as it can, and never ends with fewer.
     *
     * @param patience how much search work to spend on one more ball before giving up
     * @param budget how much to spend in all
     */
    public void complete(long patience, long budget) {
        long deadline = maze.work() + budget;
        maze.tolls().forget();
        Deque<Ball> waiting = new ArrayDeque<>(fanout.left());
        List<Route> best = fanout.routes();
        int done = best.size();
        long lastGain = maze.work();

        while (!waiting.isEmpty() && maze.work() < Math.min(deadline, lastGain + patience)) {
            Route route = maze.find(waiting.poll(), Search.Manner.PUSHY, Goal.NEVER);

            if (route != null) {
                List<Ball> pushed = force(route);
                waiting.addAll(pushed);
                done += 1 - pushed.size();
            }
            if (done > best.size()) {
                best = fanout.routes();
                lastGain = maze.work();
            }
        }
        fanout.restore(best);
    }

    /** Routes the left balls that fit without pushing any other aside. */
    public void fillIn() {
        for (Ball ball : fanout.left()) {
            Route route = maze.find(ball, Search.Manner.POLITE, Goal.NEVER);
            if (route != null) {
                fanout.lay(route);
            }
        }
    }

    /** Lays a route, and returns the balls that had to make way. */
    List<Ball> force(Route route) {
        List<Obstacle> inTheWay = fanout.laid().against(route);
        List<Ball> pushed = new ArrayList<>();
        for (Obstacle piece : inTheWay) {
            pushed.addAll(fanout.lift(fanout.scene().balls().get(piece.ball())));
        }
        maze.tolls().contested(route, inTheWay);
        pushed.forEach(maze.tolls()::pushed);
        fanout.lay(route);
        return pushed;
    }
}
