package org.fanflow.router.internal.maze;

import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Promises;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Side;

/** The ways in which a ball can be done: an exit, a via to its plane, or a joint with its own net. */
class BallGoal implements Goal {
    private final Ball ball;
    private final Costs costs;
    private final Promises promises;
    private final Box boundary;
    private final ExitEstimate toExit;
    private final int layers;
    private final Joints joints;

    /** Whether it is the only signal ball of its net, which may then touch whatever the design has of that net. */
    private final boolean alone;

    /** {@code openLayers} has a bit for each layer that may be used at present. */
    BallGoal(Ball ball, Fanout fanout, Costs costs, Joints joints, int openLayers) {
        this.ball = ball;
        this.costs = costs;
        this.joints = joints;
        promises = fanout.promises();
        alone = !ball.plane() && fanout.isAlone(ball);
        boundary = fanout.scene().boundary();
        toExit = new ExitEstimate(ball, fanout, costs);
        layers = ball.layers() & openLayers & promises.exitOf(ball).layers();
    }

    @Override
    public double estimate(int layer, double x, double y) {
        if (ball.plane()) {
            return costs.plainVia();
        }
        double exit = toExit.from(x, y) + ((layers >>> layer & 1) == 0 ? costs.plainVia() : 0);
        double joint = costs.join(ball) + joints.distance(layer, x, y);
        return joint < exit ? joint : exit;
    }

    @Override
    public double haste() {
        return ball.plane() ? 1 : ExitEstimate.HASTE;
    }

    @Override
    public double finish(int node, int layer, double x, double y, int heading) {
        if (joints.at(node) != null) {
            return costs.join(ball);
        }
        boolean leaves = Math.abs(boundary.depth(x, y)) < 1
                && (layers >>> layer & 1) != 0
                && promises.allows(ball, layer, new Vec(x, y));
        return leaves ? costs.exit(ball, layer, new Vec(x, y), heading) : NEVER;
    }

    @Override
    public boolean passes(int node, double x, double y) {
        return ball.plane() || boundary.depth(x, y) >= 1;
    }

    /** Beyond the boundary a track only leads away, so that it never fences another's exit in. */
    @Override
    public int bearing(double x, double y) {
        return boundary.depth(x, y) >= 1
                ? Headings.NONE
                : Side.at(boundary, new Vec(x, y)).heading();
    }

    @Override
    public double rate() {
        return Costs.rate(ball);
    }

    @Override
    public boolean mayMeetKin(int layer, double x, double y) {
        return alone
                || joints.beside(x, y)
                        && !(layer == Scene.SURFACE
                                && joints.overWaitingBall(
                                        new Vec(x, y), ball.gauge().track()));
    }

    @Override
    public double via(Vec at) {
        boolean useless = layersBelow() == 0 && !ball.plane();
        return useless
                        || !promises.allowsVia(at)
                        || joints.overWaitingBall(at, ball.gauge().via())
                ? NEVER
                : costs.via(ball, at);
    }

    @Override
    public int layersBelow() {
        return ball.plane() ? 0 : layers;
    }
}
