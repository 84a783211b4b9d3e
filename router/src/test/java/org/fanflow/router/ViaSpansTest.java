package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Via;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Microvias, and blind and buried vias. At this pitch no track passes between two balls, and no via fits among them. */
class ViaSpansTest {
    @TempDir
    Path folder;

    private static TestBoard fine(String setup) {
        TestProject project = new TestProject(0.075, 0.075, 0.45, 0.2)
                .rule("min_track_width", 0.075)
                .rule("min_via_diameter", 0.45)
                .rule("min_microvia_diameter", 0.2)
                .rule("min_microvia_drill", 0.1);
        return new TestBoard().kicad9(setup).layers(6).pitch(0.4, 0.4, 0.25).project(project.text());
    }

    private static EscapeRouter.Builder inPads() {
        return Bench.asIs().viaInPad(true).microvias(true).constraints(Constraints.DEFAULT.facingDestinations(false));
    }

    private static Set<String> spans(Measured result) {
        return result.layout().vias().stream()
                .map(via -> via.kind() + " " + via.from() + "-" + via.to())
                .collect(Collectors.toSet());
    }

    @Test
    void withoutTheFlagNoneIsMadeAndTheRemedyNamesIt() {
        Layout layout = Bench.of(fine("").grid(4), folder)
                .route(Bench.asIs().remedies(true))
                .layout();

        assertThat(layout.left()).hasSize(4);
        assertThat(layout.vias()).isEmpty();
        assertThat(layout.summary().remedies()).contains("microvias in pads (--microvias --via-in-pad)");
    }

    @Test
    void eachRingGoesOneLayerDeeperOnStackedMicrovias() {
        Measured result = Bench.of(fine("").grid(9), folder).complete(inPads()).isComplete(75_000);

        assertThat(spans(result))
                .contains("MICRO F.Cu-In1.Cu", "MICRO In1.Cu-In2.Cu")
                .hasSizeLessThanOrEqualTo(4);
        assertThat(result.vias("E5"))
                .hasSizeGreaterThan(1)
                .extracting(Via::centre)
                .containsOnly(Measured.mm(50, 50));
        assertThat(result.layout().vias()).allMatch(via -> via.diameter() <= 250_000 && via.drill() == 100_000);
        assertThat(result.layout().summary().optimal()).isFalse();
    }

    @Test
    void throughViasAreKeptWhereTheyWillDo() {
        TestBoard board =
                new TestBoard().kicad9("").project(TestProject.fine().text()).grid(8);

        Measured result = Bench.of(board, folder).complete(inPads().blindVias(true));

        assertThat(spans(result)).containsExactly("THROUGH -");
    }

    @Test
    void oneLaserLayerIsTakenWhereOneWillDo() {
        Measured result = Bench.of(fine("").grid(4), folder).complete(inPads().blindVias(true));

        assertThat(spans(result)).containsExactly("MICRO F.Cu-In1.Cu");
    }

    @Test
    void blindViasPassOverCopperOnTheFarSide() {
        TestBoard board = new TestBoard()
                .kicad9("")
                .project(new TestProject(0.2, 0.15, 0.4, 0.2).text())
                .grid(4);
        board.pad("X1", "B.Cu", 50, 50, 8, 8, "SHIELD").endsHere("SHIELD");
        Bench bench = Bench.of(board, folder);

        assertThat(bench.route(Bench.asIs().classSizes(true)).layout().left()).hasSize(4);
        assertThat(spans(bench.complete(Bench.asIs().classSizes(true).blindVias(true))))
                .containsExactly("BLIND F.Cu-In1.Cu");
    }

    @Test
    void aBuriedViaStandsBesideTheMicroviaThatLeadsToIt() {
        TestBoard board = fine("").grid(3).endsHere("WALL");
        board.track("WALL", "In1.Cu", false, 49.2, 49.2, 50.8, 49.2, 50.8, 50.8, 49.2, 50.8, 49.2, 49.2);

        Measured result = Bench.of(board, folder)
                .complete(inPads().blindVias(true)
                        .viaSpans("F.Cu-In1.Cu", "In4.Cu-In1.Cu")
                        .layers("F.Cu", "In1.Cu", "In4.Cu"));

        assertThat(result.vias("B2")).extracting(Via::kind).containsExactly(Via.Type.MICRO, Via.Type.BLIND);
        assertThat(result.vias("B2")
                        .get(0)
                        .centre()
                        .distance(result.vias("B2").get(1).centre()))
                .isGreaterThanOrEqualTo(350_000 - 5);
        assertThat(result.lastWire("B2").layer()).isEqualTo("In4.Cu");
    }

    @Test
    void onlyTheNamedSpansAreMade() {
        Measured result = Bench.of(fine("").grid(9), folder).route(inPads().viaSpans("F.Cu-In1.Cu"));

        assertThat(spans(result)).containsExactly("MICRO F.Cu-In1.Cu");
        assertThat(result.layout().left()).isNotEmpty();
    }

