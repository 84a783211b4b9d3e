package org.fanflow.designs;

import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import org.fanflow.designs.internal.chip.EwdReader;
import org.fanflow.designs.internal.chip.MicroDropReader;
import org.fanflow.designs.internal.grid.GridReader;
import org.fanflow.designs.internal.json.JsonDesigns;
import org.fanflow.designs.internal.kicad.BoardReader;
import org.fanflow.designs.internal.kicad.FootprintReader;
import org.fanflow.designs.internal.pinlist.PinListReader;
import org.fanflow.designs.internal.specctra.DsnReader;

/** Reads a design from a file. */
public final class Designs {
    private Designs() {}

    /**
     * Reads the format that the file's extension names, in any letter case. A KiCad board's rules come from the
     * project file beside it.
     *
     * @throws DesignException if the file cannot be read, or is not a sound file of that format
     */
    public static Design read(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        StringJoiner known = new StringJoiner(", ");
        for (Format format : Format.values()) {
            if (name.endsWith(format.extension())) {
                return format.read(file);
            }
            known.add(format.extension());
        }
        throw new DesignException(file + ": " + advice(name) + "; fanflow reads " + known);
    }

    private static String advice(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "gz", "zip", "xz", "bz2", "7z" -> "unpack this file first";
            case "kicad_pro", "kicad_sch", "kicad_prl", "kicad_dru" -> "give the project's board, not this file";
            case "ses" -> "a Specctra session has only wires, so give its design";
            case "xls", "xlsx", "ods", "tsv" -> "save the pin list with the extension .csv, as text";
            default -> "the extension names no design format";
        };
    }

    /** Each constant is named for its extension. */
    private enum Format {
        GRID,
        DSN,
        CSV,
        KICAD_PCB,
        KICAD_MOD,
        JSON,
        EWD,
        SVG;

        String extension() {
            return "." + name().toLowerCase(Locale.ROOT);
        }

        Design read(Path file) {
            return switch (this) {
                case GRID -> GridReader.read(file);
                case DSN -> DsnReader.read(file);
                case CSV -> PinListReader.read(file);
                case KICAD_PCB -> BoardReader.read(file);
                case KICAD_MOD -> FootprintReader.read(file);
                case JSON -> JsonDesigns.read(file);
                case EWD -> EwdReader.read(file);
                case SVG -> MicroDropReader.read(file);
            };
        }
    }
}
