package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fanflow.output.Samples.mm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Field;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pairs and buses, in the JSON and the pictures. */
class GroupsTest {
    private final Samples samples = new Samples();
    private final List<Pin> pins = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void summaryHasEveryField() throws IOException {
        samples.add(new Pair(right("D+", 1, "F.Cu"), left("D-", 1), false, 120_001, 1_500_000, "no room"));
        samples.add(new Bus("DQ", List.of(right("Q", 2, "B.Cu")), "B.Cu", "right", 250_000, 3, List.of("order")));
        ObjectMapper mapper = new ObjectMapper();
        JsonNode json = mapper.readTree(Outputs.summaryJson(layout()));

        assertThat(List.of(json.at("/pairs/0"), json.at("/buses/0"))).containsExactlyElementsOf(mapper.readTree("""
                [{"positive": {"pin": "p0", "part": "U1", "net": "D+"},
                  "negative": {"pin": "p1", "part": "U1", "net": "D-"},
                  "coupled": false, "skew": 0.120001, "uncoupled": 1.5, "reason": "no room"},
                 {"name": "DQ", "pins": [{"pin": "p2", "part": "U1", "net": "Q"}], "layer": "B.Cu", "side": "right",
                  "spread": 0.25, "crossings": 3, "unmet": ["order"]}]
                """));
    }

    @Test
    void loopsAreUnfilledAndNeverCrossThePart() throws IOException {
        samples.add(new Pair(right("A_P", 1, "F.Cu"), right("A_N", 1.2, "F.Cu"), true, 0, 0, ""));
        samples.add(new Pair(right("B_P", 3, "F.Cu"), left("B_N", 3), false, 0, 0, "no room"));
        List<Pin> scattered = List.of(right("Q0", 5, "F.Cu"), right("Q1", 6, "F.Cu"), left("Q2", 5));
        samples.add(new Bus("DQ", scattered, "F.Cu", "", 0, 0, List.of("Q2 cannot reach the right side")));
        String svg = Files.readString(written("a.svg"));
        String loops = svg.substring(svg.indexOf("id=\"layer-groups\""), svg.indexOf("id=\"layer-names\""));

        assertThat(loops.split("<path")).hasSize(1 + 1 + 2 + 2);
        assertThat(loops.split("fill=\"none\"")).hasSize(1 + 1 + 2 + 2);
        assertThat(loops.split("stroke=\"#d6009a\"")).hasSize(1 + 2);
        assertThat(svg)
                .contains(">#1<", ">#2+<", ">#2−<", ">DQ<", ">#1 A_P/N<", ">#2: no room<", ">1 of 2<")
                .contains("Not met: Q2 cannot reach the right side");
    }

    @Test
    void fortyPairsAreAllListedAndTaggedOnTheirOwnLayer() throws IOException {
        for (int i = 0; i < 40; i++) {
            String layer = i == 0 ? "B.Cu" : "F.Cu";
            Pin positive = right("L" + i + "+", 0.1 + i * 0.49, layer);
            samples.add(new Pair(positive, right("L" + i + "-", 0.3 + i * 0.49, layer), true, 100_000, 1_234_000, ""));
        }
        try (PDDocument pdf = Loader.loadPDF(written("a.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            assertThat(text.getText(pdf))
                    .contains("0.10 / 1.23")
                    .contains(IntStream.range(0, 40)
                            .mapToObj(i -> "#" + (i + 1) + " L" + i + "+/-")
                            .toList());
            text.setStartPage(3);
            text.setEndPage(3);
            assertThat(text.getText(pdf)).contains("U1 · B.Cu", "#1 L0+/-").doesNotContain("#2");
            text.setStartPage(4);
            text.setEndPage(4);
            assertThat(text.getText(pdf).lines()).as("four to a line").anyMatch(line -> line.split("#").length == 5);
        }
    }

    @Test
    void pageOfALayerListsNoPairOfAnotherPart() throws IOException {
        Samples parts = new Samples().part("U1", 0, 0, "A").part("U2", 50, 0, "B");
        for (Field field : parts.layout().fields()) {
            parts.add(new Pair(field.pins().get(0), field.pins().get(4), true, 0, 0, ""));
        }
        Outputs.write(parts.layout(), folder.resolve("a.pdf"));

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            text.setStartPage(6);
            text.setEndPage(6);
            assertThat(text.getText(pdf)).contains("U2 · B.Cu", "#2 B, B").doesNotContain("#1");
        }
    }

    private Pin right(String net, double y, String layer) {
        return wire(net, layer, mm(18, y), mm(20, y));
    }

    private Pin left(String net, double y) {
        return wire(net, "F.Cu", mm(2, y), mm(0, y));
    }

    private Pin wire(String net, String layer, Point from, Point to) {
        Pin pin = new Pin("U1", "p" + pins.size(), net, from);
        pins.add(pin);
        samples.add(new Wire(pin, layer, 100_000, List.of(from, to), ""));
        return pin;
    }

    private Layout layout() {
        List<Point> boundary = List.of(mm(0, 0), mm(20, 0), mm(20, 20), mm(0, 20));
        return samples.onlyField(new Field("U1", "F.Cu", pins, boundary)).layout();
    }

    private Path written(String name) {
        Outputs.write(layout(), folder.resolve(name));
        return folder.resolve(name);
    }
}
