package org.fanflow.router;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layout;
import org.fanflow.flow.Solver;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.check.LayoutCheck;
import org.fanflow.router.internal.chip.ChipRouter;
import org.fanflow.router.internal.grid.GridRouter;
import org.fanflow.router.internal.grid.PriceOutputs;
import org.fanflow.router.internal.pcb.BoardRouter;
import org.fanflow.router.internal.pcb.planning.Planner;
import org.fanflow.router.internal.run.ChipRequest;
import org.fanflow.router.internal.run.NetChoice;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RuleFlag;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.run.StageClock;
import org.fanflow.router.internal.run.ViaChoice;
import org.jspecify.annotations.Nullable;

/**
 * Brings the pins of a design out. A router is immutable, and several threads may use one at once.
 * Interrupting a thread ends its run with a {@link java.util.concurrent.CancellationException}, and leaves its interrupt
 * flag set.
 *
 * <pre>{@code
 * Design design = Designs.read(Path.of("board.kicad_pcb"));
 * Layout layout = EscapeRouter.builder().part("U1").layers("F.Cu", "In2.Cu").build().route(design);
 * }</pre>
 */
public final class EscapeRouter {
    private final Request request;
    private final ChipRequest chipRequest;
    private final @Nullable Solver solver;
    private final @Nullable String predictor;
    private final int threads;
    private final Consumer<String> progress;
    private final @Nullable Duration timeLimit;
    private final PriceOutputs prices;

    private EscapeRouter(Builder settings) {
        request = settings.request();
        chipRequest = settings.chip;
        solver = settings.solver;
        predictor = settings.predictor;
        threads = settings.threads;
        progress = settings.progress;
        timeLimit = settings.timeLimit;
        prices = settings.prices;
    }

    /** Starts from the design's own rules and fanflow's choice of part, layers and solver. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Routes as many pins as it can. Those that cannot be brought out are in {@link Layout#left()}.
     *
     * @throws DesignException if the design does not have what was asked for, or its rules contradict each other
     */
    public Layout route(Design design) {
        return route(design, Deadline.after(timeLimit));
    }

    Layout route(Design design, Deadline deadline) {
        RunContext context = context(deadline);

        prices.check(design);
        refuseIdleSettings(design);
        Layout layout = design instanceof Board board
                ? route(board, context)
                : GridRouter.route((Grid) design, context, prices);
        deadline.throwIfInterrupted();
        return layout;
    }

    private Layout route(Board board, RunContext context) {
        return board.chip() == null
                ? BoardRouter.route(board, request, context)
                : ChipRouter.route(board, board.chip(), request, chipRequest, context);
    }

    /**
     * Verifies a saved layout of {@code design}, without routing: a {@code .json} from {@code Outputs.write}, or a routed
     * {@code .kicad_pcb} or {@code .dsn}. This router's parts, nets and rules take the place of those that the file names.
     *
     * @throws DesignException if the file cannot be read, or is no layout of such a design
     */
    public Findings check(Design design, Path layout) {
        refuseIdleSettings(design);
        return LayoutCheck.check(design, layout, request, chipRequest);
    }

    /** A setting that silently did nothing would leave the user believing that it had. */
    private void refuseIdleSettings(Design design) {
        boolean chip = design instanceof Board board && board.chip() != null;
        // Objects.equals spares the usual run a record's equals, which takes 40 ms to link.
        if (!chip && !Objects.equals(chipRequest, ChipRequest.NONE)) {
            throw new DesignException(
                    design.name() + ": it is no chip, so ports, punches and matched lines do not apply");
        }
        if (design instanceof Grid && request.setsAnything()) {
            throw new DesignException(design.name() + ": a grid has no parts, layers, nets or rules to set");
        }
    }

    /**
     * Counts the signal layers that one part needs under each rule of a range, which take the place of this router's
     * track, clearance, via and drill.
     *
     * @throws DesignException if the design has no such part
     */
    public Plan plan(Design design, Plan.Range range) {
        return plan(design, range, Deadline.after(timeLimit));
    }

    Plan plan(Design design, Plan.Range range, Deadline deadline) {
        if (design instanceof Board board && board.chip() == null) {
            return new Planner(board, request, context(deadline)).plan(range);
        }
        throw new DesignException(design.name() + ": a plan needs a footprint or a board");
    }

