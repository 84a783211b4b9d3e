package org.fanflow.router.internal.board;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.check.ItemIndex;

/** What each ball needs, and whether the copper on a board gives it that. */
final class Needs {
    private final Request request;
    private final Map<String, Set<String>> zoneLayers = new HashMap<>();
    private final Map<String, List<Item>> padsByNet;

    Needs(Board board, Request request) {
        this.request = request;
        board.zones()
                .forEach(zone -> zoneLayers
                        .computeIfAbsent(zone.net(), net -> new HashSet<>())
                        .addAll(zone.layers()));
        padsByNet = board.items().stream()
                .filter(item -> item.kind() == Item.Kind.PAD && !item.net().isEmpty())
                .collect(Collectors.groupingBy(Item::net));
    }

    /** Whether a ball has to be brought out at all. */
    boolean wanted(Pad ball) {
        return goesOn(ball) && request.selects(ball.copper().net());
    }

    /** Whether its net leads anywhere. */
    boolean goesOn(Pad ball) {
        String net = ball.copper().net();
        return !net.isEmpty() && (ball.leaves() || plane(net));
    }

    /** Refuses patterns that leave out every ball, since a run that does nothing would pass for a success. */
    void requireSelection(String design, List<Footprint> footprints) {
        List<Pad> balls =
                footprints.stream().flatMap(part -> part.balls().stream()).toList();
        if (balls.stream().anyMatch(this::goesOn) && balls.stream().noneMatch(this::wanted)) {
            throw new DesignException(design + ": --nets and --skip-nets leave no ball"
                    + warnings().stream().map(mistyped -> "; " + mistyped).collect(Collectors.joining()));
        }
    }

    boolean plane(String net) {
        return zoneLayers.containsKey(net) || request.planeNets().matches(net);
    }

    /** Whether an item is a plane net's hole that is on a layer of its zones; a blind via may stop short of them. */
    boolean reachesPlane(Item item) {
        return item.hole() != null
                && plane(item.net())
                && !Collections.disjoint(zoneLayers.getOrDefault(item.net(), item.layers()), item.layers());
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

    /** Whether a ball is joined to a hole that reaches its plane, and not only to the boundary. */
    boolean hasPlaneVia(Pad ball, ItemIndex index) {
        return index.connected(ball.copper(), item -> !reachesPlane(item)).stream()
                .anyMatch(this::reachesPlane);
    }

    /** As {@link #met(List, Footprint)}, without following the copper any further than it takes. */
    boolean met(Pad ball, Footprint footprint, ItemIndex index) {
        return met(
                index.connected(ball.copper(), item -> !footprint.reachesBoundary(item) && !reachesPlane(item)),
                footprint);
    }

    /** Whether that copper gets out, has a hole to its plane, or already reaches every pad of its net. */
    boolean met(List<Item> copper, Footprint footprint) {
        String net = copper.get(0).net();
        if (copper.stream().skip(1).anyMatch(footprint::reachesBoundary)) {
            return true;
        }
        if (plane(net)) {
            return copper.stream().anyMatch(this::reachesPlane);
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
