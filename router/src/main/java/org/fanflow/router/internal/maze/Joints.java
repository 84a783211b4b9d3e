package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Copper;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Haven;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/** The nearest balls and vias of a ball's own net that are done and can take one more ball, by the nodes that reach them. */
final class Joints {
    /** In pitches. A longer link would make a poor supply connection. */
    static final double REACH = 3.2;

    private static final int MOST = 10;

    private final Ball ball;
    private final List<Joint> joints = new ArrayList<>();
    private final Int2ObjectMap<Joint> byNode = new Int2ObjectOpenHashMap<>();

    /** How near to a joint or a start the copper of one net has to come. */
    private final double halo;

    /** A track over one of these would give its via one more ball, unseen. */
    private final List<Ball> waiting;

    private int layers;

    Joints(Fanout fanout, Mesh mesh, int meshedLayers, Ball ball) {
        this.ball = ball;
        Scene scene = fanout.scene();
        halo = 1.2
                * (Math.max(ball.gauge().via() / 2.0, scene.array().radius())
                        + ball.gauge().lane());
        waiting = fanout.waitingKin(ball);
        waiting.removeIf(other -> other.at().distance(ball.at()) > REACH * scene.pitch() + 2 * halo);
        if (!fanout.promises().exitOf(ball).isSlot() && fanout.promises().couplingOf(ball.id()) == null) {
            collect(fanout);
        }
        joints.removeIf(joint -> joint.at.distance(ball.at()) > REACH * scene.pitch());
        joints.sort(Comparator.comparingDouble(joint -> joint.at.distance(ball.at())));
        joints.subList(Math.min(MOST, joints.size()), joints.size()).clear();
        for (Joint joint : joints) {
            for (int rest = joint.layers & meshedLayers; rest != 0; rest &= rest - 1) {
                link(joint, Integer.numberOfTrailingZeros(rest), mesh, fanout.fixed());
            }
        }
    }

    private void collect(Fanout fanout) {
        List<Route> kin = fanout.kin(ball.net());
        Int2IntOpenHashMap loads = new Int2IntOpenHashMap();
        for (Route route : kin) {
            loads.addTo(fanout.rootOf(route), route.ball().pins().size());
        }
        int room = fanout.scene().ballsPerVia() - ball.pins().size();
        Int2IntOpenHashMap ownLoads = new Int2IntOpenHashMap();
        for (Haven haven : fanout.scene().havens()) {
            if (haven.net() == ball.net()) {
                ownLoads.put(haven.family(), haven.load());
                if (haven.load() + loads.get(haven.family()) <= room) {
                    joints.add(new Joint(haven.at(), haven.layers(), haven.family()));
                }
            }
        }
        for (Route route : kin) {
            int root = fanout.rootOf(route);
            Vec via = route.via();
            if (ownLoads.get(root) + loads.get(root) <= room) {
                joints.add(new Joint(
                        route.ball().at(), 1 << Scene.SURFACE, route.ball().id()));
                if (via != null) {
                    joints.add(new Joint(via, 1 << Scene.SURFACE, route.ball().id()));
                }
            }
        }
    }

    private void link(Joint joint, int layer, Mesh mesh, Copper fixed) {
        for (int point : mesh.pointsAround(joint.at)) {
            if (fixed.admitsTrack(mesh.place(point), joint.at, layer, ball.gauge(), ball.net())) {
                byNode.put(layer * mesh.points() + point, joint);
                layers |= 1 << layer;
            }
        }
    }

    @Nullable
    Joint at(int node) {
        return layers == 0 ? null : byNode.get(node);
    }

    /** To the nearest joint on a layer; infinite if there is none. */
    double distance(int layer, double x, double y) {
        return (layers >>> layer & 1) == 0 ? Goal.NEVER : distance(x, y);
    }

    private double distance(double x, double y) {
        double least = Goal.NEVER;
        for (int i = 0; i < joints.size(); i++) {
            double dx = x - joints.get(i).at.x();
            double dy = y - joints.get(i).at.y();
            least = dx * dx + dy * dy < least ? dx * dx + dy * dy : least;
        }
        return Math.sqrt(least);
    }

    /** Whether copper of this width at a place on the surface would touch a ball of its net that has no route. */
    boolean overWaitingBall(Vec place, long width) {
        for (Ball other : waiting) {
            if (other.land().distance(place) < other.land().radius() + width / 2.0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a place is right beside a joint, the ball or one of its starts. */
    boolean beside(double x, double y) {
        Vec place = new Vec(x, y);
        if (ball.land().distance(place) < halo || distance(x, y) < halo) {
            return true;
        }
        for (Ball.Start start : ball.starts()) {
            if (start.at().distance(place) < halo) {
                return true;
            }
        }
        return false;
    }

    /** {@code host} is as in {@link Route#host()}. */
    record Joint(Vec at, int layers, int host) {}
}
