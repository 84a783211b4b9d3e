package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

/** Differential pairs, judged from the copper. */
class PairsTest {
    private static final long GAP = 150_000;
    private static final long SPAN = 125_000 + GAP;

    @TempDir
    Path folder;

    private static TestBoard gridWith(Map<String, String> nets) {
        return new TestBoard()
                .grid(
                        8,
                        (row, column) ->
                                nets.getOrDefault(TestBoard.ballName(row, column), TestBoard.ballName(row, column)));
    }

    private Measured route(TestBoard board, Constraints wishes) {
        return new Measured(TestBoard.router()
                        .constraints(wishes.pairGap(GAP))
                        .build()
                        .route(board.read(folder)))
                .isComplete(110_000);
    }

    private static void assertCoupled(Measured result, String positive, String negative) {
        Pair pair = result.layout().pairs().stream()
                .filter(one -> one.positive().net().equals(positive))
                .findFirst()
                .orElseThrow();
        assertThat(pair.coupled()).as(pair.reason()).isTrue();
        assertThat(result.lastWire(positive).layer())
                .isEqualTo(result.lastWire(negative).layer());
        assertThat(result.vias(positive)).hasSameSizeAs(result.vias(negative));
        assertThat(result.exit(positive).distance(result.exit(negative))).isCloseTo(SPAN, within(3.0));
        assertThat((double) pair.skew())
                .isCloseTo(Math.abs(result.length(positive) - result.length(negative)), within(20.0));
        Geometry beside = Measured.line(result.lastWire(negative).points()).buffer(1.09 * SPAN, 32);
        double coupled = Measured.line(result.lastWire(positive).points())
                .intersection(beside)
                .getLength();
        assertThat(coupled).isGreaterThan(190_000);
        assertThat(result.length(positive) - coupled).isLessThan(pair.uncoupled() + SPAN);
    }

    @Test
    void pairsAreFoundByTheirNamesAndLeaveSideBySide() {
        TestBoard board = gridWith(
                Map.of("A3", "USB_D+", "A4", "USB_D-", "D4", "/TX_P", "E4", "/TX_N", "G6", "LANE_P0", "G7", "LANE_N0"));

        Measured result = route(board, Constraints.DEFAULT);

        assertThat(result.layout().pairs()).hasSize(3);
        assertCoupled(result, "USB_D+", "USB_D-");
        assertCoupled(result, "/TX_P", "/TX_N");
        assertCoupled(result, "LANE_P0", "LANE_N0");
    }

    @Test
    void aUserCanNamePairsAndTurnTheFindingOff() {
        Measured result = route(
                gridWith(Map.of("A3", "X_P", "A4", "X_N")).turned(30, "F.Cu"),
                Constraints.DEFAULT.findingPairs(false).pair("C3", "C4"));

        assertThat(result.layout().pairs()).hasSize(1);
        assertCoupled(result, "C3", "C4");
    }

    @Test
    void theClassGivesTheWidthAndTheGap() {
        Board board = gridWith(Map.of("A3", "X_P", "A4", "X_N")).project("""
                {"net_settings": {"classes": [{"name": "Default", "track_width": 0.1, "clearance": 0.1,
                  "via_diameter": 0.4, "via_drill": 0.2, "diff_pair_width": 0.14, "diff_pair_gap": 0.18}]}}
                """).read(folder);

        Measured result = new Measured(EscapeRouter.builder().build().route(board)).isComplete(100_000);

        assertThat(List.of(result.lastWire("X_P"), result.lastWire("X_N"))).allMatch(wire -> wire.width() == 140_000);
        assertThat(result.exit("X_P").distance(result.exit("X_N"))).isCloseTo(320_000, within(3.0));
    }

    @Test
    void halvesOfTwoClassesKeepTheWiderGapAndTheSummaryNamesIt() {
        Board board = gridWith(Map.of("A3", "X_P", "A4", "X_N")).project("""
                {"net_settings": {"classes": [
                  {"name": "Default", "track_width": 0.1, "clearance": 0.1, "via_diameter": 0.4, "via_drill": 0.2,
                   "diff_pair_width": 0.1, "diff_pair_gap": 0.12},
                  {"name": "Loose", "track_width": 0.1, "clearance": 0.1, "via_diameter": 0.4, "via_drill": 0.2,
                   "diff_pair_width": 0.1, "diff_pair_gap": 0.2, "nets": ["X_N"]}]}}
                """).read(folder);

        Measured result = new Measured(EscapeRouter.builder().build().route(board)).isComplete(100_000);

        assertThat(result.exit("X_P").distance(result.exit("X_N"))).isCloseTo(300_000, within(3.0));
        assertThat(result.layout().summary().rules())
                .filteredOn(rule -> rule.getKey().endsWith("pair gap"))
                .anyMatch(rule -> rule.getValue().nanometres() == 200_000);
    }

    @Test
    void aPairThatCannotBeCoupledIsSplitWithAReasonAndLosesNoBall() {
        TestBoard board = new TestBoard()
                .grid(3, (row, column) -> row == 1 && column != 1 ? "X_" + "P N".charAt(column) : "")
                .add("%s", TestBoard.keepOut("tracks", 49.9, 40, 50.1, 60));

        Measured result = route(board, Constraints.DEFAULT);

        assertThat(result.layout().pairs()).singleElement().satisfies(pair -> {
            assertThat(pair.coupled()).isFalse();
            assertThat(pair.reason()).contains("0.125 mm tracks 0.15 mm apart");
        });
    }
}
