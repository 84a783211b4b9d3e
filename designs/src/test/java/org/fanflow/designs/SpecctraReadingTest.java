package org.fanflow.designs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.designs.Item.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecctraReadingTest extends KicadFiles {
    /** The marks stand where a test can put more. */
    private static final String BOARD = """
            (pcb C:\\work\\a.dsn
              (parser (string_quote ") (space_in_quoted_tokens on) (host_cad "Some tool"))
              (resolution um 10) (unit um)
              (structure
                (layer Top (type signal)) (layer Gnd (type power)) (layer Mid (type signal)) (layer "16#Bottom")
                (boundary (path pcb 0  0 0  30000 0  30000 20000  0 20000))
                (via "Via[0-3]_450:200_um")
                (rule (width 120) (clearance 100) (clearance 900 (type smd_smd))) STRUCTURE)
              (placement CONTROL
                (component "Two (pins)" (place U1 10000 5000 front 0) (place "J-1" 20000 5000 SIDE)))
              (library
                (image "Two (pins)" (pin Bar (rotate 90) A1 1000 500) (pin Lead "D (+)" -1000 0) IMAGE)
                (padstack Bar (shape (rect Top 0 -100 600 100)))
                (padstack Lead (shape (circle Top 1000)) (shape (circle "16#Bottom" 1200)))
                (padstack "Via[0-3]_450:200_um" (shape (circle signal 450)))
                (padstack Big (shape (circle signal 800))) LIBRARY)
              (network
                (net DATA (pins U1-A1 "J-1"-A1))
                (net "Шина 1" (pins U1-"D (+)"
                  "J-1"-"D (+)")) NETWORK)
              (wiring WIRING))
            """;

    private static String dsn(String... changes) {
        String text = BOARD;
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(text).contains(changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return text.replace("SIDE", "front 0").replaceAll("STRUCTURE|CONTROL|IMAGE|LIBRARY|NETWORK|WIRING", "");
    }

    @Override
    Board read(String text) {
        return (Board) Designs.read(write("a.dsn", text));
    }

    private static Pad pad(Board board, int part, int pad) {
        return board.parts().get(part).pads().get(pad);
    }

    private static List<Item> items(Board board, Kind kind) {
        return board.items().stream().filter(item -> item.kind() == kind).toList();
    }

    @Test
    void pinsHaveTheirPlacesNetsAndLayers() {
        Board board = read(dsn());

        assertThat(board.layers())
                .containsExactly(
                        new Layer("Top", "F.Cu", false),
                        new Layer("Gnd", "In1.Cu", true),
                        new Layer("Mid", "In2.Cu", false),
                        new Layer("16#Bottom", "B.Cu", false));
        assertThat(board.parts().get(1).pads())
                .extracting(Pad::name, Pad::centre, pad -> pad.copper().net(), Pad::leaves)
                .containsExactly(tuple("A1", at(21, -5.5), "DATA", true), tuple("D (+)", at(19, -5), "Шина 1", true));
        assertGap(pad(board, 0, 0).copper().shape(), 11, -6.3, 0.2);
        assertThat(pad(board, 0, 0).copper().hole()).isNull();
        assertThat(pad(board, 0, 1).copper().layers()).hasSize(4);
        assertThat(pad(board, 0, 1).copper().shape().radius()).isEqualTo(600_000);
        assertThat(pad(board, 0, 1).copper().hole().radius()).isEqualTo(475_000);
        assertThat(board.outline().getArea()).isEqualTo(30e6 * 20e6);
        assertThat(items(board, Kind.EDGE)).hasSize(4);
    }

    /** The bar starts at its pin and is 0.6 mm long; the last point is 0.2 mm past its tip. */
    @ParameterizedTest
    @CsvSource({
        "front 90,  mirror_first, Top,       19.5, -6,   18.7, -6",
        "Front -90, rotate_first, Top,       20.5, -4,   21.3, -4",
        "back 0,    mirror_first, 16#Bottom, 19,   -5.5, 19,   -6.3",
        "back 90,   mirror_first, 16#Bottom, 19.5, -4,   18.7, -4",
        "Back 90,   rotate_first, 16#Bottom, 20.5, -6,   21.3, -6"
    })
    void partsAreMirroredAndTurnedOnce(
            String side, String flip, String layer, double x, double y, double px, double py) {
        Pad pad = pad(read(dsn("SIDE", side, "CONTROL", "(place_control (flip_style " + flip + "))")), 1, 0);

        assertThat(pad.centre()).isEqualTo(at(x, y));
        assertThat(pad.copper().layers()).containsExactly(layer);
        assertGap(pad.copper().shape(), px, py, 0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "(resolution um 10) (unit um), 11",
        "(resolution um 1000), 11",
        "(resolution mil 2540) (unit um), 11",
        "(resolution um 10) (UNIT MIL), 279.4",
        "(resolution mil 10), 279.4"
    })
    void theUnitSetsTheScaleAndTheResolutionDoesNot(String units, double x) {
        assertThat(pad(read(dsn("(resolution um 10) (unit um)", units)), 0, 0).centre())
                .isEqualTo(at(x, -x / 2));
    }

    @Test
    void aSectionMayHaveItsOwnUnit() {
        Board board = read(dsn("CONTROL", "(unit mm)", "10000 5000", "10 5", "20000 5000", "20 5"));

        assertThat(pad(board, 0, 0).centre()).isEqualTo(at(11, -5.5));
    }

    @Test
    void namesSurviveAnotherQuoteAnEncodingAndLetterCase() throws IOException {
        Board clean = read(dsn());
        Path wide = Files.write(
                folder.resolve("wide.DSN"), dsn().replace("\n", " \r\n").getBytes(UTF_16));

        assertThat(((Board) Designs.read(wide)).items()).isEqualTo(clean.items());
        assertThat(read(dsn().replace('"', '\'')).items()).isEqualTo(clean.items());
        assertThat(read(dsn().replace('"', '$')).items()).isEqualTo(clean.items());
        assertThat(read(dsn("U1-A1", "u1-a1", "(pin Bar", "(PIN BAR", "(rect Top", "(Rect TOP"))
                        .items())
                .isEqualTo(clean.items());
    }

    @Test
    void pinsThatDifferOnlyInCaseKeepTheirOwnNets() {
        Board board = read(dsn("IMAGE", "(pin Bar a1 0 2000) (pin Bar A1@1 0 3000)"));

        assertThat(board.parts().get(0).pads())
                .extracting(Pad::name, pad -> pad.copper().net())
                .contains(tuple("A1", "DATA"), tuple("a1", ""), tuple("A1", ""));
    }

    @Test
    void aNetTakesItsOwnRulesThenItsClassesThenTheBoards() {
        Rules rules = read(dsn(
                        "NETWORK",
                        "(class Fast DATA CLK (circuit (use_via Big)) (rule (width 90)))"
                                + "(net CLK (rule (clearance 150)))"))
                .rules();

        assertThat(rules.standard().clearance()).isEqualTo(new Rule(100_000, "the board's rule in a.dsn"));
        assertThat(rules.standard().drill())
                .isEqualTo(new Rule(200_000, "the name of padstack Via[0-3]_450:200_um in a.dsn"));
        assertThat(rules.classOf("DATA").clearance()).isEqualTo(rules.standard().clearance());
        assertThat(rules.classOf("DATA").drill())
                .isEqualTo(new Rule(400_000, "assumed as half of padstack Big in a.dsn"));
        assertThat(rules.classOf("CLK").track()).isEqualTo(new Rule(90_000, "class Fast in a.dsn"));
        assertThat(rules.classOf("CLK").clearance()).isEqualTo(new Rule(150_000, "net CLK in a.dsn"));
    }

    @Test
    void theLargestClearanceThatBindsNewCopperStands() {
        Rules rules = read(dsn(
                        "STRUCTURE",
                        "(rule (clear 60 (type wire_via)) (clear 130 (type smd_via)) (clear 500 (type via_via_same_net))"
                                + " (clear 300 (type default_boundary)))"))
                .rules();

        assertThat(rules.standard().clearance()).isEqualTo(new Rule(130_000, "smd_via in the board's rule in a.dsn"));
        assertThat(rules.edgeClearance().nanometres()).isEqualTo(300_000);
    }

    @ParameterizedTest
    @CsvSource({"via-0.3:auto-0.45:auto-tht, 300000", "Round1$250, 250000", "Round1$9000, 225000", "via0, 225000"})
    void aDrillComesFromThePadstacksName(String name, long drill) {
        assertThat(read(dsn("Via[0-3]_450:200_um", name))
                        .rules()
                        .standard()
                        .drill()
                        .nanometres())
                .isEqualTo(drill);
    }

    @Test
    void whatIsNotAppliedOrNotFoundIsSaid() {
        Board board = read(dsn(
                "STRUCTURE", "(region (rect Top 0 0 1 1) (rule (clearance 400))) (plane DATA (rect Gnd 0 0 9 9))",
                "NETWORK", "(class Slow DATA (layer_rule Top (rule (width 1)))) (net X (pins R9-1 R9-2))",
                "CONTROL", "(component Gone (place R9))"));

        assertThat(board.warnings())
                .containsExactlyInAnyOrder(
                        "a.dsn: (region ...) in (structure ...) is not applied",
                        "a.dsn: (layer_rule ...) in (class ...) is not applied",
                        "a.dsn: parts that have no place are left out: R9",
                        "a.dsn: nets list pins that no placed part has: R9-1 and 1 more");
    }

    @Test
    void planesAndPowerLayersBecomeZones() {
        Board board = read(dsn(
                "STRUCTURE",
                        "(plane data (polygon Mid 0  0 0  4000 0  4000 4000  0 4000) (window (rect Mid 1000 1000 2000 2000)))",
                "(type power)", "(type power) (use_net GND)"));

        assertThat(board.zones())
                .extracting(Zone::net, Zone::layers, zone -> zone.outline().getArea())
                .containsExactly(tuple("DATA", Set.of("Mid"), 15e12), tuple("GND", Set.of("Gnd"), 600e12));
    }

    @Test
    void keepoutsFollowTheirPartAndKeepTheClearance() {
        String text = dsn(
                "SIDE", "back 0",
                "IMAGE", "(wire_keepout (rect Top 2000 0 3000 1000)) (keepout \"\" (circ signal 500 0 -2000))",
                "STRUCTURE", "(via_keepout (circle Mid 1000 1000 1000)) (place_keepout (rect Top 0 0 9 9))");
        Board board = read(text);

        assertThat(items(board, Kind.NO_TRACKS).get(1).layers()).containsExactly("16#Bottom");
        assertGap(items(board, Kind.NO_TRACKS).get(1).shape(), 16, -5.5, 0.9);
        assertThat(items(board, Kind.HOLE)).extracting(Item::label).containsExactly("hole of U1", "hole of J-1");
        assertThat(items(board, Kind.NO_VIAS)).hasSize(1);
        assertGap(
                items(read(text.replace("Some tool", "KiCad's Pcbnew")), Kind.NO_TRACKS)
                        .get(1)
                        .shape(),
                16,
                -5.5,
                1);
    }

    @Test
    void kicadsKeepoutOverASignalPadCanOnlyMeanPours() {
        String area = "(keepout (rect Top 10000 5000 12000 7000))";
        Board kicad = read(dsn("STRUCTURE", area, "Some tool", "KiCad"));

        assertThat(items(kicad, Kind.NO_TRACKS)).isEmpty();
        assertThat(kicad.warnings()).anyMatch(line -> line.contains("the keep-out over pad U1.A1"));
        assertThat(items(read(dsn("STRUCTURE", area)), Kind.NO_TRACKS)).hasSize(1);
        assertThat(items(
                        read(dsn("STRUCTURE", area + "(plane DATA (rect Top 0 0 9 9))", "Some tool", "KiCad")),
                        Kind.NO_TRACKS))
                .hasSize(1);
        Board grazed = read(dsn("STRUCTURE", area.replace("7000", "6000"), "Some tool", "KiCad"));
        assertThat(items(grazed, Kind.NO_TRACKS)).hasSize(1);
        assertThat(grazed.warnings()).anyMatch(line -> line.contains("a keep-out overlaps pad U1.A1"));
    }

    @Test
    void wiringKeepsItsLocks() {
        Board board = read(dsn("WIRING", """
                (wire (path Mid 200  0 0  1000 0  1000 1000) (net DATA) (type route))
                (wire (polyline_path Top 200  0 0 0 1  0 0 1 0  3000 0 3000 1) (net DATA) (type protect))
                (via Big 1000 1000  5000 5000 (net DATA) (type fix))
                (wire (polygon Top 0  0 0  9 0  9 9) (net DATA))"""));

        assertThat(items(board, Kind.TRACK))
                .extracting(track -> track.shape().core().getLength(), Item::locked)
                .containsExactly(tuple(1e6, false), tuple(1e6, false), tuple(3e6, true));
        assertThat(items(board, Kind.VIA)).hasSize(2).allMatch(Item::locked);
        assertThat(items(board, Kind.GRAPHIC)).extracting(Item::net).containsExactly("DATA");
    }

    @Test
    void arcsAndSquareEndsAreCovered() {
        Board board = read(dsn(
                "WIRING", "(wire (qarc Top 200  5000 0  0 5000  0 0))",
                "(rect Top 0 -100 600 100)", "(path Top 200  0 0  600 0 (aperture_type square))"));

        assertThat(items(board, Kind.TRACK).stream()
                        .mapToDouble(piece -> gap(piece.shape(), 3.6, -4.8))
                        .min()
                        .orElseThrow())
                .isBetween(0.898, 0.9);
        assertGap(pad(board, 0, 0).copper().shape(), 11.1, -6.3, 0.1);
    }

    @Test
    void easyEdaIsSplitIntoPartsAndReadInItsOwnUnit() {
        Board board = read("""
                (PCB "p" (parser (host_cad "EasyEDA Pro")) (resolution mil 1000)
                  (structure (via via0) (rule(clear 0.6)) (rule(width 1)) (layer 1 (type signal)) (layer 2 (type signal)))
                  (placement (component u1 (place u1 0 0 front 0)))
                  (library (image u1 (pin p 0e29 10 0) (pin p 0e30 20 0) (pin p 7e1 50 0))
                    (padstack p (shape(circle 1 4 0 0))) (padstack via0 (shape(circle 1 2.4)) (shape(circle 2 2.4))))
                  (network (net $1N2 (pins u1-0e30 u1-7e1)) (class '') (class $1N2 '$1N2' (rule (width 2)))))
                """);

        assertThat(board.parts()).extracting(Part::reference).containsExactly("u1/0", "u1/7");
        assertThat(pad(board, 0, 1)).extracting(Pad::centre, Pad::leaves).containsExactly(at(5.08, 0), true);
        assertThat(board.rules().classOf("$1N2").track().nanometres()).isEqualTo(508_000);
        assertThat(String.join("\n", board.warnings())).contains("unit of 10 mil", "split into 2 parts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (width 120)                  | (width 120,5)     | a.dsn:8:18: '120,5' is not a number; write a decimal point
            (resolution um 10) (unit um) | ``                | a.dsn:1:1: the file has no (unit ...) and no (resolution ...)
            (unit um)                    | (unit yard)       | a.dsn:3:22: 'yard' is not a unit
            (rect Top                    | (rect Side        | a.dsn:13:26: there is no layer Side; the layers are Top, Gnd,
            (pin Bar                     | (pin Rod          | a.dsn:12:25: the library has no padstack Rod
            SIDE                         | under 0           | a part is on the front or the back, not 'under'
            (place U1                    | (place "J-1"      | two parts are called J-1
            NETWORK                      | (net B (pins U1-A1)) | the pin U1-A1 is in two nets, DATA and B
            10000 5000                   | 1e12 0            | this length is beyond the limit of 100 m
            WIRING))                     | (wire             | a.dsn:22:1: the file ends with 3 of its brackets open
            (placement                   | (gone             | a.dsn:1:1: (pcb ...) lacks its (placement ...)
            (pcb C                       | (session C        | a.dsn:1:1: this is a Specctra session
            """)
    void aRefusalNamesItsPlace(String sound, String faulty, String message) {
        assertRefused(dsn(sound, faulty), message);
    }

    @Test
    void aFileThatWouldShowNothingIsRefused() throws IOException {
        byte[] orcad = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0};
        Path schematic = Files.write(folder.resolve("s.dsn"), orcad);

        assertThatThrownBy(() -> Designs.read(schematic)).hasMessageContaining("an OrCAD schematic");
        assertRefused(dsn(" 10000 5000 front 0", "", " 20000 5000 SIDE", ""), "a.dsn:9:3: no part with pins is placed");
        assertRefused(
                dsn("(pin Bar", "(outline Bar", "(pin Lead", "(outline Lead"),
                "a.dsn:9:3: no part with pins is placed");
    }

    @Test
    void aSmallFileCannotAskForAHugeBoard() {
        String places = IntStream.range(0, 2000)
                .mapToObj(i -> "(place P" + i + " 0 0 front 0)")
                .collect(Collectors.joining());

        assertRefused(
                dsn("(place U1", places + "(place U1", "IMAGE", "(pin Bar 1 0 0)".repeat(2000)),
                "larger than the limit");
        assertRefused(dsn("WIRING", "(x)".repeat(500_000)), "limit of 500000 lists");
    }

    @Test
    void aFileCutAnywhereIsRefusedWithAPlace() {
        String whole = dsn().strip();
        for (int length = 1; length < whole.length(); length += 7) {
            assertRefused(whole.substring(0, length), "a.dsn:");
        }
    }
}
