package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.router.Constraints.Group;
import org.fanflow.router.Constraints.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sides, layers and buses, judged from the copper. The boundary of these grids runs from 46.4 to 53.6 mm. */
class ExitsTest {
    private static final long NEAR = 46_400_000;
    private static final long FAR = 53_600_000;
    private static final List<String> BALLS = List.of("D3", "C2", "F2", "E1", "C4", "E3");
    private static final List<String> BUS = List.of("DQ1", "DQ2", "DQ3", "DQ10", "DQ11", "DQ12");

    @TempDir
    Path folder;

    /** The bus is scattered over the left half, among other signals on every second ball. */
    private static TestBoard withBus(TestBoard board) {
        return board.grid(8, (row, column) -> {
            int bit = BALLS.indexOf(TestBoard.ballName(row, column));
            return bit >= 0 ? "/mem/" + BUS.get(bit) : (row + column) % 2 == 0 ? TestBoard.ballName(row, column) : "";
        });
    }

    private Measured route(TestBoard board, Constraints wishes) {
        return new Measured(TestBoard.router().constraints(wishes).build().route(board.read(folder)))
                .isComplete(110_000);
    }

    private static List<Point> exits(Measured result) {
        return BUS.stream().map(net -> result.exit("/mem/" + net)).toList();
    }

    @Test
    void aSignalLeavesTowardItsDestinationWhereThatIsCheap() {
        for (long side : new long[] {NEAR, FAR}) {
            TestBoard board = new TestBoard()
                    .grid(8, (row, column) -> row == 1 && column == 3 ? "S" : "")
                    .leadsTo("S", side == NEAR ? 10 : 90, 48);

            assertThat(route(board, Constraints.DEFAULT).exit("S").x()).isEqualTo(side);
        }
    }

    @Test
    void withoutThatItTakesTheShortestWay() {
        TestBoard board = new TestBoard()
                .grid(8, (row, column) -> row == 1 && column == 3 ? "S" : "")
                .leadsTo("S", 10, 48);

        assertThat(route(board, Constraints.DEFAULT.facingDestinations(false))
                        .exit("S")
                        .y())
                .isEqualTo(NEAR);
    }

    @Test
    void aClosedSideIsNotUsed() {
        Measured result = route(new TestBoard().grid(8), Constraints.DEFAULT.closing(Side.BOTTOM));

        assertThat(result.layout().summary().warnings()).isEmpty();
        assertThat(result.layout().fields().get(0).pins())
                .allMatch(ball -> result.exit(ball.net()).y() < FAR);
    }

    @Test
    void netsAreConfinedToSidesAndLayers() {
        Measured result = route(
                withBus(new TestBoard()),
                Constraints.DEFAULT.confining("DQ*", Side.RIGHT).confining("DQ1?", List.of("B.Cu")));

        assertThat(exits(result)).allMatch(exit -> exit.x() == FAR);
        assertThat(BUS.subList(3, 6))
                .allMatch(net -> result.lastWire("/mem/" + net).layer().equals("B.Cu"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 180})
    void aBusLeavesOnOneLayerAndSideInTheGivenOrderAsTheBoardIsDrawn(double degrees) {
        Group bus = Group.of("DATA", "DQ*").side(Side.LEFT).layer("In2.Cu").inGivenOrder();

        Measured result = route(withBus(new TestBoard().turned(degrees, "F.Cu")), Constraints.DEFAULT.with(bus));

        assertThat(exits(result))
                .allMatch(exit -> exit.x() == NEAR)
                .isSortedAccordingTo(Comparator.comparingLong(Point::y));
        assertThat(BUS).allMatch(net -> result.lastWire("/mem/" + net).layer().equals("In2.Cu"));
        Bus report = result.layout().buses().get(0);
        assertThat(report.unmet()).isEmpty();
        assertThat(report.side()).isEqualTo("left");
        assertThat(report.pins()).extracting(Pin::name).isEqualTo(BALLS);
    }

    @Test
    void aBusWithNoOrderGivenLeavesWithoutCrossingsToItsDestination() {
        TestBoard board = withBus(new TestBoard());
        for (int bit = 0; bit < BUS.size(); bit++) {
            board.leadsTo("/mem/" + BUS.get(bit), 30, 55 - 2 * bit);
        }

        Measured result = route(board, Constraints.DEFAULT.with(Group.of("DATA", "DQ*")));

        assertThat(exits(result))
                .allMatch(exit -> exit.x() == NEAR)
                .isSortedAccordingTo(Comparator.comparingLong(exit -> -exit.y()));
        assertThat(result.layout().buses().get(0).crossings()).isZero();
    }

    @Test
    void aToleranceMatchesTheLengthsWithMeanders() {
        Group bus = Group.of("DATA", "DQ*").side(Side.LEFT);
        Measured plain = route(withBus(new TestBoard()), Constraints.DEFAULT.with(bus));

        Measured matched = route(withBus(new TestBoard()), Constraints.DEFAULT.with(bus.tolerance(100_000)));

        assertThat(spread(plain)).isGreaterThan(1e6);
        assertThat(spread(matched))
                .isLessThan(100_000)
                .isCloseTo(matched.layout().buses().get(0).spread(), within(100.0));
        assertThat(matched.layout().wires())
                .allMatch(wire -> Measured.line(wire.points()).isSimple());
    }

    private static double spread(Measured result) {
        List<Double> lengths =
                BUS.stream().map(net -> result.length("/mem/" + net)).toList();
        return Collections.max(lengths) - Collections.min(lengths);
    }

    @Test
    void anImpossibleRequestIsReportedAndLosesNoBall() {
        TestBoard board = withBus(new TestBoard()).add("%s", TestBoard.keepOut("tracks", 40, 40, 46.6, 60));

        Layout layout = route(
                        board,
                        Constraints.DEFAULT
                                .with(Group.of("DATA", "DQ*").side(Side.LEFT))
                                .confining("A1", Side.LEFT))
                .layout();

        assertThat(layout.buses().get(0).unmet()).singleElement().asString().contains("one layer and one side");
        assertThat(layout.summary().warnings()).singleElement().asString().contains("confine A1: not met for U1 A1");
    }
}
