package org.fanflow.router.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.fanflow.designs.Item;
import org.fanflow.designs.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A board's items, by where they are. */
public final class ItemIndex {
    private final STRtree tree = new STRtree();

    public ItemIndex(List<Item> items) {
        for (Item item : items) {
            Envelope bounds = item.shape().bounds();
            Shape hole = item.hole();
            if (hole != null) {
                bounds.expandToInclude(hole.bounds());
            }
            tree.insert(bounds, item);
        }
    }

    /** The items that may be within {@code reach} of {@code item}, by id, but not the item itself. */
    public List<Item> near(Item item, double reach) {
        return near(item, reach, other -> true);
    }

    /** Only the {@code wanted} among them. */
    public List<Item> near(Item item, double reach, Predicate<Item> wanted) {
        List<Item> found = new ArrayList<>();
        tree.query(around(item, reach), entry -> {
            if (entry instanceof Item other && other.id() != item.id() && wanted.test(other)) {
                found.add(other);
            }
        });
        found.sort(Comparator.comparingInt(Item::id));
        return found;
    }

    /** How many items {@link #near} looks at. */
    public int countNear(Item item, double reach) {
        int[] count = {0};
        tree.query(around(item, reach), other -> count[0]++);
        return count[0];
    }

    private static Envelope around(Item item, double reach) {
        Envelope area = item.shape().bounds();
        area.expandBy(reach);
        return area;
    }
}
