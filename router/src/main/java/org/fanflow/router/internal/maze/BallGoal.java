package org.fanflow.router.internal.maze;

import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Scene;

/** The ways in which a ball can be done: an exit, a via to its plane, or a joint with its own net. */
final class BallGoal implements Goal {
    /** Overstating the distance to the boundary a little ends the long ties of an open layer. */
    private static final double HASTE = Integer.getInteger("haste", 115) / 100.0;

    private final Ball ball;
    private final Costs costs;
    private final Box boundary;
    private final int layers;
    private final Joints joints;

    /** {@code openLayers} has a bit for each layer that may be used at present. */
    BallGoal(Ball ball, Scene scene, Costs costs, Joints joints, int openLayers) {
        this.ball = ball;
        this.costs = costs;
        this.joints = joints;
        boundary = scene.boundary();
        layers = ball.layers() & openLayers;
    }

    @Override
    public double estimate(int layer, double x, double y) {
        if (ball.plane()) {
            return costs.plainVia();
        }
        double toExit = Math.max(0, boundary.depth(x, y));
        return joints.near(layer, x, y) ? Math.min(toExit, costs.join(ball)) : toExit;
    }

    @Override
    public double haste() {
        return ball.plane() ? 1 : HASTE;
    }

    @Override
    public double finish(int node, int layer, double x, double y, int heading) {
        if (joints.at(node) != null) {
            return costs.join(ball);
        }
        boolean leaves = Math.abs(boundary.depth(x, y)) < 1 && (layers >>> layer & 1) != 0;
        return leaves ? costs.exit(ball, layer, new Vec(x, y), heading) : NEVER;
    }

    @Override
    public boolean passes(double x, double y) {
        return ball.plane() || boundary.depth(x, y) >= 1;
    }

    @Override
    public double via(Vec at) {
        return layersBelow() == 0 && !ball.plane() ? NEVER : costs.via(ball, at);
    }

    @Override
    public int layersBelow() {
        return ball.plane() ? 0 : layers;
    }
}
