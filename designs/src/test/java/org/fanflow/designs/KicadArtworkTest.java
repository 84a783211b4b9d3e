package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.fanflow.designs.Item.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KicadArtworkTest extends KicadFiles {
    private static final String SQUARE = "(polygon (pts (xy 0 0) (xy 9 0) (xy 9 9) (xy 0 9)))";
    private static final String FONT = "(effects (font (size 1 1) (thickness 0.1)) %s)";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gr_arc (start 0 0) (end 5 0) (angle 90) (width 0.2)                 | 6   | 8   | 4.9
            gr_arc (start 0 0) (end 5 0) (angle -90) (width 0.2)                | 5   | 3   | 2.9
            gr_arc (start 0 0) (mid 1 0) (end 2 0) (stroke (width 0.2))         | 1   | 1   | 0.9
            gr_circle (center 0 0) (end 2 0) (width 0.2)                        | 0   | 0   | 1.9
            gr_circle (center 0 0) (end 2 0) (width 0.2) (fill solid)           | 0   | 0   | -2.1
            gr_rect (start 0 0) (end 4 4) (stroke (width 0.2)) (fill no)        | 2   | 2   | 1.9
            gr_rect (start 0 0) (end 4 4) (stroke (width 0.2)) (fill yes)       | 2   | 2   | -0.1
            gr_rect (start 0 0) (end 4 4) (radius 1) (width 0.2)                | 6   | 7   | 3.9
            gr_poly (pts (xy 0 0) (xy 4 4) (xy 4 0) (xy 0 4)) (width 0)         | 3.5 | 2   | 0
            gr_poly (pts (arc (start 0 0) (mid 2 2) (end 4 0))) (width 0)       | 2   | 3   | 1
            gr_curve (pts (xy 0 0) (xy 0 4) (xy 4 4) (xy 4 0)) (width 0.2)      | 2   | 4   | 0.9
            segment (start 1 1) (end 1 1) (width 2e-1)                          | 1   | 2   | 0.9
            gr_text_box "a" (start 0 0) (end 9 4) (stroke (width 0.2))          | 10  | 2   | 0.9
            table (border (stroke (width 0.2))) (cells (table_cell "a" (start 0 0) (end 9 4))) | 10 | 2 | 0.9
            dimension (type aligned) (pts (xy 0 0) (xy 9 0)) (height -5) (style (arrow_length 1)) | 4 | -7 | 1
            dimension 9 (width 0.2) (crossbar (pts (xy 0 5) (xy 9 5)))          | 4   | 6   | 0.9
            """)
    void readsWhatIsDrawnOnCopper(String item, double x, double y, double gap) {
        assertGap(only("(" + item + " (layer B.Cu))").shape(), x, y, gap);
        assertThat(board("(" + item.replace("segment", "gr_line") + " (layer B.SilkS))")
                        .items())
                .isEmpty();
    }

    @Test
    void aPolygonsStrokeFollowsASpikeThatEnclosesNothing() {
        String polygon = "(gr_poly (pts (xy 0 0) (xy 2 0) (xy 9 0) (xy 2 0) (xy 0 2)) (width %s) (layer F.Cu))";

        assertGap(only(polygon.formatted("0.4")).shape(), 8, 1, 0.8);
        assertGap(only(polygon.formatted("0")).shape(), 8, 0, 6);
    }

    @Test
    void coversEveryPointOfAnArcAndLittleElse() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double radius = 0.5 + 20 * random.nextDouble();
            double from = 7 * random.nextDouble();
            double turn = (0.5 + 5 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
            StringBuilder arc = new StringBuilder("(arc (width 0.2) (layer F.Cu)");
            for (int i = 0; i < 3; i++) {
                double angle = from + turn * i / 2;
                String name = new String[] {"start", "mid", "end"}[i];
                arc.append(String.format(
                        Locale.ROOT, " (%s %f %f)", name, radius * Math.cos(angle), radius * Math.sin(angle)));
            }
            Shape shape = only(arc + ")").shape();
            for (int i = 0; i < 20; i++) {
                double angle = from + turn * random.nextDouble();
                assertThat(gap(shape, (radius + 1) * Math.cos(angle), (radius + 1) * Math.sin(angle)))
                        .isBetween(0.899, 0.900005);
            }
        }
    }

    @Test
    void boxesTextOnTheSideThatItRunsTo() {
        String text = "(gr_text \"WWWW\\nW\" (at 0 0 %s) (layer F.Cu) " + FONT + ")";
        assertGap(only(text.formatted(0, "")).shape(), 0, 2, 0.25);
        assertGap(only(text.formatted(0, "(justify left)")).shape(), 5, 0, 0.35);
        assertGap(only(text.formatted(0, "(justify left mirror)")).shape(), -5, 0, 0.35);
        assertGap(only(text.formatted(90, "(justify left)")).shape(), 0, -5, 0.35);
    }

    @Test
    void expandsVariablesKeepsTextUprightAndSkipsHiddenText() {
        Item text = only("(footprint x (property \"Value\" \"" + "W".repeat(20) + "\" (at 0 0) (layer F.Cu) (hide yes))"
                + "(fp_text reference U1 (at 0 0) (layer F.Cu) hide)"
                + "(fp_text user \"${VALUE}\" (at 0 0 180) (layer F.Cu) " + FONT.formatted("(justify left)") + "))");
        assertThat(text.label()).isEqualTo("copper text of U1");
        assertGap(text.shape(), 24, 0, 0.95);
        assertGap(text.shape(), -24, 0, 0.95);
    }

    @Test
    void warnsOfCopperThatItDoesNotKnow() {
        assertThat(board("(gr_spiral (layer F.Cu)) (image (layer F.Cu))").warnings())
                .singleElement()
                .asString()
                .contains("gr_spiral");
    }

    @Test
    void tellsPlanesFromKeepOutsAndTeardrops() {
        Board board = board("""
                (zone (net 1) (net_name GND) (layers In1.Cu B.Cu) # (filled_polygon (pts (xy not read))))
                (zone (net 2) (layer F.Cu) (attr (teardrop (type padvia))) #)
                (zone (net 0) (layer F.Cu) #)
                (zone (net 3) (layer F.Cu) (keepout (tracks not_allowed) (vias allowed)) #)
                (zone (layers *.Cu) (keepout (tracks allowed) (vias not_allowed)) #
                  (polygon (pts (xy 2 2) (xy 6 2) (xy 6 6) (xy 2 6))))
                """.replace("#", SQUARE));
        assertThat(board.zones())
                .extracting(Zone::net, Zone::layers)
                .containsExactly(tuple("GND", Set.of("In1.Cu", "B.Cu")));
        assertThat(board.items())
                .extracting(Item::kind, item -> item.layers().size())
                .containsExactly(tuple(Kind.NO_TRACKS, 1), tuple(Kind.NO_VIAS, 4));
        assertGap(board.items().get(1).shape(), 4, 4, 2);
    }

    @Test
    void joinsEdgesInAnyOrderAcrossSmallGapsAndCutsOutHoles() {
        String open = """
                (gr_line (start 0 0) (end 10 0) (layer Edge.Cuts) (width 0.5))
                (gr_line (start 0 10) (end 10 10) (layer Edge.Cuts))
                (gr_line (start 10 10) (end 0 10) (layer Edge.Cuts))
                (gr_line (start 0 10) (end 0 0.005) (layer Edge.Cuts))
                (footprint x (at 5 5) (fp_rect (start 0 0) (end 2 2) (layer Edge.Cuts))
                  (pad 1 smd rect (at -2 0) (size 1 1) (layers F.Cu)))
                """;
        Board closed = board(open + "(gr_arc (start 10 10) (mid 15 5) (end 10 0) (layer Edge.Cuts))");
        assertThat(closed.outline().getArea() / 1e12).isCloseTo(100 + 12.5 * Math.PI - 4, within(0.02));
        assertThat(closed.items().get(0).kind()).isEqualTo(Kind.EDGE);
        assertGap(closed.items().get(0).shape(), 5, 1, 1);
        assertThat(board(open).outline()).isNull();
    }
}
