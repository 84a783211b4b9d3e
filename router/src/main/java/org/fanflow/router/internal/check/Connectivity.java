package org.fanflow.router.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Item;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.router.internal.geometry.ItemIndex;

/** Which pads, tracks and vias are joined, traced afresh from their shapes. Copper is joined wherever it overlaps. */
final class Connectivity {
    private static final Set<Item.Kind> CONDUCTORS = Set.of(Item.Kind.PAD, Item.Kind.TRACK, Item.Kind.VIA);

    private final Map<String, List<Item>> byNet;
    private final Map<String, ItemIndex> indexes = new HashMap<>();

    private final Map<Integer, List<Item>> clusters = new HashMap<>();

    Connectivity(List<Item> items) {
        byNet = items.stream()
                .filter(item -> CONDUCTORS.contains(item.kind()))
                .collect(Collectors.groupingBy(Item::net));
    }

    /** An item and all that is joined to it. Items that are joined share one list. */
    List<Item> clusterOf(Item start) {
        List<Item> cluster = clusters.computeIfAbsent(start.id(), id -> new ArrayList<>());
        ItemIndex index =
                indexes.computeIfAbsent(start.net(), net -> new ItemIndex(byNet.getOrDefault(net, List.of())));
        Deque<Item> open = new ArrayDeque<>(cluster.isEmpty() ? List.of(start) : List.of());
        for (Item item = open.poll(); item != null; item = open.poll()) {
            cluster.add(item);
            for (Item other : index.near(item, 0)) {
                if (!clusters.containsKey(other.id()) && joins(item, other)) {
                    clusters.put(other.id(), cluster);
                    open.add(other);
                }
            }
        }
        return cluster;
    }

    private boolean joins(Item item, Item other) {
        return other.shape().gap(item.shape()) < 0
                && item.layers().stream()
                        .anyMatch(layer -> other.layers().contains(layer) && overlapOn(item, other, layer));
    }

    /** Where both have their usual shapes, it is known already that they do. A backdrill takes the land away. */
    private static boolean overlapOn(Item item, Item other, String layer) {
        Shape one = ItemDetails.landOn(item, layer);
        Shape two = ItemDetails.landOn(other, layer);
        return Stream.of(item, other)
                        .noneMatch(drilled -> ItemDetails.of(drilled)
                                .layerShapes()
                                .backdrills()
                                .containsKey(layer))
                && (one == item.shape() && two == other.shape() || one.gap(two) < 0);
    }
}
