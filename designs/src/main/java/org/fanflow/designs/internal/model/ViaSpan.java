package org.fanflow.designs.internal.model;

import java.util.List;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Via;

/**
 * The copper layers that a new via is on, by their places in the board's stack, which count from 0 at the front.
 *
 * @param first the place of the layer nearest the front
 * @param last the place of the layer nearest the back
 */
public record ViaSpan(int first, int last) {
    /** @throws IllegalArgumentException if the via does not name two of the board's layers, the front one first */
    public static ViaSpan of(Via via, Board board) {
        if (via.kind() == Via.Type.THROUGH) {
            return new ViaSpan(0, board.layers().size() - 1);
        }
        List<String> stack = board.layers().stream().map(Layer::name).toList();
        ViaSpan span = new ViaSpan(stack.indexOf(via.from()), stack.indexOf(via.to()));
        if (span.first < 0 || span.last <= span.first) {
            throw new IllegalArgumentException(board.name() + " has no span from " + via.from() + " to " + via.to());
        }
        return span;
    }

    /** The names of all the layers that a via is on, from the front to the back. */
    public static List<String> layers(Via via, Board board) {
        ViaSpan span = of(via, board);
        return board.layers().subList(span.first, span.last + 1).stream()
                .map(Layer::name)
                .toList();
    }

    /** Whether a via has a land on one of the board's layers. */
    public static boolean isOn(Via via, Board board, String layer) {
        return via.kind() == Via.Type.THROUGH || layers(via, board).contains(layer);
    }

    /** Whether it reaches neither face of the board. */
    public boolean isBuriedIn(Board board) {
        return first > 0 && last < board.layers().size() - 1;
    }
}