    private RunContext context(Deadline deadline) {
        return new RunContext(solver, predictor, threads, progress, deadline, new StageClock());
    }

    /** Collects a router's settings. Lengths are in nanometres; see {@link org.fanflow.designs.Lengths}. */
    public static final class Builder {
        private final List<String> parts = new ArrayList<>();
        private final List<String> layers = new ArrayList<>();
        private final Map<RuleFlag, Long> sizes = new EnumMap<>(RuleFlag.class);
        private final List<String> planeNets = new ArrayList<>();
        private final List<String> nets = new ArrayList<>();
        private final List<String> skippedNets = new ArrayList<>();
        private final List<String> signalNets = new ArrayList<>();
        private final List<String> viaSpans = new ArrayList<>();
        private boolean classSizes;
        private boolean allParts;
        private boolean asOne;
        private boolean viaInPad;
        private boolean microvias;
        private boolean blindVias;
        private boolean ripUp;
        private Constraints constraints = Constraints.DEFAULT;
        private boolean decoupling = true;
        private boolean remedies = true;
        private ChipRequest chip = ChipRequest.NONE;
        private int ballsPerVia = 4;
        private @Nullable Solver solver;
        private @Nullable String predictor;
        private PriceOutputs prices = new PriceOutputs(null, null);
        private int threads = Runtime.getRuntime().availableProcessors();
        private Consumer<String> progress = line -> {};
        private @Nullable Duration timeLimit;

        private Builder() {}

        /**
         * Adds parts to fan out, by reference, with {@code *} and {@code ?}. Without any, the board's only ball-grid
         * part is taken.
         */
        public Builder part(String... references) {
            parts.addAll(List.of(references));
            return this;
        }

        /** Whether to fan out every ball-grid part. */
        public Builder allParts(boolean all) {
            allParts = all;
            return this;
        }

        /** Whether the named parts together are one array, such as electrodes that are a footprint each. */
        public Builder asOne(boolean together) {
            asOne = together;
            return this;
        }

        /** Adds layers that tracks may run on. Without any, those that are no planes are taken. */
        public Builder layers(String... names) {
            layers.addAll(List.of(names));
            return this;
        }

        /** Replaces the track width of every net class. */
        public Builder track(long nanometres) {
            return size(RuleFlag.TRACK, nanometres);
        }

        /** Replaces the clearance of every net class. */
        public Builder clearance(long nanometres) {
            return size(RuleFlag.CLEARANCE, nanometres);
        }

        /** Replaces the via diameter of every net class. */
        public Builder via(long nanometres) {
            return size(RuleFlag.VIA, nanometres);
        }

        /** Replaces the via drill of every net class. */
        public Builder drill(long nanometres) {
            return size(RuleFlag.DRILL, nanometres);
        }

        /** Replaces the least gap between two holes. */
        public Builder holeToHole(long nanometres) {
            return size(RuleFlag.HOLE_TO_HOLE, nanometres);
        }

        /** Whether a via may overlap a surface pad of its own net. */
        public Builder viaInPad(boolean allowed) {
            viaInPad = allowed;
            return this;
        }

        /** Whether microvias may be made, stacked or staggered, where through vias do not bring every ball out. */
        public Builder microvias(boolean allowed) {
            microvias = allowed;
            return this;
        }

        /** The same for blind and buried vias. */
        public Builder blindVias(boolean allowed) {
            blindVias = allowed;
            return this;
        }

        /** Adds spans, such as {@code F.Cu-In1.Cu}, that those vias may have. Without any, they may have all. */
        public Builder viaSpans(String... spans) {
            viaSpans.addAll(List.of(spans));
            return this;
        }

        /** How many balls of one net may share a via or a track: 4 unless set, and 1 forbids sharing. */
        public Builder ballsPerVia(int most) {
            ballsPerVia = atLeastOne(most, "the number of balls per via");
            return this;
        }

        /** Adds nets whose balls get a via although the net has no zone. Names may hold {@code *} and {@code ?}. */
        public Builder planeNets(String... patterns) {
            planeNets.addAll(List.of(patterns));
            return this;
        }

        /** Adds nets whose balls escape although the net has a plane. */
        public Builder signalNets(String... patterns) {
            signalNets.addAll(List.of(patterns));
            return this;
        }

        /** Whether to keep to the net classes' sizes, where otherwise smaller ones that the design allows are used as needed. */
        public Builder classSizes(boolean only) {
            classSizes = only;
            return this;
        }

