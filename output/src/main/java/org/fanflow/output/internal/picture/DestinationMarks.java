package org.fanflow.output.internal.picture;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Summary;
import org.fanflow.designs.internal.geometry.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/** Shows where each exit has to go, by a short arrow in its layer's colour. Whole lines would hide the neighbourhood. */
final class DestinationMarks {
    /** In points. */
    private static final double LENGTH = 13;

    private static final double HEAD = 2.2;
    private static final double WIDTH = 0.4;

    static final Note.Key STUCK = new Note.Key(Note.Symbol.DISC, Paint.fill(Palette.ALARM), "Exit that cannot go on");
    private static final Note.Key ARROW =
            new Note.Key(Note.Symbol.LINE, Paint.stroke(Palette.GREY, WIDTH), "Toward an exit's destination");

    private final Board board;
    private final SpatialIndex<Summary.Exit> exits;

    DestinationMarks(Layout layout, Board board) {
        this.board = board;
        exits = new SpatialIndex<>(layout.summary().exits(), exit -> new Envelope(Shapes.coordinate(exit.at())));
    }

    void draw(Canvas canvas, View view, LayerFilter filter) {
        Map<String, List<Summary.Exit>> byLayer =
                in(view, filter).collect(Collectors.groupingBy(Summary.Exit::layer, TreeMap::new, Collectors.toList()));
        byLayer.forEach((layer, alike) -> canvas.draw(
                Paint.stroke(Palette.layer(board, layer), WIDTH),
                pen -> alike.forEach(exit -> arrow(pen, exit, view))));

        in(view, filter)
                .filter(exit -> !exit.goesOn())
                .forEach(exit -> canvas.draw(STUCK.paint(), pen -> pen.circle(exit.at(), view.fromPoints(HEAD))));
    }

    private static void arrow(Pen pen, Summary.Exit exit, View view) {
        Coordinate from = Shapes.coordinate(exit.at());
        Vector2D whole = Vector2D.create(from, Shapes.coordinate(exit.destination()));
        Vector2D along = whole.normalize();
        Coordinate tip = along.multiply(Math.min(whole.length(), view.fromPoints(LENGTH)))
                .translate(from);
        pen.line(from.x, from.y, tip.x, tip.y);
        for (int side = -1; side <= 1; side += 2) {
            Coordinate barb = along.rotate(side * Math.PI * 5 / 6)
                    .multiply(view.fromPoints(HEAD))
                    .translate(tip);
            pen.line(tip.x, tip.y, barb.x, barb.y);
        }
    }

    List<Note> keys(List<View> views, LayerFilter filter) {
        List<Summary.Exit> shown =
                views.stream().flatMap(view -> in(view, filter)).toList();
        return shown.isEmpty()
                ? List.of()
                : shown.stream().allMatch(Summary.Exit::goesOn) ? List.of(ARROW) : List.of(ARROW, STUCK);
    }

    private Stream<Summary.Exit> in(View view, LayerFilter filter) {
        return exits.in(view).stream().filter(exit -> filter.has(exit.layer()));
    }
}
