package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fanflow.designs.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
    private static final int RED = 0xC8372D;
    private static final int BLUE = 0x1F63C6;

    @TempDir
    Path folder;

    @Test
    void eachPartHasAnOverviewAndAPagePerLayer() throws IOException {
        try (PDDocument pdf = written(
                new Samples().part("U1", 0, 0, "D0").part("U2", 400, 0, "D1").layout())) {
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
                    .extracting(PDOutlineItem::getTitle)
                    .containsExactly("U1", "U1 · F.Cu", "U1 · B.Cu", "U2", "U2 · F.Cu", "U2 · B.Cu");
            assertThat(pdf.getNumberOfPages()).isEqualTo(6);
        }
    }

    @Test
    void layerPageShowsOnlyItsOwnTracks() throws IOException {
        try (PDDocument pdf = written(new Samples().part("U1", 0, 0, "D0").layout())) {
            assertThat(List.of(pixels(pdf, 1, RED), pixels(pdf, 2, BLUE))).allMatch(count -> count > 300);
            assertThat(List.of(pixels(pdf, 1, BLUE), pixels(pdf, 2, RED))).containsOnly(0L);
        }
    }

    @Test
    void pageOfAnotherLayerNamesOnlyThePinsThatUseIt() throws IOException {
        try (PDDocument pdf = written(new Samples().part("U1", 0, 0, "D0").layout())) {
            PDFTextStripper back = new PDFTextStripper();
            back.setStartPage(3);
            assertThat(back.getText(pdf)).contains("B2").doesNotContain("A1");
        }
    }

    @Test
    void holdsNoImageAndNeedsNoSystemFont() throws IOException {
        try (PDDocument pdf = written(Samples.grid())) {
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getXObjectNames()).isEmpty();
            assertThat(resources.getFontNames()).isNotEmpty();
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void namesStayText() throws IOException {
        try (PDDocument pdf =
                written(new Samples().part(Samples.ODD_NAME, 0, 0, "D0").layout())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("</text>&\"(\\)\uFFFD\uFFFD Шина 時計");
        }
    }

    @Test
    void reasonsThatDoNotFitGoOnPagesAtTheEnd() throws IOException {
        Samples samples = new Samples().part("U1", 0, 0, "D0");
        for (int i = 0; i < 120; i++) {
            samples.left("Z" + i, "reason " + i + ".");
        }
        try (PDDocument pdf = written(samples.layout())) {
            String text = new PDFTextStripper().getText(pdf);
            for (int i = 0; i < 120; i++) {
                assertThat(text).containsOnlyOnce("Z" + i + ": reason " + i + ".");
            }
            assertThat(text).contains("Pins left, continued", "custom rules are not applied");
            assertThat(pdf.getNumberOfPages()).isGreaterThan(3);
        }
    }

    private static long pixels(PDDocument pdf, int page, int rgb) throws IOException {
        BufferedImage image = new PDFRenderer(pdf).renderImage(page);
        int[] frame = image.getRGB(28, 52, 536, 500, null, 0, 536);
        return Arrays.stream(frame).filter(pixel -> (pixel & 0xFFFFFF) == rgb).count();
    }

    private PDDocument written(Layout layout) throws IOException {
        Path file = folder.resolve("out.pdf");
        Outputs.write(layout, file);
        return Loader.loadPDF(file.toFile());
    }
}
