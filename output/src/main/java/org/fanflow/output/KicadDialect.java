package org.fanflow.output;

import static org.fanflow.designs.Lengths.millimetres;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fanflow.designs.Board;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.fanflow.designs.internal.model.ViaSpan;

/** Spells tracks, vias and edges as the KiCad that saved a board would. Each item begins with its line break. */
final class KicadDialect {
    private static final int KICAD_5 = 20171130;
    private static final int KICAD_6 = 20211014;
    private static final int KICAD_8 = 20240108;
    private static final int KICAD_10 = 20260206;

    /** The top of a file shows its indentation, so a large board need not be decoded whole. */
    private static final int HEAD_BYTES = 4096;

    private static final Pattern INDENT = Pattern.compile("[\r\n]([ \t]*)\\((?!kicad_pcb)");
    private static final Pattern BARE_WORD = Pattern.compile("[A-Za-z0-9_.+]+");

    private final KicadSource source;
    private final Board board;
    private final String lineBreak;
    private final String indent;

    KicadDialect(KicadSource source, Board board, String lineBreak) {
        this.source = source;
        this.board = board;
        String head =
                new String(source.bytes(), 0, Math.min(HEAD_BYTES, source.bytes().length), StandardCharsets.ISO_8859_1);
        this.lineBreak = lineBreak;
        Matcher firstIndent = INDENT.matcher(head);
        this.indent = firstIndent.find() ? firstIndent.group(1) : "  ";
    }

    String segment(Wire wire, Point start, Point end) {
        return item(
                "segment",
                wire.pin().net(),
                "start " + place(start),
                "end " + place(end),
                "width " + millimetres(wire.width()),
                "layer " + word(wire.layer()));
    }

    String via(Via via) {
        List<String> layers = ViaSpan.layers(via, board);
        return item(
                head(via),
                via.pin().net(),
                "at " + place(via.centre()),
                "size " + millimetres(via.diameter()),
                "drill " + millimetres(via.drill()),
                "layers " + word(layers.get(0)) + " " + word(layers.get(layers.size() - 1)));
    }

    /** Before KiCad 10, one word stands for both blind and buried vias. */
    private String head(Via via) {
        return switch (via.kind()) {
            case THROUGH -> "via";
            case MICRO -> "via micro";
            case BLIND ->
                source.version() >= KICAD_10 && ViaSpan.of(via, board).isBuriedIn(board) ? "via buried" : "via blind";
        };
    }

    /** Every KiCad reads a line's width in this old form. */
    String edge(Point start, Point end) {
        return spelt(
                "gr_line",
                List.of("start " + place(start), "end " + place(end), "layer " + word("Edge.Cuts"), "width 0.05"));
    }

    private String item(String kind, String net, String... geometry) {
        List<String> fields = new ArrayList<>(List.of(geometry));
        Integer number = source.netNumbers().get(net);
        if (number != null || !net.isEmpty()) {
            fields.add("net " + (number != null ? number.toString() : quoted(net)));
        }
        return spelt(kind, fields);
    }

    private String spelt(String kind, List<String> content) {
        List<String> fields = new ArrayList<>(content);
        boolean linePerField = source.version() >= KICAD_8;
        if (source.version() >= KICAD_6) {
            // Named after the item itself, so that every run writes the same bytes.
            UUID id = UUID.nameUUIDFromBytes((kind + fields).getBytes(StandardCharsets.UTF_8));
            fields.add(linePerField ? "uuid \"" + id + "\"" : "tstamp " + id);
        }
        StringBuilder text = new StringBuilder(lineBreak + indent + "(" + kind);
        for (String field : fields) {
            text.append(linePerField ? lineBreak + indent + indent : " ").append("(" + field + ")");
        }
        return text.append(linePerField ? lineBreak + indent + ")" : ")").toString();
    }

    private static String place(Point point) {
        return millimetres(point.x()) + " " + millimetres(point.y());
    }

    private String word(String name) {
        return source.version() <= KICAD_5 && BARE_WORD.matcher(name).matches() ? name : quoted(name);
    }

    private static String quoted(String name) {
        return '"'
                + name.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
