package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fanflow.output.Samples.mm;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every format to make a design from, and the transparency. */
class MasksTest {
    private static final int PIXELS_IN_A_MM = 4;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.dxf", "a.gds", "a.gbr", "a.drl", "a.MASK.pdf"})
    void bytesAreTheSameWithADecimalCommaAndOtherDigits(String name) throws IOException {
        Layout layout = new Samples().part("U1", 0.5, 0.5, Samples.ODD_NAME).layout();
        List<byte[]> first = contents(layout, name);
        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("tr-TR", "ar-EG-u-nu-arab")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(contents(layout, name)).isNotEmpty().containsExactlyElementsOf(first);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.dxf", "a.gds", "a.gbr", "a.drl", "a.mask.pdf"})
    void gridIsRefusedWithTheReason(String name) {
        assertThatThrownBy(() -> Outputs.check(Samples.grid().design(), folder.resolve(name)))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining("small.grid, since a grid has no pitch and its wires no width; use one of .svg");
    }

    @Test
    void gdsRefusesWhatItsIntegersCannotHold() {
        Layout layout = new Samples().wire("A", "F.Cu", mm(0, 0), mm(0, 2200)).layout();

        assertThatThrownBy(() -> contents(layout, "a.gds"))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining("2.1 m");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void transparencyIsTrueToScaleAndMirrorsTheFrontAlone() throws IOException {
        Samples samples = new Samples();
        samples.item(Item.Kind.PAD, new Shape(Samples.box(500, 0, 560, 40), 0), "F.Cu", "B.Cu");
        samples.item(Item.Kind.PAD, new Shape(Samples.box(580, 0, 590, 20), 0), "F.Cu", "B.Cu");
        try (PDDocument pdf =
                Loader.loadPDF(contents(samples.layout(), "a.mask.pdf").get(0))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(blackRuns(pdf, 0)).containsExactly(10L, 60L);
            assertThat(blackRuns(pdf, 1)).containsExactly(60L, 10L);
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("sample.kicad_pcb · F.Cu", "MIRRORED", "B.Cu", "NOT MIRRORED", "100 mm");
            assertThat(pdf.getDocumentCatalog().getViewerPreferences().getPrintScaling())
                    .isEqualTo("None");
        }
    }

    @Test
    void largeDesignGetsALargerPageAndAnEmptyOneIsRefused() throws IOException {
        Layout large = new Samples().wire("A", "F.Cu", mm(0, 0), mm(300, 10)).layout();
        try (PDDocument pdf = Loader.loadPDF(contents(large, "a.mask.pdf").get(0))) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(420, within(0.01));
        }
        assertThatThrownBy(() -> contents(new Samples().layout(), "a.mask.pdf"))
                .hasMessageContaining("anything to print");
    }

    /** The lengths in millimetres of what is black along a line a little above the middle of the page. */
    private static List<Long> blackRuns(PDDocument pdf, int page) throws IOException {
        BufferedImage image = new PDFRenderer(pdf).renderImageWithDPI(page, 25.4f * PIXELS_IN_A_MM);
        List<Long> runs = new ArrayList<>();
        int run = 0;
        for (int x = 0; x < image.getWidth(); x++) {
            if ((image.getRGB(x, image.getHeight() / 2) & 0xFFFFFF) == 0) {
                run++;
            } else if (run > 0) {
                runs.add(Math.round((double) run / PIXELS_IN_A_MM));
                run = 0;
            }
        }
        return runs;
    }

    private List<byte[]> contents(Layout layout, String name) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        for (Path file : Outputs.write(layout, folder.resolve(name)).files()) {
            contents.add(Files.readAllBytes(file));
        }
        return contents;
    }
}
