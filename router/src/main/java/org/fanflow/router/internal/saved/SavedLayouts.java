package org.fanflow.router.internal.saved;

import java.nio.file.Path;
import java.util.Locale;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Grid;
import org.fanflow.designs.internal.layout.LayoutReader;
import org.fanflow.designs.internal.layout.SavedLayout;
import org.fanflow.router.Findings;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.board.BoardInspection;
import org.fanflow.router.internal.board.RoutedBoard;
import org.fanflow.router.internal.check.GridInspection;
import org.fanflow.router.internal.check.PileException;
import org.fanflow.router.internal.chip.ChipInspection;
import org.fanflow.router.internal.chip.ChipRequest;

/** Reads a saved layout, and hands it to the check for its kind of file and design. */
public final class SavedLayouts {
    private SavedLayouts() {}

    public static Findings check(Design design, Path file, Request request, ChipRequest wishes) {
        try {
            return checkByExtension(design, file, request, wishes);
        } catch (PileException pile) {
            throw new DesignException(file + ": " + pile.getMessage(), pile);
        }
    }

    private static Findings checkByExtension(Design design, Path file, Request request, ChipRequest wishes) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json") && !name.endsWith(".parchmint.json")) {
            return check(design, LayoutReader.read(file, design), request, wishes);
        }
        boolean circuit = design instanceof Board board && board.chip() == null;
        if (circuit && (name.endsWith(".kicad_pcb") || name.endsWith(".dsn"))) {
            Board routed = (Board) Designs.read(file);
            if (routed.source().getClass() != ((Board) design).source().getClass()) {
                throw new DesignException(file
                        + ": a routed board is compared with its design item by item, so it must be in the same format as "
                        + design.name() + "; check the .json instead");
            }
            return RoutedBoard.of((Board) design, routed, request.withRipUp(false));
        }
        throw new DesignException(file + ": a layout to check is the plain .json that 'fanflow route' writes"
                + (circuit ? ", or a routed .kicad_pcb or .dsn" : ""));
    }

    private static Findings check(Design design, SavedLayout saved, Request request, ChipRequest wishes) {
        if (design instanceof Board board) {
            return board.chip() == null
                    ? BoardInspection.of(board, saved, request)
                    : ChipInspection.of(board, board.chip(), saved, request, wishes);
        }
        return GridInspection.of((Grid) design, saved);
    }
}
