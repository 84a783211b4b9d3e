package org.fanflow.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import org.fanflow.designs.Design;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Layout;
import org.fanflow.output.internal.picture.Pdf;
import org.fanflow.output.internal.picture.Svg;

/** The table of formats. A writer's classes and libraries are loaded only when it writes. */
enum Format {
    SVG(".svg") {
        @Override
        void write(Layout layout, OutputStream out) throws IOException {
            Svg.write(layout, out);
        }
    },
    PDF(".pdf") {
        @Override
        void write(Layout layout, OutputStream out) throws IOException {
            Pdf.write(layout, out);
        }
    },
    JSON(".json") {
        @Override
        void write(Layout layout, OutputStream out) throws IOException {
            LayoutJson.write(layout, out);
        }
    },
    KICAD(".kicad_pcb") {
        @Override
        boolean fits(Design design) {
            return KicadBoard.isSourceOf(design);
        }

        @Override
        void write(Layout layout, OutputStream out) throws IOException {
            KicadBoard.write(layout, out);
        }
    };

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /** The format that {@code file}'s name asks for, provided that it can hold a layout of {@code design}. */
    static Format of(Path file, Design design) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (name.endsWith(format.extension)) {
                if (!format.fits(design)) {
                    throw new DesignException(file + ": a " + format.extension + " file cannot be made from "
                            + design.name() + "; use one of " + extensionsFor(design));
                }
                return format;
            }
        }
        throw new DesignException(file + ": unknown output format; end the name with one of " + extensionsFor(design));
    }

    private static String extensionsFor(Design design) {
        StringJoiner extensions = new StringJoiner(", ");
        for (Format format : values()) {
            if (format.fits(design)) {
                extensions.add(format.extension);
            }
        }
        return extensions.toString();
    }

    boolean fits(Design design) {
        return true;
    }

    /** Writes the whole file, and leaves {@code out} open. */
    abstract void write(Layout layout, OutputStream out) throws IOException;
}
