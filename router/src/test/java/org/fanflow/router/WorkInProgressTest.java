package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fanflow.designs.Board;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Wire;
import org.fanflow.output.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the designer has routed is respected, continued or, when asked, redone. B2 of these grids is at (49.2, 49.2). */
class WorkInProgressTest {
    @TempDir
    Path folder;

    private Board saved(Layout layout) {
        Path file = folder.resolve("routed.kicad_pcb");
        Outputs.write(layout, file);
        return (Board) Designs.read(file);
    }

    @Test
    void aSecondRunAddsNothing() {
        Board board = new TestBoard()
                .turned(30, "F.Cu")
                .grid(8, (row, column) -> row == 3 ? "GND" : TestBoard.ballName(row, column))
                .zone("GND", "In1.Cu", 40, 40, 60, 60)
                .read(folder);

        Layout second = TestBoard.router()
                .build()
                .route(saved(TestBoard.router().build().route(board)));

        assertThat(second.escaped()).isEqualTo(64);
        assertThat(second.wires()).isEmpty();
        assertThat(second.vias()).isEmpty();
    }

    @Test
    void aTrackBegunByHandIsContinuedFromItsEnd() {
        Board board = new TestBoard()
                .grid(5)
                .track("B2", "F.Cu", false, 49.2, 49.2, 49.6, 48.8, 49.6, 48.53)
                .read(folder);

        Measured result = new Measured(TestBoard.router().build().route(board)).isComplete(110_000);

        assertThat(result.wires("B2"))
                .singleElement()
                .extracting(Wire::points)
                .isEqualTo(List.of(Measured.mm(49.6, 48.53), Measured.mm(49.6, 47.6)));
    }

    @Test
    void aDogBoneMadeByHandIsContinuedFromItsVia() {
        Board board = new TestBoard()
                .grid(5)
                .track("B2", "F.Cu", false, 49.2, 49.2, 49.6, 49.6)
                .via("B2", 49.6, 49.6)
                .read(folder);

        Measured result = new Measured(TestBoard.router().build().route(board)).isComplete(110_000);

        assertThat(result.vias("B2")).isEmpty();
        assertThat(result.wires("B2"))
                .singleElement()
                .satisfies(wire -> assertThat(wire.points()).startsWith(Measured.mm(49.6, 49.6)));
    }

    @Test
    void tracksAreObstaclesHoweverTheyNameTheirNet() {
        TestBoard board = new TestBoard()
                .grid(5, (row, column) -> "/" + TestBoard.ballName(row, column))
                .add("(segment (start 47 48.8) (end 53 48.8) (width 0.125) (layer \"F.Cu\") (net \"/OTHER\"))")
                .track("/OTHER", "In1.Cu", false, 47, 50.4, 53, 50.4);

        Layout layout = new Measured(TestBoard.router().build().route(board.read(folder)))
                .isComplete(110_000)
                .layout();

        assertThat(saved(layout).items())
                .filteredOn(item -> item.kind() == Item.Kind.TRACK)
                .hasSizeGreaterThan(25)
                .allMatch(item -> item.net().startsWith("/"));
    }

    @Test
    void ripUpRedoesUnlockedEscapesAndKeepsTheRest() {
        Board board = new TestBoard()
                .grid(5)
                .track("A1", "F.Cu", false, 48.4, 48.4, 48.0, 48.0, 48.0, 47.0, 46.0, 47.0)
                .track("A5", "F.Cu", true, 51.6, 48.4, 53, 48.4)
                .track("E3", "F.Cu", false, 50, 51.6, 50, 53, 50, 60, 51, 61)
                .leadsTo("E3", 51, 61)
                .read(folder);

        Measured result = new Measured(TestBoard.router().ripUp(true).build().route(board)).isComplete(110_000);

        assertThat(result.layout().rippedUp()).extracting(Item::net).containsExactly("A1", "A1", "A1", "E3");
        assertThat(result.wires("A5")).isEmpty();
        assertThat(result.layout().summary().warnings()).contains("U1: locked escapes are not ripped up: A5");
        assertThat(result.length("A1")).isEqualTo(800_000);
        assertThat(TestBoard.router().build().route(saved(result.layout())).wires())
                .isEmpty();
    }

    @Test
    void ripUpKeepsAnEscapeThatItCannotRedoAndNamesTheNetsThatItOpens() {
        Board board = new TestBoard()
                .grid(3)
                .track("B2", "F.Cu", false, 50, 50, 50.4, 49.6, 50.4, 48)
                .track("C2", "F.Cu", false, 50, 50.8, 50, 53, 50, 60)
                .leadsTo("C2", 50, 60)
                .read(folder);

        Layout layout = TestBoard.router()
                .track(300_000)
                .layers("F.Cu")
                .ripUp(true)
                .nets("?2")
                .build()
                .route(board);

        assertThat(layout.left()).isEmpty();
        assertThat(layout.rippedUp()).extracting(Item::net).containsExactly("C2");
        assertThat(layout.summary().optimal()).isFalse();
        assertThat(layout.summary().proof()).contains("1 ball could not be redone");
        assertThat(layout.summary().warnings())
                .satisfiesExactly(
                        opened -> assertThat(opened).endsWith("joined up again: C2"),
                        kept -> assertThat(kept).endsWith("the escapes of U1.B2"));
    }

    @Test
    void wishesForFinishedEscapesAreNotPassedOverInSilence() {
        Board board = new TestBoard()
                .grid(3)
                .track("A1", "F.Cu", false, 49.2, 49.2, 49.2, 48)
                .read(folder);

        Layout layout = TestBoard.router()
                .constraints(Constraints.DEFAULT.pair("A1", "A2").closing(Constraints.Side.TOP))
                .build()
                .route(board);

        assertThat(layout.summary().warnings())
                .anyMatch(warning -> warning.startsWith("close top: not applied") && warning.endsWith("A1"))
                .anyMatch(warning -> warning.startsWith("pair A1 A2: not coupled"));
    }
}
