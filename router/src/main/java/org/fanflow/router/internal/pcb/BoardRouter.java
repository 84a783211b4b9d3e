package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Summary;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.check.PairWarnings;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.constraints.ConstraintStage;
import org.fanflow.router.internal.pcb.onward.Exits;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.RouteMetrics;
import org.fanflow.router.internal.pcb.problem.SizeLimit;
import org.fanflow.router.internal.pcb.setup.RipUp;
import org.fanflow.router.internal.rules.BoardRules;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.run.LayoutBuilder;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.run.Stage;
import org.fanflow.router.internal.run.TimeLimit;
import org.fanflow.router.internal.run.Warnings;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.PartChoice;
import org.fanflow.router.internal.scope.SpanChoice;
import org.fanflow.router.internal.scope.SupplyPad;
import org.fanflow.router.internal.scope.WorkingBoard;

/** Fans out the parts of a board, checks the result, and says what is left and what would help. */
public final class BoardRouter {
    /** After so many runs that lost a ball, all finished escapes are kept. */
    private static final int MOST_RIP_UPS = 3;

    private final Board board;
    private final RunContext context;
    private final List<BallArray> arrays;
    private final WorkingBoard working;
    private final FlowSolver solver;
    private final OptimalityClaim proof = new OptimalityClaim();
    private final LayoutBuilder layout;
    private Supplier<List<String>> remedies = List::of;

    private BoardRouter(Board board, List<BallArray> arrays, Request request, RunContext context, Set<Pin> spared) {
        this.board = board;
        this.context = context;
        this.arrays = arrays;
        working = new WorkingBoard(BoardScope.of(board, arrays, request));
        List<String> openedNets = RipUp.apply(working, spared);
        proof.keep(spared.size());
        solver = new FlowSolver(context);
        layout = new LayoutBuilder(board, request.settings(), context);
        layout.warnings.addAll(board.warnings());
        layout.warnings.addAll(working.scope().nets().warnings());
        layout.warnings.addAll(BoardRules.warnings(board, working.scope().rules(), request));
        layout.warnings.addAll(working.maskWarnings());
        layout.warnings.addAll(Warnings.naming(
                "these nets were routed on beyond their old escapes, and have to be joined up again: ", openedNets));
    }

    /** Ripping up must not lose a ball, so where it would, the run is made again with that ball's old escape kept. */
    public static Layout route(Board board, Request request, RunContext context) {

        List<BallArray> arrays = PartChoice.of(board, request);
        Set<Pin> finished = request.ripUp() ? finishedBalls(board, arrays, request) : Set.of();
        Set<Pin> spared = new LinkedHashSet<>();
        for (int round = 1; ; round++) {
            BoardRouter router = new BoardRouter(board, arrays, request, context, spared);
            router.run();
            if (!spared.addAll(router.layout.left.stream()
                    .map(LeftPin::pin)
                    .filter(finished::contains)
                    .toList())) {
                router.layout.warnings.addAll(Warnings.naming(
                        "kept, since ripping them up would have lost a ball: the escapes of ", names(spared)));
                return router.finish();
            }
            if (round == MOST_RIP_UPS || context.deadline().struck()) {
                spared.addAll(finished);
            }
        }
    }

