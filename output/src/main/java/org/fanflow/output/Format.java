package org.fanflow.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Layout;
import org.fanflow.designs.internal.specctra.DsnSource;
import org.fanflow.output.internal.mask.Dxf;
import org.fanflow.output.internal.mask.Excellon;
import org.fanflow.output.internal.mask.Gds;
import org.fanflow.output.internal.mask.MaskSet;
import org.fanflow.output.internal.picture.Html;
import org.fanflow.output.internal.picture.Pdf;
import org.fanflow.output.internal.picture.Png;
import org.fanflow.output.internal.picture.Svg;
import org.fanflow.output.internal.specctra.EditedDsn;
import org.fanflow.output.internal.specctra.Session;
import org.fanflow.output.internal.specctra.WholeDsn;

/** The table of formats. A writer's classes and libraries are loaded only when it writes. */
enum Format {
    SVG(".svg") {
        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> Svg.write(layout, out));
        }
    },
    PNG(".png") {
        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> Png.write(layout, out));
        }
    },
    HTML(".html") {
        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> Html.write(layout, out));
        }
    },
    /** Before {@link #PDF}, whose extension its own ends with. */
    MASK_PDF(".mask.pdf", true) {
        @Override
        Delivery deliver(Layout layout, Path file) {
            MaskSet masks = new MaskSet(layout);
            return Delivery.of(file, out -> Pdf.writeMasks(masks, out), masks.warnings());
        }
    },
    PDF(".pdf") {
        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> Pdf.write(layout, out));
        }
    },
    PARCHMINT(".parchmint.json") {
        @Override
        boolean fits(Design design) {
            return ParchMint.isSourceOf(design);
        }

        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> ParchMint.write(layout, out));
        }
    },
    CSV(".csv") {
        @Override
        boolean fits(Design design) {
            return PortMap.isChip(design);
        }

        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> PortMap.write(layout, out));
        }
    },
    JSON(".json") {
        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> LayoutJson.write(layout, out));
        }
    },
    SESSION(".ses") {
        @Override
        boolean fits(Design design) {
            return design instanceof Board board && board.source() instanceof DsnSource;
        }

        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> Session.write(layout, out));
        }
    },
    DSN(".dsn") {
        @Override
        boolean fits(Design design) {
            return design instanceof Board board && board.chip() == null;
        }

        @Override
        Delivery deliver(Layout layout, Path file) {
            return SESSION.fits(layout.design())
                    ? Delivery.of(file, out -> EditedDsn.write(layout, out))
                    : Delivery.of(file, out -> WholeDsn.write(layout, out));
        }
    },
    KICAD(".kicad_pcb") {
        @Override
        boolean fits(Design design) {
            return KicadBoard.isSourceOf(design);
        }

        @Override
        Delivery deliver(Layout layout, Path file) {
            return Delivery.of(file, out -> KicadBoard.write(layout, out));
        }
    },
    DXF(".dxf", true) {
        @Override
        Delivery deliver(Layout layout, Path file) {
            MaskSet masks = new MaskSet(layout);
            return Delivery.of(file, out -> Dxf.write(masks, out), masks.warnings());
        }
    },
    GDS(".gds", true) {
        @Override
        Delivery deliver(Layout layout, Path file) {
            MaskSet masks = new MaskSet(layout);
            return Delivery.of(file, out -> Gds.write(masks, out), masks.warnings());
        }
    },
    GERBER(".gbr", true) {
        @Override
        List<Path> files(Design design, Path file) {
            return GerberFiles.names((Board) design, file);
        }

        @Override
        Delivery deliver(Layout layout, Path file) {
            return GerberFiles.of(layout, file);
        }
    },
    EXCELLON(".drl", true) {
        @Override
        Delivery deliver(Layout layout, Path file) {
            List<String> warnings = layout.vias().isEmpty() ? List.of("there are no new vias to drill") : List.of();
            return Delivery.of(file, out -> Excellon.write(layout, out), warnings);
        }
    };

    private final String extension;
    private final boolean toScale;

    Format(String extension) {
        this(extension, false);
    }

    /** @param toScale whether it needs true sizes, which a grid lacks */
    Format(String extension, boolean toScale) {
        this.extension = extension;
        this.toScale = toScale;
    }

    /** The format that {@code file}'s name asks for, provided that it can hold a layout of {@code design}. */
    static Format of(Path file, Design design) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (name.endsWith(format.extension)) {
                if (!format.fits(design)) {
                    throw new DesignException(
                            file + ": a " + format.extension + " file cannot be made from " + design.name()
                                    + (format.toScale ? ", since a grid has no pitch and its wires no width" : "")
                                    + "; use one of " + extensionsFor(design));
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
        return !toScale || design instanceof Board;
    }

    /** Every file that {@link #deliver} may ask for. */
    List<Path> files(Design design, Path file) {
        return List.of(file);
    }

    abstract Delivery deliver(Layout layout, Path file);
}
