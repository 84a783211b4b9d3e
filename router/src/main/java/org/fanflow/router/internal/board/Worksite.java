package org.fanflow.router.internal.board;

import static org.fanflow.designs.internal.geometry.Shapes.coordinate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Rules;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.check.ItemIndex;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.wish.Wishes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A board as a run changes it: some of its escapes ripped up, and new ones added part by part. */
final class Worksite {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Board board;
    private final Request request;
    private final Rules rules;
    private final Needs needs;
    private final Wishes wishes;
    private final List<Item> items;
    private final List<Item> rippedUp = new ArrayList<>();
    private final Map<Item, Pin> added = new LinkedHashMap<>();
    private final List<String> openedNets = new ArrayList<>();
    private final List<Wire> wires = new ArrayList<>();
    private final List<Via> vias = new ArrayList<>();
    private @Nullable ItemIndex index;

    Worksite(Board board, List<Footprint> footprints, Request request, Set<Pin> spared) {
        this.board = board;
        this.request = request;
        rules = RuleChoice.of(Grades.rulesFor(board, footprints.get(0)), request);
        needs = new Needs(board, request);
        needs.requireSelection(board.name(), footprints);
        wishes = request.wishes().on(needs.nets(), layer -> LayerChoice.named(board, layer));
        items = new ArrayList<>(board.items());
        if (request.ripUp()) {
            ripUp(new RipUp(footprints, spared, needs, index()));
        }
    }

    Board board() {
        return board;
    }

    Request request() {
        return request;
    }

    /** The design's, with the user's over them. */
    Rules rules() {
        return rules;
    }

    /** The user's, with their layers as the board names them. */
    Wishes wishes() {
        return wishes;
    }

    Needs needs() {
        return needs;
    }

    List<Item> items() {
        return items;
    }

    ItemIndex index() {
        if (index == null) {
            index = new ItemIndex(items);
        }
        return index;
    }

    List<Item> rippedUp() {
        return rippedUp;
    }

    List<Wire> wires() {
        return wires;
    }

    List<Via> vias() {
        return vias;
    }

    /** The signals that ripping up has cut off from the rest of their routing. */
    List<String> openedNets() {
        return openedNets;
    }

    /** The new copper, with the pin that each piece is for. */
    Map<Item, Pin> added() {
        return added;
    }

    /** The references of the parts that have new copper within the area where {@code footprint} is routed. */
    List<String> partsWithCopperAt(Footprint footprint) {
        Shape window = new Shape(footprint.onBoard(footprint.array().window()), 0);
        return added.entrySet().stream()
                .filter(piece -> piece.getKey().shape().gap(window) <= 0)
                .map(piece -> piece.getValue().part())
                .distinct()
                .toList();
    }

    /** A part's balls that need something and do not have it, as the copper is now. */
    List<Pin> unfinished(Footprint footprint) {
        return footprint.balls().stream()
                .filter(ball -> needs.wanted(ball) && !needs.met(ball, footprint, index()))
                .map(footprint::pin)
                .toList();
    }

    private void ripUp(RipUp ripUp) {
        remove(ripUp.escapes());
        openedNets.addAll(ripUp.openedNets());
    }

    /** Rips up some of the design's own items. */
    void remove(List<Item> escapes) {
        Set<Integer> ids = escapes.stream().map(Item::id).collect(Collectors.toSet());
        items.removeIf(item -> ids.contains(item.id()));
        rippedUp.addAll(escapes);
        index = null;
    }

    void add(Fanout fanout) {
        Scene scene = fanout.scene();
        for (Route route : fanout.routes()) {
            Ball ball = route.ball();
            for (Route.Leg leg : route.tracks()) {
                add(new Wire(
                        ball.pin(),
                        scene.layers().get(leg.layer()),
                        leg.width(),
                        scene.frame().onBoard(leg.corners()),
                        ""));
            }
            Vec via = route.via();
            if (via != null) {
                add(new Via(
                        ball.pin(),
                        scene.frame().onBoard(via),
                        ball.gauge().via(),
                        ball.gauge().drill()));
            }
        }
    }

    /** Adds copper that is for no known pin. */
    void addAll(List<Item> copper) {
        items.addAll(copper);
        index = null;
    }

    void add(Wire wire) {
        wires.add(wire);
        for (int i = 1; i < wire.points().size(); i++) {
            add(
                    Item.Kind.TRACK,
                    wire.pin(),
                    Shapes.along(wire.points().subList(i - 1, i + 1), wire.width()),
                    Set.of(wire.layer()),
                    null);
        }
    }

    void add(Via via) {
        vias.add(via);
        Geometry centre = GEOMETRY.createPoint(coordinate(via.centre()));
        Set<String> through = board.layers().stream().map(Layer::name).collect(Collectors.toSet());
        add(
                Item.Kind.VIA,
                via.pin(),
                new Shape(centre, via.diameter() / 2),
                through,
                new Shape(centre, via.drill() / 2));
    }

    private void add(Item.Kind kind, Pin pin, Shape shape, Set<String> layers, @Nullable Shape hole) {
        String label = kind.name().toLowerCase(Locale.ROOT) + " of " + pin.part() + "." + pin.name();
        Item item =
                new Item(board.items().size() + added.size(), kind, label, shape, layers, pin.net(), hole, 0, false);
        added.put(item, pin);
        items.add(item);
        index = null;
    }

    /** Takes the new copper of some pins out again. */
    void withdraw(Set<Pin> pins) {
        if (!pins.isEmpty()) {
            wires.removeIf(wire -> pins.contains(wire.pin()));
            vias.removeIf(via -> pins.contains(via.pin()));
            items.removeIf(item -> pins.contains(added.get(item)));
            index = null;
        }
    }
}
