package org.fanflow.router.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.router.Findings;
import org.fanflow.router.TestBoard;
import org.fanflow.router.internal.geometry.ItemIndex;
import org.fanflow.router.internal.rules.RuleResolver;
import org.fanflow.router.internal.run.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The last check before writing does refuse what breaks a rule. */
class ClearanceCheckTest {
    @TempDir
    Path folder;

    /** The faults of the last track or via, under KiCad's default rules: 0.2 mm of clearance, 0.25 mm between holes. */
    private List<String> faults(TestBoard design) {
        Board board = design.read(folder);
        Item last = board.items().stream()
                .filter(item -> item.kind() == Item.Kind.TRACK || item.kind() == Item.Kind.VIA)
                .reduce((first, second) -> second)
                .orElseThrow();
        return new ClearanceCheck(
                        board.items(),
                        new ItemIndex(board.items()),
                        new RuleResolver(board, board.rules(), Request.NOTHING))
                .faultsWithEarlier(last).stream().map(Findings.Fault::text).toList();
    }

    private static TestBoard pad() {
        return new TestBoard().pad("R1", "F.Cu", 50, 50, 1, 1, "A");
    }

    @Test
    void aTrackMayKeepTheClearanceExactlyButNotLess() {
        assertThat(faults(pad().track("B", "F.Cu", false, 50.7625, 49, 50.7625, 51)))
                .isEmpty();
        assertThat(faults(pad().track("B", "F.Cu", false, 50.7624, 49, 50.7624, 51)))
                .singleElement()
                .asString()
                .contains("clearance", "R1.1");
        assertThat(faults(pad().track("B", "B.Cu", false, 50, 49, 50, 51))).isEmpty();
    }

    @Test
    void aViaMindsEveryLayerItsOwnPadsAndOtherHoles() {
        assertThat(faults(new TestBoard()
                        .track("A", "In1.Cu", false, 49, 50.3, 51, 50.3)
                        .via("B", 50, 50)))
                .anyMatch(fault -> fault.startsWith("clearance"));
        assertThat(faults(pad().via("A", 50.6, 50))).singleElement().asString().startsWith("via in pad");
        assertThat(faults(new TestBoard().via("A", 50, 50).via("A", 50.44, 50)))
                .singleElement()
                .asString()
                .startsWith("hole to hole");
    }

    @Test
    void aBlindViaMeetsOnlyTheLayersThatItSpans() {
        String blind = "(via blind (at 50 50) (size 0.45) (drill 0.2) (layers \"F.Cu\" \"In1.Cu\") (net 0))";
        assertThat(faults(new TestBoard()
                        .track("A", "In2.Cu", false, 49, 50, 51, 50)
                        .add("%s", blind)))
                .isEmpty();
        assertThat(faults(new TestBoard().pad("R1", "B.Cu", 50, 50, 1, 1, "A").add("%s", blind)))
                .isEmpty();
        assertThat(faults(new TestBoard()
                        .track("A", "In1.Cu", false, 49, 50, 51, 50)
                        .add("%s", blind)))
                .anyMatch(fault -> fault.startsWith("clearance"));
    }

    @Test
    void keepOutsBanTracksAndViasSeparately() {
        String noVias = TestBoard.keepOut("vias", 49, 49, 51, 51);

        assertThat(faults(new TestBoard().add("%s", noVias).via("A", 50, 50)))
                .singleElement()
                .asString()
                .startsWith("keep-out");
        assertThat(faults(new TestBoard().add("%s", noVias).track("A", "F.Cu", false, 48, 50, 52, 50)))
                .isEmpty();
    }
}
