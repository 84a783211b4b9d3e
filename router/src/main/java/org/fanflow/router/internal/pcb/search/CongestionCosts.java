package org.fanflow.router.internal.pcb.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.ActiveConstraints;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.space.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to push a route aside, in pitches. Each push makes that route and that place dearer, so balls that
 * compete for one gap do not take it from each other for ever: one of them soon prefers another way.
 */
final class CongestionCosts {

    /** Just under a via, so that a ball pushes one route aside sooner than it changes layers. */
    private static final int FIRST = 5;

    /** A pair is far more trouble to lay again. */
    private static final int FIRST_FOR_PAIR = 25;

    /** Above any detour, and low enough for an occupancy mark to hold the sum of a thousand. */
    private static final int MOST = 200;

    /** What each contest adds to the cost of passing there, as a share of the length. */
    private static final float CROWDING = 1;

    private final FanoutProblem problem;
    private final ActiveConstraints constraints;
    private final Mesh mesh;
    private final int layers;
    private final int[] pushes;

    /** By node, and then by via site: how much dearer than its length the past contests have made it. */
    private final float[] history;

    private final IntArrayList contested = new IntArrayList();
    private @Nullable Terminal shielded;

    CongestionCosts(Fanout fanout, Mesh mesh, int layers) {
        this.layers = layers;
        problem = fanout.problem();
        constraints = fanout.constraints();
        this.mesh = mesh;
        pushes = new int[problem.allTerminals().size()];
        history = new float[(layers + 1) * mesh.points()];
    }

    int of(int terminal) {
        if (shielded != null && shielded.id() == terminal || constraints.isFixed(terminal)) {
            return MOST;
        }
        return Math.min(MOST, (constraints.pairOf(terminal) == null ? FIRST : FIRST_FOR_PAIR) + pushes[terminal]);
    }

    /** Makes the next route of one ball, or of none, as dear as can be. */
    void shield(@Nullable Terminal terminal) {
        shielded = terminal;
    }

    float atNode(int node) {
        return history[node];
    }

    float atSite(int point) {
        return history[layers * mesh.points() + point];
    }

    void raise(Terminal terminal, int pitches) {
        pushes[terminal.id()] += pitches;
    }

    /** Records where a new route runs into the pieces of others. */
    void contested(Route route, List<Obstacle> pieces) {
        Sizes sizes = route.terminal().sizes();
        int net = route.terminal().net();
        double grain = Math.max(sizes.lane(), problem.pitch() / 8);
        BitSet places = new BitSet();
        for (Obstacle piece : pieces) {
            for (Route.PlacedVia via : route.vias()) {
                if (piece.solid().within(piece.viaReach(via.type(), net), via.at(), via.at())) {
                    mark(via.at(), via.type().radius(), layers, places);
                }
            }
            if (piece.isVia()) {
                mark(piece.solid().core().centre(), sizes.via().radius(), layers, places);
            }
            for (Route.Track track : route.tracks()) {
                double reach = piece.on(track.layer()) ? piece.trackReach(sizes, net, track.layer()) + grain / 4 : 0;
                for (Vec place : Polylines.divided(track.corners(), grain)) {
                    if (piece.solid().distance(place) < reach) {
                        mark(place, grain, track.layer(), places);
                    }
                }
            }
        }
        places.stream().forEach(node -> {
            history[node] += CROWDING;
            contested.add(node);
        });
    }

    private void mark(Vec place, double radius, int layer, BitSet places) {
        mesh.pointsWithin(Solid.disc(place, 0), radius).forEach(point -> places.set(layer * mesh.points() + point));
    }

    void forget() {
        Arrays.fill(pushes, 0);
        contested.forEach((int node) -> history[node] = 0);
        contested.clear();
    }
}
