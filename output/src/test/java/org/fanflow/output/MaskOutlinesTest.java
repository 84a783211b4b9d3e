package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fanflow.output.Samples.mm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.output.MaskFiles.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** What holds for both formats that give merged outlines. */
@ParameterizedClass
@ValueSource(strings = {"a.dxf", "a.gds"})
class MaskOutlinesTest {
    @Parameter
    String name;

    @TempDir
    Path folder;

    private List<Figure> figures;
    private List<String> warnings;

    @Test
    void padWireAndViaAreOneOutlineAtTrueScaleWithYUp() throws IOException {
        write(new Samples().part("U1", 10, 20, "D0").ripUp().layout());

        assertThat(figures)
                .extracting(figure -> figure.layer().toUpperCase(Locale.ROOT))
                .containsOnly("L1_F_CU", "L2_IN_1", "L3_B_CU", "HOLES");
        assertThat(merged("L1_F_Cu").getNumGeometries()).isEqualTo(9);
        assertThat(merged("L1_F_Cu").getEnvelopeInternal())
                .isEqualTo(new Envelope(8.95e6, 12.25e6, -22.25e6, -19.75e6));
        assertThat(merged("L2_In_1").getEnvelopeInternal())
                .isEqualTo(new Envelope(11.275e6, 11.725e6, -20.725e6, -20.275e6));
        assertThat(merged("HOLES").getEnvelopeInternal()).isEqualTo(new Envelope(11.4e6, 11.6e6, -20.6e6, -20.4e6));
    }

    @Test
    void holesStayOpenAndTheirPiecesLeaveNoSeam() throws IOException {
        Geometry plate = Samples.box(0, 0, 9, 9);
        for (int i = 0; i < 16; i++) {
            Coordinate centre = new Coordinate(1.5e6 + i % 4 * 2e6 + i * 777, 1.5e6 + i / 4 * 2e6);
            plate = plate.difference(Samples.JTS.createPoint(centre).buffer(7e5, 30));
        }
        Samples samples = new Samples().wire("inside", "F.Cu", mm(1.4, 1.5), mm(1.6, 1.5));
        samples.item(Item.Kind.PAD, new Shape(plate, 0), "F.Cu");
        write(samples.layout());

        Geometry pieces =
                union(figures.stream().filter(figure -> figure.net().isEmpty()).toList());
        assertThat(((Polygon) pieces).getNumInteriorRing()).isEqualTo(16);
        assertThat(pieces.getArea()).isCloseTo(plate.getArea(), within(plate.getLength()));
        assertThat(figures.stream()
                        .mapToDouble(figure -> figure.area().getArea())
                        .sum())
                .as("no piece overlaps another")
                .isCloseTo(merged("L1_F_Cu").getArea(), within(1e3));
        assertThat(merged("L1_F_Cu").getNumGeometries()).isEqualTo(2);
    }

    @Test
    void outlineStraysOutsideItsTrackByLessThanANanometre() throws IOException {
        Random random = new Random(7);
        for (int round = 0; round < 12; round++) {
            Point[] points = new Point[25];
            double heading = 0;
            points[0] = mm(random.nextDouble(), random.nextDouble());
            for (int i = 1; i < points.length; i++) {
                heading += random.nextGaussian() * (round % 2 == 0 ? 0.01 : 1.5);
                double step = 20_000 + random.nextInt(400_000);
                points[i] = new Point(
                        points[i - 1].x() + Math.round(step * Math.cos(heading)),
                        points[i - 1].y() + Math.round(step * Math.sin(heading)));
            }
            write(new Samples().wire("A", "F.Cu", points).layout());

            Geometry centre = Samples.JTS.createLineString(Arrays.stream(points)
                    .map(point -> new Coordinate(point.x(), -point.y()))
                    .toArray(Coordinate[]::new));
            Geometry copper = merged("L1_F_Cu");
            assertThat(copper.getCoordinates())
                    .allMatch(corner -> centre.distance(Samples.JTS.createPoint(corner)) < 50_001);
            assertThat(copper.getBoundary().distance(centre)).isBetween(49_500.0, 50_000.0);
        }
    }

    @Test
    void chipLineOpensIntoItsValveAndItsPortAndFlowHasAMaskOfItsOwn() throws IOException {
        write(Samples.chip());

        assertThat(merged("L2_control").getNumGeometries()).isEqualTo(1);
        assertThat(merged("L1_flow").getEnvelopeInternal()).isEqualTo(new Envelope(0.45e6, 0.55e6, -4.05e6, 3.05e6));
        assertThat(merged("HOLES").getEnvelopeInternal().getWidth()).isEqualTo(800_000);
        assertThat(merged("OUTLINE").getArea()).isEqualTo(10e6 * 9e6);
        assertThat(warnings).singleElement().asString().startsWith("the flow mask has only channels and punches");
    }

    @Test
    void namesCannotEndTheirFieldAndLongOnesStayApart() throws IOException {
        write(new Samples()
                .wire("\n  0\nEOF^%\\Ш\0", "F.Cu", mm(0, 0), mm(1, 0))
                .wire("Ш".repeat(9000) + "1", "F.Cu", mm(0, 1), mm(1, 1))
                .wire("Ш".repeat(9000) + "2", "F.Cu", mm(0, 2), mm(1, 2))
                .layout());

        assertThat(figures).extracting(Figure::net).hasSize(3).doesNotHaveDuplicates();
        assertThat(figures.get(0).net())
                .isEqualTo(
                        name.endsWith(".dxf")
                                ? "\\U+000A  0\\U+000AEOF\\U+005E\\U+0025\\U+005C\\U+0428\\U+0000"
                                : "\\u000A  0\\u000AEOF^%\\u005C\\u0428\\u0000");
    }

    @Test
    void whatIsMissingOrJoinedIsSaid() throws IOException {
        Path board = Files.writeString(folder.resolve("плата.kicad_pcb"), """
                (kicad_pcb (version 20211014) (layers (0 "F.Cu" signal) (31 "B.Cu" signal)) (net 1 "A") (net 2 "B")
                  (segment (start 0 0) (end 2 0) (width 0.2) (layer "F.Cu") (net 1))
                  (segment (start 1 -1) (end 1 1) (width 0.2) (layer "F.Cu") (net 2))
                  (gr_line (start 0 5) (end 2 5) (width 0.2) (layer "F.Cu"))
                  (gr_text "rev 2" (at 20 20) (layer "B.Cu") (effects (font (size 1 1) (thickness 0.15))))
                  (zone (net 1) (net_name "A") (layer "B.Cu") (polygon (pts (xy 0 0) (xy 9 0) (xy 9 9)))))
                """);
        write(new Samples().on(Designs.read(board), Samples.summary(0, List.of())));

        assertThat(figures).hasSize(2).allMatch(figure -> figure.layer().startsWith("L1_"));
        assertThat(warnings)
                .containsExactly(
                        "the masks lack the design's copper pours, which only its editor can fill",
                        "the masks lack the design's text on copper",
                        "shapes of different nets touch on F.Cu and are merged: A and B");
    }

    private void write(Layout layout) throws IOException {
        warnings = Outputs.write(layout, folder.resolve(name)).warnings();
        figures = MaskFiles.read(folder.resolve(name));
    }

    private Geometry merged(String layer) {
        return union(figures.stream()
                .filter(figure -> figure.layer().equalsIgnoreCase(layer))
                .toList());
    }

    private static Geometry union(List<Figure> figures) {
        return OverlayNGRobust.union(figures.stream().map(Figure::area).toList());
    }
}