        /** Adds nets to route, and leaves all others alone. */
        public Builder nets(String... patterns) {
            nets.addAll(List.of(patterns));
            return this;
        }

        /** Adds nets to leave alone. */
        public Builder skipNets(String... patterns) {
            skippedNets.addAll(List.of(patterns));
            return this;
        }

        /** Whether to replace the parts' unlocked escapes, where otherwise they are kept. */
        public Builder ripUp(boolean replace) {
            ripUp = replace;
            return this;
        }

        /** Whether to join the supply pads of other parts under the balls to their planes too, as it does unless told not to. */
        public Builder decoupling(boolean join) {
            decoupling = join;
            return this;
        }

        /** What is asked of pairs, exits and buses: {@link Constraints#DEFAULT} unless set. */
        public Builder constraints(Constraints wanted) {
            constraints = wanted;
            return this;
        }

        /** Whether to try changes that would finish an incomplete job. On unless set; it can take a few seconds. */
        public Builder remedies(boolean wanted) {
            remedies = wanted;
            return this;
        }

        /** Adds ports of a chip to keep out of use. Names may hold {@code *} and {@code ?}. */
        public Builder reservePorts(String... patterns) {
            chip = chip.reserving(patterns);
            return this;
        }

        /** Replaces a chip's gap between a punch and a line that passes it. */
        public Builder punchClearance(long nanometres) {
            chip = chip.withPunchClearance(nanometres);
            return this;
        }

        /** Adds a set of a chip's nets whose sources must all be equally far from their ports. */
        public Builder matchLines(String... patterns) {
            chip = chip.matching(patterns);
            return this;
        }

        /** By how much the lengths in a set of {@link #matchLines} may differ: 0.1 mm unless set. */
        public Builder lineTolerance(long nanometres) {
            chip = chip.withTolerance(nanometres);
            return this;
        }

        /** The flow solver. Each gives the same optimum. */
        public Builder solver(Solver choice) {
            solver = choice;
            return this;
        }

        /** Where the solver's first prices come from: a predictor's name, or a file. */
        public Builder predictor(String nameOrFile) {
            predictor = nameOrFile;
            return this;
        }

        /** Saves a grid's prices as it is routed. As a later {@link #predictor}, they make a small edit quick. */
        public Builder savePrices(Path file) {
            prices = new PriceOutputs(file, prices.map());
            return this;
        }

        /** Draws a grid's predicted prices beside its optimal ones as it is routed, to an SVG file. */
        public Builder priceMap(Path file) {
            prices = new PriceOutputs(prices.saved(), file);
            return this;
        }

        /** The most threads to use. The layout does not depend on it. */
        public Builder threads(int most) {
            threads = atLeastOne(most, "the number of threads");
            return this;
        }

        /** Takes a short line for people about each stage of a run, as it starts. A plan calls it from several threads. */
        public Builder progress(Consumer<String> listener) {
            progress = listener;
            return this;
        }

        /**
         * Gives each run this long to search. A layout is then the best so far, checked as any other, and the pins that
         * it lacks are left with the cause {@link org.fanflow.designs.LeftPin.Cause#TIMEOUT}. A run that ends sooner is
         * the same as without a limit.
         */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative()) {
                throw new DesignException("the time limit cannot be negative");
            }
            timeLimit = limit;
            return this;
        }

        /** A router with the settings so far. */
        public EscapeRouter build() {
            return new EscapeRouter(this);
        }

        private Request request() {
            return new Request(
                    parts,
                    allParts,
                    asOne,
                    layers,
                    sizes,
                    classSizes,
                    new ViaChoice(viaInPad, microvias, blindVias, viaSpans),
                    ballsPerVia,
                    NetChoice.of(nets, skippedNets, planeNets, signalNets),
                    ripUp,
                    constraints.set(),
                    decoupling,
                    remedies,
                    0);
        }

        private Builder size(RuleFlag size, long nanometres) {
            if (nanometres <= 0) {
                throw new DesignException("the " + size.label() + " rule must be more than 0");
            }
            sizes.put(size, nanometres);
            return this;
        }

        private static int atLeastOne(int count, String what) {
            if (count < 1) {
                throw new DesignException(what + " must be at least 1, not " + count);
            }
            return count;
        }
    }
}
