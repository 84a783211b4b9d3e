package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Item;
import org.fanflow.designs.Item.Kind;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Part;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;

class SpecctraTest {
    private static final String NET = "Шина 1";
    private static final String DESIGN = """
            (pcb a
              (parser (string_quote ') (space_in_quoted_tokens on))
              (resolution um 10) (unit um)
              (structure (layer Top) (layer '16#Bottom') (via Usual) (rule (width 100) (clearance 100)))
              (placement (component One (place U1 141605 -2000 front 0)))
              (library
                (image One (pin Land A1 0 0))
                (padstack Land (shape (circle Top 400)))
                (padstack Usual (shape (circle signal 600)))
              )
              (network (net 'Шина 1' (pins U1-A1)))
              (wiring
                (wire (path Top 150  0 0  1000 0  2000 0  3000 0) (net 5") (clearance_class c))
                (wire (path Top 150  0 1000  1000 1000) (net B) (type protect))
                (wire (path Top 150  0 2000  1000 2000) (net B) (type fix))
                (via Usual 0 0 (net 5"))
              )
            )
            """;

    @TempDir
    Path folder;

    private Board read(String name, String text) throws IOException {
        return (Board) Designs.read(Files.writeString(folder.resolve(name), text));
    }

    private String written(Layout layout, String name) throws IOException {
        Outputs.write(layout, folder.resolve(name));
        return Files.readString(folder.resolve(name));
    }

    /** A wire from the first pad to a via, which is the design's usual one if its diameter is 0.6 mm. */
    private static Layout escape(Board board, long via, List<Item> rippedUp) {
        Pad pad = board.parts().get(0).pads().get(0);
        Pin pin = new Pin("U1", pad.name(), pad.copper().net(), pad.centre());
        Point end = new Point(pin.at().x() + 400_001, pin.at().y() - 400_000);
        return new Samples()
                .add(new Wire(pin, board.layers().get(0).name(), 88_900, List.of(pin.at(), end), ""))
                .add(new Via(pin, end, via, 300_000))
                .ripUp(rippedUp)
                .on(board, Samples.summary(1, List.of(Map.entry("track", new Rule(88_900, "--track")))));
    }

