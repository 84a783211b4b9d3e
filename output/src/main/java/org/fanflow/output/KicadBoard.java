package org.fanflow.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.kicad.KicadSource;

/** The user's own KiCad board with the new copper put in, the ripped-up copper taken out, and every other byte kept. */
final class KicadBoard {
    private KicadBoard() {}

    static boolean isSourceOf(Design design) {
        return design instanceof Board board && board.source() instanceof KicadSource;
    }

    static void write(Layout layout, OutputStream out) throws IOException {
        Board board = (Board) layout.design();
        KicadSource source = (KicadSource) board.source();
        List<Edit> edits = new ArrayList<>();
        edits.add(new Edit(source.insertAt(), source.insertAt(), newCopper(layout, new KicadDialect(source, board))));
        for (Item item : layout.rippedUp()) {
            edits.add(removal(source, item));
        }
        edits.sort(Comparator.comparingInt(Edit::start));
        int kept = 0;
        for (Edit edit : edits) {
            out.write(source.bytes(), kept, Math.max(0, edit.start() - kept));
            out.write(edit.text().getBytes(StandardCharsets.UTF_8));
            kept = Math.max(kept, edit.end());
        }
        out.write(source.bytes(), kept, source.bytes().length - kept);
    }

    private static String newCopper(Layout layout, KicadDialect dialect) {
        // Pins of one net may share a stretch of track, which KiCad should get once: its id follows from its geometry.
        Set<String> items = new LinkedHashSet<>();
        for (Wire wire : layout.wires()) {
            List<Point> points = wire.points();
            for (int i = 1; i < points.size(); i++) {
                if (!points.get(i - 1).equals(points.get(i))) {
                    items.add(dialect.segment(wire, points.get(i - 1), points.get(i)));
                }
            }
        }
        for (Via via : layout.vias()) {
            items.add(dialect.via(via));
        }
        return String.join("", items);
    }

    /** Takes the item with the indentation and the line break before it, which undoes an insertion exactly. */
    private static Edit removal(KicadSource source, Item item) {
        KicadSource.Span span = Objects.requireNonNull(source.spans().get(item.id()), item.label());
        byte[] bytes = source.bytes();
        int start = span.start();
        while (bytes[start - 1] == ' ' || bytes[start - 1] == '\t') {
            start--;
        }
        if (bytes[start - 1] == '\n') {
            start--;
        }
        if (bytes[start - 1] == '\r') {
            start--;
        }
        return new Edit(start, span.end(), "");
    }

    /** Replaces the bytes from {@code start} up to {@code end}. */
    private record Edit(int start, int end, String text) {}
}
