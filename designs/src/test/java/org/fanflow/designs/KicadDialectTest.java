package org.fanflow.designs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.fanflow.designs.internal.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KicadDialectTest extends KicadFiles {
    private static final String FOUR = """
            (kicad_pcb (version 4) (host pcbnew 4.0.7)
              (layers (0 Top signal) (1 Gnd power hide) (2 In2.Cu mixed) (31 B.Cu signal) (44 Edge.Cuts signal))
              (net 0 "") (net 1 /Шина)
              (module lib:0.1"pitch (layer Top) (at 1 2) (fp_text reference U1 (at 0 0) (layer F.SilkS))
                (pad A1 smd circle (at 1 0) (size 0.4 0.4) (layers Top F.Mask) (net 1 /Шина)))
              (segment (start 0 0) (end 1 0) (width 0.1) (layer Top) (net 1) (status 40000))
              (via blind (at 1 0) (size 0.6) (layers In2.Cu Top) (net 1) (status 30)))
            """;
    private static final String SIX = """
            (kicad_pcb (version 20211014) (generator pcbnew)
              (layers (0 "F.Cu" signal "Top") (1 "In1.Cu" power) (2 "In2.Cu" signal) (31 "B.Cu" signal))
              (net 0 "") (net 1 "/Шина")
              (footprint "lib:x" (layer "F.Cu") (at 1 2) (fp_text reference "U1" (at 0 0) (layer "F.SilkS"))
                (pad "A1" smd circle (at 1 0) (size 0.4 0.4) (layers "F.Cu") (net 1 "/Шина")))
              (segment locked (start 0 0) (end 1 0) (width 0.1) (layer "F.Cu") (net 1))
              (via micro (at 1 0) (size 0.6) (drill 0.4) (layers "F.Cu" "In2.Cu") (net 1)))
            """;
    private static final String NINE = """
            (kicad_pcb (version 20241229) (generator "pcbnew") (generator_version "9.0")
              (layers (0 "F.Cu" signal "Top") (4 "In1.Cu" power) (6 "In2.Cu" signal) (2 "B.Cu" signal)
                (25 "Edge.Cuts" user))
              (net 0 "") (net 1 "/Шина")
              (footprint "lib:x" (layer "F.Cu") (at 1 2) (property "Reference" "U1" (at 0 0 0) (layer "F.SilkS"))
                (pad "A1" smd circle (at 1 0) (size 0.4 0.4) (layers "F.Cu") (net 1 "/Шина")))
              (segment (start 0 0) (end 1 0) (width 0.1) (locked yes) (layer "F.Cu") (net 1))
              (via blind (at 1 0) (size 0.5) (drill 0.4) (layers "F.Cu" "In2.Cu") (locked no) (net 1)
                (padstack (mode front_inner_back) (layer "Inner" (size 0.6))))
              (embedded_files (file (name "a (1).step") (data |KLUv/aB+
                AAAA==|))))
            """;
    private static final String TEN = """
            (kicad_pcb (version 20260206) (generator "pcbnew") (generator_version "10.0")
              (layers (0 "F.Cu" signal "Top") (4 "In1.Cu" power) (6 "In2.Cu" signal) (2 "B.Cu" signal))
              (footprint "lib:x" (layer "F.Cu") (at 1 2) (property "Reference" "U1" (at 0 0 0) (layer "F.SilkS"))
                (pad "A1" smd circle (at 1 0) (size 0.4 0.4) (layers "F.Cu") (net "/Шина")))
              (segment (start 0 0) (end 1 0) (width 0.1) (layer "F.Cu") (net "/Шина") (uuid "s"))
              (via buried (at 1 0) (size 0.6) (drill 0.4) (layers "F.Cu" "In2.Cu") (net "/Шина") (uuid "v"))
              (group "" (locked yes) (members "s")))
            """;

    @ParameterizedTest
    @ValueSource(strings = {FOUR, SIX, NINE, TEN})
    void readsTheSameBoardInEveryDialect(String text) {
        Board board = read(text);
        Layer front = board.layers().get(0);
        assertThat(Set.of(front.name(), front.alias())).containsExactlyInAnyOrder("F.Cu", "Top");
        assertThat(board.layers()).extracting(Layer::plane).containsExactly(false, true, false, false);
        assertThat(board.parts())
                .extracting(Part::reference, part -> part.pads().get(0).centre())
                .containsExactly(tuple("U1", at(2, 2)));
        assertThat(board.items())
                .extracting(
                        Item::label,
                        item -> item.shape().radius(),
                        item -> item.layers().size(),
                        Item::locked)
                .containsExactly(
                        tuple("pad U1.A1", 200_000L, 1, false),
                        tuple("track of /Шина", 50_000L, 1, true),
                        tuple("via of /Шина", 300_000L, 3, false));
        assertThat(board.items()).allMatch(item -> item.layers().contains(front.name()));
        assertThat(board.items().get(2).hole().radius()).isEqualTo(200_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {FOUR, SIX, NINE, TEN})
    void tellsTheWriterWhereTheRoutingIs(String text) {
        KicadSource source = (KicadSource) read(text).source();
        Span track = source.spans().get(1);
        assertThat(source.bytes()).isEqualTo(text.getBytes(UTF_8));
        assertThat(new String(source.bytes(), track.start(), track.end() - track.start(), UTF_8))
                .isEqualTo(text.lines()
                        .filter(line -> line.contains("(segment"))
                        .findFirst()
                        .orElseThrow()
                        .strip());
        assertThat(source.insertAt()).isEqualTo(source.spans().get(2).end());
        assertThat(source.netNumbers()).isEqualTo(text.equals(TEN) ? Map.of() : Map.of("", 0, "/Шина", 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2              | /DQ1
            "/DQ1"         | /DQ1
            2 "/DQ1"       | /DQ1
            9 "/a b"       | /a b
            "2"            | 2
            "a\\"(\\\\"    | a"(\\
            0              | ''
            """)
    void readsEveryNetSyntaxInOneFile(String net, String name) {
        assertThat(only("(segment (start 0 0) (end 1 0) (width 1) (layer F.Cu) (net " + net + "))")
                        .net())
                .isEqualTo(name);
    }

    @Test
    void readsAFileAsWindowsSavesItInAnyLocale() throws IOException {
        Path file = folder.resolve("A.KICAD_PCB");
        Files.writeString(file, "\uFEFF" + SIX.replace("\n", " \r\n").replace("(via", "(VIA"), UTF_16LE);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(((Board) Designs.read(file)).items()).isEqualTo(read(SIX).items());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void refusesALegacyCodePageOnlyWhereItWouldBeMisread() throws IOException {
        Path file = folder.resolve("a.kicad_pcb");
        Files.writeString(file, text(KICAD_5, "(title_block (title \"Gerät\"))"), ISO_8859_1);
        assertThat(((KicadSource) ((Board) Designs.read(file)).source()).bytes())
                .isEqualTo(Files.readAllBytes(file));
        Files.writeString(file, text(KICAD_5, "(net 4 Gerät)"), ISO_8859_1);
        assertThatThrownBy(() -> Designs.read(file)).hasMessageContaining(":4:11: this text is in a legacy code page");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (via (at 1,5 2) (size 1))                           | 4:10: '1,5' is not a number; write a decimal point
            (via (at NaN 2) (size 1))                           | 4:10: 'NaN' is not a number
            (via (at 1e30 2) (size 1))                          | 4:6: this length is beyond the limit
            (via (at 1) (size 1))                               | 4:6: (at ...) has too few values
            (via (at 1 2))                                      | 4:1: (via ...) lacks its (size ...)
            (via (at 1 2) (size -1))                            | 4:15: (size ...) cannot be negative
            (segment (layer X) (start 0 0) (end 1 1) (width 1)) | 4:10: X is not one of the board's copper layers: F.Cu, In1
            (module x (pad 1 smd star (size 1 1) (layers F.Cu)))| 4:11: fanflow does not know the pad shape 'star'
            (gr_text "open                                      | 4:10: this string has no closing quote
            (via (at 1 2)                                       | 6:1: the file ends with 1 of its brackets open
            )                                                   | 5:1: text follows the last closing bracket
            """)
    void namesThePlaceAndTheCauseOfAFault(String items, String message) {
        assertRefused(text(KICAD_6, items), "a.kicad_pcb:" + message);
    }

    @Test
    void refusesOtherFilesAndEndlessNesting() {
        assertRefused("(kicad_sch (version 1))", ":1:1: this is not a KiCad board");
        assertRefused("PCBNEW-BOARD Version 1", ":1:1: this is not a KiCad board");
        assertRefused("(kicad_pcb " + "(".repeat(100_000), "nested deeper than the limit of 100");
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 0; length < NINE.strip().length(); length++) {
            String text = NINE.substring(0, length);
            assertThat(catchThrowable(() -> read(text))).as(text).isInstanceOf(DesignException.class);
        }
    }

    @Test
    void readsTheExamples() {
        Board board = (Board) Designs.read(Path.of("examples/bga256.kicad_pcb"));
        assertThat(board.parts().get(0).pads())
                .hasSize(256)
                .filteredOn(Pad::leaves)
                .hasSize(248);
        assertThat(board.rules().classOf("GND").track().nanometres()).isEqualTo(200_000);
        assertThat(board.warnings()).isEmpty();
        assertThat(((Grid) Designs.read(Path.of("examples/small.grid"))).width())
                .isEqualTo(48);
    }
}