    private static List<Item> items(Board board, Kind kind) {
        return board.items().stream().filter(item -> item.kind() == kind).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "tr", "ar"})
    void aSessionCountsInStepsAndRepeatsWhatAnImportWouldDelete(String language) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(written(escape(read("a.dsn", DESIGN), 600_000, List.of()), "b.SES"))
                    .isEqualTo("""
                    (session a.ses
                      (base_design a.dsn)
                      (routes
                        (resolution um 10)
                        (parser (string_quote ') (space_in_quoted_tokens on))
                        (library_out
                          (padstack Usual
                            (shape (circle Top 6000 0 0))
                            (shape (circle '16#Bottom' 6000 0 0))
                            (attach off)
                          )
                        )
                        (network_out
                          (net '5"'
                            (wire (path Top 1500  0 0  10000 0  20000 0  30000 0))
                            (via Usual 0 0)
                          )
                          (net B
                            (wire (path Top 1500  0 10000  10000 10000) (type protect))
                          )
                          (net 'Шина 1'
                            (wire (path Top 889  1416050 -20000  1420050.01 -16000))
                            (via Usual 1420050.01 -16000)
                          )
                        )
                      )
                    )
                    """);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aCoarseResolutionIsKeptAndLosesNoNanometre() throws IOException {
        Board board = read("a.dsn", DESIGN.replace("(resolution um 10)", "(resolution mil 10)"));

        assertThat(written(escape(board, 450_000, List.of()), "a.ses"))
                .contains(
                        "(resolution mil 10)",
                        "(path Top 35  55750 -787.4016  55907.4807 -629.9213)",
                        "(padstack 'Via[0-1]_450:300_um'");
    }

    @Test
    void aDesignKeepsItsBytesAndGainsTheEscapesAndTheirPadstack() throws IOException {
        Board board = read("a.dsn", DESIGN.replace("\n", "\r\n"));

        assertThat(written(escape(board, 450_000, List.of()), "b.dsn"))
                .isEqualTo(DESIGN.replace("(via Usual)", "(via Usual 'Via[0-1]_450:300_um')")
                        .replace("signal 600)))\n", """
                                signal 600)))
                                    (padstack 'Via[0-1]_450:300_um'
                                      (shape (circle Top 450 0 0))
                                      (shape (circle '16#Bottom' 450 0 0))
                                      (attach off)
                                    )
                                """)
                        .replace("0 0 (net 5\"))\n", """
                                0 0 (net 5"))
                                    (wire (path Top 88.9  141605 -2000  142005.001 -1600) (net 'Шина 1') (type protect))
                                    (via 'Via[0-1]_450:300_um' 142005.001 -1600 (net 'Шина 1') (type protect))
                                """)
                        .replace("\n", "\r\n"));
    }

    @Test
    void rippingUpASegmentLeavesTheRestOfItsWire() throws IOException {
        Board board = read("a.dsn", DESIGN);
        Layout layout = escape(
                board,
                600_000,
                List.of(items(board, Kind.TRACK).get(1), items(board, Kind.VIA).get(0)));

        assertThat(written(layout, "b.dsn")).contains("""
                            (wire (path Top 150  0 0  1000 0) (net 5") (clearance_class c))
                            (wire (path Top 150  2000 0  3000 0) (net 5") (clearance_class c))
                        """).doesNotContain("(via Usual 0 0");
        assertThat(written(layout, "b.ses"))
                .contains("(path Top 1500  0 0  10000 0)", "(path Top 1500  20000 0  30000 0)")
                .doesNotContain("(via Usual 0 0");
    }

    @Test
    void sectionsThatADesignLacksAreAdded() throws IOException {
        String bare = DESIGN.substring(0, DESIGN.indexOf("(wiring")).replace("(via Usual)", "") + ")";
        Board again = read("c.dsn", written(escape(read("a.dsn", bare), 450_000, List.of()), "b.dsn"));

        assertThat(again.rules().standard().via().nanometres()).isEqualTo(450_000);
        assertThat(again.items())
                .extracting(Item::kind, Item::net, Item::locked)
                .containsExactly(tuple(Kind.PAD, NET, false), tuple(Kind.TRACK, NET, true), tuple(Kind.VIA, NET, true));
    }

    @Test
    void anyBoardBecomesAWholeDesignThatReadsBackAlike() throws IOException {
        Board board = read("a.kicad_pcb", """
                (kicad_pcb (version 20211014)
                  (layers (0 F.Cu signal) (1 In1.Cu power) (2 In2.Cu signal) (31 B.Cu signal) (44 Edge.Cuts user))
                  (net 0 "") (net 1 "Шина \\"1\\"") (net 2 GND)
                  (footprint "a b" (at 10 10 30) (fp_text reference "U-1")
                    (pad A1 smd roundrect (at 1 0.5 120) (size 1 0.4) (roundrect_rratio 0.25) (layers F.Cu) (net 1))
                    (pad A1 thru_hole oval (at -2 0 30) (size 2 1) (drill 0.6) (layers *.Cu) (net 2))
                    (pad "" np_thru_hole circle (at 0 3) (size 1 1) (drill 1) (layers *.Cu)))
                  (footprint "a b" (at 20 10 -75) (fp_text reference "U-1")
                    (pad 1 smd rect (at 1 2 10) (size 1 0.4) (drill (offset 0.2 0.1)) (layers B.Cu) (net 1)))
                  (gr_rect (start 0 0) (end 30 20) (layer Edge.Cuts) (width 0))
                  (gr_rect (start 1 1) (end 3 3) (layer Edge.Cuts) (width 0))
                  (via blind locked (at 5 5) (size 0.4) (drill 0.1) (layers F.Cu In1.Cu) (net 2))
                  (zone (net 2) (net_name GND) (layer In1.Cu) (polygon (pts (xy 0 0) (xy 9 0) (xy 9 9)))))
                """);
        Layout layout = escape(board, 450_000, List.of());
        Board again = read("c.dsn", written(layout, "b.dsn"));

        assertThat(again.parts())
                .extracting(Part::reference, Part::degrees)
                .containsExactly(tuple("U-1", 30.0), tuple("U-1@1", -75.0));
        for (int i = 0; i < 3; i++) {
            Item pad = items(board, Kind.PAD).get(i);
            Item twin = items(again, Kind.PAD).get(i);
            assertThat(twin).extracting(Item::net, Item::layers).containsExactly(pad.net(), pad.layers());
            assertThat(DiscreteHausdorffDistance.distance(drawn(pad), drawn(twin)))
                    .isLessThan(2000);
        }
        assertThat(again.zones()).isEqualTo(board.zones());
        assertThat(items(again, Kind.HOLE)).hasSize(1);
        assertThat(items(again, Kind.NO_TRACKS).get(0).shape().core().getArea()).isEqualTo(4e12);
        assertThat(items(again, Kind.VIA))
                .extracting(via -> via.layers().size(), via -> via.hole().radius(), Item::locked)
                .containsExactly(tuple(2, 50_000L, true), tuple(4, 150_000L, true));
        assertThat(again.rules().classOf("GND").track().nanometres()).isEqualTo(88_900);
        assertThatThrownBy(() -> written(layout, "b.ses"))
                .hasMessageContaining("a .ses file cannot be made from a.kicad_pcb");
    }

    private static Geometry drawn(Item item) {
        return item.shape().core().buffer(item.shape().radius(), 64);
    }

    @Test
    void aPinListCanBeSavedForKicad() throws IOException {
        Board list = read("a.csv", "name;x;y;net\nA1;0,5;1;Шина 1\nA2;1,3;1;B\n");
        Board saved = read("c.kicad_pcb", written(escape(list, 450_000, List.of()), "b.kicad_pcb"));

        assertThat(items(saved, Kind.PAD)).isEqualTo(items(list, Kind.PAD));
        assertThat(items(saved, Kind.TRACK)).extracting(Item::net).containsExactly(NET);
    }
}
