package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Via;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.BoardRules;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.run.Parallel;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RuleFlag;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.run.Stage;
import org.fanflow.router.internal.run.ViaChoice;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.LayerChoice;
import org.fanflow.router.internal.scope.SpanChoice;

/**
 * Looks for single changes that bring every ball out. Each one offered has been routed with. Up to the last ball a trial takes
 * the very steps of a run with that change, and the cleanup that follows in the run never loses one.
 */
record Remedies(Board board, List<BallArray> arrays, Request request, RunContext context) {
    /** The search work that the trials of one kind of change may take together. */
    private static final long WORK_PER_KIND = 1_600_000;

    /** The finest that board makers commonly offer, and the steps in which they quote sizes. */
    private static final long FINEST_TRACK = 50_000;

    private static final long SMALLEST_VIA = 200_000;
    private static final long SMALLEST_DRILL = 100_000;
    private static final long THINNEST_RING = 75_000;
    private static final long TRACK_STEP = 5000;
    private static final long VIA_STEP = 25_000;

    /** The smallest change of each kind that works, the smallest of all first. {@code stuck} is an unfinished part's. */
    List<String> find(BallArray array, FanoutProblem stuck) {
        context.begin(Stage.REMEDIES, "trying changes that would finish the job");
        List<List<Change>> kinds = List.of(
                narrower(RuleFlag.TRACK, "a narrower track", least(stuck, Sizes::track)),
                narrower(RuleFlag.CLEARANCE, "a smaller clearance", least(stuck, Sizes::clearance)),
                smallerVias(
                        least(stuck, sizes -> sizes.via().diameter()),
                        least(stuck, sizes -> sizes.via().drill())),
                oneMoreLayer(array),
                inPads(),
                withSpans(Via.Type.MICRO, "microvias", "--microvias"),
                withSpans(Via.Type.BLIND, "blind and buried vias", "--blind-vias"));
        return Parallel.map(kinds, context.threads(), this::smallestThatWorks).stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(this::breaksMinimum).thenComparingDouble(Change::size))
                .map(change -> change.text + (breaksMinimum(change) ? ", which is below the design's own minimum" : ""))
                .toList();
    }

    private boolean breaksMinimum(Change change) {
        return change.request.sizes().entrySet().stream()
                .anyMatch(size -> !size.getValue().equals(request.sizes().get(size.getKey()))
                        && size.getValue()
                                < BoardRules.minimum(board.rules(), size.getKey())
                                        .nanometres());
    }

    private static long least(FanoutProblem problem, ToLongFunction<Sizes> size) {
        return problem.terminals().stream()
                .map(Terminal::sizes)
                .mapToLong(size)
                .min()
                .orElseThrow();
    }

    /** A flag sets every class, so the ladder starts at the finest class's size, which the wider ones may be helped by. */
    private List<Change> narrower(RuleFlag size, String what, long present) {
        List<Change> changes = new ArrayList<>();
        for (long value = Math.min(present, BoardRules.COARSEST_FLAG);
                value >= Math.max(FINEST_TRACK, present / 2);
                value = (value - 1) / TRACK_STEP * TRACK_STEP) {
            String flag = size.flag() + " " + Lengths.millimetres(value);
            changes.add(new Change(what + " (" + flag + ")", request.with(size, value), 1 - (double) value / present));
        }
        return changes;
    }

    /** The drill shrinks with the via, so that the ring stays as wide, but stops at the design's minimum while it can. */
    private List<Change> smallerVias(long via, long drill) {
        List<Change> changes = new ArrayList<>();
        for (long value = Math.min(via, BoardRules.COARSEST_FLAG);
                value >= Math.max(SMALLEST_VIA, via / 2);
                value = (value - 1) / VIA_STEP * VIA_STEP) {
            long allowed = BoardRules.minimum(board.rules(), RuleFlag.DRILL).nanometres();
            long least = Math.max(SMALLEST_DRILL, value - allowed >= 2 * THINNEST_RING ? allowed : 0);
            long hole = Math.min(drill, Math.max(least, drill - (via - value)));
            String flags = "--via " + Lengths.millimetres(value) + " --drill " + Lengths.millimetres(hole);
            changes.add(new Change(
                    "a smaller via (" + flags + ")",
                    request.with(RuleFlag.VIA, value).with(RuleFlag.DRILL, hole),
                    1 - (double) value / via));
        }
        return changes;
    }

    private List<Change> oneMoreLayer(BallArray array) {
        List<String> allowed = LayerChoice.of(board, array, request);
        Optional<String> spare = Stream.concat(
                        LayerChoice.signalLayers(board, array).stream(),
                        LayerChoice.fromSurface(board, array).stream().map(Layer::name))
                .filter(layer -> !allowed.contains(layer))
                .findFirst();
        if (spare.isEmpty()) {
            return request.vias().hasSpans()
                    ? List.of()
                    : List.of(new Change("one more layer than the board has", request.withImaginaryLayers(1), 0.5));
        }
        List<String> layers = Stream.concat(allowed.stream(), spare.stream()).toList();
        boolean plane = !LayerChoice.signalLayers(board, array).contains(spare.get());
        String text =
                "one more layer (--layers " + String.join(",", layers) + ")" + (plane ? ", which is a plane now" : "");
        return List.of(new Change(text, request.withLayers(layers), plane ? 0.5 : 0.2));
    }

    private List<Change> inPads() {
        ViaChoice vias = request.vias();
        return vias.inPad()
                ? List.of()
                : List.of(new Change("vias in pads (--via-in-pad)", request.withVias(vias.withInPad()), 0.4));
    }

    /** They cost more than any other change. Between the balls of a fine pitch there is no room even for these. */
    private List<Change> withSpans(Via.Type kind, String what, String flag) {
        if (request.vias().allows(kind)
                || SpanChoice.ban(board, kind) != null
                || board.layers().size() <= 2) {
            return List.of();
        }
        ViaChoice vias = request.vias().with(kind);
        Change beside = new Change(what + " (" + flag + ")", request.withVias(vias), 0.6);
        Change inPads =
                new Change(what + " in pads (" + flag + " --via-in-pad)", request.withVias(vias.withInPad()), 0.7);
        return vias.inPad() || kind == Via.Type.BLIND ? List.of(beside) : List.of(beside, inPads);
    }

    /** Tries the largest change first, and if it works, halves the way back while the work lasts. */
    private Optional<Change> smallestThatWorks(List<Change> ladder) {
        Optional<Change> found = Optional.empty();
        long work = WORK_PER_KIND;
        int fails = -1;
        int works = ladder.size();
        for (int rung = works - 1;
                rung > fails && work > 0 && !context.deadline().passed();
                rung = Math.floorDiv(fails + works, 2)) {
            TrialRun trial = TrialRun.of(
                    BoardScope.of(board, arrays, ladder.get(rung).request),
                    context,
                    found.isEmpty() ? work : Math.min(work, WORK_PER_KIND / 3));
            work -= trial.work();
            if (trial.complete()) {
                found = Optional.of(ladder.get(rung));
                works = rung;
            } else {
                fails = rung;
            }
        }
        return found;
    }

    /** {@code size} ranks changes of different kinds: for a rule, the share by which it shrinks. */
    private record Change(String text, Request request, double size) {}
}
