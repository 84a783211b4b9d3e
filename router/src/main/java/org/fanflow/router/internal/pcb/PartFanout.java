package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fanflow.designs.Cut;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Pin;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.diagnosis.Diagnosis;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.SizeLimit;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.setup.ProblemBuilder;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.scope.LayerChoice;
import org.jspecify.annotations.Nullable;

/**
 * One part, fanned out with the cheapest vias and the largest sizes with which as many balls are done as with any.
 *
 * @param left with reasons that hold for the smallest sizes and all spans, since only those can show a ball to be enclosed
 */
record PartFanout(PartRouter router, Finish.Result finish, List<LeftPin> left, List<Cut> cuts, long work) {
    /** The work for sizes that can still be stepped down: about half of what one more ball gets at the smallest. */
    private static final long WORK_PER_STEP = 800_000;

    /** The work for the smallest sizes that the designer uses, since the stated minimums cost more to make. */
    private static final long WORK_BEFORE_MINIMUMS = 3_000_000;

    /** If the flow leaves more than one ball in so many, the sizes are stepped down with no search. */
    private static final int WORTH_A_SEARCH = 4;

    /**
     * New copper can cut off a plane ball that the design had done. Then the part is routed again, with that ball too.
     *
     * @param draft routes to go on from, for which the other parts have left room
     */
    static PartFanout of(FanoutProblem problem, @Nullable Fanout draft, FlowSolver solver, RunContext context) {
        Attempts attempts = new Attempts(solver, context, new ArrayList<>());
        Finished best = draft == null ? attempts.onEnoughLayers(problem) : attempts.resuming(problem, draft);
        Finish.Result finish = best.router.polish();
        Set<Pin> finished = finishedPlaneBalls(problem);
        Fanout fanout = best.router.fanout();
        if (!finished.isEmpty()
                && !Collections.disjoint(finished, fanout.refill().balls(false))
                && !context.deadline().passed()) {
            FanoutProblem reopened = ProblemBuilder.of(
                    problem.board(), problem.array(), fanout.problem().exitLayers(), finished);
            best = draft == null ? attempts.withCheapestVias(reopened) : attempts.resuming(reopened, draft);
            finish = best.router.polish();
        }
        return attempts.result(best, finish);
    }

    private static Set<Pin> finishedPlaneBalls(FanoutProblem problem) {
        Set<Pin> finished = new HashSet<>(problem.before().balls(true));
        problem.terminals().forEach(terminal -> terminal.pins().forEach(finished::remove));
        finished.removeIf(pin -> !problem.scope().planesOf(problem.array()).hasBody(pin.net()));
        return finished;
    }

    FanoutProblem problem() {
        return router.fanout().problem();
    }

    /** The parts whose new copper was in its way. */
    List<String> neighbours() {
        return problem().board().partsWithCopperAt(problem().array());
    }

    /** {@code routers} are all that have been tried. */
    private record Attempts(FlowSolver solver, RunContext context, List<PartRouter> routers) {
        Finished resuming(FanoutProblem problem, Fanout draft) {
            PartRouter router = start(problem.limitedTo(draft.problem().limit())
                    .withSpans(draft.problem().spans()));
            router.resume(draft);
            router.complete();
            return finish(router);
        }

        /** Takes the layers of last resort one by one, as long as there are balls that no via with a span brings out. */
        Finished onEnoughLayers(FanoutProblem problem) {
            Finished best = withCheapestVias(problem);
            List<String> layers = new ArrayList<>(problem.exitLayers());
            for (String poured : LayerChoice.lastResorts(
                    problem.scope().board(), problem.array(), problem.scope().request())) {
                if (best.left() == 0
                        || problem.spans().isEmpty()
                        || context.deadline().passed()) {
                    break;
                }
                layers.add(poured);
                Finished more = withCheapestVias(
                        ProblemBuilder.of(problem.board(), problem.array(), List.copyOf(layers), Set.of()));
                if (more.left() >= best.left()) {
                    break;
                }
                best = more;
            }
            return best;
        }

        Finished withCheapestVias(FanoutProblem problem) {
            FanoutProblem plain = problem.withSpans(List.of());
            if (problem.spans().isEmpty()) {
                return withLargestSizes(plain);
            }
            int enclosed = start(plain.limitedTo(SizeLimit.SMALLEST))
                    .outOfReach(List.of())
                    .size();
            Finished through = enclosed > 0 ? null : withLargestSizes(plain);
            if (through != null && (through.left() == 0 || context.deadline().passed())) {
                return through;
            }
            Finished richest = inFull(problem.limitedTo(SizeLimit.SMALLEST));
            through = through == null && richest.left() >= enclosed ? withLargestSizes(plain) : through;
            if (through == null || richest.left() < through.left()) {
                return withFewestSpans(problem, richest);
            }
            return richest.leavesTheSameAs(through) ? through.explainedBy(richest.router) : through;
        }

