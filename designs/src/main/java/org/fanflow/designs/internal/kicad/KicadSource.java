package org.fanflow.designs.internal.kicad;

import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.internal.text.Span;

/**
 * What it takes to put tracks into a KiCad board and keep its other bytes. For a bare footprint it describes a small
 * board that the reader has made around it.
 *
 * @param bytes the file, in UTF-8; must not be changed
 * @param version its version stamp, which decides the dialect
 * @param netNumbers each net's number by its name; empty if the file has no net table and names its nets
 * @param spans where each top-level track and via is, by {@link org.fanflow.designs.Item#id()}
 * @param insertAt the offset just past the top-level item that new tracks should follow
 * @param bare whether the reader made the board
 */
public record KicadSource(
        byte[] bytes,
        int version,
        Map<String, Integer> netNumbers,
        Map<Integer, Span> spans,
        int insertAt,
        boolean bare)
        implements Board.Source {

    /** Whether the file held one part and no rules, so that the board and its rules are only stand-ins. */
    public static boolean isBare(Board board) {
        return board.source() instanceof KicadSource source && source.bare();
    }
}
