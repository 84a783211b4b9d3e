package org.fanflow.output.internal.picture;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;

/** What the design had before routing, without the routed pins and the copper that was ripped up. */
final class Obstacles {
    private static final Set<Item.Kind> COPPER =
            EnumSet.of(Item.Kind.PAD, Item.Kind.TRACK, Item.Kind.VIA, Item.Kind.GRAPHIC);
    private static final List<Feature> FEATURES = List.of(
            new Feature(Item.Kind.NO_TRACKS, new Note.Key(Note.Symbol.BOX, Palette.NO_TRACKS, "Keep-out for tracks")),
            new Feature(Item.Kind.NO_VIAS, new Note.Key(Note.Symbol.BOX, Palette.NO_VIAS, "Keep-out for vias")),
            new Feature(Item.Kind.HOLE, new Note.Key(Note.Symbol.DISC, Palette.HOLE, "Unplated hole")),
            new Feature(Item.Kind.EDGE, new Note.Key(Note.Symbol.LINE, Palette.EDGE, "Board edge")));

    private final List<Item> items;
    private final Map<View, List<Item>> itemsInView = new HashMap<>();

    Obstacles(Board board, List<Footprint> parts, List<Item> rippedUp) {
        BitSet hidden = new BitSet();
        rippedUp.forEach(item -> hidden.set(item.id()));
        parts.forEach(
                part -> part.lands().forEach(land -> hidden.set(land.copper().id())));
        this.items =
                board.items().stream().filter(item -> !hidden.get(item.id())).toList();
    }

    /** In an overview, what goes through the board shows on its first layer alone, or its tints would add up. */
    List<Item> copper(View view, String layer, List<String> stack) {
        return in(view).stream()
                .filter(item -> COPPER.contains(item.kind()))
                .filter(item ->
                        stack.stream().filter(item.layers()::contains).limit(1).anyMatch(layer::equals))
                .toList();
    }

    /** Keep-outs, holes and the board's edge. */
    void drawFeatures(Canvas canvas, View view, Shown shown) {
        for (Feature feature : FEATURES) {
            of(feature, view, shown)
                    .forEach(item -> Shapes.draw(
                            canvas, view, item.shape(), feature.key().paint()));
        }
        for (Item item : in(view)) {
            if (item.hole() != null && shown.hasAny(item.layers())) {
                Shapes.draw(canvas, view, item.hole(), Palette.DRILL);
            }
        }
    }

    List<Note> featureKeys(List<View> views, Shown shown) {
        return FEATURES.stream()
                .filter(feature -> views.stream()
                        .anyMatch(view -> of(feature, view, shown).findAny().isPresent()))
                .<Note>map(Feature::key)
                .toList();
    }

    private Stream<Item> of(Feature feature, View view, Shown shown) {
        return in(view).stream().filter(item -> item.kind() == feature.kind() && shown.hasAny(item.layers()));
    }

    private List<Item> in(View view) {
        return itemsInView.computeIfAbsent(
                view,
                key -> items.stream()
                        .filter(item -> item.shape().bounds().intersects(view.window()))
                        .toList());
    }

    private record Feature(Item.Kind kind, Note.Key key) {}
}
