package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fanflow.designs.Pin;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.SizeLimit;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.setup.ProblemBuilder;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.run.Stage;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.WorkingBoard;
import org.jspecify.annotations.Nullable;

/**
 * Routes a set of parts that can get in each other's way, which is mostly a single part. They are taken one after another.
 * If that leaves balls or takes smaller sizes, the parts negotiate over drafts: one that is stuck finishes as if it were
 * alone, and the others keep those of their routes that are still legal and search anew for the rest.
 */
final class SharedRoom {
    /** How often a part may push its neighbours aside. */
    private static final int MOST_TURNS = 30;

    /** The search work for one draft. */
    private static final long WORK_PER_DRAFT = 300_000;

    private final WorkingBoard board;
    private final List<BallArray> arrays;
    private final FlowSolver solver;
    private final RunContext context;
    private final List<BallArray> untried = new ArrayList<>();
    private final Set<Pin> stuckBefore = new HashSet<>();
    private long work;

    SharedRoom(WorkingBoard board, List<BallArray> arrays, FlowSolver solver, RunContext context) {
        this.board = board;
        this.arrays = arrays;
        this.solver = solver;
        this.context = context;
    }

    /** The fan-outs of the parts that need anything. The board stays as it is. */
    List<PartFanout> route() {
        List<PartFanout> inTurn = inTurn(List.of());
        List<BallArray> late = List.copyOf(untried);
        for (List<FanoutProblem> problems : betterSizes(inTurn)) {
            List<Fanout> drafts = negotiate(problems);
            boolean smallest =
                    problems.stream().allMatch(problem -> problem.limit().minimums());
            int most = smallest ? left(inTurn) - 1 : 0;
            if (unrouted(drafts) <= most && !context.deadline().passed()) {
                List<PartFanout> agreed = inTurn(drafts);
                untried.retainAll(late);
                if (left(agreed) <= most && undone(agreed) == left(agreed)) {
                    return agreed;
                }
            }
        }
        return inTurn;
    }

    /** The parts' problems at each limit that would be a gain: the preferred sizes, no stated minimums, or fewer balls left. */
    private static List<List<FanoutProblem>> betterSizes(List<PartFanout> parts) {
        List<PartFanout> hindered =
                parts.stream().filter(part -> !part.neighbours().isEmpty()).toList();
        List<FanoutProblem> problems = parts.stream().map(PartFanout::problem).toList();
        UnaryOperator<FanoutProblem> listed = problem -> problem.limitedTo(SizeLimit.SMALLEST_LISTED);
        List<List<FanoutProblem>> better = new ArrayList<>();
        if (anyIsSmaller(hindered, SizeSteps::preferred)) {
            better.add(problems.stream().map(SizeSteps::preferred).toList());
        }
        if (anyIsSmaller(hindered, listed)
                && (better.isEmpty()
                        || problems.stream()
                                .anyMatch(problem ->
                                        SizeSteps.isLarger(SizeSteps.preferred(problem), listed.apply(problem))))) {
            better.add(problems.stream().map(listed).toList());
        }
        if (left(hindered) > 0) {
            better.add(problems.stream()
                    .map(problem -> problem.limitedTo(SizeLimit.SMALLEST))
                    .toList());
        }
        return better;
    }

    private static boolean anyIsSmaller(List<PartFanout> parts, UnaryOperator<FanoutProblem> than) {
        return parts.stream()
                .map(PartFanout::problem)
                .anyMatch(problem -> SizeSteps.isLarger(than.apply(problem), problem));
    }

    /** The parts that the time limit left no time for. */
    List<BallArray> untried() {
        return untried;
    }

    long work() {
        return work;
    }

    /** Each part keeps clear of the finished ones before it, and of the drafts of those after it. */
    private List<PartFanout> inTurn(List<Fanout> drafts) {
        List<PartFanout> parts = new ArrayList<>();
        List<Fanout> waiting = new ArrayList<>(drafts);
        for (BallArray array : arrays) {
            context.clock().enter(Stage.SETUP);
            if (context.deadline().passed()) {
                untried.add(array);
                continue;
            }
            Fanout draft = waiting.isEmpty() || waiting.get(0).problem().array() != array ? null : waiting.remove(0);
            WorkingBoard around = boardWith(parts, waiting);
            FanoutProblem problem = draft == null
                    ? ProblemBuilder.of(around, array)
                    : ProblemBuilder.of(around, array, draft.problem().exitLayers(), Set.of());
            if (!problem.terminals().isEmpty()
                    || !problem.supplyPads().stream()
                            .allMatch(pad ->
                                    problem.before().reachesPlane(pad.pad().copper()))) {
                PartFanout part = PartFanout.of(problem, draft, solver, context.about(array.reference()));
                work += part.work();
                parts.add(part);
            }
        }
        return parts;
    }

