package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Field;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.flow.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Whole parts come out, whatever their pattern and placing. */
class FanoutTest {
    private static final long CLEARANCE = 110_000;

    @TempDir
    Path folder;

    private Measured route(TestBoard board, EscapeRouter.Builder router) {
        return new Measured(router.build().route(board.read(folder)));
    }

    private static void assertEveryBallEscapes(Measured result) {
        result.isComplete(CLEARANCE).layout().fields().get(0).pins().forEach(result::escapes);
    }

    @Test
    void innerBallsLeaveThroughRegularDogBonesOnAsFewLayersAsItTakes() {
        Measured result = route(new TestBoard().grid(8), TestBoard.shortest());

        assertEveryBallEscapes(result);
        assertThat(result.layout().summary().pins()).isEqualTo(64);
        assertThat(result.layers()).hasSize(2).contains("F.Cu");
        // The rim's 28 balls and one track through each of its 28 gaps leave 8 that must have a via.
        assertThat(result.layout().vias())
                .hasSizeBetween(8, 12)
                .allSatisfy(
                        via -> assertThat(via.centre().distance(via.pin().at())).isCloseTo(565_685, within(2.0)));
        assertThat(result.turns()).allSatisfy(turn -> assertThat(turn).isCloseTo(45, within(0.01)));
        assertThat(result.layout().summary().optimal()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"30, F.Cu", "90, F.Cu", "-90, B.Cu", "315, B.Cu"})
    void anyRotationOnEitherSideGivesAsGoodAFanout(double degrees, String side) {
        EscapeRouter.Builder plain = TestBoard.router().constraints(Constraints.DEFAULT.facingDestinations(false));
        Measured level = route(new TestBoard().grid(7), plain);

        Measured turned = route(new TestBoard().turned(degrees, side).grid(7), plain);

        assertEveryBallEscapes(turned);
        assertThat(turned.lastWire("A1").layer()).isEqualTo(side);
        assertThat(turned.layout().vias()).hasSameSizeAs(level.layout().vias());
        assertThat(turned.layout().length())
                .isCloseTo(level.layout().length(), within(0.03 * level.layout().length()));
    }

    @Test
    void aStaggeredArrayIsFoundAndItsPitchIsTheDistanceBetweenNeighbours() {
        TestBoard board = new TestBoard()
                .pitch(0.6, 0.6, 0.35)
                .grid(11, (row, column) -> (row + column) % 2 == 0 ? TestBoard.ballName(row, column) : null);

        Measured result = route(board, TestBoard.router());

        assertEveryBallEscapes(result);
        assertThat(result.layout().fields().get(0).boundary().get(0).x())
                .isCloseTo(Math.round(47e6 - 0.6e6 * Math.sqrt(2)), within(2L));
    }

    @Test
    void unequalPitchesStillGiveGentleCorners() {
        Measured result = route(
                new TestBoard().pitch(0.8, 0.7, 0.27).grid(8),
                TestBoard.router().via(350_000).drill(150_000));

        assertEveryBallEscapes(result);
        assertThat(result.turns()).allSatisfy(turn -> assertThat(turn).isCloseTo(45, within(0.01)));
    }

    @Test
    void wideChannelsCarrySeveralTracks() {
        Measured result = route(new TestBoard().pitch(1.27, 1.27, 0.5).grid(8), TestBoard.shortest());

        assertEveryBallEscapes(result);
        assertThat(result.layout().vias()).isEmpty();
    }

    @Test
    void viasKeepClearOfEachOtherOfFarSidePadsAndOfAFootprintsKeepOut() {
        TestBoard board = new TestBoard()
                .inFootprint(TestBoard.keepOut("vias", 48.9, 48.9, 49.5, 51.1))
                .grid(8)
                .pad("C1", "B.Cu", 50.8, 50, 0.5, 0.5, "")
                .pad("C2", "B.Cu", 50, 50.8, 0.5, 0.5, "");

        Measured result = route(board, TestBoard.router().holeToHole(700_000));

        assertEveryBallEscapes(result);
        List<Via> vias = result.layout().vias();
        Geometry keepOut = Measured.line(List.of(Measured.mm(48.9, 48.9), Measured.mm(49.5, 51.1)))
                .getEnvelope();
        assertThat(vias).isNotEmpty().allSatisfy(via -> {
            assertThat(keepOut.distance(Measured.line(List.of(via.centre())))).isGreaterThan(224_990);
            assertThat(vias)
                    .filteredOn(other -> other != via)
                    .allMatch(other -> other.centre().distance(via.centre()) > 899_990);
        });
    }

