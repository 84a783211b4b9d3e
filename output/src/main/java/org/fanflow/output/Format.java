package org.fanflow.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layout;
import org.fanflow.designs.internal.chip.ParchMintSource;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.fanflow.designs.internal.specctra.DsnSource;
import org.fanflow.output.internal.mask.Dxf;
import org.fanflow.output.internal.mask.Gds;
import org.fanflow.output.internal.mask.MaskSet;
import org.fanflow.output.internal.picture.Html;
import org.fanflow.output.internal.picture.Pdf;
import org.fanflow.output.internal.picture.Png;
import org.fanflow.output.internal.picture.Svg;
import org.fanflow.output.internal.specctra.DsnExport;
import org.fanflow.output.internal.specctra.EditedDsn;
import org.fanflow.output.internal.specctra.Session;

/** The table of formats. A writer's classes and libraries are loaded only when it writes. */
enum Format {
    SVG(".svg"),
    PNG(".png"),
    HTML(".html"),
    /** Before {@link #PDF}, whose extension its own ends with. */
    MASK_PDF(".mask.pdf"),
    PDF(".pdf"),
    PARCHMINT(".parchmint.json"),
    CSV(".csv"),
    JSON(".json"),
    SESSION(".ses"),
    DSN(".dsn"),
    KICAD(".kicad_pcb"),
    DXF(".dxf"),
    GDS(".gds"),
    GERBER(".gbr"),
    EXCELLON(".drl");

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
                            + design.name()
                            + (design instanceof Grid ? ", since a grid has no pitch and its wires no width" : "")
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

    private boolean fits(Design design) {
        return switch (this) {
            case SVG, PNG, HTML, PDF, JSON -> true;
            case MASK_PDF, DXF, GDS, GERBER, EXCELLON -> design instanceof Board;
            case CSV -> design instanceof Board board && board.chip() != null;
            case DSN -> design instanceof Board board && board.chip() == null;
            case PARCHMINT -> design instanceof Board board && board.source() instanceof ParchMintSource;
            case SESSION -> design instanceof Board board && board.source() instanceof DsnSource;
            case KICAD -> design instanceof Board board && board.source() instanceof KicadSource;
        };
    }

    /** The files that {@link #deliver} may ask for, except the drill files of spans, which follow from the routing. */
    List<Path> files(Design design, Path file) {
        return this == GERBER ? GerberFiles.names((Board) design, file) : List.of(file);
    }

    PendingFiles deliver(Layout layout, Path file) {
        return switch (this) {
            case SVG -> PendingFiles.of(file, out -> Svg.write(layout, out));
            case PNG -> PendingFiles.of(file, out -> Png.write(layout, out));
            case HTML -> PendingFiles.of(file, out -> Html.write(layout, out));
            case PDF -> PendingFiles.of(file, out -> Pdf.write(layout, out));
            case JSON -> PendingFiles.of(file, out -> LayoutJson.write(layout, out));
            case CSV -> PendingFiles.of(file, out -> PortMap.write(layout, out));
            case PARCHMINT -> PendingFiles.of(file, out -> ParchMint.write(layout, out));
            case KICAD -> KicadBoard.of(layout, file);
            case SESSION -> PendingFiles.of(file, out -> Session.write(layout, out));
            case DSN ->
                SESSION.fits(layout.design())
                        ? PendingFiles.of(file, out -> EditedDsn.write(layout, out))
                        : PendingFiles.of(file, out -> DsnExport.write(layout, out));
            case MASK_PDF -> masks(layout, file, Pdf::writeMasks);
            case DXF -> masks(layout, file, Dxf::write);
            case GDS -> masks(layout, file, Gds::write);
            case GERBER -> GerberFiles.of(layout, file);
            case EXCELLON -> DrillFiles.of(layout, file);
        };
    }

    private static PendingFiles masks(Layout layout, Path file, MaskWriter writer) {
        MaskSet masks = new MaskSet(layout);
        return PendingFiles.of(file, out -> writer.write(masks, out), masks.warnings());
    }

    private interface MaskWriter {
        void write(MaskSet masks, OutputStream out) throws IOException;
    }
}
