package org.fanflow.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.fanflow.designs.internal.text.Span;
import org.fanflow.output.internal.text.Splice;

/** The user's own KiCad board with the new copper put in, the ripped-up copper taken out, and every other byte kept. */
final class KicadBoard {
    private KicadBoard() {}

    static void write(Layout layout, OutputStream out) throws IOException {
        Board board = (Board) layout.design();
        KicadSource source = (KicadSource) board.source();
        Splice splice = new Splice(source.bytes());
        splice.insert(source.insertAt(), newCopper(layout, new KicadDialect(source, board, splice.lineBreak())));
        for (Item item : layout.rippedUp()) {
            Span span = Objects.requireNonNull(source.spans().get(item.id()), item.label());
            splice.remove(span.start(), span.end());
        }
        splice.writeTo(out);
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
}