    @Test
    void aViaGoesIntoThePadOnlyWhereThatIsAllowed() {
        TestBoard board = new TestBoard().pitch(0.5, 0.5, 0.3).grid(3);
        Board design = board.read(folder);

        Layout without = TestBoard.router().build().route(design);
        Layout with = TestBoard.router().viaInPad(true).build().route(design);

        assertThat(without.left()).extracting(LeftPin::name).containsExactly("B2");
        assertThat(with.left()).isEmpty();
        assertThat(with.vias()).extracting(Via::centre).containsExactly(Measured.mm(50, 50));
    }

    @Test
    void tracksStayOnTheAllowedLayers() {
        Measured result = route(new TestBoard().grid(8), TestBoard.router().layers("f.cu", "B.Cu"));

        assertThat(result.isComplete(CLEARANCE).layers()).containsExactlyInAnyOrder("F.Cu", "B.Cu");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void randomPartsAmongRandomObstaclesNeverBreakARuleOrLoseTrackOfABall(int seed) {
        Random random = new Random(seed);
        TestBoard board = new TestBoard()
                .pitch(0.8, random.nextBoolean() ? 0.8 : 1, 0.3)
                .turned(random.nextInt(360), "F.Cu")
                .grid(7, (row, column) -> random.nextInt(8) == 0 ? null : TestBoard.ballName(row, column));
        for (int i = 0; i < 6; i++) {
            board.pad("C" + i, "B.Cu", 47 + 6 * random.nextDouble(), 47 + 6 * random.nextDouble(), 0.6, 0.5, "");
        }

        Measured result = route(
                board,
                TestBoard.router().layers("F.Cu", "B.Cu").solver(Solver.values()[seed % Solver.values().length]));

        assertThat(result.leastGap()).isGreaterThan(CLEARANCE - 5.0);
        List<Pin> left = result.layout().left().stream().map(LeftPin::pin).toList();
        result.layout().fields().get(0).pins().stream()
                .filter(ball -> !left.contains(ball))
                .forEach(result::escapes);
        assertThat(result.layout().escaped()).isGreaterThan(35);
    }

    @Test
    void severalPartsAreRoutedInOneRunAndMustBeChosen() {
        Board board = new TestBoard()
                .grid(4)
                .grid("U2", 53.6, 50, 3, (row, column) -> "N" + row + column)
                .read(folder);

        Layout all = TestBoard.router().allParts(true).build().route(board);

        assertThat(new Measured(all).isComplete(CLEARANCE).layout().fields())
                .extracting(Field::part)
                .containsExactly("U1", "U2");
        assertThat(all.escaped()).isEqualTo(25);
        assertThatThrownBy(() -> TestBoard.router().build().route(board))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining("U1 (16 balls), U2 (9 balls)");
    }

    @Test
    void theLayoutDoesNotDependOnTheRunOrTheThreads() {
        Board board =
                new TestBoard().grid(8).pad("C1", "B.Cu", 50, 50, 1, 1, "").read(folder);

        Layout one = TestBoard.router().threads(1).build().route(board);
        Layout two = TestBoard.router().threads(4).build().route(board);

        assertThat(two.wires()).isEqualTo(one.wires());
        assertThat(two.vias()).isEqualTo(one.vias());
    }

    @Test
    void aLayerBeyondBlockedOnesIsFound() {
        TestBoard board = new TestBoard()
                .pitch(0.6, 0.6, 0.3)
                .grid(4)
                .add("%s", TestBoard.keepOut("tracks", 40, 40, 60, 60).replace("*.Cu", "In1.Cu In2.Cu"));

        Measured result = route(board, TestBoard.router().via(300_000).drill(150_000));

        assertThat(result.isComplete(CLEARANCE).layers()).containsExactlyInAnyOrder("F.Cu", "B.Cu");
    }

    @Test
    void aSlotThatJustFitsIsFoundWhereverItIs() {
        TestBoard board = new TestBoard()
                .grid(2, (row, column) -> row + column == 0 ? "A1" : "")
                .add("%s", TestBoard.keepOut("tracks", 45, 48.9, 49.546, 49.2))
                .add("%s", TestBoard.keepOut("tracks", 49.674, 48.9, 55, 49.2))
                .add("%s", TestBoard.keepOut("tracks", 45, 49.95, 55, 50.05))
                .add("%s", TestBoard.keepOut("tracks", 49, 49, 49.1, 50))
                .add("%s", TestBoard.keepOut("tracks", 49.95, 49, 50.05, 50));

        assertThat(route(board, TestBoard.router().layers("F.Cu"))
                        .isComplete(CLEARANCE)
                        .exit("A1")
                        .x())
                .isBetween(49_608_000L, 49_612_000L);
    }

    @Test
    void aLandThatIsNoBallIsNamed() {
        TestBoard board = new TestBoard();
        board.inFootprint("(pad \"EP\" smd rect (at 0 0) (size 1 1) (layers F.Cu) (net " + board.number("EP")
                        + " \"EP\"))")
                .grid(5, (row, column) -> row % 4 == 0 || column % 4 == 0 ? TestBoard.ballName(row, column) : null);

        assertThat(route(board, TestBoard.router()).layout().summary().warnings())
                .singleElement()
                .asString()
                .endsWith("not routed: EP [EP]");
    }

    @Test
    void aViaSiteOfAFewMicrometresIsFound() {
        // Vias are banned but for a window that is 6 micrometres wider than one, around (50.413, 50.389).
        TestBoard board = new TestBoard()
                .grid(3, (row, column) -> row == 1 && column == 1 ? "B2" : "")
                .add(TestBoard.keepOut("vias", 40, 40, 50.185, 60))
                .add(TestBoard.keepOut("vias", 50.641, 40, 60, 60))
                .add(TestBoard.keepOut("vias", 40, 40, 60, 50.161))
                .add(TestBoard.keepOut("vias", 40, 50.617, 60, 60));

        Layout layout = TestBoard.router().layers("B.Cu").build().route(board.read(folder));

        assertThat(layout.left()).isEmpty();
        assertThat(layout.vias().get(0).centre().distance(Measured.mm(50.413, 50.389)))
                .isLessThan(5000);
    }

    @Test
    void twoBallsOfOneNetInAPinListBothComeOut() throws IOException {
        StringBuilder list = new StringBuilder("ball,x,y,net,diameter\n");
        for (int ball = 0; ball < 49; ball++) {
            String name = TestBoard.ballName(ball / 7, ball % 7);
            String net = name.equals("A1") || name.equals("D4") ? "VREF" : name;
            list.append(name + "," + ball % 7 + "," + ball / 7 + "," + net + ",0.5\n");
        }
        Path file = Files.writeString(folder.resolve("pins.csv"), list);

        Layout layout = TestBoard.router().build().route(Designs.read(file));

        assertThat(layout.left()).isEmpty();
        assertThat(layout.wires()).extracting(wire -> wire.pin().name()).contains("A1", "D4");
    }

    @Test
    void theStagesShareOutTheTime() {
        Summary summary = TestBoard.router()
                .build()
                .route(new TestBoard().grid(8).read(folder))
                .summary();
        assertThat(summary.seconds().stages())
                .extracting(Map.Entry::getKey)
                .containsExactly(
                        "setup",
                        "flow",
                        "search",
                        "constraints",
                        "cleanup",
                        "planes",
                        "onward",
                        "sizes",
                        "diagnosis",
                        "check");
        assertThat(summary.seconds().stages().stream()
                        .mapToDouble(Map.Entry::getValue)
                        .sum())
                .isCloseTo(summary.seconds().total(), within(1e-9));
        assertThat(summary.work()).isPositive();
    }
}
