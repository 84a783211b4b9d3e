package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SvgTest {
    @TempDir
    Path folder;

    private Document svg;

    @Test
    void eachLayerIsAGroupOfItsTracksInMillimetres() throws Exception {
        write(new Samples().part("U1", 10, 20, "D0").layout());

        assertThat(all("//g[@id='layer-F.Cu']//path/@d")).containsExactly("m10 20h-1", "m11 21l0.5 -0.5");
        assertThat(all("//g[@id='layer-B.Cu']//path/@d")).containsExactly("m11.5 20.5v-1.5");
        assertThat(all("//g[@id='layer-B.Cu']//path/@stroke-width")).containsExactly("0.0889");
        assertThat(all("//g[@id='layer-B.Cu']//title")).containsExactly("U1.B2 D0, 1.5 mm on B.Cu");
        assertThat(all("//g[@id='layer-F.Cu']//@stroke"))
                .doesNotContainAnyElementsOf(all("//g[@id='layer-B.Cu']//@stroke"));
    }

    @Test
    void tellsTotalsRulesReasonsAndCuts() throws Exception {
        write(new Samples().part("U1", 0, 0, "D0").layout());

        assertThat(all("//text"))
                .contains("2 of 3 pins done, 1 left", "3.21 mm", "track 0.1 (--track)", "add a layer")
                .contains("C3 (D0): no room for D0", "Cut 1: demand 7, capacity 6", "custom rules are not applied");
    }

    @Test
    void marksThePinLeftItsCutAndWhatIsInItsWay() throws Exception {
        write(new Samples().part("U1", 0, 0, "D0").layout());

        assertThat(all("//g[@id='layer-pins']//g[path/@fill='#d6009a']/title")).containsExactly("U1.C3 D0");
        assertThat(all("//g[@id='layer-left']//path/@d"))
                .startsWith("m1 2h1", "m2 2l0.5 0.5")
                .hasSize(3);
        assertThat(all("//g[@id='layer-names']/text")).contains("6", "Cut 1: demand 7, capacity 6");
    }

    @Test
    void pinWhoseViaLeadsOnToNoTrackIsAPlanePinEvenWithNoZone() throws Exception {
        write(new Samples().part("U1", 0, 0, "D0").layout());
        assertThat(all("//text")).contains("Signal pin").doesNotContain("Plane pin");

        write(new Samples().part("U1", 0, 0, "GND").withoutLayer("B.Cu").layout());
        assertThat(all("//text")).contains("Plane pin").doesNotContain("Signal pin");
    }

    @Test
    void rowsAndColumnsAreNamedInLineWithTheirBalls() throws Exception {
        write(new Samples().part("U1", 0, 0, "D0").layout());

        assertThat(numbers("//text[.='3']/@x"))
                .hasSize(2)
                .containsOnly(numbers("//text[.='A3']/@x").get(0));
        assertThat(numbers("//text[.='B']/@y"))
                .hasSize(2)
                .containsOnly(numbers("//text[.='B1']/@y").get(0));
        double middle = numbers("//text[.='B2']/@x").get(0);
        double pitch = middle - numbers("//text[.='B1']/@x").get(0);
        assertThat(numbers("//text[.='B']/@x"))
                .as("outside the boundary")
                .allMatch(x -> Math.abs(x - middle) > 2 * pitch);
    }

    @Test
    void partsFarApartAreEachAsLargeAsOneAlone() throws Exception {
        write(new Samples().part("U1", 0, 0, "D0").layout());
        double size = numbers("//text[.='A1']/@font-size").get(0);
        write(new Samples().part("U1", 0, 0, "D0").part("U1", 400, 300, "D1").layout());

        assertThat(numbers("//text[.='A1']/@font-size")).containsExactly(size, size);
        assertThat(all("//g[@id='layer-B.Cu']//path/@d")).containsExactly("m1.5 0.5v-1.5", "m401.5 300.5v-1.5");
    }

    @Test
    void showsNearbyObstaclesButNotFarOrRippedUpOnes() throws Exception {
        Samples samples = new Samples().part("U1", 0, 0, "D0").ripUp();
        samples.item(Item.Kind.PAD, new Shape(Samples.box(0, 0, 1, 2), 0), "In 1");
        samples.item(Item.Kind.PAD, new Shape(Samples.box(90, 0, 91, 2), 0), "In 1");
        samples.item(Item.Kind.NO_VIAS, new Shape(Samples.box(0, 0, 1, 1), 0), "B.Cu");
        write(samples.layout());

        assertThat(all("//g[@id='layer-In_1']//path")).hasSize(1);
        assertThat(all("//g[@id='layer-F.Cu']//path")).hasSize(2);
        assertThat(all("//text")).contains("Keep-out for vias on B.Cu").noneMatch(text -> text.contains("for tracks"));
    }

    @Test
    void namesStayText() throws Exception {
        write(new Samples().part(Samples.ODD_NAME, 0, 0, Samples.ODD_NAME).layout());

        assertThat(all("//text")).contains("sample.kicad_pcb · </text>&\"(\\)\uFFFD\uFFFD Шина 時計");
    }

    @Test
    void gridIsDrawnInSteps() throws Exception {
        write(Samples.grid());

        assertThat(all("//g[@id='layer-grid']//path[@fill='none']/@d")).containsExactly("m1 1h1v-1");
        assertThat(all("//text")).contains("2 steps", "(3,1): 2 pins share 1 way out", "Cut 1: demand 2, capacity 1");
    }

    private void write(Layout layout) throws Exception {
        Path file = folder.resolve("out.svg");
        Outputs.write(layout, file);
        svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    private List<String> all(String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            texts.add(nodes.item(i).getTextContent());
        }
        return texts;
    }

    private List<Double> numbers(String path) throws Exception {
        return all(path).stream().map(Double::valueOf).toList();
    }
}
