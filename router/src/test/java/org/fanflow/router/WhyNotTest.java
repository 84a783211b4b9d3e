package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** A ball that is left has a true reason, and a remedy that is offered works. */
class WhyNotTest {
    @TempDir
    Path folder;

    @Test
    void aFullCutIsGivenWithItsCapacityAndDemand() {
        Layout layout = TestBoard.router()
                .layers("F.Cu")
                .build()
                .route(new TestBoard().grid(8).read(folder));

        // 36 balls lie inside the rim, whose 28 gaps hold one track each.
        assertThat(layout.left()).hasSize(8).allSatisfy(left -> {
            assertThat(left.cause()).isEqualTo(LeftPin.Cause.CUT);
            assertThat(left.reason()).contains("36 balls", "28 tracks");
        });
        assertThat(layout.cuts())
                .singleElement()
                .satisfies(cut -> assertThat(cut.gates()).hasSizeGreaterThan(20).allSatisfy(gate -> {
                    Geometry gap =
                            Measured.line(List.of(gate.from(), gate.to())).buffer(1000);
                    assertThat(layout.wires())
                            .filteredOn(wire -> !List.of(gate.from(), gate.to())
                                            .contains(wire.pin().at())
                                    && Measured.line(wire.points()).intersects(gap))
                            .hasSize(gate.capacity());
                }));
        assertThat(layout.summary().proof()).startsWith("No more balls can come out");
    }

    @Test
    void aBallWithNoViaSiteNamesWhatIsInTheWay() {
        Board board = new TestBoard()
                .pitch(0.5, 0.5, 0.3)
                .grid(3)
                .pad("C7", "B.Cu", 50, 50, 1, 1, "")
                .read(folder);

        Layout layout = TestBoard.router().viaInPad(true).build().route(board);

        assertThat(layout.left()).singleElement().satisfies(left -> {
            assertThat(left.name()).isEqualTo("B2");
            assertThat(left.cause()).isEqualTo(LeftPin.Cause.ENCLOSED);
            assertThat(left.reason()).contains("no via site", "C7.1");
            assertThat(left.inTheWay()).isNotEmpty();
        });
    }

    @Test
    void aBallWalledInOnTheOnlyLayerIsNotBlamedOnVias() {
        Board board = new TestBoard().pitch(0.5, 0.5, 0.3).grid(3).read(folder);

        Layout layout = TestBoard.router().layers("F.Cu").build().route(board);

        assertThat(layout.left().get(0).reason())
                .contains("no other layer is allowed", "U1.A2")
                .doesNotContain("via site");
    }

    @Test
    void eachRemedyFinishesTheJobAndIsNoLargerThanItHasToBe() {
        Board board = new TestBoard().grid(8).read(folder);

        List<String> remedies = TestBoard.router()
                .layers("F.Cu")
                .remedies(true)
                .build()
                .route(board)
                .summary()
                .remedies();

        // Two tracks pass a gap of 0.45 mm once they are 0.06 mm wide, or the clearance is 0.066 mm.
        assertThat(remedies)
                .startsWith("one more layer (--layers F.Cu,In1.Cu)")
                .anyMatch(remedy -> remedy.contains("--clearance"));
        assertThat(TestBoard.router()
                        .layers("F.Cu", "In1.Cu")
                        .build()
                        .route(board)
                        .left())
                .isEmpty();
        String clearance = remedies.stream()
                .filter(remedy -> remedy.contains("--clearance"))
                .findFirst()
                .orElseThrow()
                .replaceAll(".* |\\)", "");
        assertThat(Lengths.parse(clearance)).isBetween(60_000L, 65_000L);
        assertThat(TestBoard.router()
                        .layers("F.Cu")
                        .clearance(Lengths.parse(clearance))
                        .build()
                        .route(board)
                        .left())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"5, 0.1, 0.4", "0.1, 5, 0.4", "0.3, 0.3, 5"})
    void aClassFarTooWideLosesItsBallsAndNotTheRun(String track, String clearance, String via) {
        Board board = new TestBoard()
                .grid(3)
                .project("""
                {"net_settings": {"classes": [{"name": "Default", "track_width": %s, "clearance": %s,
                  "via_diameter": %s, "via_drill": 0.2}]}}
                """.formatted(track, clearance, via))
                .read(folder);

        Layout layout = EscapeRouter.builder().build().route(board);

        assertThat(layout.left()).extracting(LeftPin::name).contains("B2");
    }

    @Test
    void aBallWalledInByAnEarlierPartsEscapesIsNotCalledEnclosed() {
        // U1's only way runs under the one via site of U2's ball, so one of the two has to stay.
        Board board = new TestBoard()
                .pitch(0.5, 0.5, 0.3)
                .grid("U2", 50, 50, 3, (row, column) -> row == 1 && column == 1 ? "SECOND" : "")
                .turned(0, "B.Cu")
                .grid("U1", 50, 49, 3, (row, column) -> row == 2 && column == 1 ? "FIRST" : "")
                .pad("X1", "B.Cu", 49.56, 50.1, 0.4, 0.8, "")
                .pad("X2", "B.Cu", 50.44, 50.1, 0.4, 0.8, "")
                .read(folder);
        EscapeRouter.Builder router =
                TestBoard.router().viaInPad(true).via(250_000).drill(100_000);

        Layout layout = router.part("U1", "U2").build().route(board);

        assertThat(layout.left()).singleElement().satisfies(left -> {
            assertThat(left.cause()).isEqualTo(LeftPin.Cause.CROWDED);
            assertThat(left.reason()).startsWith("with the new escapes of U1 where they are");
        });
        assertThat(layout.summary().proof()).startsWith("Not proved");
    }

    @Test
    void aBallOnAnotherNetsPadIsPointedOut() {
        Board board = new TestBoard()
                .grid(3)
                .pad("C1", "F.Cu", 50, 50, 0.2, 0.2, "OTHER")
                .read(folder);

        assertThat(TestBoard.router().build().route(board).summary().warnings())
                .containsExactly("U1: balls that overlap a pad of another net: B2");
    }

    @Test
    void aPartWhoseNetsLeadNowhereIsPointedOut() {
        Board board = new TestBoard().grid(3, (row, column) -> "").read(folder);

        assertThat(TestBoard.router().build().route(board).summary().warnings())
                .singleElement()
                .asString()
                .contains("so none is brought out");
    }

    @Test
    void aPlanSetsLockedEscapesAside() {
        Board board = new TestBoard()
                .grid(3)
                .track("B2", "F.Cu", true, 50, 50, 50.4, 49.6, 50.4, 48)
                .read(folder);
        Plan.Range range = new Plan.Range(List.of(200_000L), List.of(), List.of(700_000L), List.of());

        assertThat(EscapeRouter.builder().build().plan(board, range).rows())
                .extracting(Plan.Row::layers)
                .containsExactly(OptionalInt.empty());
    }

    @Test
    void aPlanCountsTheLayersThatRoutingTakes() {
        Board board = new TestBoard().grid(8).read(folder);
        Plan.Range range =
                new Plan.Range(List.of(125_000L, 75_000L), List.of(), List.of(700_000L, 400_000L), List.of(200_000L));

        Plan plan = EscapeRouter.builder().build().plan(board, range);

        assertThat(plan.signals()).isEqualTo(64);
        assertThat(plan.rows())
                .extracting(Plan.Row::layers)
                .containsExactly(OptionalInt.empty(), OptionalInt.of(2), OptionalInt.of(1), OptionalInt.of(1));
    }
}
