package org.fanflow.router.internal.pcb.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Item;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.router.Plan;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.CheapestBuild;
import org.fanflow.router.internal.pcb.PartRouter;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.RouteMetrics;
import org.fanflow.router.internal.pcb.problem.SizeLimit;
import org.fanflow.router.internal.pcb.setup.ProblemBuilder;
import org.fanflow.router.internal.pcb.setup.RipUp;
import org.fanflow.router.internal.run.Parallel;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RuleFlag;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.FabricationPresets;
import org.fanflow.router.internal.scope.LayerChoice;
import org.fanflow.router.internal.scope.NetRoles;
import org.fanflow.router.internal.scope.PartChoice;
import org.fanflow.router.internal.scope.Planes;
import org.fanflow.router.internal.scope.SpanChoice;
import org.fanflow.router.internal.scope.WorkingBoard;

/** Counts the signal layers that a part needs under each of several rules, by routing it with each. */
public final class Planner {

    /** Few fabricators go beyond so many signal layers. Each row gets the work of about a second. */
    private static final int MOST_LAYERS = 16;

    private static final long WORK_PER_ROW = 3_000_000;

    private final Board board;
    private final BallArray array;
    private final Request request;
    private final RunContext context;

    /** The part's present escapes are set aside, also locked ones, and the board gets as many more layers as it takes. */
    public Planner(Board board, Request request, RunContext context) {
        List<BallArray> arrays = PartChoice.of(board, request);
        if (arrays.size() > 1) {
            throw new DesignException(board.name() + ": a plan is for one part at a time");
        }
        this.board = unlocked(board);
        this.context = context;
        array = arrays.get(0);
        int layers = LayerChoice.of(board, array, request).size();
        this.request = request.withRipUp(true).withImaginaryLayers(Math.max(0, MOST_LAYERS - layers));
    }

    /** Nothing is written, so a lock has nothing to protect. */
    private static Board unlocked(Board board) {
        List<Item> items = board.items().stream()
                .map(item -> WorkingBoard.isRouting(item) ? WorkingBoard.unlocked(item, item.id()) : item)
                .toList();
        return new Board(
                board.name(),
                board.layers(),
                board.parts(),
                items,
                board.zones(),
                board.outline(),
                board.rules(),
                board.warnings(),
                board.source(),
                board.chip(),
                board.setup());
    }

    public Plan plan(Plan.Range range) {
        List<Long> tracks =
                range.tracks().isEmpty() ? FabricationPresets.tracksAround(array.pattern()) : range.tracks();
        List<Long> vias = range.vias().isEmpty() ? FabricationPresets.viasAround(array.pattern()) : range.vias();
        List<Long> clearances = partners(tracks, range.clearances(), track -> track, "clearance", "track");
        List<Long> drills = partners(vias, range.drills(), FabricationPresets::drillFor, "drill", "via");
        List<FabricationPresets.Preset> presets = new ArrayList<>();
        for (int track = 0; track < tracks.size(); track++) {
            for (int via = 0; via < vias.size(); via++) {
                presets.add(new FabricationPresets.Preset(
                        tracks.get(track), clearances.get(track), vias.get(via), drills.get(via)));
            }
        }
        NetRoles nets = new NetRoles(board, request);
        List<Pad> wanted = array.balls().stream().filter(nets::wanted).toList();
        List<String> mistyped = nets.warnings();
        if (!mistyped.isEmpty() || wanted.isEmpty()) {
            throw new DesignException(board.name() + ": "
                    + (mistyped.isEmpty()
                            ? "no ball of " + array.reference() + " has to be brought out"
                            : mistyped.get(0)));
        }
        Planes near = BoardScope.of(board, List.of(array), request).planesOf(array);
        int planes = (int) wanted.stream()
                .filter(ball -> near.isPlane(ball.copper().net()))
                .count();
        return new Plan(
                array.reference(),
                Math.round(array.pattern().pitch()),
                wanted.size() - planes,
                planes,
                Parallel.map(presets, context.threads(), this::row));
    }

    private static List<Long> partners(
            List<Long> sizes, List<Long> given, UnaryOperator<Long> usual, String what, String of) {
        if (given.size() > 1 && given.size() != sizes.size()) {
            throw new DesignException(
                    "give one " + what + ", or one for each " + of + " (" + sizes.size() + "), not " + given.size());
        }
        return given.isEmpty()
                ? sizes.stream().map(usual).toList()
                : given.size() == 1 ? Collections.nCopies(sizes.size(), given.get(0)) : given;
    }

    private Plan.Row row(FabricationPresets.Preset preset) {
        Optional<Fanout> found = (context.deadline().passed() ? Optional.<Fanout>empty() : route(preset))
                .filter(fanout -> !context.deadline().struck());
        return new Plan.Row(
                preset.track(),
                preset.clearance(),
                preset.via(),
                preset.drill(),
                found.stream()
                        .mapToInt(fanout -> RouteMetrics.of(fanout.routes()).layers())
                        .findFirst(),
                context.deadline().struck(),
                found.map(this::spans).orElse(List.of()));
    }

    private List<Plan.LayerSpan> spans(Fanout fanout) {
        List<String> stack = SpanChoice.stack(board, array, request);
        List<String> fromPart = stack.get(0).equals(array.layer()) ? stack : Polylines.reversed(stack);
        return fanout.spansInUse().stream()
                .map(span -> {
                    int front = fromPart.indexOf(span.front()) + 1;
                    int back = fromPart.indexOf(span.back()) + 1;
                    return new Plan.LayerSpan(span.kind(), Math.min(front, back), Math.max(front, back));
                })
                .sorted(Comparator.comparingInt(Plan.LayerSpan::from).thenComparingInt(Plan.LayerSpan::to))
                .toList();
    }

    /** With through vias if those will do, and else with the fewest spans. */
    private Optional<Fanout> route(FabricationPresets.Preset preset) {
        context.progress()
                .accept("track " + Lengths.millimetres(preset.track()) + ", via " + Lengths.millimetres(preset.via()));
        Request rules = request.with(RuleFlag.TRACK, preset.track())
                .with(RuleFlag.CLEARANCE, preset.clearance())
                .with(RuleFlag.VIA, preset.via())
                .with(RuleFlag.DRILL, preset.drill());
        WorkingBoard working = new WorkingBoard(BoardScope.of(board, List.of(array), rules));
        RipUp.apply(working, Set.of());
        FanoutProblem problem = ProblemBuilder.of(working, array).limitedTo(SizeLimit.SMALLEST);
        return trial(problem.withSpans(List.of()))
                .or(() -> problem.spans().isEmpty()
                        ? Optional.empty()
                        : trial(problem).map(new CheapestBuild(problem, this::trial)::from));
    }

    /** A ball that cannot be joined to its plane needs only a via or an escape. */
    private Optional<Fanout> trial(FanoutProblem problem) {
        RunContext quiet = context.quiet();
        PartRouter router = new PartRouter(problem, new FlowSolver(quiet), quiet);
        router.fanout().allowFallbacks(problem.terminals());
        if (!router.completeWithin(WORK_PER_ROW, List.of())) {
            return Optional.empty();
        }
        router.reduceLayers();
        return Optional.of(router.fanout());
    }
}
