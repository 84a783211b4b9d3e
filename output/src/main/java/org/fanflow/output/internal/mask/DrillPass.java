package org.fanflow.output.internal.mask;

import java.util.ArrayList;
import java.util.List;
import org.fanflow.designs.Board;
import org.fanflow.designs.Via;
import org.fanflow.designs.internal.model.ViaSpan;

/** The holes that a fabricator makes in one step: those of one span, either by drill or by laser. */
public record DrillPass(ViaSpan span, boolean laser) {
    public static DrillPass of(Via via, Board board) {
        return new DrillPass(ViaSpan.of(via, board), via.kind() == Via.Type.MICRO);
    }

    public static DrillPass through(Board board) {
        return new DrillPass(new ViaSpan(0, board.layers().size() - 1), false);
    }

    /** Every pass that a board could have: the through holes, and then the spans from the front to the back. */
    public static List<DrillPass> all(Board board) {
        DrillPass through = through(board);
        List<DrillPass> all = new ArrayList<>();
        for (int first = 0; first < through.span.last(); first++) {
            for (int last = first + 1; last <= through.span.last(); last++) {
                all.add(new DrillPass(new ViaSpan(first, last), false));
                all.add(new DrillPass(new ViaSpan(first, last), true));
            }
        }
        all.remove(through);
        all.add(0, through);
        return all;
    }

    /** What tells its file from that of the through holes, with the layers called as in KiCad's drill files. */
    public String suffix(Board board) {
        if (equals(through(board))) {
            return "";
        }
        return "-" + layer(span.first(), board) + "-" + layer(span.last(), board) + (laser ? "-laser" : "");
    }

    /** Gerber's word for holes of its span. */
    String type(Board board) {
        return span.equals(through(board).span) ? "PTH" : span.isBuriedIn(board) ? "Buried" : "Blind";
    }

    private static String layer(int place, Board board) {
        return place == 0 ? "front" : place == board.layers().size() - 1 ? "back" : "in" + place;
    }
}
