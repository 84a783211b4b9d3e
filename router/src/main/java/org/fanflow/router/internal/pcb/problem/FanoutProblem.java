package org.fanflow.router.internal.pcb.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.rules.RuleTable;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.rules.ViaStack;
import org.fanflow.router.internal.rules.ViaType;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BallPattern;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.WorkingBoard;
import org.fanflow.router.internal.space.Obstacle;
import org.fanflow.router.internal.space.ObstacleIndex;

/**
 * All that routing one part needs to know.
 *
 * @param board as it is before the part is routed
 * @param stackUp its first routing layer is the part's own
 * @param limit how far the sizes have stepped down
 * @param spans those that vias may have, besides the one through the board
 * @param exitLayers those that signals may leave on, which need not include the part's own
 * @param sizes those that most signals have, which the lattices are drawn for
 * @param sizesVary whether the sizes that are allowed differ from place to place within the part's window
 * @param terminals the balls that need something
 * @param supplyPads the pads of other parts under the balls that need a way to their planes, numbered after the balls
 * @param before what was done before the part was routed
 */
public record FanoutProblem(
        WorkingBoard board,
        BallArray array,
        StackUp stackUp,
        RuleTable rules,
        SizeLimit limit,
        List<Span> spans,
        List<String> exitLayers,
        Sizes sizes,
        boolean sizesVary,
        List<Obstacle> obstacles,
        List<Terminal> terminals,
        List<Terminal> supplyPads,
        List<JoinPoint> joinPoints,
        DoneCheck before) {
    /** The index of the part's own layer. */
    public static final int SURFACE = 0;

    private static final int MOST_FOR_FULL_FINISH = 1200;
    private static final int MOST_MESHED_LAYERS = 10;

    public BoardScope scope() {
        return board.scope();
    }

    /** The balls, and then the supply pads. */
    public List<Terminal> allTerminals() {
        return Stream.concat(terminals.stream(), supplyPads.stream()).toList();
    }

    public Frame frame() {
        return array.frame();
    }

    public BallPattern pattern() {
        return array.pattern();
    }

    public double pitch() {
        return pattern().pitch();
    }

    public Box boundary() {
        return pattern().boundary();
    }

    /** How far an exit that is cramped on the boundary is carried on. */
    public Box outerBoundary() {
        return pattern().outerBoundary();
    }

    /** The names of the layers that signals may run on. */
    public List<String> layers() {
        return stackUp.routingLayers();
    }

    /** A bit for each of them. */
    public int allLayers() {
        return (int) ((1L << layers().size()) - 1);
    }

    /** Whether it has so many balls that the finish has to keep to steps whose time grows no faster than the copper. */
    public boolean isLarge() {
        return terminals.size() > MOST_FOR_FULL_FINISH;
    }

    /**
     * Whether the exits are to suit the rest of the board. For a large part that takes too long unless its nets lead
     * somewhere.
     */
    public boolean looksOnward() {
        return scope().constraints().faceDestinations()
                && (!isLarge()
                        || terminals.stream()
                                .anyMatch(terminal -> !terminal.destinations().isEmpty()));
    }

    /** A bit for each layer that a signal's destination is on alone, but for those so deep that no mesh could cover them. */
    public int destinationLayers() {
        return terminals.stream()
                .flatMap(terminal -> terminal.destinations().stream())
                .mapToInt(Destination::layers)
                .filter(layers -> Integer.bitCount(layers) == 1
                        && (layers & allLayers()) != 0
                        && StackUp.last(layers) < MOST_MESHED_LAYERS)
                .reduce(1 << SURFACE, (some, more) -> some | more);
    }

    /** Whether the same rules hold all over the window. If not, a search takes the strictest, which proves nothing. */
    public boolean hasUniformRules() {
        return rules.regions().isEmpty() && !sizesVary;
    }

    /**
     * Whether walls and cuts on the surface prove anything. They do not where a ball can pass them by a hole of its
     * own, or by vias with a span.
     */
    public boolean admitsProofs() {
        return hasUniformRules()
                && spans.isEmpty()
                && terminals.stream().allMatch(terminal -> terminal.holes().isEmpty());
    }

    /** How many balls may share a via or a track. */
    public int ballsPerVia() {
        return scope().request().ballsPerVia();
    }

    /** The same problem with each terminal's sizes stepped down to a limit. */
    public FanoutProblem limitedTo(SizeLimit limit) {
        return with(limit, spans);
    }

    /** The same problem with other spans, which must be among those that the user allows. */
    public FanoutProblem withSpans(List<Span> others) {
        return with(limit, others);
    }

    private FanoutProblem with(SizeLimit limit, List<Span> spans) {
        List<Terminal> limited = terminals.stream()
                .map(terminal -> terminal.limitedTo(limit, spans))
                .toList();
        Map<Sizes, Integer> votes = new LinkedHashMap<>(Map.of(sizes, 0));
        limited.forEach(
                terminal -> votes.merge(terminal.sizes(), terminal.seeksPlane() ? 1 : limited.size(), Integer::sum));
        Sizes commonest =
                Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
        return new FanoutProblem(
                board,
                array,
                stackUp,
                rules,
                limit,
                spans,
                exitLayers,
                commonest,
                sizesVary,
                obstacles,
                limited,
                supplyPads.stream().map(pad -> pad.limitedTo(limit, spans)).toList(),
                joinPoints,
                before);
    }

    /** A terminal's track that covers a solid, as the rules see it. */
    public RuleSubject plannedTrack(Terminal terminal, Solid solid) {
        return scope().resolver().plannedTrack(terminal.pin().net(), solid.onBoard(frame()));
    }

    /** Whether the rules on sizes and the bans let a terminal have such a via here. A plated pin needs none. */
    public boolean allowsVia(Terminal terminal, ViaType via, Vec at) {
        if (terminal.isPlated() || !sizesVary) {
            return !terminal.isPlated();
        }
        RuleSubject planned = scope().resolver()
                .plannedVia(
                        via.span(),
                        terminal.pin().net(),
                        Solid.disc(at, via.radius()).onBoard(frame()));
        return scope().sizeRules().allows(planned, via.diameter(), via.drill());
    }

    public boolean allowsVias(Terminal terminal, ViaStack stack, Vec at) {
        for (ViaType via : stack.vias()) {
            if (!allowsVia(terminal, via, at)) {
                return false;
            }
        }
        return true;
    }

    /** An empty index over the area in which anything is routed. */
    ObstacleIndex newIndex() {
        long widestGap = allTerminals().stream()
                .flatMap(terminal ->
                        Stream.concat(Stream.of(terminal.sizes()), terminal.plane().pours().values().stream()))
                .mapToLong(Sizes::widestGap)
                .max()
                .orElse(0);
        return new ObstacleIndex(pattern().window(), pitch(), widestGap);
    }
}
