package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Summary;
import org.fanflow.output.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** What the exits leave for the rest of the board. The part's boundary is 2.8 mm from its centre at (50, 50). */
class OnwardTest {
    private static final Constraints PLAIN =
            Constraints.DEFAULT.findingPairs(false).facingDestinations(false);

    @TempDir
    Path folder;

    private static TestBoard board() {
        return new TestBoard().kicad9("").project(TestProject.fine().text());
    }

    /** A connector to the right, whose pads are in the order of a shuffle. */
    private static TestBoard toConnector(TestBoard board, List<String> nets, long seed) {
        List<String> order = new ArrayList<>(nets);
        Collections.shuffle(order, new Random(seed));
        String pads = IntStream.range(0, order.size())
                .mapToObj(i -> "(pad \"%d\" smd rect (at 0 %s) (size 1 0.3) (layers \"F.Cu\") %s)"
                        .formatted(i, 0.5 * i - order.size() / 4.0, board.padNet(order.get(i))))
                .collect(Collectors.joining());
        order.forEach(board::endsHere);
        return board.part("P1", 70, 50, pads);
    }

    private static List<String> balls(int size) {
        return IntStream.range(0, size * size)
                .mapToObj(i -> TestBoard.ballName(i / size, i % size))
                .toList();
    }

