package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Small files that ask for much are refused, and intricate ones that people do draw are not. */
class LimitsTest extends KicadFiles {
    private static final String HUGE_ARC = "(arc (start 0 0) (mid 9000 9) (end 0 1))";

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
        String keepouts = times(2500, i -> "(keepout (qarc Top 1 90000 0 -90000 " + i + " 0 0))");
        refuses(
                "a.dsn",
                "(pcb a (unit mm) (structure (layer Top) " + keepouts
                        + ") (placement (component I (place U 0 0 front))) (library (padstack P (shape (circle Top 1))) (image I (pin P 1 0 0))))",
                "larger than the limit");
        refuses("a.ewd", times(300, i -> "s" + i + " path M0 0a9e6 9e6 0 1 1 1 0z\n"), "larger than the limit");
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
