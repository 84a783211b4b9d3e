package org.fanflow.router.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/** The wishes that have been granted so far, which every later move has to keep. */
public final class Promises {
    private final Box boundary;
    private final Exit[] exits;
    private final @Nullable Coupling[] couplings;

    /** Stretches of the boundary that only balls with a slot may use. */
    private final List<Exit> reserved = new ArrayList<>();

    private double pull;

    Promises(Scene scene) {
        boundary = scene.boundary();
        exits = new Exit[scene.balls().size()];
        Arrays.fill(exits, Exit.ANYWHERE);
        couplings = new Coupling[exits.length];
    }

    public Exit exitOf(Ball ball) {
        return exits[ball.id()];
    }

    public void confine(Ball ball, Exit exit) {
        exits[ball.id()] = exit;
    }

    public void reserve(Exit stretch) {
        reserved.add(stretch);
    }

    public void release(Exit stretch) {
        reserved.remove(stretch);
    }

    /** Whether a ball may leave at this place on the boundary. */
    public boolean allows(Ball ball, int layer, Vec at) {
        Side side = Side.at(boundary, at);
        Exit exit = exits[ball.id()];
        return exit.has(layer, side, at) && (exit.isSlot() || !isReserved(layer, side, at));
    }

    public boolean isReserved(int layer, Side side, Vec at) {
        return !reserved.isEmpty() && reserved.stream().anyMatch(stretch -> stretch.has(layer, side, at));
    }

    /** Whether a via may be here: none may stand in front of a reserved stretch. */
    public boolean allowsVia(Vec at) {
        return reserved.isEmpty()
                || boundary.depth(at) > 0
                || reserved.stream().noneMatch(stretch -> stretch.has(Side.at(boundary, at), at));
    }

    public boolean keptBy(Route route) {
        Vec via = route.via();
        return (via == null || allowsVia(via))
                && (route.end() != Route.End.EXIT
                        || allows(route.ball(), route.lastLeg().layer(), route.tip()));
    }

    public @Nullable Coupling couplingOf(int ball) {
        return couplings[ball];
    }

    public void couple(Coupling pair, boolean coupled) {
        couplings[pair.positive().id()] = coupled ? pair : null;
        couplings[pair.negative().id()] = coupled ? pair : null;
    }

    /** How much track an exit is worth for each unit that it is nearer to its destination; less than 1. */
    public double pull() {
        return pull;
    }

    public void pull(double share) {
        pull = share;
    }
}