    /** The drafts that leave the fewest balls, in the order of the parts. */
    private List<Fanout> negotiate(List<FanoutProblem> problems) {
        List<Fanout> drafts = new ArrayList<>();
        problems.forEach(problem -> drafts.add(redraft(problem, null, boardWith(List.of(), drafts))));
        List<Fanout> best = List.copyOf(drafts);
        int turns = 0;
        for (int part = 0;
                turns < MOST_TURNS && unrouted(best) > 0 && !context.deadline().passed();
                part = (part + 1) % drafts.size()) {
            Fanout stuck = drafts.get(part);
            if (!stuck.unrouted().isEmpty()) {
                context.begin(
                        Stage.SEARCH,
                        "making room for " + stuck.problem().array().reference() + " among its neighbours");
                Fanout alone = finishAlone(stuck, drafts);
                // Balls that it leaves even then are none of its neighbours' doing.
                turns += alone.unrouted().size() < stuck.unrouted().size() ? 1 : MOST_TURNS / 2;
                drafts.set(part, alone);
                giveWay(drafts, alone);
                best = unrouted(drafts) < unrouted(best) ? List.copyOf(drafts) : best;
            }
        }
        return best;
    }

    /** It spares the routes of the balls that have been stuck before if it can, or two would take one place in turns for ever. */
    private Fanout finishAlone(Fanout stuck, List<Fanout> drafts) {
        List<Fanout> others = drafts.stream().filter(other -> other != stuck).toList();
        WorkingBoard spared = boardWith(List.of(), others);
        spared.withdraw(others.stream()
                .flatMap(other -> other.terminals().stream())
                .map(Terminal::pin)
                .filter(pin -> !stuckBefore.contains(pin))
                .collect(Collectors.toSet()));
        stuck.unrouted().forEach(terminal -> stuckBefore.add(terminal.pin()));
        Fanout sparing = redraft(stuck.problem(), stuck, spared);
        return sparing.unrouted().isEmpty() ? sparing : redraft(stuck.problem(), stuck, board);
    }

    private void giveWay(List<Fanout> drafts, Fanout to) {
        for (int part = 0; part < drafts.size(); part++) {
            Fanout old = drafts.get(part);
            if (old != to) {
                List<Fanout> others =
                        drafts.stream().filter(other -> other != old).toList();
                drafts.set(part, redraft(old.problem(), old, boardWith(List.of(), others)));
            }
        }
    }

    /** A part's routes on a board with the drafts of others, with none of the finish. */
    private Fanout redraft(FanoutProblem like, @Nullable Fanout old, WorkingBoard around) {
        FanoutProblem problem = ProblemBuilder.of(around, like.array(), like.exitLayers(), Set.of());
        PartRouter router =
                new PartRouter(problem.limitedTo(like.limit()).withSpans(like.spans()), solver, context.quiet());
        if (old != null) {
            router.resume(old);
        }
        router.completeWithin(WORK_PER_DRAFT, problem.terminals());
        work += router.work();
        return router.fanout();
    }

    /** A draft's via to a plane may yet move, so no other part may rely on it. */
    private WorkingBoard boardWith(List<PartFanout> finished, List<Fanout> drafts) {
        WorkingBoard copy = board.copy();
        finished.forEach(part -> part.router().fanout().addTo(copy));
        for (Fanout draft : drafts) {
            draft.addTo(copy);
            copy.reserve(draft.terminals().stream()
                    .filter(Terminal::seeksPlane)
                    .map(Terminal::pin)
                    .collect(Collectors.toSet()));
        }
        return copy;
    }

    private static int unrouted(List<Fanout> drafts) {
        return drafts.stream().mapToInt(draft -> draft.unrouted().size()).sum();
    }

    private static int left(List<PartFanout> parts) {
        return parts.stream().mapToInt(part -> part.left().size()).sum();
    }

    /** By the check, which also sees a ball that had relied on a draft. */
    private int undone(List<PartFanout> parts) {
        WorkingBoard routed = boardWith(parts, List.of());
        return arrays.stream()
                .mapToInt(array -> new DoneCheck(routed, array).balls(false).size())
                .sum();
    }
}
