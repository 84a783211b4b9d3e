package org.fanflow.router.internal.maze;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Promises;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to push a route aside, in pitches. Each push makes that route and that place dearer, so balls that
 * compete for one gap do not take it from each other for ever: one of them soon prefers another way.
 */
final class Tolls {
    private static final int FIRST = 5;

    /** A pair is far more trouble to lay again. */
    private static final int FIRST_FOR_PAIR = 25;

    private static final int MOST = 200;

    /** What each contest adds to the cost of passing there, as a share of the length. */
    private static final float CROWDING = 1;

    private final Scene scene;
    private final Promises promises;
    private final Mesh mesh;
    private final int layers;
    private final int[] pushes;

    /** By node, and then by via site: how much dearer than its length the past contests have made it. */
    private final float[] history;

    private @Nullable Ball shielded;

    Tolls(Fanout fanout, Mesh mesh, int layers) {
        this.layers = layers;
        scene = fanout.scene();
        promises = fanout.promises();
        this.mesh = mesh;
        pushes = new int[scene.balls().size()];
        history = new float[(layers + 1) * mesh.points()];
    }

    int of(int ball) {
        if (shielded != null && shielded.id() == ball) {
            return MOST;
        }
        return Math.min(MOST, (promises.couplingOf(ball) == null ? FIRST : FIRST_FOR_PAIR) + pushes[ball]);
    }

    /** Makes the next route of one ball, or of none, as dear as can be. */
    void shield(@Nullable Ball ball) {
        shielded = ball;
    }

    float atNode(int node) {
        return history[node];
    }

    float atSite(int point) {
        return history[layers * mesh.points() + point];
    }

    void raise(Ball ball, int pitches) {
        pushes[ball.id()] += pitches;
    }

    /** Records where a new route runs into the pieces of others. */
    void contested(Route route, List<Obstacle> pieces) {
        Gauge gauge = route.ball().gauge();
        int net = route.ball().net();
        double grain = Math.max(gauge.lane(), scene.pitch() / 8);
        BitSet places = new BitSet();
        for (Obstacle piece : pieces) {
            Vec via = route.via();
            boolean pushesVia = piece.layers() == Obstacle.EVERY_LAYER;
            if (via != null && piece.solid().within(scene.spacing().via(piece, gauge, net), via, via)) {
                mark(via, gauge.via() / 2.0, layers, places);
            }
            if (pushesVia) {
                mark(piece.solid().core().centre(), gauge.via() / 2.0, layers, places);
            }
            for (Route.Leg leg : route.legs()) {
                double reach = piece.on(leg.layer()) ? scene.spacing().track(piece, gauge, net) + grain / 4 : 0;
                for (Vec place : Polylines.divided(leg.corners(), grain)) {
                    if (piece.solid().distance(place) < reach) {
                        mark(place, grain, leg.layer(), places);
                    }
                }
            }
        }
        places.stream().forEach(node -> history[node] += CROWDING);
    }

    private void mark(Vec place, double radius, int layer, BitSet places) {
        mesh.pointsWithin(Solid.disc(place, 0), radius).forEach(point -> places.set(layer * mesh.points() + point));
    }

    void forget() {
        Arrays.fill(pushes, 0);
        Arrays.fill(history, 0);
    }
}
