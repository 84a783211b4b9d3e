package org.fanflow.router.internal.pcb.search;

import java.util.Objects;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.OwnHole;
import org.fanflow.router.internal.pcb.problem.RouteCosts;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.ViaStack;
import org.jspecify.annotations.Nullable;

/** The targets of a terminal, as a search meets them: an exit, its plane, or a joint with its own net. */
class TerminalGoal implements Goal {
    private final Terminal terminal;
    private final Fanout fanout;
    private final RouteCosts costs;
    private final Box boundary;
    private final ExitEstimate toExit;
    private final JoinCandidates joints;
    private final boolean seeksPlane;
    private final boolean carried;

    /** A bit for each layer that it may leave on, and for each that a via may lead to. */
    private final int exitLayers;

    private final int layers;

    /** Whether it is the only signal ball of its net, which may then touch whatever the design has of that net. */
    private final boolean alone;

    /** {@code openLayers} has a bit for each layer that may be used at present. */
    TerminalGoal(Terminal terminal, Fanout fanout, JoinCandidates joints, int openLayers) {
        this.terminal = terminal;
        this.fanout = fanout;
        this.joints = joints;
        costs = fanout.costs();
        seeksPlane = terminal.seeksPlane();
        carried = fanout.constraints().isCarried(terminal);
        alone = !seeksPlane && fanout.isAlone(terminal);
        boundary = fanout.constraints().boundaryOf(terminal);

        int open = terminal.layers()
                & openLayers
                & fanout.constraints().exitOf(terminal).layers();
        boolean mayLeave = terminal.accepts(Target.BOUNDARY) || fanout.mayFallBack(terminal);
        exitLayers = !mayLeave ? 0 : seeksPlane ? open | 1 << FanoutProblem.SURFACE : open;
        layers = seeksPlane ? open | openLayers & terminal.plane().linkLayers() : exitLayers;
        toExit = new ExitEstimate(terminal, fanout, exitLayers);
    }

    @Override
    public double estimate(int layer, double x, double y) {
        if (seeksPlane) {
            return layer == terminal.layer()
                            && terminal.hasPlaneBelow()
                            && terminal.untouched()
                            && terminal.holes().isEmpty()
                    ? Math.min(costs.plainVia(), costs.join(terminal))
                    : 0;
        }
        double exit = exitLayers == 0
                ? NEVER
                : toExit.from(layer, x, y)
                        + ((exitLayers >>> layer & 1) == 0 && terminal.holes().isEmpty() && !toExit.countsVias()
                                ? costs.plainVia()
                                : 0);
        double joint = costs.join(terminal) + joints.distance(layer, x, y);
        return joint < exit ? joint : exit;
    }

    @Override
    public double weight() {
        return seeksPlane ? 1 : ExitEstimate.WEIGHT;
    }

    @Override
    public double finish(int node, int layer, double x, double y, int heading) {
        Target target = targetAt(node, layer, x, y);
        return target == null
                ? NEVER
                : switch (target) {
                    case PLANE -> costs.pour(terminal, layer, new Vec(x, y));
                    case OWN_NET ->
                        (seeksPlane && layer != terminal.layer() ? 0 : costs.join(terminal))
                                + Objects.requireNonNull(joints.at(node)).extra();
                    case BOUNDARY -> costs.exit(terminal, layer, new Vec(x, y), heading);
                };
    }

    /** What a track that ends at a node has reached, if anything. */
    @Nullable
    Target targetAt(int node, int layer, double x, double y) {
        JoinCandidates.Joint joint = joints.at(node);
        if (joint != null && joint.isSound() && layer == terminal.layer()) {
            return Target.OWN_NET;
        }
        if (seeksPlane
                && (fanout.planes().covers(terminal, layer, new Vec(x, y))
                        || terminal.hasPlaneHoleAt(x, y) && !fanout.planes().wasCutOff(terminal))) {
            return Target.PLANE;
        }
        boolean leaves = Math.abs(boundary.depth(x, y)) < 1
                && (exitLayers >>> layer & 1) != 0
                && fanout.constraints().allows(terminal, layer, new Vec(x, y));
        return joint != null ? Target.OWN_NET : leaves ? Target.BOUNDARY : null;
    }

    @Override
    public boolean passes(int node, double x, double y) {
        return seeksPlane
                || boundary.depth(x, y) >= 1
                        && (!carried || !fanout.constraints().isInFrontOfBus(new Vec(x, y)));
    }

    /** Beyond the boundary a track only leads away, so that it never fences another's exit in. */
    @Override
    public int bearing(double x, double y) {
        return boundary.depth(x, y) >= 1
                ? Headings.NONE
                : BoxSide.at(boundary, new Vec(x, y)).heading();
    }

    @Override
    public double rate() {
        return RouteCosts.rate(terminal);
    }

    @Override
    public boolean mayMeetOwnNet(int layer, double x, double y) {
        if (layer != terminal.layer()) {
            return alone || seeksPlane || joints.beside(x, y);
        }
        return alone
                || joints.beside(x, y)
                        && !joints.overWaitingBall(
                                new Vec(x, y), terminal.sizes().track());
    }

    @Override
    public double via(ViaStack stack, Vec at) {
        boolean allowed = (layers != 0 || seeksPlane)
                && fanout.constraints().allows(stack)
                && !fanout.constraints().isInFrontOfBus(at)
                && !joints.overWaitingBall(at, stack.first().diameter())
                && fanout.problem().allowsVias(terminal, stack, at);
        return allowed ? costs.via(terminal, stack, at) : NEVER;
    }

    @Override
    public double viaEnd(ViaStack stack, Vec at) {
        if (seeksPlane && fanout.planes().meets(terminal, stack, at)) {
            return 0;
        }
        return fanout.mayFallBack(terminal)
                        && terminal.hasPlaneBelow()
                        && stack.first().span().isThrough()
                ? costs.offPlane()
                : NEVER;
    }

    @Override
    public @Nullable OwnHole holeAt(double x, double y) {
        return terminal.holeAt(x, y);
    }

    @Override
    public int layersAfterVia() {
        return layers;
    }
}
