package org.fanflow.router.internal.board;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.router.internal.check.ItemIndex;
import org.locationtech.jts.geom.Geometry;

/** Finds a part's unlocked escapes: the tracks and vias that lead from its balls as far as the boundary. */
final class RipUp {
    private RipUp() {}

    /** A segment that crosses the boundary goes whole. What another part's pad needs to reach its own via stays. */
    static List<Item> escapesOf(Footprint footprint, Needs needs, ItemIndex index) {

        Geometry inside = footprint.onBoard(
                footprint.array().boundary().grown(-footprint.array().pitch() / 100));
        Geometry window = footprint.onBoard(footprint.array().window());
        Map<Integer, Item> found = new TreeMap<>();
        List<Item> kept = new ArrayList<>();
        for (Pad ball : footprint.balls()) {
            if (needs.wanted(ball)) {
                // A plane ball's dog-bone may lie beyond the boundary.
                Geometry area = needs.plane(ball.copper().net()) ? window : inside;
                Predicate<Item> belongs = item ->
                        isRouting(item) && !item.locked() && item.shape().core().intersects(area);
                for (Item item : index.connected(ball.copper(), belongs)) {
                    if (belongs.test(item)) {
                        found.put(item.id(), item);
                    } else if (item.kind() == Item.Kind.PAD && !footprint.owns(item)) {
                        kept.addAll(wayToVia(item, index));
                    } else if (isRouting(item)) {
                        leadingNowhere(item, footprint, index).forEach(rest -> found.put(rest.id(), rest));
                    }
                }
            }
        }
        kept.forEach(item -> found.remove(item.id()));
        return List.copyOf(found.values());
    }

    /** The unlocked copper that goes on from an escape, if it reaches no other part: a meander, say. */
    private static List<Item> leadingNowhere(Item onward, Footprint footprint, ItemIndex index) {
        List<Item> copper = index.connected(onward, RipUp::isRouting);
        boolean loose = copper.stream().allMatch(item -> isRouting(item) ? !item.locked() : footprint.owns(item));
        boolean drilled =
                copper.stream().anyMatch(item -> item.kind() == Item.Kind.VIA && footprint.reachesBoundary(item));
        return loose && !drilled ? copper.stream().filter(RipUp::isRouting).toList() : List.of();
    }

    /** The shortest chain of tracks from a pad to a via, and that via; nothing if there is none. */
    private static List<Item> wayToVia(Item pad, ItemIndex index) {
        Deque<List<Item>> chains = new ArrayDeque<>(List.of(List.of(pad)));
        Set<Integer> seen = new HashSet<>();
        while (!chains.isEmpty()) {
            List<Item> chain = chains.poll();
            Item last = chain.get(chain.size() - 1);
            if (last.kind() == Item.Kind.VIA) {
                return chain;
            }
            for (Item next : index.touching(last)) {
                if (isRouting(next) && seen.add(next.id())) {
                    chains.add(Stream.concat(chain.stream(), Stream.of(next)).toList());
                }
            }
        }
        return List.of();
    }

    private static boolean isRouting(Item item) {
        return item.kind() == Item.Kind.TRACK || item.kind() == Item.Kind.VIA;
    }
}
