package org.fanflow.output.internal.mask;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.designs.internal.model.ViaSpan;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A routed board as it is to be made: the design's own shapes and the new ones, merged into a mask for each layer. */
public final class MaskSet {
    private static final Set<Item.Kind> SOLID =
            EnumSet.of(Item.Kind.PAD, Item.Kind.TRACK, Item.Kind.VIA, Item.Kind.GRAPHIC);
    private static final Pattern LETTERING = Pattern.compile("copper (text|dimension|table|target|barcode)");

    private final Layout layout;
    private final Board board;
    private final List<Item> items;
    private final List<Mask> masks = new ArrayList<>();

    /** The layout must be that of a {@link Board}. */
    public MaskSet(Layout layout) {
        this.layout = layout;
        this.board = (Board) layout.design();
        BitSet rippedUp = new BitSet();
        layout.rippedUp().forEach(item -> rippedUp.set(item.id()));
        this.items =
                board.items().stream().filter(item -> !rippedUp.get(item.id())).toList();
        for (int i = 0; i < board.layers().size(); i++) {
            String layer = board.layers().get(i).name();
            List<Island> islands = islands(layer);
            if (!islands.isEmpty()) {
                masks.add(new Mask(i + 1, layer, islands));
            }
        }
    }

    /** The design that was routed. */
    public Board board() {
        return board;
    }

    /** From the front to the back, without the layers that hold nothing. */
    public List<Mask> masks() {
        return List.copyOf(masks);
    }

    /** The box around all masks and the design's outline; a point at the origin if there is nothing. */
    public Envelope bounds() {
        Geometry outline = board.outline();
        Envelope bounds = outline == null ? new Envelope() : outline.getEnvelopeInternal();
        for (Mask mask : masks) {
            for (Island island : mask.islands()) {
                island.shapes().forEach(shape -> bounds.expandToInclude(shape.bounds()));
            }
        }
        return bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds;
    }

    /** What someone who makes the board from these masks has to know. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (masks.isEmpty()) {
            warnings.add("no layer holds anything");
        }
        if (!board.zones().isEmpty()) {
            warnings.add("the masks lack the design's copper pours, which only its editor can fill");
        }
        if (items.stream().anyMatch(MaskSet::isLettering)) {
            warnings.add("the masks lack the design's text on copper");
        }
        if (board.chip() != null && !board.chip().channels().isEmpty()) {
            warnings.add("the flow mask has only channels and punches, and lacks any mixer, chamber or junction");
        }
        if (!layout.left().isEmpty()) {
            warnings.add("the masks have no wire for " + layout.left().size() + " of the pins");
        }
        if (layout.vias().stream().anyMatch(via -> via.kind() != Via.Type.THROUGH)) {
            warnings.add("the masks lack the holes of new vias that do not go through; a .drl output has them");
        }
        masks.forEach(mask -> warnOfJoinedNets(mask, warnings));
        return warnings;
    }

    /** Drills and punches, which are no part of any mask: a land is solid. */
    List<Island> holes() {
        Islands holes = new Islands();
        for (Item item : items) {
            Shape hole = item.kind() == Item.Kind.HOLE ? item.shape() : item.hole();
            if (hole != null) {
                holes.add(hole, item.net());
            }
        }
        layout.vias().stream()
                .filter(via -> via.kind() == Via.Type.THROUGH)
                .forEach(via -> holes.add(
                        Shapes.along(List.of(via.centre()), via.drill()),
                        via.pin().net()));
        return holes.merged();
    }

    /** The area inside the design's edge. */
    List<Island> substrate() {
        Islands substrate = new Islands();
        Geometry outline = board.outline();
        if (outline != null) {
            substrate.add(new Shape(outline, 0), "");
        }
        return substrate.merged();
    }

    private List<Island> islands(String layer) {
        Islands islands = new Islands();
        for (Item item : items) {
            if (SOLID.contains(item.kind()) && item.layers().contains(layer) && !isLettering(item)) {
                islands.add(item.shape(), item.net());
            }
        }
        for (Wire wire : layout.wires()) {
            if (wire.layer().equals(layer) && wire.length() > 0) {
                islands.add(
                        Shapes.along(wire.points(), wire.width()), wire.pin().net());
            }
        }
        layout.vias().stream()
                .filter(via -> ViaSpan.isOn(via, board, layer))
                .forEach(via -> islands.add(
                        Shapes.along(List.of(via.centre()), via.diameter()),
                        via.pin().net()));
        return islands.merged();
    }

    /** The model has only the area that a text may take up, which as solid copper could short its neighbours. */
    private static boolean isLettering(Item item) {
        return item.kind() == Item.Kind.GRAPHIC
                && LETTERING.matcher(item.label()).lookingAt();
    }

    /** A chip's other layers hold flow channels, which are meant to meet. */
    private void warnOfJoinedNets(Mask mask, List<String> warnings) {
        List<Island> joined = mask.islands().stream()
                .filter(island -> island.nets().size() > 1)
                .toList();
        if (!joined.isEmpty() && (board.chip() == null || board.chip().layer().equals(mask.name()))) {
            warnings.add("shapes of different nets touch on " + mask.name() + " and are merged: "
                    + joined.get(0).nets().stream().limit(2).collect(Collectors.joining(" and "))
                    + (joined.size() > 1 || joined.get(0).nets().size() > 2 ? ", among others" : ""));
        }
    }
}
