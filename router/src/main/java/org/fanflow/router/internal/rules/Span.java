package org.fanflow.router.internal.rules;

import java.util.List;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.ItemType;
import org.fanflow.designs.internal.model.ViaSpan;

/**
 * How a via is drilled, and through which layers.
 *
 * @param layers those that it has a land on, from the front to the back; none are named for a through via
 */
public record Span(Via.Type kind, List<String> layers) {
    public static final Span THROUGH = new Span(Via.Type.THROUGH, List.of());

    public static Span of(Via via, Board board) {
        return via.kind() == Via.Type.THROUGH ? THROUGH : new Span(via.kind(), ViaSpan.layers(via, board));
    }

    /** That of a via on a board. */
    public static Span of(Item via, Board board) {
        ItemType type = ItemDetails.of(via).type();
        if (type != ItemType.MICRO_VIA && type != ItemType.BLIND_VIA) {
            return THROUGH;
        }
        return new Span(
                type == ItemType.MICRO_VIA ? Via.Type.MICRO : Via.Type.BLIND,
                board.layers().stream()
                        .map(Layer::name)
                        .filter(via.layers()::contains)
                        .toList());
    }

    public boolean isThrough() {
        return kind == Via.Type.THROUGH;
    }

    public boolean isLaser() {
        return kind == Via.Type.MICRO;
    }

    public boolean isOn(String layer) {
        return isThrough() || layers.contains(layer);
    }

    /** Its outermost layers, as {@code --via-spans} takes them. */
    public String label() {
        return front() + "-" + back();
    }

    public Via via(Pin pin, Point centre, long diameter, long drill) {
        return new Via(pin, centre, diameter, drill, kind, front(), back());
    }

    public String front() {
        return isThrough() ? "" : layers.get(0);
    }

    public String back() {
        return isThrough() ? "" : layers.get(layers.size() - 1);
    }

    ItemType itemType() {
        return switch (kind) {
            case THROUGH -> ItemType.THROUGH_VIA;
            case BLIND -> ItemType.BLIND_VIA;
            case MICRO -> ItemType.MICRO_VIA;
        };
    }
}
