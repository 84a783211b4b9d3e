package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;

import org.fanflow.designs.internal.model.BoardDetails;
import org.fanflow.designs.internal.model.SpanRules;
import org.junit.jupiter.api.Test;

class KicadSpanRulesTest extends KicadFiles {
    private static final String VIAS = "(via (at 0 0) (size 1) (net 1)) (via (at 2 0) (size 1) (net 2))";
    private static final String PROJECT = """
            {"board": {"design_settings": {"rules": {"allow_microvias": false, "allow_blind_buried_vias": true,
               "min_microvia_diameter": 0.22, "min_microvia_drill": 0.08, "min_via_annular_width": 0.05}}},
             "net_settings": {"classes": [
               {"name": "Default", "microvia_diameter": 0.2, "microvia_drill": 0.075},
               {"name": "Power", "microvia_drill": 0.15, "nets": ["GND"]}]}}
            """;

    private SpanRules spans(int version, String items) {
        return BoardDetails.of(read(text(version, VIAS + items))).project().spans();
    }

    @Test
    void anOldBoardHoldsItsOwnSizesAndSwitches() {
        SpanRules spans = spans(KICAD_5, """
                (setup (uvia_drill 0.9) (uvias_allowed yes) (uvia_min_size 0.25) (uvia_min_drill 0.05))
                (net_class Default "" (uvia_dia 0.2) (uvia_drill 0.075))
                (net_class Power "" (uvia_dia 0.4) (uvia_drill 0.15) (add_net GND))
                """);
        assertThat(spans.microviaOf("GND").diameter()).isEqualTo(new Rule(400_000, "net class Power in a.kicad_pcb"));
        assertThat(spans.microviaOf("/DQ1").diameter()).isEqualTo(new Rule(250_000, "uvia_min_size in a.kicad_pcb"));
        assertThat(spans.standard().drill().nanometres()).isEqualTo(75_000);
        assertThat(spans.microviaBan()).isNull();
        assertThat(spans.blindBan()).isEqualTo("blind_buried_vias_allowed in a.kicad_pcb");

        spans = spans(4, "(setup (uvias_allowed no) (blind_buried_vias_allowed yes))");
        assertThat(spans.microviaBan()).isEqualTo("uvias_allowed in a.kicad_pcb");
        assertThat(spans.blindBan()).isNull();
    }

    @Test
    void aProjectsMinimumsRaiseItsClasses() {
        write("a.kicad_pro", PROJECT);
        SpanRules spans = spans(KICAD_6, "");
        assertThat(spans.standard().diameter()).isEqualTo(new Rule(220_000, "min_microvia_diameter in a.kicad_pro"));
        assertThat(spans.standard().drill()).isEqualTo(new Rule(80_000, "min_microvia_drill in a.kicad_pro"));
        assertThat(spans.microviaOf("GND").diameter())
                .isEqualTo(new Rule(250_000, "the drill plus twice min_via_annular_width in a.kicad_pro"));
        assertThat(spans.microviaBan()).isEqualTo("allow_microvias in a.kicad_pro");
        assertThat(spans.blindBan()).isNull();
    }

    @Test
    void aSwitchThatIsLeftOverFromKicad6ForbidsNothing() {
        write("a.kicad_pro", PROJECT);
        assertThat(spans(KICAD_7, "").microviaBan()).isNull();
    }

    @Test
    void aBareFootprintHasAMicroviaToo() {
        Board board = (Board) Designs.read(
                write("x.kicad_mod", "(module x (pad A1 smd circle (at 1 1) (size 0.4 0.4) (layers F.Cu)))"));
        SpanRules.Microvia microvia = BoardDetails.of(board).project().spans().standard();
        assertThat(microvia.diameter().nanometres()).isEqualTo(300_000);
        assertThat(microvia.drill().nanometres()).isEqualTo(100_000);
    }

    @Test
    void withNoProjectTheSizesAreKicadsDefaults() {
        SpanRules spans = spans(KICAD_9, "");
        assertThat(spans.microviaOf("GND").diameter().nanometres()).isEqualTo(300_000);
        assertThat(spans.microviaOf("GND").drill().nanometres()).isEqualTo(100_000);
        assertThat(spans.minDiameter().nanometres()).isEqualTo(200_000);
        assertThat(spans.minDrill().nanometres()).isEqualTo(100_000);
    }
}
