package org.fanflow.router.internal.maze;

import java.util.Arrays;
import java.util.Objects;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Exit;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Side;

/** A lower bound on what it costs a ball to get from a place to an exit that it may use. */
final class ExitEstimate {
    /** Overstating the bound a little ends the long ties of an open layer. */
    static final double HASTE = 1.15;

    private final Box boundary;
    private final Exit exit;
    private final Side[] sides;

    /** The least cost of getting one unit nearer to each side. */
    private final double[] rates;

    private final Vec destination;
    private final Vec gradient;
    private final double nearest;

    /**
     * The distance to the destination is convex, so its tangent plane at the ball lies below it; along that plane the
     * cheapest way to a side has a constant rate.
     */
    ExitEstimate(Ball ball, Fanout fanout, Costs costs) {
        boundary = fanout.scene().boundary();
        exit = fanout.promises().exitOf(ball);
        sides = exit.sides().toArray(Side[]::new);
        destination = Objects.requireNonNullElse(ball.destination(), ball.at());
        gradient = destination.minus(ball.at()).unit().times(fanout.promises().pull());
        nearest = costs.leastOnward(ball);
        rates = Arrays.stream(sides).mapToDouble(this::rate).toArray();
    }

    private double rate(Side side) {
        double sideways = gradient.cross(side.outward());
        return exit.isSlot() ? 1 : Math.sqrt(1 - sideways * sideways) - gradient.dot(side.outward());
    }

    double from(double x, double y) {
        double least = Goal.NEVER;
        for (int i = 0; i < sides.length; i++) {
            double cost = rates[i] * sides[i].depth(boundary, x, y);
            least = cost < least ? cost : least;
        }
        if (exit.isSlot()) {
            double along = sides[0].along(new Vec(x, y));
            double aside = Math.max(0, Math.max(exit.from() - along, along - exit.to()));
            return Math.sqrt(least * least + aside * aside);
        }
        double bound = least + gradient.x() * (destination.x() - x) + gradient.y() * (destination.y() - y) - nearest;
        return bound > 0 ? bound : 0;
    }
}
