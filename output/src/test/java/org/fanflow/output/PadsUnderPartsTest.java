package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fanflow.output.Samples.mm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A capacitor on the back, under the second of two routed parts, has the only new track of that layer. */
class PadsUnderPartsTest {
    private static final Pin PAD = new Pin("C7", "1", "VCC", mm(21, 1));

    private final Layout layout = new Samples()
            .part("U1", 0, 0, "D0")
            .part("U2", 20, 0, "D1")
            .withoutLayer("B.Cu")
            .add(new Wire(PAD, "B.Cu", 200_000, List.of(PAD.at(), mm(20.5, 1.5)), ""))
            .add(new Via(PAD, mm(20.5, 1.5), 470_000, 230_000))
            .layout();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"svg, C7.1 VCC", "html, C7", "json, C7", "dsn, 470:230", "dxf, VCC", "gbr, VCC", "drl, C0.23"})
    void itsCopperIsWritten(String extension, String mark) throws IOException {
        List<Path> files =
                Outputs.write(layout, folder.resolve("a." + extension)).files();
        assertThat(Files.readString(files.get(files.size() - 1))).contains(mark);
    }

    @Test
    void itsLayerGetsAPageForThePartThatItLiesUnder() throws IOException {
        Outputs.write(layout, folder.resolve("a.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            PDFTextStripper pages = new PDFTextStripper();
            pages.setStartPage(5);
            pages.setEndPage(5);
            assertThat(pages.getText(pdf))
                    .contains("U2 on F.Cu", "New tracks on B.Cu")
                    .doesNotContain("tracks on F.Cu");
        }
    }
}
