package org.fanflow.router.internal.scope;

import static org.fanflow.designs.internal.geometry.Shapes.coordinate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.ItemType;
import org.fanflow.designs.internal.model.ViaSpan;
import org.fanflow.router.internal.geometry.ItemIndex;
import org.fanflow.router.internal.rules.Span;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A board as a run changes it: some of its escapes ripped up, and new ones added part by part. */
public final class WorkingBoard {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final BoardScope scope;
    private final List<Item> items;
    private final List<Item> rippedUp = new ArrayList<>();
    private final Map<Item, Pin> added = new LinkedHashMap<>();

    private final List<Wire> wires = new ArrayList<>();
    private final List<Via> vias = new ArrayList<>();
    private @Nullable ItemIndex index;
    private int nextId;

    public WorkingBoard(BoardScope scope) {
        this.scope = scope;
        items = new ArrayList<>(scope.board().items());
        nextId = items.size();
    }

    /** The same board, to try some copper on. */
    public WorkingBoard copy() {
        WorkingBoard copy = new WorkingBoard(scope);
        copy.items.clear();
        copy.items.addAll(items);
        copy.added.putAll(added);
        copy.wires.addAll(wires);
        copy.nextId = nextId;
        return copy;
    }

    public BoardScope scope() {
        return scope;
    }

    /** Its items, and the keep-outs that the solder mask calls for among them. */
    public List<Item> obstacles() {
        return Stream.concat(items.stream(), maskKeepOuts().keepOuts().stream()).toList();
    }

    /** The openings in the solder mask that cannot be avoided. */
    public List<String> maskWarnings() {
        return maskKeepOuts().warnings().stream().distinct().toList();
    }

    private MaskKeepOuts maskKeepOuts() {
        return MaskKeepOuts.among(items, scope.arrays(), scope.resolver().mask());
    }

    public List<Item> items() {
        return items;
    }

    public ItemIndex index() {
        if (index == null) {
            index = new ItemIndex(obstacles());
        }
        return index;
    }

    public List<Item> rippedUp() {
        return rippedUp;
    }

    public List<Wire> wires() {
        return wires;
    }

    public List<Via> vias() {
        return vias;
    }

    /** The new copper, with the pin that each piece is for. */
    public Map<Item, Pin> added() {
        return added;
    }

    /** The references of the parts that have new copper within the area where {@code array} is routed. */
    public List<String> partsWithCopperAt(BallArray array) {
        Shape window = new Shape(array.onBoard(array.pattern().window()), 0);
        return added.entrySet().stream()
                .filter(piece -> piece.getKey().shape().gap(window) <= 0)
                .map(piece -> piece.getValue().part())
                .distinct()
                .toList();
    }

    /** Rips up some of the design's own items. */
    public void remove(List<Item> escapes) {
        Set<Integer> ids = escapes.stream().map(Item::id).collect(Collectors.toSet());
        items.removeIf(item -> ids.contains(item.id()));
        rippedUp.addAll(escapes);
        index = null;
    }

    /** Adds copper that is for no known pin. */
    public void addAll(List<Item> copper) {
        items.addAll(copper);
        index = null;
    }

    /** Takes the new copper of some pins off its nets, so that it is in everyone's way and of use to none. */
    public void reserve(Set<Pin> pins) {
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            Pin pin = added.get(item);
            if (pin != null && pins.contains(pin)) {
                long clearance = scope.rules().classOf(item.net()).clearance().nanometres();
                items.set(
                        i,
                        new Item(
                                item.id(),
                                item.kind(),
                                item.label(),
                                item.shape(),
                                item.layers(),
                                "",
                                item.hole(),
                                clearance,
                                false,
                                item.details()));
                added.put(items.get(i), pin);
            }
        }
        index = null;
    }

    public void add(Wire wire) {
        wires.add(wire);
        for (int i = 1; i < wire.points().size(); i++) {
            add(
                    wire.pin(),
                    Shapes.along(wire.points().subList(i - 1, i + 1), wire.width()),
                    Set.of(wire.layer()),
                    null,
                    ItemDetails.plain(ItemType.TRACK));
        }
    }

    public void add(Via via) {
        vias.add(via);
        Geometry centre = GEOMETRY.createPoint(coordinate(via.centre()));
        add(
                via.pin(),
                new Shape(centre, via.diameter() / 2),
                Set.copyOf(ViaSpan.layers(via, scope.board())),
                new Shape(centre, via.drill() / 2),
                scope.resolver().mask().newVia(Span.of(via, scope.board())));
    }

    private void add(Pin pin, Shape shape, Set<String> layers, @Nullable Shape hole, ItemDetails details) {
        Item.Kind kind = hole == null ? Item.Kind.TRACK : Item.Kind.VIA;
        String label = kind.name().toLowerCase(Locale.ROOT) + " of " + pin.part() + "." + pin.name();
        Item item = new Item(nextId++, kind, label, shape, layers, pin.net(), hole, 0, false, details);
        added.put(item, pin);
        items.add(item);
        index = null;
    }

    /** Takes the new copper of some pins out again. */
    public void withdraw(Set<Pin> pins) {
        if (!pins.isEmpty()) {
            wires.removeIf(wire -> pins.contains(wire.pin()));
            vias.removeIf(via -> pins.contains(via.pin()));
            items.removeIf(item -> added.containsKey(item) && pins.contains(added.get(item)));
            index = null;
        }
    }

    /** A copy of a track or a via, with no lock. */
    public static Item unlocked(Item item, int id) {
        return new Item(
                id,
                item.kind(),
                item.label(),
                item.shape(),
                item.layers(),
                item.net(),
                item.hole(),
                item.clearance(),
                false,
                item.details());
    }

    public static boolean isRouting(Item item) {
        return item.kind() == Item.Kind.TRACK || item.kind() == Item.Kind.VIA;
    }
}
