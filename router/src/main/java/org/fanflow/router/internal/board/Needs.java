package org.fanflow.router.internal.board;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Zone;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.check.ItemIndex;

/** What each ball needs, and whether the copper on a board gives it that. */
final class Needs {
    private final Request request;
    private final Set<String> zoneNets;
    private final Map<String, List<Item>> padsByNet;

    Needs(Board board, Request request) {
        this.request = request;
        zoneNets = board.zones().stream().map(Zone::net).collect(Collectors.toSet());
        padsByNet = board.items().stream()
                .filter(item -> item.kind() == Item.Kind.PAD && !item.net().isEmpty())
                .collect(Collectors.groupingBy(Item::net));
    }

    /** Whether a ball has to be brought out at all. */
    boolean wanted(Pad ball) {
        String net = ball.copper().net();
        return !net.isEmpty()
                && (ball.leaves() || plane(net))
                && (request.nets().isEmpty() || request.nets().matches(net))
                && !request.skippedNets().matches(net);
    }

    boolean plane(String net) {
        return zoneNets.contains(net) || request.planeNets().matches(net);
    }

    Set<String> nets() {
        return padsByNet.keySet();
    }

    List<Item> pads(String net) {
        return padsByNet.getOrDefault(net, List.of());
    }

    /** A ball and the copper joined to it, as far as the boundary. */
    static List<Item> copperOf(Pad ball, Footprint footprint, ItemIndex index) {
        return index.connected(ball.copper(), item -> !footprint.reachesBoundary(item));
    }

    /** As {@link #met(List, Footprint)}, without following the copper any further than it takes. */
    boolean met(Pad ball, Footprint footprint, ItemIndex index) {
        boolean plane = plane(ball.copper().net());
        return met(
                index.connected(
                        ball.copper(), item -> !footprint.reachesBoundary(item) && !(plane && item.hole() != null)),
                footprint);
    }

    /** Whether that copper gets out, has a hole to its plane, or already reaches every pad of its net. */
    boolean met(List<Item> copper, Footprint footprint) {
        String net = copper.get(0).net();
        if (copper.stream().skip(1).anyMatch(footprint::reachesBoundary)) {
            return true;
        }
        if (plane(net)) {
            return copper.stream().anyMatch(item -> item.hole() != null);
        }
        long pads = copper.stream().filter(item -> item.kind() == Item.Kind.PAD).count();
        return pads == pads(net).size()
                && pads > pads(net).stream().filter(footprint::owns).count();
    }

    /** A line for each of the user's patterns that no net matches. */
    List<String> warnings() {
        return Stream.of(request.nets(), request.skippedNets(), request.planeNets())
                .flatMap(patterns -> patterns.unmatched(padsByNet.keySet()).stream())
                .map(pattern -> "no net matches " + pattern)
                .toList();
    }
}
