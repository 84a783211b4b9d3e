package org.fanflow.designs.internal.specctra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.Item;
import org.fanflow.designs.Item.Kind;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.text.Sexpr;
import org.jspecify.annotations.Nullable;

/** The items of a board as they are read, each numbered by its place. */
final class Contents {
    /** One small file can place a large image many times, so what it adds up to is limited too. */
    private static final long MAX_WEIGHT = 3_000_000;

    /** An item with no corners takes about as much memory as so many corners do. */
    private static final int ITEM_WEIGHT = 10;

    private final List<Item> items = new ArrayList<>();
    private long weight;

    static long weight(Shape shape) {
        return ITEM_WEIGHT + shape.core().getNumPoints();
    }

    /** Called before items of this weight are made. */
    void reserve(long more, Sexpr cause) {
        weight += more;
        if (weight > MAX_WEIGHT) {
            throw cause.fault("the board is larger than the limit of " + MAX_WEIGHT
                    + " corners, where each pad, track and via counts as " + ITEM_WEIGHT + " more");
        }
    }

    Item copper(
            Kind kind,
            String label,
            Shape shape,
            Set<String> layers,
            String net,
            @Nullable Shape hole,
            boolean locked) {
        Item item = new Item(items.size(), kind, label, shape, layers, net, hole, 0, locked);
        items.add(item);
        return item;
    }

    void obstacle(Kind kind, String label, Shape shape, Set<String> layers, long clearance) {
        items.add(new Item(items.size(), kind, label, shape, layers, "", null, clearance, false));
    }

    List<Item> list() {
        return items;
    }
}
