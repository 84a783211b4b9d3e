package org.fanflow.output.internal.picture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/**
 * The Liberation Sans in PDFBox's own jar, embedded. Asking for a standard font would make PDFBox scan the system's
 * fonts and write a cache in the user's home.
 */
final class PdfFont {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final int BOX = '□';

    private final PDType0Font font;
    private final CmapLookup glyphs;

    PdfFont(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(in));
            document.registerTrueTypeFontForClosing(face);
            // Ligatures would spoil a search for a net's name.
            face.setEnableGsub(false);
            this.glyphs = face.getUnicodeCmapLookup();
            this.font = PDType0Font.load(document, face, true);
        }
    }

    /** A letter that the face lacks shows as a box, and is still there for searching and copying. */
    void show(PDPageContentStream page, String text, double x, double y, Type type) throws IOException {
        String shown = withBoxes(text);
        double width = font.getStringWidth(shown) / 1000 * type.size();
        double left = switch (type.align()) {
            case LEFT -> x;
            case CENTRE -> x - width / 2;
            case RIGHT -> x - width;
        };
        page.beginText();
        page.setFont(font, (float) type.size());
        page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) left, (float) y));
        if (shown.equals(text)) {
            page.showText(text);
        } else {
            showInPlaceOf(page, shown, text);
        }
        page.endText();
    }

    /** Spelled out, since PDFBox would put the text among the page's resources, where some viewers do not look. */
    @SuppressWarnings("deprecation")
    private static void showInPlaceOf(PDPageContentStream page, String shown, String text) throws IOException {
        String utf16 = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
        page.appendRawCommands("/Span <</ActualText <" + utf16 + ">>> BDC\n");
        page.showText(shown);
        page.endMarkedContent();
    }

    private String withBoxes(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(letter -> shown.appendCodePoint(glyphs.getGlyphId(letter) == 0 ? BOX : letter));
        return shown.toString();
    }
}
