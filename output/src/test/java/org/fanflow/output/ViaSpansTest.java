package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.fanflow.output.Samples.mm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Field;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.Via.Type;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.layout.LayoutReader;
import org.fanflow.output.internal.mask.MaskSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Microvias and blind and buried vias in every format, on a board of six layers with nothing on its back. */
class ViaSpansTest {
    private static final String BOARD = """
            (kicad_pcb (version %s)
              (layers (0 F.Cu signal) (1 In1.Cu signal) (2 In2.Cu signal) (3 In3.Cu signal) (4 In4.Cu signal)
                (31 B.Cu signal))
              (net 0 "") (net 1 A)
              (module x (layer F.Cu) (at 0 0) (fp_text reference U1 (at 0 0) (layer F.SilkS))
                (pad A1 smd circle (at 1 1) (size 0.4 0.4) (layers F.Cu) (net 1 A))
                (pad A2 smd circle (at 2 1) (size 0.4 0.4) (layers F.Cu) (net 1 A)))
            )
            """;
    private static final Pin A1 = new Pin("U1", "A1", "A", mm(1, 1));
    private static final Pin A2 = new Pin("U1", "A2", "A", mm(2, 1));
    private static final List<Via> VIAS = List.of(
            new Via(A1, mm(1, 1), 250_000, 100_000, Type.MICRO, "F.Cu", "In1.Cu"),
            new Via(A1, mm(1, 1), 250_000, 100_000, Type.MICRO, "In1.Cu", "In2.Cu"),
            new Via(A1, mm(1, 2), 450_000, 200_000, Type.BLIND, "In2.Cu", "In4.Cu"),
            new Via(A2, mm(2, 2), 450_000, 200_000, Type.BLIND, "F.Cu", "In2.Cu"));

    @TempDir
    Path folder;

    private Board read(String name, String text) throws IOException {
        return (Board) Designs.read(Files.writeString(folder.resolve(name), text));
    }

    private Layout layout(int version) throws IOException {
        return layout(read("in.kicad_pcb", BOARD.formatted(version)));
    }

    private Layout layout() throws IOException {
        return layout(20241229);
    }

    private static Layout layout(Board board) {
        List<Point> boundary = List.of(mm(0, 0), mm(3, 0), mm(3, 3), mm(0, 3));
        Samples samples = new Samples()
                .onlyField(new Field("U1", "F.Cu", List.of(A1, A2), boundary))
                .add(new Wire(A1, "In2.Cu", 100_000, List.of(mm(1, 1), mm(1, 2)), ""))
                .add(new Wire(A1, "In4.Cu", 100_000, List.of(mm(1, 2), mm(0, 2)), ""))
                .add(new Wire(A2, "F.Cu", 100_000, List.of(mm(2, 1), mm(2, 2)), ""));
        VIAS.forEach(samples::add);
        return samples.on(board, Samples.summary(2, List.of()));
    }

    private String written(Layout layout, String name) throws IOException {
        Outputs.write(layout, folder.resolve(name));
        return text(name);
    }

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @ParameterizedTest
    @CsvSource({"4, blind", "20171130, blind", "20211014, blind", "20241229, blind", "20260206, buried"})
    void kicadGetsEachKindWithItsLayers(int version, String buried) throws IOException {
        assertThat(written(layout(version), "a.kicad_pcb")
                        .replaceAll("\\s+", " ")
                        .replace("\"", ""))
                .contains(
                        "(via micro (at 1 1) (size 0.25) (drill 0.1) (layers F.Cu In1.Cu)",
                        "(via micro (at 1 1) (size 0.25) (drill 0.1) (layers In1.Cu In2.Cu)",
                        "(via " + buried + " (at 1 2) (size 0.45) (drill 0.2) (layers In2.Cu In4.Cu)",
                        "(via blind (at 2 2) (size 0.45) (drill 0.2) (layers F.Cu In2.Cu)");
    }

    @Test
    void aFootprintsProjectAllowsItsMicrovias() throws IOException {
        Board board = read("x.kicad_mod", "(module x (pad A1 smd circle (at 1 1) (size 0.4 0.4) (layers F.Cu)))");
        Via via = new Via(
                A1,
                A1.at(),
                180_000,
                75_000,
                Type.MICRO,
                "F.Cu",
                board.layers().get(1).name());
        written(new Samples().add(via).on(board, Samples.summary(1, List.of())), "a.kicad_pcb");
        JsonNode rules = new ObjectMapper().readTree(text("a.kicad_pro")).at("/board/design_settings/rules");
        assertThat(rules.get("min_microvia_diameter").asDouble()).isEqualTo(0.18);
        assertThat(rules.get("min_microvia_drill").asDouble()).isEqualTo(0.075);
        assertThat(rules.get("allow_microvias").asBoolean()).isTrue();
        assertThat(rules.get("min_through_hole_diameter").asDouble()).isGreaterThan(0.075);
    }