    @Test
    void aSupplyBallsStackEndsAtItsPlane() {
        TestBoard board =
                fine("").grid(3, (row, column) -> row == 1 && column == 1 ? "GND" : TestBoard.ballName(row, column));

        Measured result =
                Bench.of(board.pour("GND", "In2.Cu", 0, 30, 30, 70, 70), folder).complete(inPads());

        assertThat(result.vias("GND")).extracting(Via::to).containsExactly("In1.Cu", "In2.Cu");
    }

    @Test
    void aPouredLayerIsTheLastResortAndIsNamed() {
        TestBoard board = fine("").layers(4)
                .grid(3)
                .pad("X1", "B.Cu", 50, 50, 8, 8, "SHIELD")
                .endsHere("SHIELD");
        board.pour("GND", "In1.Cu", 0, 30, 30, 70, 70).pour("VCC", "In2.Cu", 0, 30, 30, 70, 70);

        Measured result = Bench.of(board, folder).complete(inPads());

        assertThat(result.layers()).containsOnly("F.Cu", "In1.Cu");
        assertThat(result.layout().summary().warnings())
                .anyMatch(line -> line.contains("run through a pour") && line.endsWith("B2 [B2]"));
    }

    @Test
    void aCustomRuleCanForbidThem() {
        TestBoard board = fine("").customRules("(rule \"no laser\" (constraint disallow micro_via))")
                .grid(3);

        assertThat(Bench.of(board, folder).route(inPads()).layout().vias()).isEmpty();
    }

    @Test
    void aProjectOfKicad6CanForbidThem() {
        String project = TestProject.fine().text().replace("\"rules\": {", "\"rules\": {\"allow_microvias\": false, ");
        TestBoard board = new TestBoard().pitch(0.4, 0.4, 0.3).project(project).grid(3);

        Layout layout = Bench.of(board, folder).route(inPads().classSizes(true)).layout();

        assertThat(layout.vias()).allMatch(via -> via.kind() == Via.Type.THROUGH);
        assertThat(layout.summary().warnings())
                .contains("--microvias has no effect, since allow_microvias in test.kicad_pro forbids them");
    }

    @Test
    void aDielectricThatIsTooThickForALaserIsNamed() {
        String stackUp = """
                (stackup (layer "F.Cu" (type "copper") (thickness 0.035))
                  (layer "dielectric 1" (type "core") (thickness 0.2) addsublayer (thickness 0.3))
                  (layer "In1.Cu" (type "copper") (thickness 0.035)))
                """;

        Layout layout = Bench.of(fine(stackUp).grid(3), folder)
                .complete(inPads().viaSpans("F.Cu-In1.Cu"))
                .layout();

        assertThat(layout.summary().warnings())
                .anyMatch(line -> line.contains("F.Cu-In1.Cu go through 0.5 mm of dielectric"));
    }

    @Test
    void theCheckNamesKindsAndSpansThatItsCallerHasNotAllowed() {
        Bench bench = Bench.of(fine("").grid(9), folder);
        bench.complete(inPads());
        Path saved = folder.resolve("layout.json");

        assertThat(Bench.asIs().build().check(bench.board(), saved).concessions())
                .contains("it has microvias; --microvias accepts that");
        assertThat(inPads().build().check(bench.board(), saved).concessions()).isEmpty();
        assertThat(inPads().viaSpans("F.Cu-In1.Cu")
                        .build()
                        .check(bench.board(), saved)
                        .faults())
                .extracting(Findings.Fault::text)
                .anyMatch(text -> text.startsWith("vias span In1.Cu-In2.Cu, which --via-spans leaves out"));
    }

    @Test
    void theCheckHoldsAMicroviaToItsOwnMinimums() {
        TestBoard board = fine("").grid(2);
        String via = "(via micro (at 55 55) (size 0.18) (drill 0.08) (layers \"F.Cu\" \"In1.Cu\") (net %d))"
                .formatted(board.number("A1"));

        assertThat(Bench.of(board, folder).faults(Findings.Kind.SIZE, via))
                .anyMatch(fault -> fault.contains("min_microvia_diameter"))
                .anyMatch(fault -> fault.contains("min_microvia_drill"));
    }

    @Test
    void aPlanSaysWhichSpansAPartNeeds() {
        Plan.Range rule = new Plan.Range(List.of(75_000L), List.of(), List.of(450_000L), List.of(200_000L));

        Plan.Row row = inPads().build()
                .plan(fine("").grid(4).read(folder), rule)
                .rows()
                .get(0);

        assertThat(row.layers()).hasValue(2);
        assertThat(row.spans()).containsExactly(new Plan.LayerSpan(Via.Type.MICRO, 1, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "F.Cu, is not two layers with a hyphen",
        "F.Cu-In9.Cu, there is no copper layer In9.Cu",
        "F.Cu-F.Cu, names one layer twice",
        "F.Cu-In2.Cu, needs --blind-vias"
    })
    void aBadSpanIsRefused(String span, String cause) {
        Board board = fine("").grid(3).read(folder);

        assertThatThrownBy(() -> inPads().viaSpans(span).build().route(board))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void spansAloneAllowNothing() {
        assertThatThrownBy(() -> Bench.asIs().viaSpans("F.Cu-In1.Cu").build())
                .isInstanceOf(DesignException.class)
                .hasMessageContaining("give one of them too");
    }
}
