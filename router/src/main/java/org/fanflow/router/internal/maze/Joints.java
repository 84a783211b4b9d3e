package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Haven;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/** The nearby balls and vias of a ball's own net that are done and can take one more ball, by the nodes that reach them. */
final class Joints {
    /** In pitches. A longer link would make a poor supply connection. */
    private static final double REACH = 3.2;

    private final Fanout fanout;
    private final Mesh mesh;
    private final Ball ball;
    private final double reach;
    private final Int2ObjectMap<Joint> byNode = new Int2ObjectOpenHashMap<>();
    private int layers;

    Joints(Fanout fanout, Mesh mesh, int meshedLayers, Ball ball) {
        this.fanout = fanout;
        this.mesh = mesh;
        this.ball = ball;
        Scene scene = fanout.scene();
        reach = REACH * scene.pitch();
        List<Route> kin = fanout.kin(ball.net());
        Int2IntOpenHashMap loads = new Int2IntOpenHashMap();
        kin.forEach(
                route -> loads.addTo(fanout.rootOf(route), route.ball().pins().size()));
        int room = scene.ballsPerVia() - ball.pins().size();
        for (Haven haven : scene.havens()) {
            if (haven.net() == ball.net()) {
                loads.put(haven.family(), haven.load() + guests(kin, haven.family()));
                if (loads.get(haven.family()) <= room) {
                    add(new Joint(haven.at(), haven.family()), haven.layers() & meshedLayers);
                }
            }
        }
        for (Route route : kin) {
            Vec via = route.via();
            if (loads.get(fanout.rootOf(route)) <= room) {
                add(new Joint(route.ball().at(), route.ball().id()), 1 << Scene.SURFACE);
                if (via != null) {
                    add(new Joint(via, route.ball().id()), 1 << Scene.SURFACE);
                }
            }
        }
    }

    private int guests(List<Route> kin, int root) {
        return kin.stream()
                .filter(route -> fanout.rootOf(route) == root)
                .mapToInt(route -> route.ball().pins().size())
                .sum();
    }

    private void add(Joint joint, int on) {
        if (joint.at().distance(ball.at()) > reach) {
            return;
        }
        for (int rest = on; rest != 0; rest &= rest - 1) {
            int layer = Integer.numberOfTrailingZeros(rest);
            for (int point : mesh.pointsAround(joint.at())) {
                if (fanout.fixed().admitsTrack(mesh.place(point), joint.at(), layer, ball.gauge(), ball.net())) {
                    byNode.put(layer * mesh.points() + point, joint);
                    layers |= 1 << layer;
                }
            }
        }
    }

    @Nullable
    Joint at(int node) {
        return layers == 0 ? null : byNode.get(node);
    }

    /** Whether there may be a joint around here. */
    boolean near(int layer, double x, double y) {
        return (layers >>> layer & 1) != 0
                && Math.abs(x - ball.at().x()) < reach
                && Math.abs(y - ball.at().y()) < reach;
    }

    /** {@code host} is as in {@link Route#host()}. */
    record Joint(Vec at, int host) {}
}
