package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.output.Outputs;
import org.fanflow.predictor.internal.training.Family;
import org.fanflow.predictor.internal.training.GridText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wherever the time limit falls, the result is legal and claims nothing. The clock goes on an hour at each look. */
class TimeLimitTest {
    @TempDir
    Path folder;

    private static Deadline afterLooks(long looks) {
        AtomicLong hours = new AtomicLong();
        return Deadline.after(
                Duration.ofHours(looks),
                () -> Duration.ofHours(hours.getAndIncrement()).toNanos());
    }

    /** The results with ever later limits. The last is the first that the limit did not touch. */
    private static <T> List<T> ever(Function<Deadline, T> run) {
        List<T> results = new ArrayList<>();
        for (long looks = 0; ; looks += 1 + looks / 2) {
            Deadline deadline = afterLooks(looks);
            results.add(run.apply(deadline));
            if (!deadline.struck()) {
                return results;
            }
        }
    }

    private static List<Layout> cutShort(EscapeRouter router, Design design) {
        List<Layout> layouts = ever(deadline -> router.route(design, deadline));
        Layout whole = router.route(design);
        assertThat(layouts.remove(layouts.size() - 1))
                .usingRecursiveComparison()
                .comparingOnlyFields("wires", "vias", "left", "summary.proof", "summary.warnings", "summary.remedies")
                .isEqualTo(whole);
        assertThat(layouts).allSatisfy(layout -> {
            assertThat(layout.summary().pins()).isEqualTo(whole.summary().pins());
            assertThat(layout.summary().warnings()).anyMatch(warning -> warning.contains("time limit"));
        });
        return layouts;
    }

    private static void claimsNothing(Layout layout) {
        assertThat(layout.summary().optimal()).isFalse();
        assertThat(layout.summary().proof()).startsWith("Stopped at the time limit");
        assertThat(layout.summary().remedies()).isEmpty();
        assertThat(layout.cuts()).isEmpty();
        assertThat(layout.left()).allMatch(pin -> pin.cause() == LeftPin.Cause.TIMEOUT);
    }

    @Test
    void aGridKeepsTheWiresThatAreComplete() throws IOException {
        Path file = Files.write(folder.resolve("a.grid"), GridText.of(Family.UNIFORM.draw(1, 60, 50, 120)));
        Design grid = Designs.read(file);
        EscapeRouter router = EscapeRouter.builder().build();

        List<Layout> layouts = cutShort(router, grid);

        assertThat(layouts)
                .anyMatch(layout -> layout.escaped() > 0 && !layout.left().isEmpty());
        for (Layout layout : layouts) {
            assertThat(layout.summary().optimal()).isFalse();
            assertThat(layout.left()).allMatch(pin -> pin.cause() == LeftPin.Cause.TIMEOUT);
            Outputs.write(layout, folder.resolve("a.json"));
            assertThat(router.check(grid, folder.resolve("a.json")).faults()).isEmpty();
        }
    }

    @Test
    void aBoardHasTheBallsDoneSoFarAndTheRestLeft() {
        Board board = new TestBoard()
                .grid(
                        7,
                        (row, column) -> row == 2 && column < 4
                                ? "D" + column / 2 + "_" + "PN".charAt(column % 2)
                                : TestBoard.ballName(row, column))
                .read(folder);

        List<Layout> layouts = cutShort(TestBoard.router().build(), board);

        assertThat(layouts)
                .extracting(Layout::escaped)
                .isSorted()
                .contains(0, 49)
                .anyMatch(done -> done > 0 && done < 49);
        assertThat(layouts).allSatisfy(layout -> {
            claimsNothing(layout);
            Measured measured = new Measured(layout);
            assertThat(measured.leastGap()).isGreaterThan(109_995);
            layout.fields().get(0).pins().stream()
                    .filter(pin ->
                            layout.left().stream().noneMatch(left -> left.pin().equals(pin)))
                    .forEach(measured::escapes);
        });
        assertThat(layouts)
                .flatExtracting(Layout::pairs)
                .filteredOn(pair -> !pair.coupled())
                .isNotEmpty()
                .allMatch(pair -> pair.reason().contains("time limit"));
    }

    @Test
    void aRemedyIsOfferedOnlyIfItWasTriedToTheEnd() {
        Board board = new TestBoard().pitch(0.5, 0.5, 0.3).grid(3).read(folder);
        EscapeRouter router = TestBoard.router().remedies(true).threads(1).build();

        List<Layout> layouts = cutShort(router, board);

        assertThat(layouts)
                .filteredOn(layout -> layout.left().get(0).cause() != LeftPin.Cause.TIMEOUT)
                .isNotEmpty()
                .anyMatch(layout -> layout.summary().remedies().isEmpty())
                .allMatch(layout -> layout.summary().warnings().toString().contains("before all changes"));
    }

    @Test
    void rippingUpLosesNoBallToTheLimit() {
        Path routed = folder.resolve("routed.kicad_pcb");
        Outputs.write(TestBoard.router().build().route(new TestBoard().grid(6).read(folder)), routed);

        assertThat(cutShort(TestBoard.router().ripUp(true).build(), Designs.read(routed)))
                .isNotEmpty()
                .allSatisfy(layout -> new Measured(layout).isComplete(110_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"electrodes.json", "valves.parchmint.json"})
    void aChipHasAWireForEachSourceThatIsNotLeft(String name) {
        Design chip = Designs.read(Path.of("..", "designs", "examples", name));

        List<Layout> layouts = cutShort(EscapeRouter.builder().build(), chip);

        assertThat(layouts).anyMatch(layout -> layout.escaped() == 0).anyMatch(layout -> layout.escaped() > 0);
        assertThat(layouts).allSatisfy(layout -> {
            claimsNothing(layout);
            assertThat(layout.wires()).hasSize(layout.escaped());
        });
    }

    @Test
    void aPlanKeepsTheRowsThatWereFinished() {
        Board board = new TestBoard().grid(5).read(folder);
        EscapeRouter router = EscapeRouter.builder().threads(1).build();

        List<Plan> plans = ever(deadline -> router.plan(board, Plan.Range.USUAL, deadline));

        List<Plan.Row> whole = router.plan(board, Plan.Range.USUAL).rows();
        assertThat(whole).hasSize(12).allMatch(row -> row.layers().isPresent() && !row.timedOut());
        assertThat(plans)
                .flatExtracting(Plan::rows)
                .allMatch(row -> row.timedOut() ? row.layers().isEmpty() : whole.contains(row));
        assertThat(plans)
                .anyMatch(plan ->
                        !plan.rows().get(0).timedOut() && plan.rows().get(11).timedOut());
    }
}