    @Test
    void specctraGetsAPadstackForEachSpan() throws IOException {
        String[] names = {"Via[0-1]_250:100_um", "Via[1-2]_250:100_um", "Via[2-4]_450:200_um", "Via[0-2]_450:200_um"};
        assertThat(written(layout(), "a.dsn")).contains(names);
        assertThat(((Board) Designs.read(folder.resolve("a.dsn"))).items())
                .filteredOn(item -> item.kind() == Item.Kind.VIA)
                .extracting(Item::layers)
                .containsExactly(
                        Set.of("F.Cu", "In1.Cu"),
                        Set.of("In1.Cu", "In2.Cu"),
                        Set.of("In2.Cu", "In3.Cu", "In4.Cu"),
                        Set.of("F.Cu", "In1.Cu", "In2.Cu"));

        Board bare =
                read("bare.dsn", written(new Samples().on(layout().design(), Samples.summary(0, List.of())), "b.dsn"));
        assertThat(written(layout(bare), "a.ses")).contains(names);
        assertThat(written(layout(bare), "c.dsn")).contains(names);
    }

    @Test
    void theLayoutFileKeepsKindsAndSpans() throws IOException {
        Layout layout = layout();
        assertThat(written(layout, "a.json")).contains("\"micro\"", "\"blind\"");
        assertThat(LayoutReader.read(folder.resolve("a.json"), layout.design()).vias())
                .extracting(Via::kind, Via::from, Via::to)
                .containsExactlyElementsOf(VIAS.stream()
                        .map(via -> tuple(via.kind(), via.from(), via.to()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "micro, laser, 'a via''s kind is \"through\", \"blind\" or \"micro\", not ''laser'''",
        "micro, through, needs the \"kind\"",
        "In1.Cu, In9.Cu, the design has no copper layer 'In9.Cu'",
        "In1.Cu, F.Cu, has to be nearer the back"
    })
    void aViaThatCannotBeIsRefused(String word, String spoilt, String message) throws IOException {
        Layout layout = layout();
        Path file = Files.writeString(
                folder.resolve("b.json"), written(layout, "a.json").replace(word, spoilt));
        assertThatThrownBy(() -> LayoutReader.read(file, layout.design()))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining(message);
    }

    @Test
    void eachSpanHasItsOwnDrillFile() throws IOException {
        Files.writeString(folder.resolve("a-in4-back.drl"), "");
        Written written = Outputs.write(layout(), folder.resolve("a.drl"));
        assertThat(written.files())
                .extracting(file -> file.getFileName().toString())
                .containsExactly(
                        "a.drl", "a-front-in1-laser.drl", "a-front-in2.drl", "a-in1-in2-laser.drl", "a-in2-in4.drl");
        assertThat(written.warnings()).singleElement().asString().contains("a-in4-back.drl was there already");
        assertThat(text("a.drl")).contains("Plated,1,6,PTH").doesNotContain("\nX");
        assertThat(text("a-front-in1-laser.drl")).contains("Plated,1,2,Blind", "T1C0.1", "\nX1");
        assertThat(text("a-in2-in4.drl"))
                .contains("Plated,3,5,Buried", "T1C0.2")
                .containsOnlyOnce("\nX");
    }

    @Test
    void aLandIsOnlyOnTheLayersOfItsSpan() throws IOException {
        Layout layout = layout();
        assertThat(Outputs.write(layout, folder.resolve("a.gbr")).files()).hasSize(5);
        assertThat(text("a-L4_In3_Cu.gbr")).containsOnlyOnce("D03*").contains("X1000000Y-2000000D03*");

        MaskSet masks = new MaskSet(layout);
        assertThat(masks.masks()).extracting(mask -> mask.islands().size()).containsExactly(2, 2, 2, 1, 1);
        assertThat(masks.warnings()).anyMatch(warning -> warning.contains("do not go through"));
    }

    @Test
    void aLayersPageListsOnlyItsOwnKindsOfVia() throws IOException {
        Outputs.write(layout(), folder.resolve("a.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            PDFTextStripper pages = new PDFTextStripper();
            pages.setEndPage(1);
            assertThat(pages.getText(pdf))
                    .contains("New microvia", "New blind or buried via")
                    .doesNotContain("New via");
            pages.setStartPage(4);
            pages.setEndPage(4);
            assertThat(pages.getText(pdf))
                    .contains("In4.Cu", "New blind or buried via")
                    .doesNotContain("microvia");
        }
    }

    @Test
    void thePageSwitchesAViaWithItsLayers() throws IOException {
        String data =
                written(layout(), "a.html").split("application/json\">")[1].split("</script>")[0];
        List<String> vias = new ArrayList<>();
        for (JsonNode coat : new ObjectMapper().readTree(data).get("coats")) {
            if (coat.path("symbol").asText().equals("ring")) {
                vias.add(coat.get("layers") + " " + coat.at("/pieces/0/label").asText());
            }
        }
        assertThat(vias)
                .containsExactly(
                        "[2,3,4] Buried via 0.45 / 0.2 mm, In2.Cu to In4.Cu",
                        "[0,1,2] Blind via 0.45 / 0.2 mm, F.Cu to In2.Cu",
                        "[0,1] Microvia 0.25 / 0.1 mm, F.Cu to In1.Cu",
                        "[1,2] Microvia 0.25 / 0.1 mm, In1.Cu to In2.Cu");
    }
}
