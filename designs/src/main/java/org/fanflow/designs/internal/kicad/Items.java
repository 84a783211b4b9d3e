package org.fanflow.designs.internal.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.Item;
import org.fanflow.designs.Shape;
import org.jspecify.annotations.Nullable;

/** The items read so far, each numbered by its place. */
final class Items {
    private final List<Item> items = new ArrayList<>();

    Item add(
            Item.Kind kind,
            String label,
            Shape shape,
            Set<String> layers,
            String net,
            @Nullable Shape hole,
            long clearance,
            boolean locked) {
        Item item = new Item(items.size(), kind, label, shape, layers, net, hole, clearance, locked);
        items.add(item);
        return item;
    }

    List<Item> list() {
        return items;
    }
}
