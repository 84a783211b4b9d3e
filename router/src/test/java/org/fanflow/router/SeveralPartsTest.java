package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.fanflow.designs.Board;
import org.fanflow.designs.Field;
import org.fanflow.designs.Layout;
import org.fanflow.output.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Footprints that form one array, and arrays that share room. */
class SeveralPartsTest {
    @TempDir
    Path folder;

    /** Four by four electrodes that leave no room between them, each with a plated hole. */
    private static TestBoard electrodes() {
        TestBoard board = new TestBoard().twoLayers().project(new TestProject(0.2, 0.2, 0.6, 0.3).text());
        for (int i = 0; i < 16; i++) {
            String net = board.padNet("N" + i);
            board.part(
                    "E" + (i + 1),
                    46 + 2.75 * (i % 4),
                    46 + 2.75 * (i / 4),
                    "(pad \"1\" smd rect (at 0 0) (size 2.55 2.55) (layers \"F.Cu\") " + net + ")"
                            + "(pad \"1\" thru_hole circle (at 0 0) (size 0.6 0.6) (drill 0.3) (layers *.Cu) " + net
                            + ")");
        }
        return board;
    }

    @Test
    void aGroupOfFootprintsLeavesByItsOwnHolesAndKeepsItsNames() {
        Board board = electrodes().read(folder);

        Layout layout = EscapeRouter.builder().part("E*").asOne(true).build().route(board);
        Outputs.write(layout, folder.resolve("layout.json"));
        Findings findings = EscapeRouter.builder().build().check(board, folder.resolve("layout.json"));

        assertThat(new Measured(layout).isComplete(200_000).layers()).containsOnly("B.Cu");
        assertThat(layout.vias()).isEmpty();
        assertThat(layout.fields()).singleElement().extracting(Field::part).isEqualTo("E*");
        assertThat(new Measured(layout).lastWire("N5").pin().part()).isEqualTo("E6");
        assertThat(findings.faults()).isEmpty();
        assertThat(findings.escaped()).isEqualTo(16);
    }

    @Test
    void aFootprintWithOnePadIsToldOfGroups() {
        Board board = electrodes().read(folder);

        assertThatThrownBy(() -> EscapeRouter.builder().part("E*").build().route(board))
                .hasMessageContaining("--as-one takes several parts");
        assertThatThrownBy(() -> EscapeRouter.builder().asOne(true).build().route(board))
                .hasMessageContaining("--as-one needs the parts");
    }

    private static TestBoard backToBack() {
        TestBoard board =
                new TestBoard().layers(6).pitch(0.8, 0.8, 0.4).project(new TestProject(0.1, 0.1, 0.45, 0.2).text());
        board.grid("U1", 50, 50, 8, (row, column) -> "F" + TestBoard.ballName(row, column));
        return board.turned(0, "B.Cu").grid("U2", 50, 50, 8, (row, column) -> "B" + TestBoard.ballName(row, column));
    }

    @Test
    void partsBackToBackAreCompleteAtTheirOwnSizesInEitherOrder() {
        Board board = backToBack().read(folder);

        Layout one = EscapeRouter.builder()
                .constraints(Constraints.DEFAULT.facingDestinations(false))
                .part("U1", "U2")
                .build()
                .route(board);
        Layout other = EscapeRouter.builder()
                .constraints(Constraints.DEFAULT.facingDestinations(false))
                .part("U2", "U1")
                .build()
                .route(board);

        new Measured(one).isComplete(100_000);
        assertThat(one.wires()).allMatch(wire -> wire.width() == 100_000).isEqualTo(other.wires());
        assertThat(one.vias()).allMatch(via -> via.diameter() == 450_000).isEqualTo(other.vias());
    }

    @Test
    void aPatternNamesEachPartThatItMatches() {
        TestBoard board = new TestBoard()
                .grid("U1", 30, 50, 2, (row, column) -> "A" + row + column)
                .grid("U2", 60, 50, 2, (row, column) -> "B" + row + column);

        Layout layout = TestBoard.router().part("U?").build().route(board.read(folder));

        assertThat(layout.fields()).extracting(Field::part).containsExactly("U1", "U2");
    }
}
