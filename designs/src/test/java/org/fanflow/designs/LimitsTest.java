package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Small files that ask for much are refused, and intricate ones that people do draw are not. */
class LimitsTest extends KicadFiles {
    private static final String HUGE_ARC = "(arc (start 0 0) (mid 9000 9) (end 0 1))";
    private static final String INTRICATE = "the design is too intricate";
    private static final String LONG_TITLE = "(title_block (title " + "x".repeat(50_000) + "))";
    private static final String TITLE_TEXT = "(gr_text ${TITLE} (at 0 0) (layer F.Cu))";

    @Test
    void countsTheChordsOfOneShapeAndOfAll() {
        assertRefused(
                text(KICAD_6, "(gr_poly (pts " + HUGE_ARC.repeat(300) + ") (layer F.Cu))"),
                "4:1: this shape is past the limit of 200000 corners");
        assertRefused(
                text(KICAD_6, "(gr_circle (center 0 0) (end 9000 0) (width 1) (layer F.Cu))".repeat(2500)),
                "the design is larger than the limit");
    }

    @Test
    void refusesACustomPadOfGiantRoundPieces() {
        String pad =
                "(pad 1 smd custom (size 900 900) (layers F.Cu) (primitives (gr_line (start 0 0) (end 9 9) (width 1))))";
        assertRefused(text(KICAD_6, "(footprint a " + pad + ")"), "past the limit of 200 mm");
    }

    @Test
    void countsCurvesThatAreNoItemsYet() {
        refuses(
                "a.dsn",
                dsn(times(2500, i -> "(keepout (qarc Top 1 90000 0 -90000 " + i + " 0 0))"), ""),
                "larger than the limit");
        assertRefused(
                text(
                        KICAD_6,
                        "(table (layer F.Cu) (cells " + ("(table_cell a (pts " + HUGE_ARC + "))").repeat(2500) + "))"),
                "larger than the limit");
    }

    @Test
    void countsTheShapesOfABallArray() {
        refuses(
                "a.json",
                """
{"format": "fanflow-design", "version": 1, "units": "mm", "rules": {"track": 1, "clearance": 1},
 "pins": [{"name": "A", "at": [0, 0], "diameter": 1}], "obstacles": [%s]}""".formatted(String.join(
                        ",", Collections.nCopies(70_000, "{\"at\": [9, 9], \"size\": [1, 1], \"keep_out\": true}"))),
                "larger than the limit");
    }

    @Test
    void boundsAPathInEveryFormat() {
        refuses(
                "a.dsn",
                dsn("(keepout (path Top 1 " + "0 0 1 1 ".repeat(100_001) + "))", ""),
                "limit of 200000 corners");
        refuses("a.json", """
{"layers": [{"id": "0", "type": "FLOW"}, {"id": "1", "type": "CONTROL"}], "components": [],
 "connections": [{"id": "f", "layer": "0", "params": {"width": 1, "wayPoints": [%s[0, 0]]}}]}""".formatted("[0,0],[1,1],".repeat(100_000)), "limit of 200000 corners");
    }

    @Test
    void countsWorkThatLeavesNoCorners() {
        refuses("a.svg", "<svg><g id='Device'><path d='M0 0" + "z".repeat(1_400_000) + "'/></g></svg>", INTRICATE);
        refuses(
                "a.dsn",
                dsn("(via Q)", "(padstack Q " + "(shape (qarc Top 1 90000 0 -90000 1 0 0))".repeat(5000) + ")"),
                INTRICATE);
        assertRefused(text(KICAD_6, LONG_TITLE + TITLE_TEXT.repeat(2000)), INTRICATE);
    }

    @Test
    void aLargerBoardMayTakeMoreWork() {
        String texts = LONG_TITLE + TITLE_TEXT.repeat(2000);
        assertThat(board(" ".repeat(1_000_000) + texts).items()).hasSize(2000);
    }

    @Test
    void addsUpShapesThatAreEachWithinTheLimits() {
        assertRefused(text(KICAD_6, times(20, i -> teeth(900))), INTRICATE);
        assertThat(only(teeth(900)).shape().core().getNumPoints()).isEqualTo(902);
    }

    @Test
    void countsElectrodesThatAreAllNeighbours() {
        String slant = "s path M0 0h90l5e7 5e7h-90z\n#ENDOFDEFINITION#\n";
        refuses("a.ewd", slant + times(600, i -> "s " + 1000 * i + " 0\n") + "#ENDOFLAYOUT#", INTRICATE);
    }

    @Test
    void boundsAListAndTheLayers() {
        assertRefused(
                text(KICAD_6, "(footprint a " + "(b)".repeat(2_000_000) + ")"),
                "4:1: this list has more than the limit");
        assertRefused(
                "(kicad_pcb (version " + KICAD_6 + ") (layers " + times(65, i -> "\n(" + i + " In" + i + ".Cu signal)")
                        + "))",
                "66:1: there are more copper layers than the limit of 64");
    }

