package org.fanflow.designs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import org.fanflow.designs.internal.kicad.KicadSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BareFootprintTest extends KicadFiles {
    private static final String PADS = """
            (pad A1 smd circle (at 0 0) (size 0.4 0.4) (layers F.Cu) (net 7 "old"))
            (pad "B\\"2" smd circle (at 1 0) (size 0.4 0.4) (layers F.Cu))
            (pad "" smd circle (at 2 0) (size 0.4 0.4) (layers F.Cu))
            (pad P smd circle (at 3 0) (size 0.4 0.4) (layers F.Paste)))
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (module x (fp_text reference REF** (at 0 0) (layer F.SilkS))    | 20171130 | (31 "B.Cu"  | 3
            (module x                                                       | 20171130 | (host       | 3
            (footprint "x" (version 20211014) (generator pcbnew)            | 20211014 | (14 "In14.Cu" | 3
            (footprint "x" (version 20241229) (property "Reference" "REF**")| 20241229 | (2 "B.Cu"   | 3
            (footprint "x" (version 20260206)                               | 20260206 | (net "Net-  | 0
            """)
    void makesABoardOfTheFootprintsDialect(String head, int version, String token, int numberedNets) {
        Board board = (Board) Designs.read(write("x.kicad_mod", "# A remark\n" + head + "\n" + PADS));
        assertThat(board.layers()).hasSize(16);
        assertThat(board.outline()).isNull();
        assertThat(KicadSource.isBare(board)).isTrue();
        assertThat(board.parts().get(0).reference()).isEqualTo("U1");
        assertThat(board.parts().get(0).pads())
                .extracting(pad -> pad.copper().net(), Pad::leaves)
                .containsExactly(tuple("Net-(U1-PadA1)", true), tuple("Net-(U1-PadB\"2)", true), tuple("", false));
        assertThat(board.rules().standard().via().nanometres()).isEqualTo(450_000);
        assertThat(board.rules().standard().track().origin()).startsWith("default");

        KicadSource source = (KicadSource) board.source();
        String saved = new String(source.bytes(), UTF_8);
        assertThat(source.version()).isEqualTo(version);
        assertThat(source.netNumbers()).hasSize(numberedNets);
        assertThat(saved).contains(token).containsOnlyOnce("(version").doesNotContain("old");
        assertThat(read(saved).items()).isEqualTo(board.items());
    }

    @Test
    void placesAFaultInTheUsersOwnFile() {
        assertThatThrownBy(() -> Designs.read(write("x.kicad_mod", "(module x\n (pad 1 smd rect (layers F.Cu)))")))
                .hasMessageEndingWith("x.kicad_mod:2:2: (pad ...) lacks its (size ...)");
    }
}