        private Finished withFewestSpans(FanoutProblem problem, Finished richest) {
            Fanout all = richest.router.fanout();
            Map<Fanout, Finished> builds = new HashMap<>(Map.of(all, richest));
            Fanout cheapest = new CheapestBuild(all.problem(), step -> {
                        Optional<Finished> build = attempt(step, all.unrouted(), WORK_PER_STEP, true)
                                .filter(other -> other.left() <= richest.left());
                        build.ifPresent(found -> builds.put(found.router.fanout(), found));
                        return build.map(found -> found.router.fanout());
                    })
                    .from(all);
            List<FanoutProblem> steps = SizeSteps.of(problem.withSpans(cheapest.spansInUse()));
            return IntStream.range(0, steps.size() - 1)
                    .mapToObj(step -> attempt(steps, step, all.unrouted()))
                    .flatMap(Optional::stream)
                    .filter(larger -> larger.left() <= richest.left())
                    .findFirst()
                    .orElse(Objects.requireNonNull(builds.get(cheapest)));
        }

        private Finished withLargestSizes(FanoutProblem problem) {
            List<FanoutProblem> steps = SizeSteps.of(problem);
            List<Finished> finished = new ArrayList<>();
            for (int step = 0; step < steps.size() - 1; step++) {
                Optional<Finished> quick = attempt(steps, step, List.of());
                if (quick.isPresent()
                        && (quick.get().left() == 0 || context.deadline().struck())) {
                    return quick.get();
                }
                quick.ifPresent(finished::add);
            }
            PartRouter smallest = start(steps.get(steps.size() - 1));
            smallest.complete();
            List<Terminal> unrouted = smallest.fanout().unrouted();
            Finished last = finish(smallest);
            Optional<Finished> larger = finished.stream()
                    .filter(other -> other.left() <= last.left())
                    .findFirst();
            if (larger.isPresent() || unrouted.isEmpty() || steps.size() == 1 || !smallest.areOutOfReach(unrouted)) {
                return larger.orElse(last);
            }
            // A ball that no size helps is no reason to make all the others small.
            for (int step = 0; step < steps.size() - 1; step++) {
                Optional<Finished> again = attempt(steps, step, unrouted).filter(last::leavesTheSameAs);
                if (again.isPresent()) {
                    return again.get().explainedBy(smallest);
                }
            }
            return last;
        }

        private Optional<Finished> attempt(List<FanoutProblem> steps, int step, List<Terminal> excused) {
            boolean lastListed =
                    step == steps.size() - 2 && steps.get(step + 1).limit().minimums();
            return attempt(
                    steps.get(step),
                    excused,
                    lastListed ? WORK_BEFORE_MINIMUMS : WORK_PER_STEP,
                    lastListed || !excused.isEmpty());
        }

        /** Empty unless all but the {@code excused} are routed with that work, or the time is up. */
        private Optional<Finished> attempt(
                FanoutProblem step, List<Terminal> excused, long work, boolean alwaysSearch) {
            PartRouter router = start(step);
            boolean routed =
                    (alwaysSearch || router.isNearlyDone(WORTH_A_SEARCH)) && router.completeWithin(work, excused);
            return routed || context.deadline().passed() ? Optional.of(finish(router)) : Optional.empty();
        }

        private Finished inFull(FanoutProblem step) {
            PartRouter router = start(step);
            router.complete();
            return finish(router);
        }

        private PartRouter start(FanoutProblem step) {
            routers.add(new PartRouter(step, solver, context));
            return routers.get(routers.size() - 1);
        }

        private static Finished finish(PartRouter router) {
            router.fallBack();
            router.secure();
            return new Finished(router, router);
        }

        PartFanout result(Finished chosen, Finish.Result finish) {
            boolean same = Set.copyOf(chosen.router.left()).equals(Set.copyOf(chosen.diagnosed.left()));
            Diagnosis diagnosis = (same ? chosen.diagnosed : chosen.router).diagnosis();
            return new PartFanout(
                    chosen.router,
                    finish,
                    diagnosis.left(),
                    diagnosis.cuts(),
                    routers.stream().mapToLong(PartRouter::work).sum());
        }
    }

    /** {@code diagnosed} has left the same balls, with more freedom. */
    private record Finished(PartRouter router, PartRouter diagnosed) {
        int left() {
            return router.left().size();
        }

        boolean leavesTheSameAs(Finished other) {
            return Set.copyOf(router.left()).equals(Set.copyOf(other.router.left()));
        }

        Finished explainedBy(PartRouter other) {
            return new Finished(router, other);
        }
    }
}
