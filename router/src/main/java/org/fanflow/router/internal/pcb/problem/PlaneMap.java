package org.fanflow.router.internal.pcb.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.designs.Item;
import org.fanflow.designs.Point;
import org.fanflow.designs.internal.fill.Fills;
import org.fanflow.designs.internal.fill.Piece;
import org.fanflow.designs.internal.fill.Plane;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.rules.ViaStack;
import org.fanflow.router.internal.rules.ViaType;

/**
 * Where the body of each plane was when the zones were last filled. Copper that is laid afterwards can cut it up, so like
 * an occupancy map it is only a guide, and the check has the last word.
 */
public final class PlaneMap {
    /** A via has to overlap the body by this much, so that the two are joined by more than a sliver. */
    private static final double OVERLAP = 50_000;

    private final FanoutProblem problem;
    private final DoneCheck verdict;
    private final Fills fills;
    private final Map<String, Plane> joinedFills = new HashMap<>();
    private final Set<Terminal> cutOff = new HashSet<>();
    private final Set<Route> joined = new HashSet<>();
    private final Plane[] planes;
    private final long[] boardBits;
    private final Map<String, Set<Integer>> inBody = new HashMap<>();

    /** {@code verdict} is of the board with these routes on it. */
    PlaneMap(FanoutProblem problem, DoneCheck verdict, List<Route> routes) {
        this.problem = problem;
        this.verdict = verdict;
        fills = verdict.fills();
        for (Route route : routes) {
            if (route.terminal().seeksPlane()
                    && verdict.reachesPlane(route.terminal().pad().copper())) {
                joined.add(route);
            } else {
                cutOff.add(route.terminal());
            }
        }
        problem.supplyPads().stream()
                .filter(pad -> !verdict.reachesPlane(pad.pad().copper()))
                .forEach(cutOff::add);
        planes = new Plane[problem.allTerminals().size()];
        StackUp stackUp = problem.stackUp();
        boardBits = IntStream.range(0, stackUp.names().size())
                .map(stackUp::depthOf)
                .mapToLong(depth -> depth < 0 ? 0 : 1L << depth)
                .toArray();
    }

    /** Whether a terminal's via here would meet its plane on another layer. One that is still to be drawn is on all. */
    public boolean meets(Terminal terminal, ViaType via, Vec at) {
        if (terminal.plane().layers() == 0) {
            return true;
        }
        long met = layersMet(terminal, at, Math.max(via.radius() / 2, via.radius() - OVERLAP))
                & ~boardBits[terminal.layer()];
        for (int layer = 0; met != 0 && layer < boardBits.length; layer++) {
            if (via.isOn(layer) && (met & boardBits[layer]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The same for the deepest via of a stack. */
    public boolean meets(Terminal terminal, ViaStack stack, Vec at) {
        return meets(terminal, stack.vias().get(stack.vias().size() - 1), at);
    }

    /** Whether a place on a layer is in the body of a terminal's plane. */
    public boolean covers(Terminal terminal, int layer, Vec place) {
        return (terminal.plane().layers() >>> layer & 1) != 0
                && (layersMet(terminal, place, 0) & boardBits[layer]) != 0;
    }

    /** Such a terminal may end on any copper that is joined to the body. Any other might be what joins that copper. */
    public boolean wasCutOff(Terminal terminal) {
        return terminal.seeksPlane() && cutOff.contains(terminal);
    }

    private long layersMet(Terminal terminal, Vec place, double radius) {
        if (planes[terminal.id()] == null) {
            String net = terminal.pin().net();
            planes[terminal.id()] =
                    wasCutOff(terminal) ? joinedFills.computeIfAbsent(net, verdict::joinedFill) : fills.plane(net);
        }
        Point at = problem.frame().onBoard(place);
        return planes[terminal.id()].layersMet(at.x(), at.y(), radius);
    }

    /** Whether the body joins a terminal's pad, or copper that the design has for it, with no route at all. */
    public boolean touches(Terminal terminal) {
        if (terminal.plane().layers() == 0
                || (terminal.plane().layers() >>> terminal.layer() & 1) == 0
                        && terminal.copper().size() == 1) {
            return false;
        }
        Set<Integer> items = inBody.computeIfAbsent(
                terminal.pin().net(),
                net -> fills.pieces(net).stream()
                        .filter(Piece::isBody)
                        .flatMap(piece -> piece.items().stream())
                        .map(Item::id)
                        .collect(Collectors.toSet()));
        return terminal.copper().stream().anyMatch(item -> items.contains(item.id()));
    }

    /** Whether a route that does not end on another reaches its plane. */
    boolean isReachedBy(Route route) {
        Terminal terminal = route.terminal();
        return joined.contains(route)
                || route.target() == Target.PLANE
                        && (route.vias().stream().anyMatch(via -> meets(terminal, via.type(), via.at()))
                                || covers(terminal, route.lastLayer(), route.tip())
                                || terminal.hasPlaneHoleAt(
                                                route.tip().x(), route.tip().y())
                                        && !wasCutOff(terminal)
                                || route.isEmpty() && touches(terminal));
    }
}