    /** Counted afresh from the wires, with JTS. */
    private static long crossings(Measured result) {
        List<Summary.Exit> exits = result.layout().summary().exits();
        long crossings = 0;
        for (Summary.Exit one : exits) {
            assertThat(result.layout().wires())
                    .anyMatch(wire -> wire.pin().equals(one.pin())
                                    && wire.layer().equals(one.layer())
                                    && wire.points()
                                            .get(wire.points().size() - 1)
                                            .equals(one.at())
                            || result.layout().vias().stream()
                                    .anyMatch(via -> via.centre().equals(one.at())));
            crossings += exits.stream()
                    .filter(other -> other.layer().equals(one.layer())
                            && !other.pin().net().equals(one.pin().net()))
                    .filter(other -> Measured.line(List.of(one.at(), one.destination()))
                            .crosses(Measured.line(List.of(other.at(), other.destination()))))
                    .count();
        }
        return crossings / 2;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void viasAndLayersAreSpentOnFewerCrossings(long seed) {
        Bench bench = Bench.of(toConnector(board().grid(6), balls(6), seed), folder);

        Measured plain = bench.complete(Bench.asIs().constraints(PLAIN));
        Measured onward = bench.complete().isComplete(100_000);

        assertThat(onward.layout().summary().crossings())
                .isEqualTo(crossings(onward))
                .isLessThan((int) crossings(plain) / 3);
        assertThat(onward.layout().vias().size())
                .isGreaterThan(plain.layout().vias().size());
        assertThat(onward.layout().summary().exits())
                .hasSize(36)
                .allMatch(exit -> exit.toPart().equals("P1") && exit.goesOn());
        assertThat(onward.layout().summary().exits())
                .noneMatch(
                        exit -> exit.at().x() < 47_300_000 && Math.abs(exit.at().y() - 50_000_000) < 1_000_000);
        assertThat(plain.layout().summary().optimal()).isTrue();
    }

    @Test
    void aSignalLeavesOnTheLayerOfItsPad() {
        TestBoard board = board().grid(2).endsHere("A1").pad("R1", "B.Cu", 40, 49.6, 0.5, 0.5, "A1");

        Measured result = Bench.of(board, folder).complete();

        assertThat(result.layout().summary().exits())
                .filteredOn(exit -> exit.toPart().equals("R1"))
                .singleElement()
                .satisfies(exit -> assertThat(exit.destination()).isEqualTo(Measured.mm(40, 49.6)))
                .extracting(Summary.Exit::layer)
                .isEqualTo("B.Cu");
    }

    private static TestBoard againstTheEdge() {
        TestBoard board = toConnector(board().grid(6), balls(6), 1);
        return board.add("(gr_rect (start 46.8 30) (end 80 70) (layer \"Edge.Cuts\") (width 0.05))");
    }

    @Test
    void noTrackEndsAgainstTheEdgeOfTheBoard() {
        Layout layout = Bench.of(againstTheEdge(), folder).complete().layout();

        assertThat(layout.summary().exits())
                .allMatch(exit -> exit.goesOn()
                        && (exit.at().x() > 47_300_000 || Math.abs(exit.at().y() - 50_000_000) > 2_700_000));
        assertThat(layout.summary().warnings()).noneMatch(line -> line.contains("no room for a track onward"));
    }

    @Test
    void anExitThatCannotGoOnIsNamed() {
        Layout layout = Bench.of(againstTheEdge(), folder)
                .complete(Bench.asIs().constraints(PLAIN))
                .layout();

        List<String> stuck = layout.summary().exits().stream()
                .filter(exit -> !exit.goesOn())
                .map(exit -> exit.pin().name())
                .toList();
        assertThat(stuck).contains("D1");
        assertThat(layout.summary().warnings())
                .anyMatch(line -> line.contains("no room for a track onward") && line.contains(stuck.get(0)));
    }

    @Test
    void anExitBehindAPassiveIsCarriedOnPastIt() {
        TestBoard board = board().grid(3, (row, column) -> column == 2 ? TestBoard.ballName(row, column) : "");
        Stream.of("A3", "B3", "C3").forEach(net -> board.leadsTo(net, 70, 50 + net.charAt(0) - 'B'));
        board.pad("C1", "F.Cu", 52.1, 50, 0.4, 1.9, "")
                .add(TestBoard.keepOut("tracks", 45, 45, 51.4, 48.7))
                .add(TestBoard.keepOut("tracks", 45, 51.3, 51.4, 55))
                .add(TestBoard.keepOut("tracks", 45, 45, 48.7, 55));

        Layout layout =
                Bench.of(board, folder).complete(Bench.asIs().layers("F.Cu")).layout();

        assertThat(layout.summary().exits()).hasSize(3).allMatch(Summary.Exit::goesOn);
        assertThat(layout.summary().exits())
                .filteredOn(exit -> exit.pin().name().equals("B3"))
                .singleElement()
                .matches(
                        exit -> exit.at().x() > 52_300_000 || Math.abs(exit.at().y() - 50_000_000) > 1_100_000);
    }

    @Test
    void exitsAtTheLeastPitchOpenOutBeyondTheBoundary() {
        TestBoard board = board().pitch(0.4, 0.4, 0.1).grid(4);
        Bench bench = Bench.of(board, folder);
        EscapeRouter.Builder router = Bench.asIs().layers("F.Cu").classSizes(true);

        Measured result = bench.complete(router);

        List<Summary.Exit> exits = result.layout().summary().exits();
        for (Summary.Exit exit : exits) {
            Geometry tip = Measured.line(List.of(exit.at()));
            assertThat(result.layout().wires())
                    .filteredOn(wire -> !wire.pin().equals(exit.pin()))
                    .allMatch(wire -> Measured.line(wire.points()).distance(tip) > 205_000);
        }
        assertThat(exits).hasSize(16);
    }

    @Test
    void theSecondEndOfABundleMeetsTheFirstOnItsLayers() {
        List<String> nets = new ArrayList<>(balls(5));
        Collections.shuffle(nets, new Random(5));

        TestBoard board = board().grid(5).grid("U2", 65, 50, 5, (row, column) -> nets.get(5 * row + column));
        nets.forEach(board::endsHere);

        Layout layout = EscapeRouter.builder().part("U1", "U2").build().route(board.read(folder));

        Map<String, List<Summary.Exit>> ends = layout.summary().exits().stream()
                .collect(Collectors.groupingBy(exit -> exit.pin().net()));
        assertThat(ends.values())
                .hasSize(25)
                .allMatch(both -> both.size() == 2
                        && both.get(0).destination().equals(both.get(1).at())
                        && both.get(1).destination().equals(both.get(0).at()));
        assertThat(ends.values())
                .filteredOn(both -> both.get(0).layer().equals(both.get(1).layer()))
                .hasSizeGreaterThanOrEqualTo(22);
        Layout plain = EscapeRouter.builder()
                .constraints(PLAIN)
                .part("U1", "U2")
                .build()
                .route(layout.design());
        assertThat(layout.summary().crossings()).isLessThan(plain.summary().crossings() / 4);
    }

    private static TestBoard pairInLine() {
        return board().grid(4, (row, column) -> row == 1 && column > 1 ? column == 2 ? "D_P" : "D_N" : "")
                .leadsTo("D_P", 70, 49)
                .leadsTo("D_N", 70, 50);
    }

    @Test
    void theHalvesOfAPairAreMatchedThoughOneBallIsFurtherIn() {
        Measured result = Bench.of(pairInLine(), folder).complete().isComplete(100_000);

        assertThat(result.layout().pairs()).singleElement().matches(Pair::coupled);
        assertThat(Math.abs(result.length("D_P") - result.length("D_N"))).isLessThanOrEqualTo(100_000);
    }

    @Test
    void aRuleThatAllowsMoreSkewSparesTheMeanders() {
        TestBoard board = pairInLine()
                .customRules(
                        "(rule \"loose\" (condition \"A.inDiffPair('*')\") (constraint skew (max 6mm) (within_diff_pairs)))(rule \"timed\" (constraint skew (max 5ps)))");

        Measured result = Bench.of(board, folder).complete();

        assertThat(Math.abs(result.length("D_P") - result.length("D_N"))).isBetween(200_000.0, 2_000_000.0);
    }

    @Test
    void theOutputsShowWhereEachExitHasToGo() throws IOException {
        Layout layout = Bench.of(againstTheEdge(), folder)
                .complete(Bench.asIs().constraints(PLAIN))
                .layout();
        Outputs.write(layout, folder.resolve("a.svg"));
        Outputs.write(layout, folder.resolve("a.html"));

        assertThat(Files.readString(folder.resolve("a.svg")))
                .contains("layer-destinations", "Crossings ahead", "Exit that cannot go on");
        assertThat(Files.readString(folder.resolve("a.html"))).contains("From an exit on F.Cu to its destination");
        assertThat(Files.readString(folder.resolve("layout.json")).replace(" ", ""))
                .contains(
                        "\"crossings\":" + layout.summary().crossings() + ",\n\"exits\"",
                        "\"to_part\":\"P1\"",
                        "\"goes_on\":false");
    }
}
