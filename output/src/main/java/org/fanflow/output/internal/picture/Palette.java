package org.fanflow.output.internal.picture;

import org.fanflow.designs.Board;
import org.fanflow.output.internal.LayerStack;

/** The look of everything in a picture. The outer layers have KiCad's colours; magenta is kept for what went wrong. */
final class Palette {
    static final Colour PAPER = Colour.of(0xFFFFFF);
    static final Colour BOARD = Colour.of(0xF8F8F3);
    static final Colour INK = Colour.of(0x1B1F24);
    static final Colour GREY = Colour.of(0x5F6873);
    static final Colour FAINT = Colour.of(0xC4C9D0);
    static final Colour ALARM = Colour.of(0xD6009A);
    static final Colour PAIR = Colour.of(0x00695C);
    static final Colour BUS = Colour.of(0x3A2A8C);
    static final Colour LOOSE_VIA = Colour.of(0xA9AFB8);
    static final Colour FRONT = Colour.of(0xC8372D);
    static final Colour BACK = Colour.of(0x1F63C6);

    static final Paint RULE = Paint.stroke(FAINT, 0.5);
    static final Paint SUBSTRATE = Paint.fill(BOARD);
    static final Paint EDGE = Paint.stroke(INK, 1.1);
    static final Paint HOLE = Paint.fill(PAPER).outlined(INK, 0.6);
    static final Paint DRILL = Paint.fill(PAPER);
    static final Paint NO_TRACKS = keepOut(Colour.of(0xC77700));
    static final Paint NO_VIAS = keepOut(Colour.of(0x6B4FBB));
    static final Paint BOUNDARY = Paint.stroke(GREY, 0.6).inDashes();
    static final Paint VIA = Paint.fill(Colour.of(0xBFC5CD)).outlined(Colour.of(0x39414B), 0.35);
    static final Paint BLIND_VIA = Paint.fill(Colour.of(0xC9A8F5)).outlined(Colour.of(0x4B1D96), 0.7);
    static final Paint MICROVIA = Paint.fill(Colour.of(0x5FE0F0)).outlined(Colour.of(0x00687D), 0.5);
    static final Paint BLIND_VIA_RIM = Paint.stroke(Colour.of(0xB27DFF), 1);
    static final Paint MICROVIA_RIM = Paint.stroke(Colour.of(0x14D2F0), 1);
    static final Paint SIGNAL_PIN = Paint.fill(new Colour(0xFFDF8A, 0.92)).outlined(Colour.of(0xA87B12), 0.35);
    static final Paint PLANE_PIN = Paint.fill(new Colour(0xC9E4DE, 0.92)).outlined(Colour.of(0x5B8F85), 0.35);
    static final Paint UNUSED_PIN = Paint.fill(new Colour(0xFFFFFF, 0.85)).outlined(Colour.of(0xA4AAB2), 0.35);
    static final Paint PIN_ELSEWHERE = Paint.stroke(GREY.at(0.4), 0.35);
    static final Paint LEFT_PIN = Paint.fill(ALARM);
    static final Paint IN_THE_WAY = Paint.stroke(ALARM, 0.9);
    static final Paint TO_OBSTACLE = Paint.stroke(ALARM, 0.45).inDashes();
    static final Paint CUT = Paint.stroke(INK, 1.5);
    static final Paint LEADER = Paint.stroke(INK, 0.5);
    static final Paint PLATE = Paint.fill(BOARD.at(0.75));
    static final Paint WINDOW = Paint.fill(BACK.at(0.15)).outlined(BACK, 0.6);

    static final Paint BLOCKED = Paint.fill(Colour.of(0xA9AFB8));
    static final Paint GRID_PIN = Paint.fill(Colour.of(0x004D33));
    static final Paint GRID_CUT = Paint.fill(Colour.of(0xFF9500));

    private static final int[] INNER = {0xD98200, 0x009E73, 0x7A4CC2, 0x00A5D6, 0x8C5A2B, 0x7F8F00, 0x44546A, 0xE0708A};

    /** For the nets that are poured. None is as red as the front's tracks, or magenta. */
    private static final int[] PLANES = {
        0x2E7D5B, 0xC46A00, 0x2458B8, 0x7B3FB5, 0x8F8A00, 0x008CA8, 0x8A4B32, 0x4C9A00, 0xB5476B, 0x3F4A63
    };

    private Palette() {}

    /** The colour of a poured net by its rank. */
    static Colour plane(int rank) {
        return Colour.of(PLANES[rank % PLANES.length]);
    }

    /**
     * Pale enough for tracks to stand out. It is opaque and has no outline, so that no seam shows where the fills of two
     * parts overlap.
     */
    static Paint fill(Colour plane) {
        return Paint.fill(plane.onPaper(0.36));
    }

    /** Follows from the place in the stack alone, so that a layer has one colour in all pictures of a board. */
    static Colour layer(Board board, String name) {
        if (board.chip() != null) {
            return name.equals(board.chip().layer()) ? FRONT : BACK;
        }
        int index = LayerStack.of(board).indexOf(name);
        return index == 0
                ? FRONT
                : index == board.layers().size() - 1 ? BACK : Colour.of(INNER[(index - 1) % INNER.length]);
    }

    /** Copper that the design had already. */
    static Colour old(Colour layer) {
        return layer.at(0.17);
    }

    /** A pad is outlined, which tells it from the pads on other layers beneath it. */
    static Paint oldPad(Colour layer) {
        return Paint.fill(old(layer)).outlined(layer.at(0.45), 0.35);
    }

    private static Paint keepOut(Colour colour) {
        return Paint.fill(colour.at(0.1)).outlined(colour, 0.5).inDashes();
    }
}
