package org.fanflow.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fanflow.output.Samples.mm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fanflow.designs.Board;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.fanflow.designs.internal.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KicadBoardTest {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Map<String, Integer> NETS = Map.of("", 0, "/D0", 7);

    private final Samples copper =
            new Samples().wire("/D0", "In 1", mm(1, -2.5), mm(1.000001, 3)).via("/D0", mm(1, -2.5));

    @TempDir
    Path folder;

    @Test
    void kicad4GetsBareWordsNoIdsAndItsOwnLineEnding() throws IOException {
        assertThat(written(copper, "(kicad_pcb (version 4)\r\n\r\n  (net 7 /D0)|\r\n)\r\n", 4, NETS))
                .isEqualTo("""
                        (kicad_pcb (version 4)

                          (net 7 /D0)
                          (segment (start 1 -2.5) (end 1.000001 3) (width 0.1) (layer "In 1") (net 7))
                          (via (at 1 -2.5) (size 0.45) (drill 0.2) (layers F.Cu B.Cu) (net 7))
                        )
                        """.replace("\n", "\r\n"));
    }

    @Test
    void kicad6GetsQuotesAndTimeStamps() throws IOException {
        assertThat(withoutIds(written(copper, "(kicad_pcb\n    (title \"Плата\")|\n)", 20211014, NETS)))
                .isEqualTo("""
                        (kicad_pcb
                            (title "Плата")
                            (segment (start 1 -2.5) (end 1.000001 3) (width 0.1) (layer "In 1") (net 7) (tstamp ID))
                            (via (at 1 -2.5) (size 0.45) (drill 0.2) (layers "F.Cu" "B.Cu") (net 7) (tstamp ID))
                        )""");
    }

    @Test
    void kicad8GetsALinePerField() throws IOException {
        Samples via = new Samples().via("/D0", mm(1, 2));

        assertThat(withoutIds(written(via, "(kicad_pcb\n\t(version 20240108)|\n)\n", 20240108, NETS)))
                .isEqualTo("""
                        (kicad_pcb
                        \t(version 20240108)
                        \t(via
                        \t\t(at 1 2)
                        \t\t(size 0.45)
                        \t\t(drill 0.2)
                        \t\t(layers "F.Cu" "B.Cu")
                        \t\t(net 7)
                        \t\t(uuid "ID")
                        \t)
                        )
                        """);
    }

    @Test
    void aNameCannotCloseItsListInABoardOrASpecctraDesign() throws IOException {
        String net = "a\") (via (at 0 0)) ;#(\\";
        Path file = Files.writeString(folder.resolve("in.kicad_pcb"), """
                (kicad_pcb (version 20260206) (layers (0 "F.Cu" signal) (2 "B.Cu" signal))
                  (gr_rect (start -9 -9) (end 9 9) (layer "Edge.Cuts"))
                  (footprint "a" (layer "F.Cu") (at 0 0) (property "Reference" "U1")
                    (pad "1" smd circle (at 0 0) (size 1 1) (layers "F.Cu") (net "a\\") (via (at 0 0)) ;#(\\\\"))))
                """);
        Layout layout = new Samples()
                .wire(net, "F.Cu", mm(0, 0), mm(1, 2))
                .via(net, mm(1, 2))
                .on(Designs.read(file), Samples.summary(0, List.of()));

        for (Path written : List.of(folder.resolve("out.kicad_pcb"), folder.resolve("out.dsn"))) {
            Outputs.write(layout, written);
            assertThat(((Board) Designs.read(written)).items())
                    .filteredOn(item -> item.kind() != Item.Kind.EDGE)
                    .extracting(Item::net)
                    .containsExactly(net, net, net);
        }
    }

    @Test
    void kicad10GetsNetsByName() throws IOException {
        Samples via = new Samples().via("/Шина \"a\\b\")\n", mm(1, 2));

        assertThat(written(via, "(kicad_pcb\n\t(version 20260206)|\n)\n", 20260206, Map.of()))
                .contains("\t\t(net \"/Шина \\\"a\\\\b\\\")\\n\")\n");
    }

    @Test
    void sharedAndEmptySegmentsAreLeftOutAndIdsAreDistinctAndRepeatable() throws IOException {
        Samples shared = new Samples()
                .wire("/D0", "F.Cu", mm(0, 0), mm(0, 0), mm(1, 1), mm(2, 1))
                .wire("/D0", "F.Cu", mm(0, 2), mm(1, 1), mm(2, 1));
        String board = written(shared, "(kicad_pcb\n  (a)|\n)", 20221018, NETS);

        assertThat(ID.matcher(board).results().map(MatchResult::group))
                .hasSize(3)
                .doesNotHaveDuplicates();
        assertThat(written(shared, "(kicad_pcb\n  (a)|\n)", 20221018, NETS)).isEqualTo(board);
    }

    @Test
    void rippedUpItemsGoWithTheirLinesOnBothSidesOfTheNewOnes() throws IOException {
        Samples redone = new Samples().ripUp().ripUp().ripUp().via("", mm(1, 2));

        assertThat(written(redone, "(kicad_pcb\r\n  (old)\r\n  (kept)\r\n  (old)|\r\n  (old)\r\n)", 4, NETS))
                .isEqualTo("(kicad_pcb\r\n  (kept)\r\n"
                        + "  (via (at 1 2) (size 0.45) (drill 0.2) (layers F.Cu B.Cu) (net 0))\r\n)");
    }

    @Test
    void noNewCopperChangesNoByte() throws IOException {
        assertThat(written(new Samples(), "(kicad_pcb (a)|  )  \n\n", 4, NETS)).isEqualTo("(kicad_pcb (a)  )  \n\n");
    }

    /** A bar in {@code marked} is where new items go, and each {@code (old)} is an item of the design. */
    private String written(Samples samples, String marked, int version, Map<String, Integer> nets) throws IOException {
        String text = marked.replace("|", "");
        Map<Integer, Span> spans = new HashMap<>();
        for (int at = text.indexOf("(old)"); at >= 0; at = text.indexOf("(old)", at + 1)) {
            spans.put(spans.size(), new Span(at, at + "(old)".length()));
        }
        int insertAt = marked.substring(0, marked.indexOf('|')).getBytes(UTF_8).length;
        Path file = folder.resolve("out.kicad_pcb");
        Outputs.write(
                samples.layout(new KicadSource(text.getBytes(UTF_8), version, nets, spans, insertAt, false)), file);
        return Files.readString(file);
    }

    private static String withoutIds(String board) {
        return ID.matcher(board).replaceAll("ID");
    }
}
