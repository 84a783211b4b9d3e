package org.fanflow.output.internal.picture;

import java.util.List;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Envelope;

/** An entry in the column beside or beneath the picture. */
sealed interface Note {
    /** Begins a section. */
    record Heading(String text, Colour colour) implements Note {}

    /** A text, broken into lines. */
    record Sentence(String text, Colour colour) implements Note {}

    /** A text with a value at the right. */
    record Figure(String text, String value) implements Note {}

    /** Figures side by side, in a column that is wide enough for several. */
    record Row(List<Figure> figures) implements Note {}

    /** A line of the legend: a sample of a paint, and what it means. */
    record Key(Symbol symbol, Paint paint, String text, String value) implements Note {
        Key(Symbol symbol, Paint paint, String text) {
            this(symbol, paint, text, "");
        }
    }

    /** A drawing of a fixed height, which is given its box on the page. */
    record Inset(double height, BiConsumer<Canvas, Envelope> drawing) implements Note {}

    /** The shape of a sample. */
    enum Symbol {
        LINE,
        DISC,
        RING,
        BOX,
        LOOP,
        CROSS;

        void trace(Pen pen, double x, double y) {
            switch (this) {
                case LINE -> pen.line(x - 6, y, x + 6, y);
                case DISC -> pen.circle(x, y, 3.3);
                case RING -> {
                    pen.circle(x, y, 3.3);
                    pen.circle(x, y, 1.5);
                }
                case BOX -> pen.rectangle(x - 6, y - 3, 12, 6);
                case LOOP -> {
                    pen.moveTo(x + 3.5, y + 2.5);
                    for (int step = 1; step < 18; step++) {
                        double angle = (step < 9 ? step : step - 1) * Math.PI / 8;
                        pen.lineTo(x + (step < 9 ? 3.5 : -3.5) + 2.5 * Math.sin(angle), y + 2.5 * Math.cos(angle));
                    }
                    pen.close();
                }
                case CROSS -> pen.cross(x, y, 2.3);
            }
        }
    }
}
