package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.fanflow.designs.Item.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KicadPadTest extends KicadFiles {
    private static String footprint(String place, String contents) {
        return "(footprint x " + place + " (fp_text reference U1 (at 0 0) (layer F.SilkS)) " + contents + ")";
    }

    @ParameterizedTest
    @CsvSource({"0, 12, 21", "90, 11, 18", "-90, 9, 22", "270, 9, 22", "180, 8, 19", "30, 12.232051, 19.866025"})
    void turnsPadsAboutTheirFootprintAndMirrorsNothingOnTheBack(String degrees, double x, double y) {
        for (String side : new String[] {"F.Cu", "B.Cu"}) {
            String pad = "(pad A1 smd circle (at 2 1) (size 1 1) (layers " + side + "))";
            Part part = board(footprint("(layer " + side + ") (at 10 20 " + degrees + ")", pad))
                    .parts()
                    .get(0);
            assertThat(part.pads().get(0).centre()).isEqualTo(at(x, y));
            assertThat(part.pads().get(0).copper().layers()).containsExactly(side);
            assertThat(part.degrees()).isEqualTo(Double.parseDouble(degrees));
        }
    }

    @Test
    void turnsAPadOnceAsItsAngleIncludesTheFootprints() {
        Item pad = only(footprint("(at 0 0 90)", "(pad 1 smd rect (at 0 0 90) (size 4 1) (layers F.Cu))"));
        assertGap(pad.shape(), 0, 3, 1);
        assertGap(pad.shape(), 3, 0, 2.5);
    }

    @Test
    void movesTheCopperAndNotTheHoleByADrillOffset() {
        Item pad = only(footprint(
                "(at 5 5 90)",
                "(pad 1 thru_hole circle (at 0 0 90) (size 3 3) (drill oval 1 0.4 (offset 0.5 0)) (layers *.Cu))"));
        assertGap(pad.shape(), 5, 2, 1);
        assertGap(pad.hole(), 5, 4, 0.5);
        assertGap(pad.hole(), 6, 5, 0.8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            oval (size 4 2)                                                                | 4  | 4  | 4
            roundrect (size 4 2) (roundrect_rratio 0.25)                                   | 4.5| 4.5| 4.5
            trapezoid (size 4 2) (rect_delta 1 0)                                          | -2 | 2.5| 1
            trapezoid (size 4 2) (rect_delta 0 1)                                          | 2.5| 2  | 1
            roundrect (size 2 2) (roundrect_rratio 0) (chamfer_ratio 0.5) (chamfer top_left) | -1 | -1 | 0.707107
            roundrect (size 2 2) (roundrect_rratio 0) (chamfer_ratio 0.5) (chamfer top_left) | 1  | -2 | 1
            roundrect (size 2 2) (chamfer_ratio 0.5) (chamfer top_left)                    | 3.5| 4.5| 4.5
            custom (size 1 1) (primitives (gr_line (start 0 0) (end 3 0) (width 0.4)))     | 4  | 0  | 0.8
            custom (size 1 1) (options (anchor rect)) (primitives (gr_bbox (start 0 0) (end 9 9))) | 3.5 | 4.5 | 5
            custom (size 1 1) (primitives (gr_poly (pts (xy 0 0) (xy 6 0) (xy 0 6)) (width 0))) | 2 | 2 | 0
            circle (size 1 1) (padstack (layer Inner (shape rect) (size 4 1) (offset 1 0))) | 4  | 0  | 1
            """)
    void readsEveryShape(String form, double x, double y, double gap) {
        assertGap(only(footprint("", "(pad 1 smd " + form + " (layers F.Cu))")).shape(), x, y, gap);
    }

    @Test
    void tellsHolesFromCopper() {
        Board board = board(footprint("", """
                (pad "" np_thru_hole oval (size 3 1) (drill oval 3 1) (layers *.Cu *.Mask))
                (pad "" np_thru_hole circle (at 5 0) (size 2 2) (drill 1) (layers F.Cu) (net 1 GND))
                (pad "" smd rect (size 1 1) (layers F.Paste))
                (pad 1 thru_hole circle (at 9 0) (size 2 2) (drill 1) (layers F&B.Cu) (net 1 GND))
                """));
        assertThat(board.items())
                .extracting(
                        Item::kind,
                        Item::net,
                        item -> item.layers().size(),
                        item -> item.shape().radius())
                .containsExactly(
                        tuple(Kind.HOLE, "", 4, 500_000L),
                        tuple(Kind.HOLE, "", 4, 500_000L),
                        tuple(Kind.PAD, "", 1, 1_000_000L),
                        tuple(Kind.PAD, "GND", 2, 500_000L),
                        tuple(Kind.PAD, "GND", 2, 1_000_000L));
        assertThat(board.parts().get(0).pads())
                .extracting(pad -> pad.copper().id())
                .containsExactly(2, 4);
    }

    @Test
    void passesTheFootprintsClearanceAndLockToItsPads() {
        Board board = board(footprint("locked (clearance 0.3)", """
                (pad 1 smd rect (size 1 1) (layers F.Cu))
                (pad 2 smd rect (size 1 1) (layers F.Cu) (clearance 0.2))
                """));
        assertThat(board.items())
                .extracting(Item::label, Item::clearance, Item::locked)
                .containsExactly(tuple("pad U1.1", 300_000L, true), tuple("pad U1.2", 200_000L, true));
    }

    @Test
    void marksPadsWhoseNetHasAPadOnAnotherFootprintEvenOfTheSameName() {
        String pad = "(pad 1 smd rect (size 1 1) (layers F.Cu) (net %s))";
        String shared = pad.formatted(1) + pad.formatted(0);
        Board board = board(footprint("", shared + pad.formatted(2) + pad.formatted(2)) + footprint("", shared));
        assertThat(board.parts().get(0).pads()).extracting(Pad::leaves).containsExactly(true, false, false, false);
    }

    @Test
    void placesAFootprintsZonesByItsTransformButNotByItsAt() {
        String contents = """
                (pad 1 smd circle (at 2 1) (size 1 1) (layers F.Cu))
                (zone (layer F.Cu) (keepout (vias not_allowed)) (polygon (pts (xy 0 0) (xy 2 0) (xy 2 1) (xy 0 1))))
                """;
        Board moved = board(footprint("(transform (translate 10 20) (rotate 90) (scale 1 1))", contents));
        assertThat(moved.parts().get(0).pads().get(0).centre()).isEqualTo(at(11, 18));
        assertGap(moved.items().get(1).shape(), 12, 18, 1);
        assertGap(board(footprint("(at 10 20 90)", contents)).items().get(1).shape(), 3, 1, 1);
        assertRefused(text(20260616, footprint("(transform (scale 2 1))", "")), "the transform of U1 scales it");
    }
}