    private static Set<Pin> finishedBalls(Board board, List<BallArray> arrays, Request request) {
        WorkingBoard untouched = new WorkingBoard(BoardScope.of(board, arrays, request));
        return arrays.stream()
                .flatMap(array -> new DoneCheck(untouched, array).balls(true).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void run() {
        WorkingBoard trial = working.copy();
        List<PartFanout> routed = new ArrayList<>();
        PartChoice.sharingRoom(arrays).forEach(group -> routed.addAll(fanOut(group, trial)));
        BundleEnds ends = new BundleEnds(working, solver, context);
        List<PartFanout> parts = ends.match(routed);
        layout.addWork(ends.work());
        layout.exits.addAll(BundleEnds.exits(parts));
        parts.forEach(this::add);
        layout.warnings.addAll(
                context.deadline().struck()
                        ? List.of(TimeLimit.WARNING)
                        : BoardWarnings.unappliedConstraints(
                                working.scope().constraints(), layout.pairs, layout.buses));
        context.begin(Stage.CHECK, "checking");
        List<LeftPin> rejected = FinalCheck.of(working, layout.left);
        layout.left.addAll(rejected);
        proof.reject(rejected.size());
        layout.warnings.addAll(PairWarnings.of(working, working.added().keySet()));
        creditCrossedBalls();
    }

    /** Copper for another ball of its net may have come to lie on a ball after that was given up. */
    private void creditCrossedBalls() {
        Set<Pin> crossed = layout.left.stream().map(LeftPin::pin).collect(Collectors.toCollection(LinkedHashSet::new));
        if (!crossed.isEmpty()) {
            arrays.forEach(array -> new DoneCheck(working, array).balls(false).forEach(crossed::remove));
        }
        layout.left.removeIf(pin -> crossed.contains(pin.pin()));
        proof.credit(crossed.size());
        layout.warnings.addAll(Warnings.naming(
                "done only by another ball's copper, which may then serve more than --balls-per-via: ",
                names(crossed)));
    }

    private static List<String> names(Set<Pin> pins) {
        return pins.stream().map(pin -> pin.part() + "." + pin.name()).toList();
    }

    private Layout finish() {
        layout.claim(proof.optimal(), proof.sentence());
        if (!context.deadline().struck() && !layout.left.isEmpty()) {
            layout.remedies.addAll(remedies.get());
            if (context.deadline().struck()) {
                layout.warnings.add("the time limit ran out before all changes that might finish the job were tried");
            }
        }
        List<String> nets = arrays.stream()
                .flatMap(array -> array.balls().stream())
                .filter(working.scope().nets()::wanted)
                .map(ball -> ball.copper().net())
                .toList();
        layout.rules.addAll(BoardRules.used(working.scope().rules(), nets, layout.pairs, this::pairGap));
        layout.warnings.addAll(
                SpanChoice.warnings(board, working.scope().request().vias(), working.vias()));
        layout.report(decoupling());
        layout.sizes.addAll(SizesUsed.in(working));
        arrays.forEach(array -> layout.fields.add(array.field()));
        layout.wires.addAll(working.wires());
        layout.vias.addAll(working.vias());
        layout.show(new PouredCopper(working));
        layout.rippedUp.addAll(working.rippedUp());
        return solver.finish(layout, nets.size());
    }

    private Summary.Decoupling decoupling() {
        Set<Pin> joined = new LinkedHashSet<>();
        Set<Pin> left = new LinkedHashSet<>();
        for (BallArray array : arrays) {
            List<SupplyPad> pads = SupplyPad.wanted(array, working.scope());
            if (!pads.isEmpty()) {
                DoneCheck verdict = new DoneCheck(working, array);
                pads.forEach(supply -> (verdict.reachesPlane(supply.pad().copper()) ? joined : left).add(supply.pin()));
            }
        }
        left.removeAll(joined);
        return new Summary.Decoupling(List.copyOf(joined), List.copyOf(left));
    }

    /** The gap of a pair on the first part's own layer. */
    private Rule pairGap(String net) {
        BoardScope scope = working.scope();
        Pair pair = layout.pairs.stream()
                .filter(one ->
                        one.positive().net().equals(net) || one.negative().net().equals(net))
                .findFirst()
                .orElseThrow();
        Function<Pin, RuleSubject> track =
                half -> scope.resolver().plannedTrack(half.net(), Shapes.disc(Shapes.coordinate(half.at()), 0));
        return scope.sizeRules()
                .pairGap(
                        track.apply(pair.positive()),
                        track.apply(pair.negative()),
                        arrays.get(0).layer(),
                        scope.constraints().pairGap());
    }

    /** Routes parts that share room, and puts their copper on a board for the next ones to aim at. */
    private List<PartFanout> fanOut(List<BallArray> group, WorkingBoard trial) {
        context.clock().enter(Stage.SETUP);
        group.forEach(array -> layout.warnings.addAll(BoardWarnings.of(working, array)));
        SharedRoom room = new SharedRoom(trial.copy(), group, solver, context);
        List<PartFanout> parts = room.route();
        layout.addWork(room.work());
        room.untried()
                .forEach(array -> new DoneCheck(working, array)
                        .balls(false)
                        .forEach(pin -> layout.left.add(TimeLimit.left(pin))));
        if (group.size() < arrays.size()) {
            parts.forEach(part -> part.router().fanout().addTo(trial));
        }
        return parts;
    }

    private void add(PartFanout fanout) {
        FanoutProblem problem = fanout.problem();
        BallArray array = problem.array();
        PartRouter router = fanout.router();
        ConstraintStage stage = fanout.finish().constraints();
        Exits exits = fanout.finish().exits();

        layout.pairs.addAll(stage.pairs());
        layout.buses.addAll(stage.buses());
        layout.warnings.addAll(stage.warnings());
        layout.warnings.addAll(router.warnings());
        layout.warnings.addAll(Warnings.naming(
                array.reference() + ": these exits have no room for a track onward, nor for a via: ",
                exits.stuck().stream()
                        .map(terminal -> array.nameOf(terminal.pin()) + " ["
                                + terminal.pin().net() + "]")
                        .toList()));

        boolean seeksRemedies = layout.left.isEmpty()
                && !fanout.left().isEmpty()
                && working.scope().request().remedies();
        if (seeksRemedies && router.isOverfull()) {
            layout.warnings.add(
                    array.reference()
                            + ": so many balls of so large a part are left that no change was tried; fanflow plan counts the layers that it needs");
        } else if (seeksRemedies) {
            remedies = () -> new Remedies(board, arrays, working.scope().request(), context)
                    .find(array, problem.limitedTo(SizeLimit.SMALLEST));
        }

        List<String> neighbours = fanout.left().isEmpty() ? List.of() : fanout.neighbours();
        List<LeftPin> explained =
                fanout.left().stream().map(pin -> after(neighbours, pin)).toList();
        layout.left.addAll(explained);
        layout.cuts.addAll(fanout.cuts());
        proof.add(
                router.exact(),
                RouteMetrics.of(router.done()),
                explained,
                fanout.cuts(),
                problem.layers().size() == 1 && neighbours.isEmpty());
        proof.qualify(!router.fanout().spansInUse().isEmpty(), router.isShortest());

        router.fanout().addTo(working);
    }

    /** The escapes of other parts were fixed for this one, but could have gone another way, so they prove nothing. */
    private static LeftPin after(List<String> parts, LeftPin pin) {
        if (parts.isEmpty() || pin.cause() == LeftPin.Cause.TIMEOUT) {
            return pin;
        }
        return new LeftPin(
                pin.pin(),
                pin.cause() == LeftPin.Cause.CUT ? pin.cause() : LeftPin.Cause.CROWDED,
                "with the new escapes of " + String.join(", ", parts) + " where they are, " + pin.reason(),
                pin.inTheWay());
    }
}
