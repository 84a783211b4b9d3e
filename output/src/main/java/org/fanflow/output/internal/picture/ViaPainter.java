package org.fanflow.output.internal.picture;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.internal.model.ViaSpan;

/** A board's new vias, each on its own layers alone and in the colour of its kind. */
final class ViaPainter {
    /** A microvia is the smallest, so it lies on top of a buried via at the same centre. */
    private static final List<Via.Type> ORDER = List.of(Via.Type.THROUGH, Via.Type.BLIND, Via.Type.MICRO);

    private final Board board;
    private final SpatialIndex<Via> vias;

    ViaPainter(Layout layout, Board board) {
        this.board = board;
        this.vias = new SpatialIndex<>(layout.vias(), via -> SpatialIndex.around(List.of(via.centre())));
    }

    static List<Via> inPaintingOrder(List<Via> vias) {
        return vias.stream()
                .sorted(Comparator.comparingInt(via -> ORDER.indexOf(via.kind())))
                .toList();
    }

    static Note.Key key(Via.Type kind) {
        return switch (kind) {
            case THROUGH -> new Note.Key(Note.Symbol.RING, Palette.VIA, "New via");
            case BLIND -> new Note.Key(Note.Symbol.RING, Palette.BLIND_VIA, "New blind or buried via");
            case MICRO -> new Note.Key(Note.Symbol.RING, Palette.MICROVIA, "New microvia");
        };
    }

    static String describe(Via via, Board board) {
        String kind = switch (via.kind()) {
            case THROUGH -> "Via";
            case BLIND -> ViaSpan.of(via, board).isBuriedIn(board) ? "Buried via" : "Blind via";
            case MICRO -> "Microvia";
        };
        return kind + " " + Lengths.millimetres(via.diameter()) + " / " + Lengths.millimetres(via.drill()) + " mm"
                + (via.kind() == Via.Type.THROUGH ? "" : ", " + via.from() + " to " + via.to());
    }

    /** A round pen draws a dot in a few bytes, and dots that overlap leave no hole. */
    static void drawDots(Canvas canvas, View view, List<Via> vias, Colour colour) {
        vias.stream()
                .collect(Collectors.groupingBy(
                        Via::diameter, TreeMap::new, Collectors.mapping(Via::centre, Collectors.toList())))
                .forEach((diameter, centres) -> Batch.draw(
                        canvas,
                        Paint.stroke(colour, view.toPoints(diameter)),
                        centres,
                        (pen, at) -> pen.line(at.x(), at.y(), at.x(), at.y())));
    }

    List<Via> in(View view, LayerFilter filter) {
        String only = filter.only();
        return vias.in(view).stream()
                .filter(via -> only == null || ViaSpan.isOn(via, board, only))
                .toList();
    }

    void draw(Canvas canvas, View view, LayerFilter filter) {
        for (Via.Type kind : ORDER) {
            List<Via> shown = ofKind(kind, view, filter);
            Paint paint = key(kind).paint();
            // One by one, since the copper of two vias of one net may overlap.
            for (Via via : shown) {
                canvas.draw(paint, pen -> pen.circle(via.centre(), via.diameter() / 2.0));
            }
            Batch.draw(canvas, Palette.DRILL, shown, (pen, via) -> pen.circle(via.centre(), via.drill() / 2.0));
        }
    }

    /** Outlines the vias that are not through, so that their kind still shows when they are drawn as dots. */
    void drawRims(Canvas canvas, View view, LayerFilter filter) {
        for (Via.Type kind : List.of(Via.Type.BLIND, Via.Type.MICRO)) {
            Batch.draw(
                    canvas,
                    rim(kind),
                    ofKind(kind, view, filter),
                    (pen, via) -> pen.circle(via.centre(), via.diameter() / 2.0));
        }
    }

    List<Note> keys(List<View> views, LayerFilter filter) {
        return kinds(views, filter).stream().<Note>map(ViaPainter::key).toList();
    }

    List<Note> rimKeys(View view, LayerFilter filter) {
        return kinds(List.of(view), filter).stream()
                .filter(kind -> kind != Via.Type.THROUGH)
                .<Note>map(kind ->
                        new Note.Key(Note.Symbol.DISC, rim(kind), key(kind).text()))
                .toList();
    }

    private static Paint rim(Via.Type kind) {
        return kind == Via.Type.MICRO ? Palette.MICROVIA_RIM : Palette.BLIND_VIA_RIM;
    }

    private List<Via.Type> kinds(List<View> views, LayerFilter filter) {
        return ORDER.stream()
                .filter(kind -> views.stream()
                        .anyMatch(view -> !ofKind(kind, view, filter).isEmpty()))
                .toList();
    }

    /** A stack counts once, since two holes at one place in a batch would cancel out. */
    private List<Via> ofKind(Via.Type kind, View view, LayerFilter filter) {
        Set<Point> centres = new HashSet<>();
        return in(view, filter).stream()
                .filter(via -> via.kind() == kind && centres.add(via.centre()))
                .toList();
    }
}
