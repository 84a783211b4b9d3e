package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Wire;
import org.fanflow.output.internal.LayerStack;

/** A board's layers: new tracks in full colour over the design's own copper in a tint. */
final class CopperPainter {
    /** In an overview tracks run above each other, and the lower one should still show. */
    private static final double OVERVIEW_OPACITY = 0.72;

    private final Layout layout;
    private final Board board;
    private final List<String> stack;
    private final Obstacles obstacles;
    private final SpatialIndex<Wire> wires;
    private final Map<String, Double> lengths;

    CopperPainter(Layout layout, Board board, Obstacles obstacles) {
        this.layout = layout;
        this.board = board;
        this.stack = LayerStack.of(board);
        this.obstacles = obstacles;
        this.wires = new SpatialIndex<>(layout.wires(), wire -> SpatialIndex.around(wire.points()));
        this.lengths = lengthsByLayer(layout);
    }

    static Map<String, Double> lengthsByLayer(Layout layout) {
        return layout.wires().stream()
                .collect(Collectors.groupingBy(Wire::layer, Collectors.summingDouble(Wire::length)));
    }

    /** The parts' side comes last, so that their dog-bones are on top. */
    static List<String> backToFront(Layout layout, List<String> stack) {
        List<String> order = new ArrayList<>(stack);
        if (layout.fields().stream().anyMatch(field -> field.layer().equals(stack.get(0)))) {
            Collections.reverse(order);
        }
        return order;
    }

    /** The layers with something to show. */
    List<String> paintingOrder(List<View> views, LayerFilter filter) {
        List<String> order = backToFront(layout, stack);
        order.removeIf(layer -> !filter.has(layer) || !hasNew(views, layer) && !hasOld(views, layer, filter));
        return order;
    }

    void drawLayer(Canvas canvas, View view, String layer, LayerFilter filter) {
        List<Shape> others = new ArrayList<>();
        for (Item item : old(view, layer, filter)) {
            if (item.kind() == Item.Kind.PAD) {
                ShapePainter.draw(canvas, item.shape(), Palette.oldPad(colour(layer)));
            } else {
                others.add(item.shape());
            }
        }
        ShapePainter.fill(canvas, view, others, Palette.old(colour(layer)));
        Colour colour = colour(layer).at(filter.only() == null ? OVERVIEW_OPACITY : 1);
        wires(view, layer).forEach(wire -> {
            String tip = RoutedPart.describe(wire.pin()) + ", " + Unit.NANOMETRE.words(wire.length()) + " on " + layer;
            Paint paint = Paint.stroke(colour, view.toPoints(wire.width()));
            canvas.tip(tip, () -> canvas.draw(paint, pen -> pen.polyline(wire.points())));
        });
    }

    /** The tracks and the design's own copper that a view shows of one layer. */
    List<Object> contents(View view, String layer) {
        return List.of(wires(view, layer).toList(), old(view, layer, new LayerFilter(layer)));
    }

    /** A layer's length is that of the whole layout, like the totals. */
    List<Note> keys(List<View> views, LayerFilter filter) {
        List<Note> keys = new ArrayList<>();
        for (String layer : shownLayers(filter)) {
            if (hasNew(views, layer)) {
                String length = Unit.NANOMETRE.words(lengths.getOrDefault(layer, 0.0));
                keys.add(new Note.Key(
                        Note.Symbol.LINE, Paint.stroke(colour(layer), 2.2), "New tracks on " + layer, length));
            }
        }
        for (String layer : shownLayers(filter)) {
            if (hasOld(views, layer, filter)) {
                keys.add(new Note.Key(Note.Symbol.BOX, Palette.oldPad(colour(layer)), "Other copper on " + layer));
            }
        }
        return keys;
    }

    private boolean hasNew(List<View> views, String layer) {
        return views.stream().anyMatch(view -> wires(view, layer).findAny().isPresent());
    }

    private boolean hasOld(List<View> views, String layer, LayerFilter filter) {
        return views.stream().anyMatch(view -> !old(view, layer, filter).isEmpty());
    }

    /** What goes through the board shows on the first shown layer alone, or its tints would add up. */
    private List<Item> old(View view, String layer, LayerFilter filter) {
        List<String> layers = shownLayers(filter);
        List<String> before = layers.subList(0, layers.indexOf(layer));
        return obstacles
                .copper(view)
                .filter(item -> item.layers().contains(layer) && Collections.disjoint(item.layers(), before))
                .toList();
    }

    private List<String> shownLayers(LayerFilter filter) {
        return stack.stream().filter(filter::has).toList();
    }

    private Stream<Wire> wires(View view, String layer) {
        return wires.in(view).stream()
                .filter(wire -> wire.layer().equals(layer) && wire.points().size() > 1);
    }

    private Colour colour(String layer) {
        return Palette.layer(board, layer);
    }
}
