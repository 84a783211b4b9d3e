package org.fanflow.router.internal.pcb.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.rules.ViaStack;
import org.jspecify.annotations.Nullable;

/** The constraints that have been met so far, which every later move has to keep. */
public final class ActiveConstraints {
    private final Box boundary;
    private final Box outerBoundary;
    private final BitSet carried = new BitSet();
    private final ExitRegion[] exits;
    private final @Nullable DiffPair[] diffPairs;

    /** Stretches of the boundary that only balls with a slot may use. */
    private final List<ExitRegion> reserved = new ArrayList<>();

    private boolean viasNear;
    private List<Span> spans;
    private final BitSet fixed = new BitSet();

    ActiveConstraints(FanoutProblem problem) {
        boundary = problem.boundary();
        outerBoundary = problem.outerBoundary();
        spans = problem.spans();
        exits = new ExitRegion[problem.allTerminals().size()];
        Arrays.fill(exits, ExitRegion.ANYWHERE);
        diffPairs = new DiffPair[exits.length];
    }

    public ExitRegion exitOf(Terminal terminal) {
        return exits[terminal.id()];
    }

    public void confine(Terminal terminal, ExitRegion exit) {
        exits[terminal.id()] = exit;
    }

    /** Says whether a signal's next route has to go on beyond the boundary: to the outer one, or to a pad between the two. */
    public void carry(Terminal terminal, boolean further) {
        carried.set(terminal.id(), further);
    }

    public boolean isCarried(Terminal terminal) {
        return carried.get(terminal.id());
    }

    /** What a ball's next escape has to reach. */
    public Box boundaryOf(Terminal terminal) {
        return isCarried(terminal) ? outerBoundary : boundary;
    }

    public void reserve(ExitRegion stretch) {
        reserved.add(stretch);
    }

    public void release(ExitRegion stretch) {
        reserved.remove(stretch);
    }

    /** Whether a ball may leave at this place on the boundary. */
    public boolean allows(Terminal terminal, int layer, Vec at) {
        BoxSide side = BoxSide.at(boundary, at);
        ExitRegion exit = exits[terminal.id()];
        return exit.has(layer, side, at) && (exit.isSlot() || !isReserved(layer, side, at));
    }

    public boolean isReserved(int layer, BoxSide side, Vec at) {
        return !reserved.isEmpty() && reserved.stream().anyMatch(stretch -> stretch.has(layer, side, at));
    }

    /** Whether a place lies beyond a reserved stretch. No via may stand there, and no track be carried on through it. */
    public boolean isInFrontOfBus(Vec at) {
        return !reserved.isEmpty()
                && boundary.depth(at) <= 0
                && reserved.stream().anyMatch(stretch -> stretch.has(BoxSide.at(boundary, at), at));
    }

    /** From now on only these spans, besides the one through the board. */
    public void keepToSpans(List<Span> allowed) {
        spans = allowed;
    }

    public boolean allows(ViaStack stack) {
        return stack.first().span().isThrough() || stack.vias().stream().allMatch(via -> spans.contains(via.span()));
    }

    /** Whether a route may no longer be pushed aside. */
    public boolean isFixed(int terminal) {
        return fixed.get(terminal);
    }

    public void fix(Terminal terminal) {
        fixed.set(terminal.id());
    }

    public boolean keptBy(Route route) {
        return route.vias().stream().noneMatch(via -> isInFrontOfBus(via.at()))
                && (route.target() != Target.BOUNDARY || allows(route.terminal(), route.lastLayer(), route.tip()));
    }

    public @Nullable DiffPair pairOf(int terminal) {
        return diffPairs[terminal];
    }

    public void couple(DiffPair pair, boolean coupled) {
        diffPairs[pair.positive().id()] = coupled ? pair : null;
        diffPairs[pair.negative().id()] = coupled ? pair : null;
    }

    /** Whether a supply ball's distance from its via counts. It does only once all balls are routed and the pairs are coupled. */
    public boolean keepsViasNear() {
        return viasNear;
    }

    public void keepViasNear() {
        viasNear = true;
    }
}
