package org.fanflow.output.internal.specctra;

import static org.fanflow.designs.internal.geometry.Shapes.coordinate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.designs.internal.specctra.DsnSource.Routed;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/**
 * A wire or a via, ready to be written.
 *
 * @param words what follows the opening bracket, as far as the net
 * @param type such as {@code protect}, or empty
 */
record WiringEntry(String net, String words, String type) {
    /**
     * A router neither moves nor rips up protected wiring. Unlike wiring of the type {@code fix}, it may connect to it,
     * and repeats it in its session, so that the escapes reach the editor too.
     */
    static final String PROTECTED = "protect";

    static WiringEntry wire(String net, String path, String type) {
        return new WiringEntry(net, "wire " + path, type);
    }

    static WiringEntry via(String net, String padstack, Coordinate centre, String type, Notation notation) {
        return new WiringEntry(net, "via " + notation.name(padstack) + " " + notation.point(centre), type);
    }

    /** The layout's new wires and vias, each once. */
    static Set<WiringEntry> escapes(Layout layout, ViaPadstacks stacks, String type, Notation notation) {
        Set<WiringEntry> copper = new LinkedHashSet<>();
        for (Wire wire : layout.wires()) {
            if (wire.length() > 0) {
                List<Coordinate> corners =
                        wire.points().stream().map(Shapes::coordinate).toList();
                copper.add(wire(wire.pin().net(), notation.path(wire.layer(), wire.width(), corners), type));
            }
        }
        for (Via via : layout.vias()) {
            String padstack = stacks.of(via);
            copper.add(via(via.pin().net(), padstack, coordinate(via.centre()), type, notation));
        }
        return copper;
    }

    static Set<Integer> rippedUp(Layout layout) {
        return layout.rippedUp().stream().map(Item::id).collect(Collectors.toSet());
    }

    /** A path for each stretch of a design's wire that is not ripped up. */
    static List<String> remainingPaths(Routed wire, Set<Integer> rippedUp, Notation notation) {
        List<CoordinateList> stretches = new ArrayList<>();
        boolean broken = true;
        for (Item segment : wire.items()) {
            boolean kept = !rippedUp.contains(segment.id());
            if (kept && broken) {
                stretches.add(new CoordinateList());
            }
            if (kept) {
                stretches.get(stretches.size() - 1).add(segment.shape().core().getCoordinates(), false);
            }
            broken = !kept;
        }
        String layer = wire.items().get(0).layers().iterator().next();
        return stretches.stream()
                .map(stretch -> notation.path(layer, wire.width(), stretch))
                .toList();
    }

    /** The places of a design's via entry that are not ripped up. */
    static List<Coordinate> remainingPlaces(Routed via, Set<Integer> rippedUp) {
        return via.items().stream()
                .filter(item -> !rippedUp.contains(item.id()))
                .map(item -> Objects.requireNonNull(item.hole()).core().getCoordinate())
                .toList();
    }

    /** As a design lists it. */
    String inWiring(Notation notation) {
        return entry(net.isEmpty() ? "" : " (net " + notation.name(net) + ")");
    }

    /** As a session lists it, under its net. */
    String inNet() {
        return entry("");
    }

    private String entry(String netList) {
        return "(" + words + netList + (type.isEmpty() ? "" : " (type " + type + ")") + ")";
    }
}
