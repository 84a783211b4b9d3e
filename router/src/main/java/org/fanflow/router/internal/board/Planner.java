package org.fanflow.router.internal.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Item;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.router.Plan;
import org.fanflow.router.internal.Effort;
import org.fanflow.router.internal.Parallel;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.Size;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Tally;

/** Counts the signal layers that a part needs under each of several rules, by routing it with each. */
public final class Planner {
    private static final int MOST_LAYERS = 16;
    private static final long WORK_PER_ROW = 3_000_000;

    private final Board board;
    private final Footprint footprint;
    private final Request request;
    private final Effort effort;

    /** The part's present escapes are set aside, also locked ones, and the board gets as many more layers as it takes. */
    public Planner(Board board, Request request, Effort effort) {
        List<Footprint> footprints = PartChoice.of(board, request);
        if (footprints.size() > 1) {
            throw new DesignException(board.name() + ": a plan is for one part at a time");
        }
        this.board = unlocked(board);
        this.effort = effort;
        footprint = footprints.get(0);
        int layers = LayerChoice.of(board, footprint, request).size();
        this.request = request.withRipUp(true).withImaginaryLayers(Math.max(0, MOST_LAYERS - layers));
    }

    /** Nothing is written, so a lock has nothing to protect. */
    private static Board unlocked(Board board) {
        List<Item> items = board.items().stream()
                .map(item -> RipUp.isRouting(item) ? RipUp.unlocked(item, item.id()) : item)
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
                board.chip());
    }

    public Plan plan(Plan.Range range) {
        List<Long> tracks = range.tracks().isEmpty() ? Grades.tracksAround(footprint.array()) : range.tracks();
        List<Long> vias = range.vias().isEmpty() ? Grades.viasAround(footprint.array()) : range.vias();
        List<Long> clearances = partners(tracks, range.clearances(), track -> track, "clearance", "track");
        List<Long> drills = partners(vias, range.drills(), Grades::drillFor, "drill", "via");
        List<Gauge> gauges = new ArrayList<>();
        for (int track = 0; track < tracks.size(); track++) {
            for (int via = 0; via < vias.size(); via++) {
                gauges.add(new Gauge(tracks.get(track), clearances.get(track), vias.get(via), drills.get(via)));
            }
        }
        Needs needs = new Needs(board, request);
        List<Pad> wanted = footprint.balls().stream().filter(needs::wanted).toList();
        List<String> mistyped = needs.warnings();
        if (!mistyped.isEmpty() || wanted.isEmpty()) {
            throw new DesignException(board.name() + ": "
                    + (mistyped.isEmpty()
                            ? "no ball of " + footprint.reference() + " has to be brought out"
                            : mistyped.get(0)));
        }
        int planes = (int)
                wanted.stream().filter(ball -> needs.plane(ball.copper().net())).count();
        return new Plan(
                footprint.reference(),
                Math.round(footprint.array().pitch()),
                wanted.size() - planes,
                planes,
                Parallel.map(gauges, effort.threads(), this::row));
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

    private Plan.Row row(Gauge gauge) {
        OptionalInt layers = effort.deadline().passed() ? OptionalInt.empty() : layers(gauge);
        boolean late = effort.deadline().struck();
        return new Plan.Row(
                gauge.track(),
                gauge.clearance(),
                gauge.via(),
                gauge.drill(),
                late ? OptionalInt.empty() : layers,
                late);
    }

    private OptionalInt layers(Gauge gauge) {
        effort.progress()
                .accept("track " + Lengths.millimetres(gauge.track()) + ", via " + Lengths.millimetres(gauge.via()));
        Request rules = request.with(Size.TRACK, gauge.track())
                .with(Size.CLEARANCE, gauge.clearance())
                .with(Size.VIA, gauge.via())
                .with(Size.DRILL, gauge.drill());
        Trial trial = Trial.of(board, List.of(footprint), rules, effort, WORK_PER_ROW);
        if (!trial.complete()) {
            return OptionalInt.empty();
        }
        trial.last().economise();
        return OptionalInt.of(Tally.of(trial.last().fanout().routes()).layers());
    }
}