    @Test
    void aFileIsHeldOnceWhileItIsRefused() {
        Path file = write("a.json", "\uFEFF[" + "[1,2],".repeat(2_000_000) + "1]");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(() -> Designs.read(file)).hasMessageContaining("more values than the limit");
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .isLessThan(2 * file.toFile().length());
    }

    @Test
    void refusesAScribbleButMendsABowTie() {
        assertRefused(text(KICAD_6, polygon(1001, 500)), "4:1: the sides of an outline here cross more often");
        assertThat(only(polygon(5, 2)).shape().core().isValid()).isTrue();
        assertThat(only(polygon(50_000, 1)).shape().core().getNumPoints()).isEqualTo(50_001);
    }

    @Test
    void refusesEdgesNestedWithoutEndButReadsManyCutOuts() {
        assertRefused(text(KICAD_6, times(2000, i -> edge(-1 - i, -1 - i, 1 + i, 1 + i))), "too tangled");
        Board sieve = board(edge(-1, -1, 4000, 2) + times(2000, i -> edge(2 * i, 0, 2 * i + 1, 1)));
        assertThat(sieve.outline().getArea()).isEqualTo((4001 * 3 - 2000) * 1e12);
    }

    @Test
    void cutsManyHolesInAZone() {
        Board board = board("(zone (net 1) (layer F.Cu) " + square(0, 0, 1000)
                + times(300, i -> square(1 + 2 * i, 1, 1)) + ")");
        assertThat(board.zones().get(0).outline().getArea()).isEqualTo((1000 * 1000 - 300) * 1e12);
    }

    @Test
    void boundsWhatVariablesMakeOfAText() {
        String title = "(title_block (title " + "x".repeat(1000) + "))";
        assertRefused(
                text(KICAD_6, title + "(gr_text " + "${TITLE}".repeat(1000) + " (at 0 0) (layer F.Cu))"),
                "past the limit of 100000 characters");
    }

    @Test
    void stopsAPatternThatWouldOverflowTheStack() {
        write(
                "a.kicad_pro",
                "{\"net_settings\": {\"netclass_patterns\": [{\"netclass\": \"A\", \"pattern\": \"(a|b)+\"}]}}");
        assertRefused(
                text(KICAD_7, "(via (at 0 0) (size 1) (net \"" + "ab".repeat(100_000) + "\"))"),
                "takes too long to match");
    }

    @Test
    void boundsGridsRowsAndAttributes() {
        refuses("a.grid", (".".repeat(1 << 13) + "\n").repeat((1 << 12) + 1), "4097:1: the grid is beyond the limit");
        refuses("a.csv", "name,x,y\n" + "a b ".repeat(20_000), "2:1: this row is longer than the limit");
        refuses("a.svg", "<svg>" + "<g a='' b='' c='' d=''/>".repeat(100_001) + "</svg>", "elements and attributes");
        refuses("a.json", "[" + "1".repeat(5000) + "]", "far longer than any in a design");
    }

    private void refuses(String name, String text, String message) {
        assertThatThrownBy(() -> Designs.read(write(name, text)))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining(message);
    }

    private static String dsn(String structure, String library) {
        return "(pcb a (unit mm) (structure (layer Top) " + structure
                + ") (placement (component I (place U 0 0 front)))"
                + " (library (padstack P (shape (circle Top 1))) (image I (pin P 1 0 0)) " + library + "))";
    }

    /** A sound polygon whose long, slanting sides all have overlapping boxes. */
    private static String teeth(int corners) {
        return "(gr_poly (layer F.Cu) (pts "
                + times(corners, i -> "(xy " + (i + i % 2 * 5000) + " " + i % 2 * 5000 + ")") + "(xy 9000 -1)))";
    }

    /** Joins every {@code step}th of so many points on a circle. */
    private static String polygon(int points, int step) {
        double turn = 2 * Math.PI * step / points;
        return "(gr_poly (layer F.Cu) (pts "
                + times(
                        points,
                        i -> String.format(Locale.ROOT, "(xy %f %f)", 50 * Math.cos(i * turn), 50 * Math.sin(i * turn)))
                + "))";
    }

    private static String edge(int left, int top, int right, int bottom) {
        return "(gr_rect (start " + left + " " + top + ") (end " + right + " " + bottom + ") (layer Edge.Cuts))";
    }

    private static String square(int x, int y, int side) {
        return "(polygon (pts " + times(4, i -> "(xy " + (x + (i + 1) / 2 % 2 * side) + " " + (y + i / 2 * side) + ")")
                + "))";
    }

    private static String times(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
